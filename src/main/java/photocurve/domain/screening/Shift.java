package photocurve.domain.screening;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.numerics.Vectors;

/**
 * The difference between two samples' means, by Student's test where they are paired and Welch's where not.
 *
 * @param freedom The degrees of freedom of the standard error.
 */
record Shift(double before, double after, double standardError, double freedom) {

    static Shift of(double[] before, double[] after, boolean paired) {
        double first = StatUtils.mean(before);
        double second = StatUtils.mean(after);
        if (paired) {
            double variance = varianceOfMean(Vectors.of(before.length, k -> after[k] - before[k]));
            return new Shift(first, second, Math.sqrt(variance), before.length - 1);
        }
        double variance = varianceOfMean(before) + varianceOfMean(after);
        double share = varianceOfMean(before) / variance;
        double freedom = 1 / (share * share / (before.length - 1) + (1 - share) * (1 - share) / (after.length - 1));
        return new Shift(first, second, Math.sqrt(variance), freedom);
    }

    double difference() {
        return after - before;
    }

    /** The chance of a difference this large, either way, between samples of one population. */
    double pValue() {
        if (standardError == 0) {
            return difference() == 0 ? 1 : 0;
        }
        double t = difference() / standardError;
        return Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5);
    }

    private static double varianceOfMean(double[] values) {
        return Math.max(0, StatUtils.variance(values)) / values.length;
    }
}
