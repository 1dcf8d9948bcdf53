package photocurve.domain.numerics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Internal;

/** A weighted sum of squared residuals. */
@Internal
public record Squares(double[] weights) implements Loss {
    /** A relative error leaves out values under this share of the largest. */
    private static final double RELATIVE_FLOOR = 1e-3;

    /** The mean square. */
    public static Squares plain(int size) {
        double[] weights = new double[size];
        Arrays.fill(weights, 1.0 / size);
        return new Squares(weights);
    }

    /** The mean square of the errors relative to these values. */
    public static Squares relative(double[] values) {
        double floor = RELATIVE_FLOOR * StatUtils.max(values);
        int count = 0;
        for (double value : values) {
            count += Math.abs(value) >= floor ? 1 : 0;
        }
        double[] weights = new double[values.length];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = Math.abs(values[k]) >= floor ? 1 / (values[k] * values[k] * count) : 0;
        }
        return new Squares(weights);
    }

    /** χ², for residuals with these standard deviations. */
    public static Squares forNoise(double[] deviations) {
        return new Squares(Vectors.map(deviations, deviation -> 1 / (deviation * deviation)));
    }

    @Override
    public double value(double[] residuals) {
        return Vectors.dot(weights, residuals, residuals);
    }

    @Override
    public void expand(Residuals residuals, int[] free, Quadratic model) {
        double[][] jacobian = residuals.jacobian();
        double[] pull = new double[weights.length];
        for (int a = 0; a < free.length; a++) {
            double[] row = jacobian[free[a]];
            for (int k = 0; k < pull.length; k++) {
                pull[k] = 2 * weights[k] * row[k];
            }
            model.gradient()[free[a]] += Vectors.dot(pull, residuals.values());
            model.addCurvature(pull, jacobian, free, a);
        }
    }

    @Override
    public Squares asSquares() {
        return this;
    }

    @Override
    public Squares linearised(double[] residuals) {
        return this;
    }

    /** Neighbours' noise is alike either as it stands or as weighted, whichever makes the residuals likelier. */
    @Override
    public double[] variances(double[] residuals, double[] leverages) {
        if (!followsWeights(residuals)) {
            return Scatter.variances(residuals, leverages);
        }
        double[] weighted =
                Scatter.variances(Vectors.of(weights.length, k -> Math.sqrt(weights[k]) * residuals[k]), leverages);
        return Vectors.of(weights.length, k -> weights[k] > 0 ? weighted[k] / weights[k] : 0);
    }

    private boolean followsWeights(double[] residuals) {
        if (StatUtils.min(weights) == StatUtils.max(weights)) {
            return false;
        }
        int used = 0;
        double plainSum = 0;
        double logWeights = 0;
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                used++;
                plainSum += residuals[k] * residuals[k];
                logWeights += Math.log(weights[k]);
            }
        }
        return Math.log(value(residuals)) - logWeights / used < Math.log(plainSum);
    }

    @Override
    public int degree() {
        return 2;
    }
}
