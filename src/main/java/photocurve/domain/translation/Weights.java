package photocurve.domain.translation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.numerics.Vectors;

/** The share that each of a few measurements has in an interpolation. They add up to 1. */
record Weights(List<Measurement> set, double[] shares) {

    /**
     * The most even shares with which the mean of each coordinate is 0, or as near to it as the set reaches. A direction
     * in which the set spans under 1 is not used, since it shows only the errors of the conditions.
     */
    static Weights toOrigin(List<Measurement> set, List<ToDoubleFunction<Measurement>> coordinates) {
        double[][] values = coordinates.stream().map(x -> Vectors.of(set, x)).toArray(double[][]::new);
        double[] means = Vectors.of(values.length, j -> StatUtils.mean(values[j]));
        for (int j = 0; j < values.length; j++) {
            double mean = means[j];
            values[j] = Vectors.map(values[j], value -> value - mean);
        }
        SingularValueDecomposition axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(values));
        RealVector shares = MatrixUtils.createRealVector(Vectors.of(set, any -> 1.0 / set.size()));
        double[] spans = axes.getSingularValues();
        for (int axis = 0; axis < spans.length && spans[axis] >= 1; axis++) {
            double way = -Vectors.dot(axes.getU().getColumn(axis), means) / spans[axis];
            shares = shares.combine(1, way, axes.getV().getColumnVector(axis));
        }
        return new Weights(set, shares.toArray());
    }

    double mean(ToDoubleFunction<Measurement> quantity) {
        return Vectors.dot(shares, Vectors.of(set, quantity));
    }

    /** The most that an error common in size to all measurements can grow by: 1 between them, and more outside. */
    double errorGain() {
        return StatUtils.sum(Vectors.map(shares, Math::abs));
    }
}
