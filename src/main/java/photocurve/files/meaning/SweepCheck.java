package photocurve.files.meaning;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Text;
import photocurve.domain.numerics.Vectors;
import photocurve.files.layout.Table;

/** Tells a sweep of a cell from other things that have a voltage and a current. */
final class SweepCheck {
    /** A voltage that moves by less than this share of its size is being tracked or logged. */
    private static final double HELD = 0.05;

    /** A slow cell may overshoot near its knee, but keeps this share of that current at an end of the sweep. */
    private static final double LEAST_AT_AN_END = 0.7;

    private SweepCheck() {}

    /** Why these readings are no sweep; null if they may be one. Disordered means that the voltage has no clear runs. */
    static @Nullable Problem ofVoltages(double[] v, double[] i, boolean disordered) {
        long different = Arrays.stream(v).distinct().limit(Table.FEWEST_POINTS).count();
        if (different < Table.FEWEST_POINTS) {
            String detail = "Too few points with different voltages could be read: %s, where at least %s are needed.";
            return Problem.of(Problem.Code.TOO_FEW_POINTS, Text.format(detail, different, Table.FEWEST_POINTS));
        }
        if (disordered && isScatter(v, i)) {
            return noKnee("The points scatter, as results or a log of operating points do, and form no sweep.");
        }
        // A tracker finds its voltage and then hunts about it. A sweep that dwells at one end has come from near 0 V.
        double largest = Vectors.largestMagnitude(v);
        double span = ColumnShapes.span(v);
        double moved =
                disordered && span < largest / 2 ? StatUtils.percentile(v, 75) - StatUtils.percentile(v, 25) : span;
        return moved < HELD * largest ? noKnee("The voltage is held or tracked, and not swept.") : null;
    }

    /** Why a cell cannot have given these currents in one run of the voltage; null if it can. */
    static @Nullable Problem ofCurrents(double[] v, double[] i) {
        if (peaksWithin(v, i) && !isScatter(v, i)) {
            return noKnee("The current peaks midway, as in a voltammogram. Set currentColumn to read it even so.");
        }
        return isFolded(v, i) && !isScatter(v, i)
                ? noKnee("The current turns back at zero, so it has lost its sign. Export it with its sign.")
                : null;
    }

    /** Whether the current is much larger within the sweep than in the tenth of its readings at either end. */
    static boolean peaksWithin(double[] v, double[] i) {
        double atEnds = Math.max(Math.abs(ColumnShapes.atLowest(v, i)), Math.abs(ColumnShapes.atHighest(v, i)));
        if (atEnds >= LEAST_AT_AN_END * Vectors.largestMagnitude(i)) {
            return false;
        }
        double[] sizes = Vectors.map(ColumnShapes.sorted(v, i), Math::abs);
        int tenth = Math.min(sizes.length, 2 + sizes.length / 10);
        double nearEnds = Math.max(StatUtils.max(sizes, 0, tenth), StatUtils.max(sizes, sizes.length - tenth, tenth));
        // A spike is no peak.
        return ColumnShapes.count(sizes.length, k -> nearEnds < LEAST_AT_AN_END * sizes[k]) > Math.max(2, tenth / 3);
    }

    /** Whether a current comes down to zero far from 0 V, and goes up again on the same side. */
    private static boolean isFolded(double[] v, double[] i) {
        double first = ColumnShapes.atLowest(v, i);
        double last = ColumnShapes.atHighest(v, i);
        double lowerEnd = Math.min(Math.abs(first), Math.abs(last));
        int least = ColumnShapes.nearest(i, 0);
        return first * last > 0
                && lowerEnd > Math.max(3 * Math.abs(i[least]), 0.1 * Vectors.largestMagnitude(i))
                && Math.abs(v[least]) > 0.3 * Vectors.largestMagnitude(v)
                // A single reading of zero is a dropout.
                && ColumnShapes.count(i.length, k -> Math.abs(i[k]) < 0.7 * lowerEnd) > 1;
    }

    /** Whether the currents are no function of the voltages, as in a log of operating points or an open contact's noise. */
    private static boolean isScatter(double[] v, double[] i) {
        double step = Vectors.median(ColumnShapes.steps(ColumnShapes.sorted(v, i)));
        return step > Math.max(0.05, 2.0 / i.length) * ColumnShapes.span(i);
    }

    private static Problem noKnee(String detail) {
        return Problem.of(Problem.Code.NO_KNEE, detail);
    }
}
