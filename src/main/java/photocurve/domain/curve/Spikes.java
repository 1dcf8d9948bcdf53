package photocurve.domain.curve;

import java.util.Arrays;

/** Finds stray readings. Thresholds are shares of Isc. */
final class Spikes {
    private static final double SPIKE = 0.02;

    /** Jitter can swap readings that lie within this share of Voc. */
    private static final double JITTER = 0.02;

    /** No diode's current grows by more than this many factors of e over a span of Voc; silicon's grows by about 25. */
    private static final double STEEPEST = 120;

    private Spikes() {}

    static Points dropFrom(Points points, Outline outline) {
        return points.where(k -> !isSpike(points, k, outline));
    }

    /** A stray first or last reading has none beyond it to hold a fit in place. */
    static Points dropAtEnds(Points points, Outline outline) {
        return points.where(k -> (k > 0 && k < points.size() - 1) || !isSpike(points, k, outline));
    }

    /** Jitter in voltage scatters the current most where the curve is steep, so the noise nearby counts too. */
    static boolean isSpike(Points points, int k, Outline outline) {
        double least = Math.max(SPIKE * outline.iscA(), Quality.SIGNIFICANT * outline.noiseA());
        if (!standsOut(points, k, least, outline)) {
            return false;
        }
        double nearbyA = Outline.noiseA(
                points, Math.max(0, k - Quality.NEARBY), Math.min(points.size() - 1, k + Quality.NEARBY));
        return standsOut(points, k, Math.max(least, Quality.SIGNIFICANT * nearbyA), outline);
    }

    /** Whether a point lies outside the span of its neighbours, by {@code least} more than the slope explains. */
    private static boolean standsOut(Points points, int k, double least, Outline outline) {
        double[] i = points.i();
        int last = i.length - 1;
        if (k == 0) {
            double next = points.steadyCurrent(1);
            double step = Math.abs(next - points.steadyCurrent(2));
            // Between distant readings in forward bias, a drop may be a step.
            boolean noStep = points.v()[0] < 0 || points.v()[1] - points.v()[0] < 0.1 * outline.vocV();
            return next - i[0] > least || (noStep && i[0] - next > 2 * least + 5 * step);
        }
        if (k == last) {
            double before = points.steadyCurrent(last - 1);
            double advance = (points.v()[last] - points.v()[last - 1]) / outline.vocV();
            double jitterA = advance < JITTER ? Math.abs(i[last - 2] - i[last - 3]) : 0;
            double diodeA = Math.max(0, outline.iscA() - before) + least;
            return i[last] - before > least + jitterA || before - i[last] > diodeA * Math.exp(STEEPEST * advance);
        }
        if (Math.abs(i[k] - i[k - 1]) <= least && Math.abs(i[k] - i[k + 1]) <= least) {
            return false;
        }
        // A stray last reading makes the one before it look like a dip.
        if (k == last - 1 && standsOut(points, last, least, outline)) {
            return false;
        }
        int from = Math.max(0, Math.min(k - 2, last - 4));
        double[] around = Arrays.copyOfRange(i, from, Math.min(from + 5, i.length));
        Arrays.sort(around);
        boolean outOfLine = i[k] != points.steadyCurrent(k);
        double slopeA = Math.min(around[2] - around[1], around[around.length - 2] - around[2]);
        return outOfLine && Math.abs(i[k] - around[2]) > least + 2 * slopeA;
    }
}
