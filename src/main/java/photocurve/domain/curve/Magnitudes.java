package photocurve.domain.curve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

/** Gives their signs back to currents sent as |I|, as stations that plot on a log scale store them. */
final class Magnitudes {
    /** A fold nearer 0 V than this share of the sweep is a dark curve's. */
    private static final double NEAR_ZERO = 0.05;

    /** Past a fold the current grows to this share of Isc at least, which noise does not. */
    private static final double CLEAR = 0.1;

    private Magnitudes() {}

    /** A light curve folds at open circuit: its current runs straight down to zero, and straight up again. */
    static Curve unfoldLight(Curve curve, Points points, List<Warning> warnings) {
        double[] v = points.v();
        double[] i = points.i();
        int last = v.length - 1;
        if (i[0] * i[last] <= 0) {
            return curve;
        }
        int fold = 0;
        for (int k = 0; k <= last; k++) {
            if (i[k] * i[0] < 0) {
                return curve;
            }
            fold = Math.abs(i[k]) < Math.abs(i[fold]) ? k : fold;
        }
        if (fold < 2 || fold > last - 2 || Math.abs(v[fold]) < NEAR_ZERO * (v[last] - v[0])) {
            return curve;
        }
        int out = v[fold] > 0 ? 1 : -1;
        double inner = Math.abs(i[fold - out]);
        double outer = Math.abs(i[fold + out]);
        double far = Math.abs(points.steadyCurrent(out > 0 ? last - 1 : 1));
        if (Math.abs(i[fold - 2 * out]) <= inner
                || Math.abs(i[fold + 2 * out]) < 1.2 * outer
                || far < CLEAR * Math.abs(points.currentAt(0))) {
            return curve;
        }
        // The smallest reading lies on the same side of zero as its larger neighbour.
        double firstV = out * v[outer > inner ? fold : fold + out];
        return flipped(curve, voltageV -> out * voltageV >= firstV, "open circuit", warnings);
    }

    /** A dark curve folds at 0 V. An offset gives one sign too, but then the current shrinks into reverse bias. */
    static Curve unfoldDark(Curve curve, Points points, List<Warning> warnings) {
        Points reverse = points.where(k -> points.v()[k] < 0);
        boolean folded = reverse.size() >= 3
                && Arrays.stream(points.i()).allMatch(i -> i <= 0)
                && reverse.steadyCurrent(1) < 1.5 * reverse.i()[reverse.size() - 1];
        return folded ? flipped(curve, voltageV -> voltageV < 0, "0 V", warnings) : curve;
    }

    private static Curve flipped(Curve curve, DoublePredicate beyond, String fold, List<Warning> warnings) {
        warnings.add(Warning.note(
                Warning.Code.ASSUMED,
                "The currents have one sign on both sides of %s, and are taken as magnitudes.",
                fold));
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return curve.withValues(v, Vectors.of(v.length, k -> beyond.test(v[k]) ? 0.0 - i[k] : i[k]));
    }
}
