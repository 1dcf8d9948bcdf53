package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.CellQuantity;

/**
 * How sure a light sweep's key points are, each as one standard uncertainty over its value. Noise is taken from local
 * fits around each point, and only for those that are asked for.
 */
final class Precision {
    /** The readings around the maximum power point have this share of its power at least. */
    private static final double TOP = 0.97;

    private final Sweep sweep;
    private final KeyPoints points;
    private final RelativeErrors repeats;
    private final Optional<Regression> peak;

    Precision(LightSweep light, TesterCalibration calibration) {
        sweep = light.measured();
        points = light.prepared().untranslated();
        repeats = requireNonNullElse(calibration.repeatability(), RelativeErrors.NONE);
        peak = local(k -> power(k) > TOP, k -> sweep.voltageV(k) / points.vmpV() - 1, this::power, 4);
    }

    double isc() {
        return atLeast(repeats.isc(), local(k -> Math.abs(voltage(k)) < 0.2, this::voltage, this::current, 1));
    }

    double voc() {
        return atLeast(repeats.voc(), local(k -> Math.abs(current(k)) < 0.3, this::current, this::voltage, 3));
    }

    double pmp() {
        return Math.hypot(atLeast(repeats.pmp(), peak), sweep.pmpDoubt());
    }

    /** Of a key point. */
    double of(CellQuantity quantity) {
        return switch (quantity) {
            case ISC, JSC -> isc();
            case VOC -> voc();
            case FILL_FACTOR -> Math.hypot(pmp(), Math.hypot(isc(), voc()));
            case IMP, VMP -> Math.hypot(pmp(), summit());
            default -> pmp();
        };
    }

    /** Of the current near the knee, apart from noise: from repeats, and the correction of a fast sweep. */
    double ofTester() {
        return Math.hypot(repeats.pmp(), sweep.pmpDoubt());
    }

    /** The maximum is flat, so its place is far less sure than its height. */
    private double summit() {
        return peak.filter(fit -> fit.coefficients()[2] < 0)
                .map(fit -> fit.standardErrors()[1] / (-2 * fit.coefficients()[2]))
                .orElse(5 * pmp());
    }

    /** Where too few readings lie near a point, it is as sure as one reading. */
    private double atLeast(double least, Optional<Regression> fit) {
        return Math.max(least, fit.map(found -> found.standardErrors()[0]).orElse(sweep.noiseA() / points.iscA()));
    }

    private Optional<Regression> local(IntPredicate near, IntToDoubleFunction x, IntToDoubleFunction y, int degree) {
        int[] at = IntStream.range(0, sweep.size()).filter(near).toArray();
        if (at.length < degree + 3) {
            return Optional.empty();
        }
        return Regression.of(
                k -> Vectors.of(degree + 1, n -> Math.pow(x.applyAsDouble(at[k]), n)),
                Arrays.stream(at).mapToDouble(y).toArray());
    }

    private double voltage(int k) {
        return sweep.voltageV(k) / points.vocV();
    }

    private double current(int k) {
        return sweep.currentA(k) / points.iscA();
    }

    private double power(int k) {
        return sweep.voltageV(k) * sweep.currentA(k) / points.pmpW();
    }
}
