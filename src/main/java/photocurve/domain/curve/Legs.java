package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Splits a sweep that runs up and then down, or several times, where its voltage turns. */
public final class Legs {
    /** The voltage has turned once it has gone back by this share of its range; less is jitter. */
    private static final double TURN = 0.25;

    private static final int SHORTEST_LEG = 5;

    private Legs() {}

    /** The runs of a curve in one direction each. A one-way sweep, or points in no order, come back whole. */
    public static List<Curve> of(Curve curve) {
        double[] v = curve.voltageV();
        List<Integer> turns = turns(v);
        if (turns.isEmpty()) {
            return List.of(curve);
        }
        double[] i = curve.currentA();
        List<Curve> legs = new ArrayList<>();
        int from = 0;
        for (int turn : Stream.concat(turns.stream(), Stream.of(v.length - 1)).toList()) {
            // A single step between two turns is the jump back to the start of another scan.
            if (turn == from && !legs.isEmpty() && turn < v.length - 1) {
                continue;
            }
            if (turn + 1 - from < SHORTEST_LEG) {
                return List.of(curve);
            }
            legs.add(curve.withPoints(Arrays.copyOfRange(v, from, turn + 1), Arrays.copyOfRange(i, from, turn + 1)));
            from = turn + 1;
        }
        return legs;
    }

    private static List<Integer> turns(double[] v) {
        List<Integer> turns = new ArrayList<>();
        double reversal = TURN * (StatUtils.max(v) - StatUtils.min(v));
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
        return turns;
    }
}
