package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.FitErrors;
import photocurve.domain.numerics.Vectors;

/**
 * The closed-form circuit beside a measured curve.
 *
 * @param points Every measured point, by ascending voltage.
 * @param rmsDeviation The r.m.s. of the points' deviations, as a fraction, if any point has one.
 * @param errors How far the circuit's current lies from the measured one.
 */
public record Comparison(
        List<ComparedPoint> points, @Nullable Double rmsDeviation, FitErrors errors) {
    /**
     * One measured point. Voltages are compared from half of Voc on, since on the flat part a current fixes none.
     *
     * @param voltageV The measured voltage, in V.
     * @param currentA The measured current, in A.
     * @param calculatedA The circuit's current at the measured voltage, in A.
     * @param calculatedV The equation's voltage at the measured current, in V.
     * @param deviation The calculated voltage over the measured one, less 1.
     */
    public record ComparedPoint(
            double voltageV,
            double currentA,
            double calculatedA,
            @Nullable Double calculatedV,
            @Nullable Double deviation) {}

    static Comparison of(Sweep sweep, Picciano constants, Circuit circuit) {
        double[] calculatedA = circuit.currentsA(sweep.voltagesV());
        List<ComparedPoint> points = new ArrayList<>();
        for (int k = 0; k < sweep.size(); k++) {
            double v = sweep.voltageV(k);
            double i = sweep.currentA(k);
            Double calculatedV = v >= constants.voltageV(0) / 2 && i < constants.ilA() ? constants.voltageV(i) : null;
            points.add(new ComparedPoint(
                    v, i, calculatedA[k], calculatedV, calculatedV == null ? null : calculatedV / v - 1));
        }
        double[] deviations = points.stream()
                .map(ComparedPoint::deviation)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Comparison(
                List.copyOf(points),
                deviations.length == 0 ? null : Vectors.rms(deviations),
                FitErrors.of(sweep, circuit));
    }
}
