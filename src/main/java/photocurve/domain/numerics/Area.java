package photocurve.domain.numerics;

import photocurve.domain.Internal;

/**
 * The area under the residuals' magnitude, with lines between the points (Appelbaum's ΔA). It curves only where the residual changes sign,
 * so Newton's method applies where reweighting would crawl.
 *
 * @param rounding The area has a sharp point wherever two neighbouring residuals both vanish, and a descent can stick
 *     on one. A rounding δ takes √(h² + δ²) − δ for each interval's mean height h; 0 gives the area itself.
 */
@Internal
public record Area(double[] positions, double rounding) implements Loss {
    /** The share of least-squares curvature that is added, for residuals that cross zero too seldom to give any. */
    private static final double STIFFENING = 0.02;

    /**
     * The variance of the least area over that of least squares, under normal noise. Least absolute deviations have
     * π/2; joining the points by lines averages some noise away. It is the variance of the error's sign, integrated
     * along those lines (by the arcsine law), over the square of that integral's slope.
     */
    private static final double VARIANCE_RATIO = 1.216;

    /** The size of the noise is judged from this many points to each side. */
    private static final int REACH = 6;

    /** Residuals are rounding error below this. */
    private static final double SMALLEST = 1e-17;

    /** This area, rounded off at a share of these residuals' mean magnitude. */
    public Area rounded(double share, double[] residuals) {
        return new Area(positions, share * typical(residuals));
    }

    @Override
    public double value(double[] residuals) {
        if (rounding == 0) {
            return Vectors.absoluteArea(positions, residuals);
        }
        double sum = 0;
        for (int k = 0; k + 1 < positions.length; k++) {
            double height = Vectors.meanMagnitude(residuals[k], residuals[k + 1]);
            sum += (positions[k + 1] - positions[k]) * (Math.sqrt(height * height + rounding * rounding) - rounding);
        }
        return sum;
    }

    @Override
    public void expand(Residuals residuals, int[] free, Quadratic model) {
        int size = positions.length;
        double[] slope = new double[size];
        double[] curvature = new double[size];
        double[] coupling = new double[size];
        differentiate(residuals.values(), slope, curvature, coupling);
        double[][] jacobian = residuals.jacobian();
        double[] pull = new double[size];
        for (int a = 0; a < free.length; a++) {
            double[] row = jacobian[free[a]];
            double fromBefore = 0;
            for (int k = 0; k + 1 < size; k++) {
                pull[k] = fromBefore + curvature[k] * row[k] + coupling[k] * row[k + 1];
                fromBefore = coupling[k] * row[k];
            }
            pull[size - 1] = fromBefore + curvature[size - 1] * row[size - 1];
            model.gradient()[free[a]] += Vectors.dot(slope, row);
            model.addCurvature(pull, jacobian, free, a);
        }
    }

    /** The derivatives by the residuals. The second are tridiagonal: {@code coupling[k]} joins residual k to k + 1. */
    private void differentiate(double[] residuals, double[] slope, double[] curvature, double[] coupling) {
        double stiffening = STIFFENING / (2 * typical(residuals));
        for (int k = 0; k + 1 < positions.length; k++) {
            double a = residuals[k];
            double b = residuals[k + 1];
            double signA = Math.copySign(1, a);
            double signB = Math.copySign(1, b);
            // Where the residual crosses zero, the shares of the interval on each side give the height's derivatives.
            double sum = Math.abs(a) + Math.abs(b);
            double perSum = (1 - signA * signB) / (2 * sum + SMALLEST);
            double shareA = Math.abs(a) * perSum;
            double shareB = Math.abs(b) * perSum;
            double byA = signA * (0.5 - shareB * shareB);
            double byB = signB * (0.5 - shareA * shareA);
            double height = sum / 2 - shareA * Math.abs(b);
            double perRoot = 1 / Math.sqrt(height * height + rounding * rounding + SMALLEST * SMALLEST);
            double step = positions[k + 1] - positions[k];
            double weight = step * height * perRoot;
            double bend = 2 * weight * perSum;
            double blunt = step * rounding * perRoot * rounding * perRoot * perRoot;
            slope[k] += weight * byA;
            slope[k + 1] = weight * byB;
            curvature[k] += stiffening * step + bend * shareB * shareB + blunt * byA * byA;
            curvature[k + 1] = stiffening * step + bend * shareA * shareA + blunt * byB * byB;
            coupling[k] = bend * shareA * shareB + blunt * byA * byB;
        }
    }

    @Override
    public Squares asSquares() {
        return new Squares(Vectors.of(positions.length, this::width));
    }

    /** An absolute value curves, on average, in inverse proportion to the noise. */
    @Override
    public Squares linearised(double[] residuals) {
        double[] magnitudes = Scatter.magnitudes(residuals, REACH);
        double least = 0.1 * typical(residuals);
        return new Squares(Vectors.of(positions.length, k -> width(k) / (Math.PI * Math.max(least, magnitudes[k]))));
    }

    @Override
    public double[] variances(double[] residuals, double[] leverages) {
        return Vectors.map(Scatter.variances(residuals, leverages), variance -> VARIANCE_RATIO * variance);
    }

    @Override
    public int degree() {
        return 1;
    }

    private double typical(double[] residuals) {
        return Vectors.absoluteArea(positions, residuals) / (positions[positions.length - 1] - positions[0]) + SMALLEST;
    }

    /** The stretch that a point stands for. */
    private double width(int k) {
        return (positions[Math.min(k + 1, positions.length - 1)] - positions[Math.max(k - 1, 0)]) / 2;
    }
}
