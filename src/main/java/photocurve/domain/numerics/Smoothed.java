package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Internal;

/**
 * A noisy signal and its slope, from a cubic through the readings around each point. The window doubles for as long as
 * its answer agrees with the narrower ones within their noise (Lepski's rule), so a ramp is smoothed far and a bend hardly.
 *
 * @param values The smoothed signal.
 * @param slopes Its derivative.
 * @param valueErrors The standard deviation that the noise leaves in each value.
 * @param slopeErrors The same for each slope.
 * @param noise The standard deviation of one reading.
 */
@Internal
public record Smoothed(double[] values, double[] slopes, double[] valueErrors, double[] slopeErrors, double noise) {
    public static final int FEWEST_POINTS = 5;

    private static final int WIDEST = 33;

    /** Two windows agree while their intervals of this many standard deviations overlap. */
    private static final double AGREEMENT = 2.5;

    /** Noise is seldom correlated by more than this many standard deviations. */
    private static final double CHANCE = 3;

    /** The median of |x| for a normal distribution, in standard deviations. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private static final int NOISE_SAMPLES = 100;

    /** For at least {@link #FEWEST_POINTS} readings at strictly ascending positions. */
    public static Smoothed of(double[] x, double[] y) {
        return ramp(x, y).orElseGet(() -> local(x, y));
    }

    /** One straight line, if what it leaves is uncorrelated from each reading to the next, as noise is. */
    private static Optional<Smoothed> ramp(double[] x, double[] y) {
        int size = x.length;
        double meanX = StatUtils.sum(x) / size;
        double meanY = StatUtils.sum(y) / size;
        double[] d = Vectors.map(x, position -> position - meanX);
        double spread = Vectors.dot(d, d);
        double slope = Vectors.dot(d, y) / spread;
        double[] line = Vectors.map(d, distance -> meanY + slope * distance);
        double squares = 0;
        double together = 0;
        for (int k = 0; k < size; k++) {
            squares += (y[k] - line[k]) * (y[k] - line[k]);
            together += k == 0 ? 0 : (y[k] - line[k]) * (y[k - 1] - line[k - 1]);
        }
        if (size < WIDEST || together > squares * CHANCE / Math.sqrt(size)) {
            return Optional.empty();
        }
        double noise = Math.sqrt(squares / (size - 2));
        return Optional.of(new Smoothed(
                line,
                Vectors.of(size, k -> slope),
                Vectors.map(d, distance -> noise * Math.sqrt(1.0 / size + distance * distance / spread)),
                Vectors.of(size, k -> noise / Math.sqrt(spread)),
                noise));
    }

    private static Smoothed local(double[] x, double[] y) {
        int size = x.length;
        Smoothed smoothed =
                new Smoothed(new double[size], new double[size], new double[size], new double[size], noise(x, y));
        Cubic cubic = new Cubic(x, y);
        for (int k = 0; k < size; k++) {
            smoothed.fill(k, cubic);
        }
        return smoothed;
    }

    private void fill(int k, Cubic cubic) {
        cubic.centreOn(k);
        double lowValue = Double.NEGATIVE_INFINITY;
        double highValue = Double.POSITIVE_INFINITY;
        double lowSlope = Double.NEGATIVE_INFINITY;
        double highSlope = Double.POSITIVE_INFINITY;
        for (int width = FEWEST_POINTS; width <= Math.min(WIDEST, values.length); width = 2 * width - 1) {
            cubic.widenTo(width);
            double valueError = noise * cubic.valueGain;
            double slopeError = noise * cubic.slopeGain;
            lowValue = Math.max(lowValue, cubic.value - AGREEMENT * valueError);
            highValue = Math.min(highValue, cubic.value + AGREEMENT * valueError);
            lowSlope = Math.max(lowSlope, cubic.slope - AGREEMENT * slopeError);
            highSlope = Math.min(highSlope, cubic.slope + AGREEMENT * slopeError);
            if (width > FEWEST_POINTS && !(lowValue <= highValue && lowSlope <= highSlope)) {
                return;
            }
            values[k] = cubic.value;
            slopes[k] = cubic.slope;
            valueErrors[k] = valueError;
            slopeErrors[k] = slopeError;
        }
    }

    /** From fourth divided differences, in which a cubic leaves no trace. */
    private static double noise(double[] x, double[] y) {
        int runs = x.length - 4;
        double[] distances = new double[Math.min(runs, NOISE_SAMPLES)];
        for (int sample = 0; sample < distances.length; sample++) {
            int from = (int) ((long) sample * runs / distances.length);
            double sum = 0;
            double norm = 0;
            for (int a = from; a < from + 5; a++) {
                double product = 1;
                for (int b = from; b < from + 5; b++) {
                    product *= a == b ? x[from + 4] - x[from] : x[a] - x[b];
                }
                sum += (y[a] - y[from]) / product;
                norm += 1 / (product * product);
            }
            distances[sample] = Math.abs(sum) / Math.sqrt(norm);
        }
        return Vectors.median(distances) / MEDIAN_DEVIATION;
    }

    /** A least-squares cubic about one point, over a window that grows. */
    private static final class Cubic {
        private final double[] x;
        private final double[] y;

        /** The sums of dᵖ and of dᵖ·Δy, with d the distance from the centre. */
        private final double[] moments = new double[7];

        private final double[] products = new double[4];
        private int centre;
        private int from;
        private int to;
        private double value;
        private double slope;

        /** The standard deviations of the value and the slope, for readings with a noise of 1. */
        private double valueGain;

        private double slopeGain;

        Cubic(double[] x, double[] y) {
            this.x = x;
            this.y = y;
        }

        void centreOn(int k) {
            centre = k;
            from = k;
            to = k;
            Arrays.fill(moments, 0);
            Arrays.fill(products, 0);
        }

        void widenTo(int width) {
            int first = Math.max(0, Math.min(centre - width / 2, x.length - width));
            add(first, from);
            add(to, first + width);
            from = first;
            to = first + width;
            solve();
        }

        private void add(int first, int end) {
            for (int k = first; k < end; k++) {
                double d = x[k] - x[centre];
                double d2 = d * d;
                double d3 = d2 * d;
                double rise = y[k] - y[centre];
                moments[0] += 1;
                moments[1] += d;
                moments[2] += d2;
                moments[3] += d3;
                moments[4] += d2 * d2;
                moments[5] += d2 * d3;
                moments[6] += d3 * d3;
                products[0] += rise;
                products[1] += rise * d;
                products[2] += rise * d2;
                products[3] += rise * d3;
            }
        }

        /** Eliminates the cubic and the square term from the normal equations, which leaves a line's. */
        private void solve() {
            double[] m = moments;
            double perCube = 1 / m[6];
            double m22 = m[4] - m[5] * m[5] * perCube;
            double m21 = m[3] - m[5] * m[4] * perCube;
            double m20 = m[2] - m[5] * m[3] * perCube;
            double p2 = products[2] - m[5] * products[3] * perCube;
            double perSquare = 1 / m22;
            double m11 = m[2] - m[4] * m[4] * perCube - m21 * m21 * perSquare;
            double m10 = m[1] - m[4] * m[3] * perCube - m21 * m20 * perSquare;
            double m00 = m[0] - m[3] * m[3] * perCube - m20 * m20 * perSquare;
            double p1 = products[1] - m[4] * products[3] * perCube - m21 * p2 * perSquare;
            double p0 = products[0] - m[3] * products[3] * perCube - m20 * p2 * perSquare;
            double perDeterminant = 1 / (m11 * m00 - m10 * m10);
            value = y[centre] + (m11 * p0 - m10 * p1) * perDeterminant;
            slope = (m00 * p1 - m10 * p0) * perDeterminant;
            valueGain = Math.sqrt(m11 * perDeterminant);
            slopeGain = Math.sqrt(m00 * perDeterminant);
        }
    }
}
