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

    /**
     * What a fit shows of the noise at each point.
     *
     * @param currents The fitted currents.
     * @param swings V·dI/dV.
     * @param least The smallest standard deviation to believe.
     */
    record Evidence(double[] residuals, double[] currents, double[] swings, double[] least) {

        static Evidence of(Sweep sweep, Estimate estimate) {
            double[] residualsA = estimate.residualsA();
            double[] v = sweep.voltagesV();
            double[] i = Vectors.of(v.length, k -> sweep.currentA(k) + residualsA[k]);
            double leastA = SUREST * Vectors.rms(residualsA)
                    + 1e-16 * estimate.circuit().iphA();
            return new Evidence(
                    residualsA,
                    i,
                    Vectors.of(v.length, k -> v[k] * estimate.circuit().slopeAPerV(v[k], i[k])),
                    Vectors.of(v.length, k -> leastA));
        }

        /** The standard deviation of each point, by the noise that these residuals show. */
        double[] deviations() {
            return Noise.of(this).deviations(this);
        }
    }

    /** Fits the three variances to the squared residuals, each weighted by its own expected size. */
    static Noise of(Evidence evidence) {
        UnaryOperator<double[]> squared = values -> Vectors.map(values, value -> value * value);
        double[] squares = squared.apply(evidence.residuals());
        double[][] terms = {
            Vectors.map(squares, any -> 1), squared.apply(evidence.currents()), squared.apply(evidence.swings())
        };
        double[] origin = new double[terms.length];
        Box nonNegative = new Box(origin, Vectors.of(terms.length, k -> Double.POSITIVE_INFINITY));
        Noise noise = new Noise(0, 0, 0);
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            double[] expected = squared.apply(noise.deviations(evidence));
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

    private double[] deviations(Evidence evidence) {
        return Vectors.of(evidence.least().length, k -> {
            double byCurrent = relativeCurrent * evidence.currents()[k];
            double byVoltage = relativeVoltage * evidence.swings()[k];
            return Math.max(
                    evidence.least()[k], Math.sqrt(floorA * floorA + byCurrent * byCurrent + byVoltage * byVoltage));
        });
    }
}
