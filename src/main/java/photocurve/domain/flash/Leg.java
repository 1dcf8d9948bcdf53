package photocurve.domain.flash;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import photocurve.domain.Internal;
import photocurve.domain.numerics.Smoothed;
import photocurve.domain.numerics.Vectors;

/**
 * One direction of a sweep, in the order of measurement, with voltages in units of Voc and currents of Isc.
 *
 * @param timeS Strictly ascending.
 * @param light The irradiance at each reading over the one to correct to.
 */
@Internal
public record Leg(double[] timeS, double[] v, double[] i, double[] light) {
    /** A denser leg is averaged down to this many points for the fit, so that its cost stays linear and small. */
    private static final int MOST_POINTS = 400;

    /** A reading this far out of line with its neighbours is stray. */
    private static final double STRAY = 0.02;

    /** A probe can lift for this many readings in a row, and each still be seen as stray. */
    private static final int LONGEST_DROPOUT = 3;

    /** Further into reverse bias nothing is stored, and a cell may break down. */
    private static final double DEEPEST = -0.25;

    /** Up to here the junction takes no current to speak of. */
    private static final double PLATEAU = 0.5;

    /** At the turn the current swings faster than a fit's points can show, so this many to each side are dropped. */
    private static final int SETTLING = 2;

    /** They stay if Voc is read from them, which is down to this current, or to the first reading past it. */
    private static final double PAST_OPEN_CIRCUIT = -0.3;

    public static boolean runBothWays(List<Leg> legs) {
        return legs.stream().anyMatch(leg -> leg.isForward() != legs.get(0).isForward());
    }

    public int size() {
        return v.length;
    }

    public boolean isForward() {
        return v[size() - 1] > v[0];
    }

    boolean showsPlateau() {
        return Arrays.stream(v).filter(at -> at > DEEPEST && at < PLATEAU).count() >= 2;
    }

    /** The positions of all readings but those next to a turn beyond open circuit. */
    public int[] settled(boolean followed) {
        int settling = SETTLING * (1 + (size() - 1) / MOST_POINTS);
        int from = isForward() ? 0 : settling;
        int to = isForward() && followed ? size() - settling : size();
        int inwards = isForward() ? -1 : 1;
        return IntStream.range(0, size())
                .filter(k -> (k >= from && k < to) || i[k] > PAST_OPEN_CIRCUIT || i[k + inwards] > 0)
                .toArray();
    }

    /** Without deep reverse bias, or stray readings that would spoil their neighbours' slopes; no denser than needed. */
    Leg forFit() {
        double deepest = showsPlateau() ? DEEPEST : Double.NEGATIVE_INFINITY;
        int[] sound = IntStream.range(0, size())
                .filter(k -> v[k] > deepest && !isStray(k))
                .toArray();
        if (sound.length < Smoothed.FEWEST_POINTS || (sound.length == size() && size() <= MOST_POINTS)) {
            return this;
        }
        return new Leg(binned(timeS, sound), binned(v, sound), binned(i, sound), binned(light, sound));
    }

    private static double[] binned(double[] values, int[] at) {
        int bins = Math.min(at.length, MOST_POINTS);
        return Vectors.of(bins, bin -> {
            int from = (int) ((long) bin * at.length / bins);
            int to = (int) ((long) (bin + 1) * at.length / bins);
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += values[at[k]];
            }
            return sum / (to - from);
        });
    }

    /** No sweep has a dip. A reverse one has a peak, but its flanks are as steep as it is sharp. */
    private boolean isStray(int k) {
        int reach = Math.min(LONGEST_DROPOUT, Math.min(k, size() - 1 - k));
        if (reach == 0) {
            // The end at short circuit lies on the plateau, and so level with the two readings beside it.
            int inwards = k == 0 ? 1 : -1;
            double flank = Math.abs(i[k + inwards] - i[k + 2 * inwards]);
            return (k == 0) == isForward() && Math.abs(i[k] - i[k + inwards]) > STRAY + 2 * flank;
        }
        double before = i[k - 1];
        double after = i[k + 1];
        for (int step = 2; step <= reach; step++) {
            before = i[k - step] > before ? i[k - step] : before;
            after = i[k + step] > after ? i[k + step] : after;
        }
        if (before - i[k] > STRAY && after - i[k] > STRAY) {
            return true;
        }
        if (reach < 2 || i[k] - i[k - 1] < STRAY || i[k] - i[k + 1] < STRAY) {
            return false;
        }
        double flank = Math.max(Math.abs(i[k - 1] - i[k - 2]), Math.abs(i[k + 1] - i[k + 2]));
        return i[k] - Math.max(i[k - 1], i[k + 1]) > STRAY + 2 * flank;
    }
}
