package photocurve.domain.fitting;

import java.util.Arrays;
import photocurve.domain.numerics.Vectors;

/**
 * The area between the measured and the fitted curve (Appelbaum's ΔA). It curves only where the residual changes sign,
 * so Newton's method applies where reweighting would crawl.
 *
 * @param rounding The area has a sharp point wherever two neighbouring residuals both vanish, and a descent can stick
 *     on one. A rounding δ takes √(h² + δ²) − δ for each interval's mean height h; 0 gives the area itself.
 */
record Area(double[] voltages, double rounding) implements Loss {
    /** The share of least-squares curvature that is added, for residuals that cross zero too seldom to give any. */
    private static final double STIFFENING = 0.02;

    /**
     * The variance of the least area over that of least squares, under normal noise. Least absolute deviations have
     * π/2; joining the points by lines averages some noise away. It is the variance of the error's sign, integrated
     * along those lines (by the arcsine law), over the square of that integral's slope.
     */
    private static final double VARIANCE_RATIO = 1.216;

    /** Residuals are rounding error below this. */
    private static final double SMALLEST = 1e-17;

    /** This area, rounded off at a share of these residuals' mean magnitude. */
    Area rounded(double share, double[] residuals) {
        return new Area(voltages, share * typical(residuals));
    }

    @Override
    public double value(double[] residuals) {
        if (rounding == 0) {
            return Vectors.absoluteArea(voltages, residuals);
        }
        double sum = 0;
        for (int k = 0; k + 1 < voltages.length; k++) {
            double height = Vectors.meanMagnitude(residuals[k], residuals[k + 1]);
            sum += (voltages[k + 1] - voltages[k]) * (Math.sqrt(height * height + rounding * rounding) - rounding);
        }
        return sum;
    }

    @Override
    public void differentiate(double[] residuals, double[] slope, double[] curvature, double[] coupling) {
        double typical = typical(residuals);
        Arrays.fill(slope, 0);
        Arrays.setAll(curvature, k -> STIFFENING * width(k) / typical);
        for (int k = 0; k + 1 < voltages.length; k++) {
            double a = residuals[k];
            double b = residuals[k + 1];
            boolean crosses = a * b < 0;
            // The height's derivatives by a and b follow from where in the interval the residual crosses zero.
            double at = crosses ? a / (a - b) : 1;
            double sign = Math.signum(crosses ? a : a + b);
            double byA = sign * (at * (2 - at) - 0.5);
            double byB = sign * (at * at - 0.5);
            double height = Vectors.meanMagnitude(a, b);
            double root = Math.sqrt(height * height + rounding * rounding) + Double.MIN_NORMAL;
            double step = voltages[k + 1] - voltages[k];
            double weight = step * height / root;
            double bend = crosses ? 2 * weight / (Math.abs(a - b) + SMALLEST) : 0;
            double blunt = step * (rounding / root) * (rounding / root) / root;
            slope[k] += weight * byA;
            slope[k + 1] += weight * byB;
            curvature[k] += bend * (1 - at) * (1 - at) + blunt * byA * byA;
            curvature[k + 1] += bend * at * at + blunt * byB * byB;
            coupling[k] = bend * at * (1 - at) + blunt * byA * byB;
        }
    }

    @Override
    public Squares asSquares() {
        return new Squares(Vectors.of(voltages.length, this::width));
    }

    @Override
    public double[] variances(double[] residuals, int parameters) {
        double variance = Vectors.dot(residuals, residuals) / Math.max(1, residuals.length - parameters);
        return Vectors.of(residuals.length, k -> VARIANCE_RATIO * variance);
    }

    @Override
    public int degree() {
        return 1;
    }

    private double typical(double[] residuals) {
        return Vectors.absoluteArea(voltages, residuals) / (voltages[voltages.length - 1] - voltages[0]) + SMALLEST;
    }

    /** The stretch of voltage that a point stands for. */
    private double width(int k) {
        return (voltages[Math.min(k + 1, voltages.length - 1)] - voltages[Math.max(k - 1, 0)]) / 2;
    }
}
