package photocurve.domain.extraction;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.curve.Reach;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;

/**
 * Where a sweep meets an axis, from a fit to the points nearby.
 *
 * @param value Isc or Voc.
 * @param resistanceOhm −dV/dI there, if the points show it.
 */
record Intercept(double value, @Nullable Double resistanceOhm) {
    /** The window for Isc, in shares of Voc and Isc. A step or a bypass diode ends it early. */
    private static final double ISC_VOLTAGES = 0.2;

    private static final double ISC_CURRENTS = 0.04;

    /** The window for Voc. It goes by range and not by count, since tracers pile readings on Voc. */
    private static final double VOC_VOLTAGES = 0.05;

    private static final double VOC_CURRENTS = 0.3;

    /** A sparse sweep widens that window to this share of Isc at most. */
    private static final double WIDEST = 0.9;

    /** Currents this share of Isc apart are different levels, and not one reading repeated. */
    private static final double LEVEL = 0.02;

    /** The same for voltages, as a share of Voc. */
    private static final double APART = 0.002;

    static Optional<Intercept> of(double value, double slopeAPerV) {
        double resistanceOhm = -1 / slopeAPerV;
        boolean shown = resistanceOhm > 0 && resistanceOhm < Require.LARGEST;
        return value > 0 ? Optional.of(new Intercept(value, shown ? resistanceOhm : null)) : Optional.empty();
    }

    /** A line, or a parabola where the points clearly bend. Empty if the sweep starts late or is too sparse there. */
    static Optional<Intercept> atShortCircuit(Sweep sweep) {
        if (!Reach.startsOnPlateau(sweep)) {
            return Optional.empty();
        }
        double start = sweep.voltageV(0) / sweep.scaleV();
        IntPredicate near = k -> Math.abs(sweep.voltageV(k)) <= Math.max(ISC_VOLTAGES, 3 * start) * sweep.scaleV();
        double bandA = ISC_CURRENTS * sweep.scaleA() + 5 * sweep.noiseA();
        int[] window = indices(sweep, near.and(k -> Math.abs(sweep.currentA(k) - sweep.scaleA()) <= bandA));
        return atShortCircuit(sweep, window).or(() -> atShortCircuit(sweep, indices(sweep, near)));
    }

    private static Optional<Intercept> atShortCircuit(Sweep sweep, int[] window) {
        double[] v = Vectors.of(window.length, k -> sweep.voltageV(window[k]));
        double[] i = Vectors.of(window.length, k -> sweep.currentA(window[k]));
        int levels = Vectors.levels(v, APART * sweep.scaleV());
        if (levels < 2 || v[v.length - 1] - v[0] < Math.max(v[0], -v[v.length - 1])) {
            return Optional.empty();
        }
        return Regression.of(k -> new double[] {1, v[k], v[k] * v[k]}, i)
                .filter(parabola -> levels >= 6 && sweep.reachesShortCircuit() && isClear(parabola, 2, 4))
                .or(() -> Regression.of(k -> new double[] {1, v[k]}, i))
                .flatMap(fit -> of(fit.coefficients()[0], isClear(fit, 1, 2) ? fit.coefficients()[1] : 0));
    }

    /** Fits V = Voc − Rs·I + B·ln(1 − I/Isc), the diode's own shape. Empty if the sweep stops short or is too sparse. */
    static Optional<Intercept> atOpenCircuit(Sweep sweep) {
        if (!sweep.reachesOpenCircuit()) {
            return Optional.empty();
        }
        IntToDoubleFunction share = k -> sweep.currentA(k) / sweep.scaleA();
        IntPredicate near = k -> Math.abs(sweep.voltageV(k) / sweep.scaleV() - 1) <= VOC_VOLTAGES;
        int[] narrow = indices(sweep, near.and(k -> Math.abs(share.applyAsDouble(k)) <= VOC_CURRENTS));
        boolean sShaped = sweep.warnings().stream().anyMatch(warning -> warning.code() == Warning.Code.S_SHAPE);
        if (sShaped && levels(narrow, share) < 3) {
            return alongFoot(sweep, near);
        }
        int[] window = narrow;
        for (double reach = LEVEL; levels(window, share) < 3 && reach <= WIDEST; reach += LEVEL) {
            double limit = reach;
            window = indices(
                    sweep, k -> sweep.voltageV(k) > sweep.scaleV() / 2 && Math.abs(share.applyAsDouble(k)) <= limit);
        }
        if (levels(window, share) < 3) {
            return Optional.empty();
        }
        double[] x = Arrays.stream(window).mapToDouble(share).toArray();
        return Regression.of(
                        k -> new double[] {1, x[k], Math.log1p(-x[k])},
                        Arrays.stream(window).mapToDouble(sweep::voltageV).toArray())
                .map(Regression::coefficients)
                .filter(c -> Math.abs(c[0] / sweep.scaleV() - 1) <= VOC_VOLTAGES)
                .flatMap(c -> of(c[0], sweep.scaleA() / (c[1] - c[2])));
    }

    /** The foot of an S is so flat that the current is the smooth function there, and a crossing of zero is read off. */
    private static Optional<Intercept> alongFoot(Sweep sweep, IntPredicate near) {
        int[] window = indices(sweep, near);
        double[] i = Arrays.stream(window).mapToDouble(sweep::currentA).toArray();
        return of(
                sweep.scaleV(),
                Regression.of(k -> new double[] {1, sweep.voltageV(window[k])}, i)
                        .map(line -> line.coefficients()[1])
                        .orElse(0.0));
    }

    private static int levels(int[] window, IntToDoubleFunction share) {
        return Vectors.levels(Arrays.stream(window).mapToDouble(share).toArray(), LEVEL);
    }

    private static boolean isClear(Regression fit, int term, double standardErrors) {
        return Math.abs(fit.coefficients()[term]) > standardErrors * fit.standardErrors()[term];
    }

    private static int[] indices(Sweep sweep, IntPredicate test) {
        return IntStream.range(0, sweep.size()).filter(test).toArray();
    }
}
