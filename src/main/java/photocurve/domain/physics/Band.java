package photocurve.domain.physics;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.numerics.Vectors;

/**
 * A quantity against wavelength, linear between its samples.
 *
 * @param wavelengthNm Strictly ascending.
 */
record Band(double[] wavelengthNm, double[] values) {
    /** The two nodes of Gauss's rule lie this share of a step from its middle. */
    private static final double NODE = 0.5 / Math.sqrt(3);

    /** From readings in any order. Those at one wavelength, as at a change of grating, are averaged. */
    static Band of(double[] wavelengthNm, double[] values) {
        Map<Double, Double> sorted = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> wavelengthNm[k], TreeMap::new, Collectors.averagingDouble(k -> values[k])));
        return new Band(
                sorted.keySet().stream().mapToDouble(x -> x).toArray(),
                sorted.values().stream().mapToDouble(y -> y).toArray());
    }

    double firstNm() {
        return wavelengthNm[0];
    }

    double lastNm() {
        return wavelengthNm[wavelengthNm.length - 1];
    }

    /** Level beyond the ends. */
    double at(double nm) {
        return Vectors.interpolate(wavelengthNm, values, nm);
    }

    double area() {
        return integral(this, this::at, firstNm(), lastNm());
    }

    /**
     * Integrates over the steps that this band and another make together, so that neither's detail is lost. It is exact
     * for a function that is cubic within each step.
     */
    double integral(Band other, DoubleUnaryOperator function, double fromNm, double toNm) {
        double[] edges = Stream.of(wavelengthNm, other.wavelengthNm, new double[] {fromNm, toNm})
                .flatMapToDouble(Arrays::stream)
                .filter(nm -> nm >= fromNm && nm <= toNm)
                .sorted()
                .toArray();
        double sum = 0;
        for (int k = 1; k < edges.length; k++) {
            double width = edges[k] - edges[k - 1];
            double middle = edges[k - 1] + width / 2;
            sum += width
                    * (function.applyAsDouble(middle - NODE * width) + function.applyAsDouble(middle + NODE * width));
        }
        return sum / 2;
    }
}
