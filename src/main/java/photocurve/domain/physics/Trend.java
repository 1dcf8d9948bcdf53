package photocurve.domain.physics;

import java.util.Arrays;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/**
 * A quantity against fluence: a monotone cubic in log fluence (Fritsch and Butland), which never leaves the span of the
 * two measurements around it. Commons Math has no such interpolator.
 *
 * @param fluences At least two, ascending, of which the first may be 0.
 */
record Trend(double[] fluences, double[] values) {

    boolean covers(double fluence) {
        return fluence >= fluences[0] && fluence <= fluences[fluences.length - 1];
    }

    double at(double fluence) {
        int last = fluences.length - 1;
        if (fluence <= fluences[0]) {
            return values[0];
        }
        if (fluences[0] == 0 && fluence <= fluences[1]) {
            // Zero has no logarithm, and the first damage is proportional to the fluence.
            return values[0] + (values[1] - values[0]) * fluence / fluences[1];
        }
        if (fluence > fluences[last]) {
            if (last == firstIrradiated()) {
                throw new Refusal(
                        Problem.Code.UNDETERMINED,
                        "It takes two measured fluences above 0 to predict beyond the highest.");
            }
            return values[last] + secant(last - 1) * Math.log(fluence / fluences[last]);
        }
        int found = Arrays.binarySearch(fluences, fluence);
        if (found >= 0) {
            return values[found];
        }
        int k = -found - 2;
        double t = Math.log(fluence / fluences[k]) / width(k);
        double bend = (1 - t) * (slope(k) - secant(k)) - t * (slope(k + 1) - secant(k));
        return values[k] + width(k) * t * (secant(k) + (1 - t) * bend);
    }

    /** At a measurement: a weighted harmonic mean of the secants on both sides, and level at a turn. */
    private double slope(int k) {
        int first = firstIrradiated();
        int last = fluences.length - 1;
        if (last - first == 1) {
            return secant(first);
        }
        if (k == first || k == last) {
            return k == first ? endSlope(k, k + 1) : endSlope(k - 1, k - 2);
        }
        double before = 2 * width(k) + width(k - 1);
        double after = width(k) + 2 * width(k - 1);
        return secant(k - 1) * secant(k) > 0 ? (before + after) / (before / secant(k - 1) + after / secant(k)) : 0;
    }

    /** That of the parabola through the last two steps, kept within what leaves the outer one monotone. */
    private double endSlope(int outer, int inner) {
        double secant = secant(outer);
        double slope = secant + (secant - secant(inner)) * width(outer) / (width(outer) + width(inner));
        return Math.max(Math.min(0, 3 * secant), Math.min(Math.max(0, 3 * secant), slope));
    }

    private int firstIrradiated() {
        return fluences[0] == 0 ? 1 : 0;
    }

    private double width(int step) {
        return Math.log(fluences[step + 1] / fluences[step]);
    }

    private double secant(int step) {
        return (values[step + 1] - values[step]) / width(step);
    }
}
