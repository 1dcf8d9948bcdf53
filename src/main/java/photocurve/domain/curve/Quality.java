package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;

/** Finds what is wrong with a measurement, from its shape alone. Thresholds are shares of Isc. */
final class Quality {
    private static final double HEAVY_NOISE = 0.007;
    private static final double ORDINARY_NOISE = 0.005;
    private static final double HOLLOW = 0.01;

    /** A hollow at a lower current than this is the foot of an S, and above it the tread of a step. */
    static final double FOOT = 0.3;

    /** A fault stands out of the noise by this many standard deviations. */
    static final double SIGNIFICANT = 7;

    /** Noise is judged locally from this many points to each side. */
    static final int NEARBY = 15;

    /** Hollows are sought among averages over this share of Voc. */
    private static final double SMOOTHING = 0.025;

    private Quality() {}

    static List<Warning> faults(Curve curve, Points points, Outline outline) {

        List<Warning> faults = new ArrayList<>();
        // Few points give only a rough estimate of the noise, and its error must not pass for a fault.
        double doubt = 1
                / Math.sqrt(Math.max(
                        1,
                        points.where(k -> points.v()[k] >= 0 && points.v()[k] < 0.8 * outline.vocV())
                                .size()));
        if (outline.noiseA() > Math.max(HEAVY_NOISE, ORDINARY_NOISE * (1 + 5 * doubt)) * outline.iscA()) {
            faults.add(Warning.of(
                    Code.HEAVY_NOISE,
                    "The current scatters by %s %% of Isc. Check the contacts and the lamp, or integrate for longer.",
                    100 * outline.noiseA() / outline.iscA()));
        }
        Points steady = Spikes.dropFrom(points, outline);
        if (steady.size() < points.size()) {
            Points spikes = points.where(k -> Spikes.isSpike(points, k, outline));
            faults.add(Warning.of(
                    Code.SPIKES,
                    "Readings far off the curve: %s, the first at %s V. Key points read from the curve ignore them, but they can pull a fit.",
                    spikes.size(),
                    spikes.v()[0]));
        }
        hollow(steady, outline, outline.noiseA() * (1 + 2 * doubt), curve.cellsInSeries() > 1)
                .ifPresent(faults::add);
        return faults;
    }

    /** Every diode circuit gives a concave curve, so a hollow under the concave hull is a fault of the device. */
    private static Optional<Warning> hollow(Points all, Outline outline, double noiseA, boolean module) {
        Points points = averaged(
                all.where(k -> all.v()[k] >= 0 && all.v()[k] <= 1.02 * outline.vocV()), SMOOTHING * outline.vocV());
        double[] v = points.v();
        double[] i = points.i();
        int[] hull = upperHull(v, i);
        double deepest = Math.max(HOLLOW, SIGNIFICANT * noiseA / outline.iscA());
        int at = -1;
        for (int edge = 1; edge < hull.length; edge++) {
            int left = hull[edge - 1];
            double run = (v[hull[edge]] - v[left]) / outline.vocV();
            double rise = (i[hull[edge]] - i[left]) / outline.iscA();
            for (int k = left + 1; k < hull[edge]; k++) {
                // At right angles to the edge, so that jitter in voltage does not count on the steep side.
                double depth = (rise * (v[k] - v[left]) / outline.vocV() - run * (i[k] - i[left]) / outline.iscA())
                        / Math.sqrt(run * run + rise * rise);
                if (depth > deepest) {
                    deepest = depth;
                    at = k;
                }
            }
        }
        if (at < 0) {
            return Optional.empty();
        }
        return Optional.of(i[at] < FOOT * outline.iscA() ? sShape(v[at], module) : step(v[at], module));
    }

    private static Warning sShape(double voltageV, boolean module) {
        return Warning.of(
                Code.S_SHAPE,
                "The curve bends into an S near %s V, as a barrier at a contact%s makes it.",
                voltageV,
                module ? ", or deep shade on part of a module," : "");
    }

    /** Only cells in series are known to make a step by differing in current. */
    private static Warning step(double voltageV, boolean module) {
        return Warning.of(
                Code.STEP,
                "The curve has a step near %s V. %s",
                voltageV,
                module
                        ? "Some cells give less current than the rest, as cracked or shaded ones do."
                        : "Either the cell is uneven, or it or the lamp drifted during the sweep. Only the first repeats in a slower sweep the other way.");
    }

    /** The mean of each run of points within a width; a hull over raw readings would ride on their extremes. */
    private static Points averaged(Points points, double widthV) {
        double[] v = new double[points.size()];
        double[] i = new double[points.size()];
        int size = 0;
        int from = 0;
        while (from < points.size()) {
            int to = from;
            while (to < points.size() && points.v()[to] <= points.v()[from] + widthV) {
                v[size] += points.v()[to];
                i[size] += points.i()[to++];
            }
            v[size] /= to - from;
            i[size++] /= to - from;
            from = to;
        }
        return new Points(Arrays.copyOf(v, size), Arrays.copyOf(i, size));
    }

    /** Andrew's monotone chain. */
    private static int[] upperHull(double[] x, double[] y) {
        int[] hull = new int[x.length];
        int size = 0;
        for (int k = 0; k < x.length; k++) {
            while (size >= 2) {
                int a = hull[size - 2];
                int b = hull[size - 1];
                if ((x[b] - x[a]) * (y[k] - y[a]) < (y[b] - y[a]) * (x[k] - x[a])) {
                    break;
                }
                size--;
            }
            hull[size++] = k;
        }
        return Arrays.copyOf(hull, size);
    }
}
