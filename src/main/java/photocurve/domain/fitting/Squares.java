package photocurve.domain.fitting;

import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.numerics.Vectors;

/** A weighted mean of squared residuals. */
record Squares(double[] weights) implements Loss {
    /** σ divides by the current, so it leaves out currents under this share of the largest. */
    private static final double SIGMA_FLOOR = 1e-3;

    /** For ε. */
    static Squares plain(int size) {
        return new Squares(Vectors.of(size, k -> 1.0 / size));
    }

    /** For σ: the value is σ². */
    static Squares relative(double[] currents) {
        double floor = SIGMA_FLOOR * StatUtils.max(currents);
        double count = StatUtils.sum(Vectors.map(currents, i -> Math.abs(i) >= floor ? 1 : 0));
        return new Squares(Vectors.map(currents, i -> Math.abs(i) >= floor ? 1 / (i * i * count) : 0));
    }

    static Squares forNoise(double[] noise) {
        double largest = Vectors.largestMagnitude(noise);
        return new Squares(Vectors.map(noise, deviation -> Math.pow(largest / deviation, 2) / noise.length));
    }

    @Override
    public double value(double[] residuals) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * residuals[k] * residuals[k];
        }
        return sum;
    }

    @Override
    public void differentiate(double[] residuals, double[] slope, double[] curvature, double[] coupling) {
        for (int k = 0; k < weights.length; k++) {
            slope[k] = 2 * weights[k] * residuals[k];
            curvature[k] = 2 * weights[k];
            coupling[k] = 0;
        }
    }

    @Override
    public Squares asSquares() {
        return this;
    }

    /** The noise is either what the weights imply or the same everywhere, whichever makes the residuals likelier. */
    @Override
    public double[] variances(double[] residuals, int parameters) {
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
        int freedom = Math.max(1, used - parameters);
        double weighted = value(residuals) / freedom;
        double plain = plainSum / freedom;
        boolean asWeighted = Math.log(weighted) - logWeights / used < Math.log(plain);
        return Vectors.map(weights, weight -> asWeighted && weight > 0 ? weighted / weight : plain);
    }

    @Override
    public int degree() {
        return 2;
    }
}
