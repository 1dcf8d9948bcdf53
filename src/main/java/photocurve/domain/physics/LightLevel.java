package photocurve.domain.physics;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Roots;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * The device under more or less light. Only the photocurrent changes.
 *
 * @param suns The irradiance, in units of 1000 W/m².
 * @param keyPoints The exact key points, with the efficiency where area and irradiance are known.
 * @param relativeEfficiency The efficiency over that of the device as it was sent.
 */
public record LightLevel(double suns, KeyPoints keyPoints, double relativeEfficiency) {
    static final double FEWEST_SUNS = 1e-6;
    static final double MOST_SUNS = 1e5;

    private static final double CRUSHED = 0.7;

    private static final List<Double> USUAL_SUNS =
            List.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0);

    static List<LightLevel> of(Circuit circuit, Exposure light, double @Nullable [] suns) {
        List<Double> levels =
                suns == null ? USUAL_SUNS : Arrays.stream(suns).boxed().toList();
        return levels.stream().map(level -> at(circuit, light, level)).toList();
    }

    /** Levels that all crush the device's efficiency were not meant as concentrated light. */
    static List<Warning> doubts(List<LightLevel> asked) {
        return asked.stream().allMatch(level -> level.relativeEfficiency < CRUSHED)
                ? Plausibility.ofSuns("The least of suns", StatUtils.min(Vectors.of(asked, LightLevel::suns)))
                : List.of();
    }

    /** Efficiency peaks where dPmp/dIph = Pmp/Iph, and at the maximum power point dPmp/dIph = Vmp − Rs·Imp. */
    static @Nullable LightLevel optimum(Circuit circuit, Exposure light) {
        DoubleUnaryOperator excess = logSuns -> {
            Circuit lit = under(circuit, light, Math.exp(logSuns));
            KeyPoints points = lit.keyPoints();
            return points.impA() / lit.iphA() + lit.rsOhm() * points.impA() / points.vmpV() - 1;
        };
        double low = Math.log(FEWEST_SUNS);
        double high = Math.log(MOST_SUNS);
        if (excess.applyAsDouble(low) >= 0 || excess.applyAsDouble(high) <= 0) {
            return null;
        }
        return at(circuit, light, Math.exp(Roots.ofRising(excess, low, high)));
    }

    private static LightLevel at(Circuit circuit, Exposure light, double suns) {
        Circuit lit = under(circuit, light, suns);
        Double irradianceWm2 = light.irradianceWm2() == null ? null : suns * Constants.STC_IRRADIANCE_WM2;
        KeyPoints points = lit.keyPoints(new Exposure(irradianceWm2, light.areaCm2(), null, light.cellAreaCm2()));
        return new LightLevel(
                suns, points, points.pmpW() / lit.iphA() / (circuit.keyPoints().pmpW() / circuit.iphA()));
    }

    private static Circuit under(Circuit circuit, Exposure light, double suns) {
        double oneSunWm2 = Constants.STC_IRRADIANCE_WM2;
        double factor = suns * oneSunWm2 / requireNonNullElse(light.irradianceWm2(), oneSunWm2);
        if (factor * circuit.iphA() > Require.LARGEST) {
            throw Refusal.notFinite();
        }
        return circuit.withLight(factor);
    }
}
