package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Splits a sweep that runs up and then down, or several times, where its voltage turns. */
public final class Legs {
    /** The voltage has turned once it has gone back by this share of its range; less is jitter. */
    private static final double TURN = 0.25;

    private static final int SHORTEST_LEG = 5;

    private Legs() {}

    /** The runs of a curve in one direction each. A one-way sweep, or points in no order, come back whole. */
    public static List<Curve> of(Curve curve) {
        int[] lengths = lengths(curve.voltageV());
        if (lengths.length == 1) {
            return List.of(curve);
        }
        List<Curve> legs = new ArrayList<>();
        int from = 0;
        for (int length : lengths) {
            int to = from + length;
            legs.add(curve.select(IntStream.range(from, to).toArray()));
            from = to;
        }
        return legs;
    }

    /** The number of points in each of those runs, for a caller that has more to divide than a curve. */
    public static int[] lengths(double[] voltageV) {
        int last = voltageV.length - 1;
        IntStream.Builder lengths = IntStream.builder();
        int from = 0;
        for (int turn : ends(voltageV, TURN)) {
            // A single step between two turns is the jump back to the start of another scan.
            if (turn == from && from > 0 && turn < last) {
                continue;
            }
            if (turn + 1 - from < SHORTEST_LEG) {
                return new int[] {voltageV.length};
            }
            lengths.add(turn + 1 - from);
            from = turn + 1;
        }
        return lengths.build().toArray();
    }

    /** Whether the voltage never goes back, as in most sweeps. */
    static boolean isMonotonic(double[] v) {
        boolean rises = true;
        boolean falls = true;
        for (int k = 1; k < v.length; k++) {
            rises &= v[k] >= v[k - 1];
            falls &= v[k] <= v[k - 1];
        }
        return rises || falls;
    }

    /** The last point of each run. The voltage has turned once it has gone back by {@code turn} of its range. */
    static int[] ends(double[] v, double turn) {
        if (isMonotonic(v)) {
            return new int[] {v.length - 1};
        }
        IntStream.Builder turns = IntStream.builder();
        double reversal = turn * (StatUtils.max(v) - StatUtils.min(v));
        double direction = 0;
        int extreme = 0;
        for (int k = 1; k < v.length; k++) {
            double advance = v[k] - v[extreme];
            if (direction * advance > 0) {
                extreme = k;
            } else if (Math.abs(advance) > reversal) {
                if (direction != 0) {
                    turns.add(extreme);
                }
                direction = Math.signum(advance);
                extreme = k;
            }
        }
        return turns.add(v.length - 1).build().toArray();
    }
}
