package photocurve.domain.curve;

import java.util.stream.IntStream;
import photocurve.domain.numerics.Vectors;

/**
 * The rough size of a light curve, read without a model and unmoved by a stray reading.
 *
 * @param iscA The current near 0 V.
 * @param vocV The voltage at which the current reaches zero, or the highest one.
 * @param noiseA The standard deviation of the current's noise.
 */
record Outline(double iscA, double vocV, double noiseA) {

    /** More samples than this would add time and little precision. */
    private static final int NOISE_SAMPLES = 400;

    /** With fewer, the bend of the curve cannot be told from noise. */
    private static final int FEWEST_NOISE_SAMPLES = 7;

    /** A current at 0 V under this many times the noise of the half of the sweep around it is taken for noise itself. */
    private static final double CLEAR = 8;

    static Outline of(Points points) {
        double vocV = points.zeroCrossingV();
        int first = 0;
        while (first < points.size() - 2 && points.v()[first + 1] <= 0) {
            first++;
        }
        int last = first;
        while (last < points.size() - 1 && points.v()[last] < 0.8 * vocV) {
            last++;
        }
        double iscA = currentNearZero(points, first);
        // Noise on a dark curve crosses zero within a few readings, which are too few to show that it is noise.
        int half = Math.min(points.size() - 1, Math.max(points.size() / 2, FEWEST_NOISE_SAMPLES + 1));
        int from = Math.max(0, Math.min(first - half / 2, points.size() - 1 - half));
        double widerA = last - first < half ? noiseA(points, from, from + half) : 0;
        return new Outline(iscA, vocV, iscA < CLEAR * widerA ? iscA : noiseA(points, first, last));
    }

    /** Whether the scatter from point to point is as large as the currents themselves. */
    static boolean looksLikeNoise(Points points) {
        return noiseA(points, 0, points.size() - 1) > 0.1 * Vectors.largestMagnitude(points.i());
    }

    private static double currentNearZero(Points points, int first) {
        double read = points.currentAt(0);
        int next = Math.min(first + 1, points.size() - 1);
        double steady = points.steadyCurrent(next);
        // A dark curve is far smaller at 0 V than beside it, and of the other sign; a stray reading is not.
        boolean stray = steady > 0 && (read < 0.9 * steady || (read > 1.5 * steady && steady > 2 * drop(points, next)));
        return stray ? steady : read;
    }

    private static double drop(Points points, int k) {
        return 5 * Math.abs(points.steadyCurrent(k) - points.steadyCurrent(Math.min(k + 1, points.size() - 1)));
    }

    /** Between two points; 0 where too few lie there. */
    static double noiseA(Points points, int first, int last) {
        int inner = last - first - 1;
        if (inner < FEWEST_NOISE_SAMPLES) {
            return 0;
        }
        int samples = Math.min(inner, NOISE_SAMPLES);
        return Chords.noiseA(
                points.v(),
                points.i(),
                IntStream.range(0, samples).map(sample -> first + 1 + (int) ((long) sample * inner / samples)));
    }
}
