package photocurve.domain.fitting;

import java.util.Arrays;
import photocurve.domain.numerics.Vectors;

/**
 * The area between the measured and the fitted curve (Appelbaum's ΔA). It is smooth, and it curves only where the
 * residual changes sign, so Newton's method applies where reweighting would crawl.
 */
record Area(double[] voltages) implements Loss {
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

    @Override
    public double value(double[] residuals) {
        return Vectors.absoluteArea(voltages, residuals);
    }

    @Override
    public void differentiate(double[] residuals, double[] slope, double[] curvature, double[] coupling) {
        double typical = value(residuals) / (voltages[voltages.length - 1] - voltages[0]) + SMALLEST;
        Arrays.fill(slope, 0);
        Arrays.fill(coupling, 0);
        Arrays.setAll(curvature, k -> STIFFENING * width(k) / typical);
        for (int k = 0; k + 1 < voltages.length; k++) {
            double step = voltages[k + 1] - voltages[k];
            double a = residuals[k];
            double b = residuals[k + 1];
            if (a * b < 0) {
                double crossing = a / (a - b);
                double bend = 2 * step / (Math.abs(a - b) + SMALLEST);
                slope[k] += step * Math.signum(a) * (crossing * (2 - crossing) - 0.5);
                slope[k + 1] += step * Math.signum(a) * (crossing * crossing - 0.5);
                curvature[k] += bend * (1 - crossing) * (1 - crossing);
                curvature[k + 1] += bend * crossing * crossing;
                coupling[k] = bend * crossing * (1 - crossing);
            } else {
                slope[k] += step * Math.signum(a + b) / 2;
                slope[k + 1] += step * Math.signum(a + b) / 2;
            }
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

    /** The stretch of voltage that a point stands for. */
    private double width(int k) {
        return (voltages[Math.min(k + 1, voltages.length - 1)] - voltages[Math.max(k - 1, 0)]) / 2;
    }
}
