package photocurve.domain.flash;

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

    public int size() {
        return v.length;
    }

    public boolean isForward() {
        return v[size() - 1] > v[0];
    }

    /** Without stray readings, whose slopes would spoil their neighbours' too, and no denser than a fit needs. */
    Leg forFit() {
        int[] sound = IntStream.range(0, size()).filter(k -> !isStray(k)).toArray();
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
