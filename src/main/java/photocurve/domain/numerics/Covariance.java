package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.List;
import photocurve.domain.Internal;

/**
 * The covariance of a minimum, to first order, by the sandwich estimate. With Jacobian J, weights W and noise
 * variances U it is A⁻¹·JᵀWUWJ·A⁻¹, where A = JᵀWJ. It holds whether or not the weights match the noise.
 */
@Internal
public final class Covariance {
    private final boolean[] fitted;
    private final int[] axes;
    private final Cholesky bread;

    /** JᵀWUWJ in the space where A is the identity, which keeps its digits however narrow the valley. */
    private final Quadratic filling;

    /** At a minimum, for the coordinates that are free in the box. */
    public Covariance(Landscape landscape, double[] x, Box box) {
        landscape.value(x);
        List<Block> blocks = landscape.blocks();
        double[][] weights = new double[blocks.size()][];
        Quadratic model = Quadratic.flat(x, 0);
        for (int b = 0; b < weights.length; b++) {
            Residuals residuals = blocks.get(b).residuals();
            Squares squares = blocks.get(b).loss().linearised(residuals.values());
            squares.expand(residuals, box.free(), model);
            weights[b] = squares.weights();
        }
        fitted = new boolean[x.length];
        int count = 0;
        for (int k = 0; k < x.length; k++) {
            fitted[k] = model.curvature()[k][k] > 0;
            count += fitted[k] ? 1 : 0;
        }
        bread = new Cholesky(model.curvature(), fitted, 0);
        axes = new int[count];
        Arrays.setAll(axes, axis -> axis);
        filling = Quadratic.flat(new double[count], 0);
        for (int b = 0; b < weights.length; b++) {
            fill(blocks.get(b), weights[b]);
        }
    }

    private void fill(Block block, double[] weights) {
        double[][] white = bread.whiten(block.residuals().jacobian());
        double[] leverages = new double[weights.length];
        for (int axis : axes) {
            double[] row = white[axis];
            for (int k = 0; k < leverages.length; k++) {
                leverages[k] += 2 * weights[k] * row[k] * row[k];
            }
        }
        double[] variances = block.residuals() instanceof Prior
                ? new double[] {1}
                : block.loss().variances(block.residuals().values(), leverages);
        double[] pull = new double[weights.length];
        for (int a = 0; a < axes.length; a++) {
            double[] row = white[axes[a]];
            for (int k = 0; k < pull.length; k++) {
                pull[k] = 4 * weights[k] * weights[k] * variances[k] * row[k];
            }
            filling.addCurvature(pull, white, axes, a);
        }
    }

    /** Whether a coordinate is free, and has any effect on the residuals. */
    public boolean isFitted(int coordinate) {
        return fitted[coordinate];
    }

    /** The covariance of two quantities with these gradients by the coordinates. */
    public double between(double[] first, double[] second) {
        double[] a = bread.whiten(first);
        double[] b = Arrays.equals(first, second) ? a : bread.whiten(second);
        double sum = 0;
        for (int axis : axes) {
            sum += a[axis] * Vectors.dot(filling.curvature()[axis], b);
        }
        return sum;
    }

    /** The standard error of a quantity with this gradient. */
    public double standardError(double[] gradient) {
        return Math.sqrt(Math.max(0, between(gradient, gradient)));
    }

    public double standardError(int coordinate) {
        double[] gradient = new double[fitted.length];
        gradient[coordinate] = 1;
        return standardError(gradient);
    }
}
