package photocurve.domain.modules;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Text;

/**
 * The range of conditions in which a device is known.
 *
 * @param lowestWm2 The lowest irradiance, in W/m².
 * @param highestWm2 The highest irradiance, in W/m².
 * @param coldestC The lowest cell temperature, in °C.
 * @param hottestC The highest cell temperature, in °C.
 */
public record MeasuredRange(double lowestWm2, double highestWm2, double coldestC, double hottestC) {
    /** A laboratory's readings scatter this far about their nominal conditions, which are thus still in range. */
    private static final double LIGHT_SLACK = 0.02;

    private static final double TEMPERATURE_SLACK_K = 1;

    public MeasuredRange {
        Require.nonNegative("lowestWm2", lowestWm2);
        Require.nonNegative("highestWm2", highestWm2);
        Require.finite("coldestC", coldestC);
        Require.finite("hottestC", hottestC);
        if (highestWm2 < lowestWm2 || hottestC < coldestC) {
            throw Refusal.invalid(hottestC < coldestC ? "hottestC" : "highestWm2", "lies below the range's other end");
        }
    }

    static MeasuredRange of(List<MatrixPoint> matrix) {
        DoubleSummaryStatistics light =
                matrix.stream().mapToDouble(MatrixPoint::irradianceWm2).summaryStatistics();
        DoubleSummaryStatistics heat =
                matrix.stream().mapToDouble(MatrixPoint::temperatureC).summaryStatistics();
        return new MeasuredRange(light.getMin(), light.getMax(), heat.getMin(), heat.getMax());
    }

    boolean holds(double irradianceWm2, double temperatureC) {
        return irradianceWm2 >= lowestWm2 * (1 - LIGHT_SLACK)
                && irradianceWm2 <= highestWm2 * (1 + LIGHT_SLACK)
                && temperatureC >= coldestC - TEMPERATURE_SLACK_K
                && temperatureC <= hottestC + TEMPERATURE_SLACK_K;
    }

    String inWords() {
        return Text.format("%s to %s W/m² and %s to %s °C", lowestWm2, highestWm2, coldestC, hottestC);
    }
}
