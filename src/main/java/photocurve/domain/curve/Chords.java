package photocurve.domain.curve;

import java.util.stream.IntStream;
import photocurve.domain.Internal;
import photocurve.domain.numerics.Vectors;

/** Reads noise from each point's distance to the chord of its neighbours (Gasser's pseudo-residuals). */
@Internal
public final class Chords {
    /** The median of |x| for a normal distribution, in standard deviations. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private Chords() {}

    /** The standard deviation of the currents, from the inner points at these positions. The voltages ascend. */
    public static double noiseA(double[] v, double[] i, IntStream positions) {
        double[] distances = positions
                .mapToDouble(k -> {
                    double width = v[k + 1] - v[k - 1];
                    double share = width > 0 ? (v[k] - v[k - 1]) / width : 0.5;
                    double chord = i[k - 1] + share * (i[k + 1] - i[k - 1]);
                    return Math.abs(i[k] - chord) / Math.sqrt(2 * (1 - share * (1 - share)));
                })
                .toArray();
        return Vectors.median(distances) / MEDIAN_DEVIATION;
    }
}
