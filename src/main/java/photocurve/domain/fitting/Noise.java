package photocurve.domain.fitting;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Quadratic;
import photocurve.domain.numerics.Vectors;

/**
 * The noise of a measurement. A current's variance is floor² + (relativeCurrent·I)² + (relativeVoltage·V·dI/dV)².
 *
 * @param floorA The standard deviation of a current near zero, in A.
 * @param relativeCurrent The standard deviation of a current over its value, as a fraction.
 * @param relativeVoltage The standard deviation of a voltage over its value, as a fraction.
 */
public record Noise(double floorA, double relativeCurrent, double relativeVoltage) {
    private static final int REWEIGHTINGS = 5;

    /** No point is taken to be surer than this share of the r.m.s. residual, or one could outweigh all the rest. */
    private static final double SUREST = 1e-2;

    /** Fits the three variances to the squared residuals, each weighted by its own expected size. */
    static Noise of(Sweep sweep, Estimate estimate) {
        double[][] terms = terms(sweep, estimate);
        double[] squares = Vectors.map(estimate.residualsA(), residual -> residual * residual);
        double[] origin = new double[terms.length];
        Box nonNegative = new Box(origin, Vectors.of(terms.length, k -> Double.POSITIVE_INFINITY));
        Noise noise = new Noise(Vectors.rms(estimate.residualsA()), 0, 0);
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            double[] expected = Vectors.map(noise.deviationsA(terms, estimate), deviation -> deviation * deviation);
            UnaryOperator<double[]> weigh = row -> Vectors.of(row.length, k -> row[k] / expected[k]);
            List<double[]> rows = Stream.of(terms).map(weigh).toList();
            double[] observed = weigh.apply(squares);
            double[] gradient = Vectors.of(rows, row -> -Vectors.dot(row, observed));
            double[][] curvature = rows.stream()
                    .map(a -> Vectors.of(rows, b -> Vectors.dot(a, b)))
                    .toArray(double[][]::new);
            double[] variances = new Quadratic(origin, 0, gradient, curvature).minimum(nonNegative, 0);
            noise = new Noise(Math.sqrt(variances[0]), Math.sqrt(variances[1]), Math.sqrt(variances[2]));
        }
        return noise;
    }

    /** The standard deviation of each point's current, in A. */
    double[] deviationsA(Sweep sweep, Estimate estimate) {
        return deviationsA(terms(sweep, estimate), estimate);
    }

    private double[] deviationsA(double[][] terms, Estimate estimate) {
        double leastA = SUREST * Vectors.rms(estimate.residualsA())
                + 1e-16 * estimate.circuit().iphA();
        return Vectors.of(
                terms[0].length,
                k -> Math.max(
                        leastA,
                        Math.sqrt(floorA * floorA
                                + relativeCurrent * relativeCurrent * terms[1][k]
                                + relativeVoltage * relativeVoltage * terms[2][k])));
    }

    private static double[][] terms(Sweep sweep, Estimate estimate) {
        double[] v = sweep.voltagesV();
        double[] i = Vectors.of(v.length, k -> sweep.currentA(k) + estimate.residualsA()[k]);
        return new double[][] {
            Vectors.of(v.length, k -> 1),
            Vectors.map(i, current -> current * current),
            Vectors.of(v.length, k -> Math.pow(v[k] * estimate.circuit().slopeAPerV(v[k], i[k]), 2))
        };
    }
}
