package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;

/**
 * Estimates from one part of a dark curve after another. Each step neglects what the others find, so they are rougher than the joint
 * fit. One that the curve cannot give, or that comes out negative, is left out.
 *
 * @param rsOhm The series resistance, from the top decade of current , in Ω.
 * @param rshOhm The shunt resistance, from the slope within a quarter of the highest voltage of 0 V , in Ω.
 * @param i01A The diffusion saturation current , with n = 1, in A.
 * @param i02A The recombination saturation current , with n = 2, in A.
 */
public record StepwiseEstimates(
        @Nullable Double rsOhm,
        @Nullable Double rshOhm,
        @Nullable Double i01A,
        @Nullable Double i02A) {
    private static final double HIGH_CURRENT = 0.1;
    private static final double LOW_VOLTAGE = 0.25;

    /** A step may neglect a path that carries up to this share of the current. */
    private static final double NEGLIGIBLE = 0.2;

    static StepwiseEstimates of(DarkReadings readings, double[] scalesA, List<Warning> warnings) {
        // Mártil counts forward current as positive.
        double[] v = readings.sweep().voltagesV();
        double[] i = Vectors.map(readings.sweep().currentsA(), current -> -current);
        int[] forward = readings.forward();
        int top = forward[forward.length - 1];
        int[] high = Arrays.stream(forward)
                .filter(k -> i[k] >= HIGH_CURRENT * i[top])
                .toArray();
        int[] low = IntStream.range(0, v.length)
                .filter(k -> Math.abs(v[k]) <= LOW_VOLTAGE * v[top])
                .toArray();

        double rsOhm = seriesOhm(v, i, high);
        double[] vj = Vectors.of(v.length, k -> v[k] - rsOhm * i[k]);
        double shuntS = slope(Vectors.of(low.length, k -> vj[low[k]]), Vectors.of(low.length, k -> i[low[k]]));
        double thermalV = readings.thermalVoltageV();
        double[] i0A = saturationA(
                Vectors.of(forward.length, k -> vj[forward[k]] / thermalV),
                Vectors.of(forward.length, k -> i[forward[k]] - shuntS * vj[forward[k]]),
                Vectors.of(forward.length, k -> scalesA[forward[k]]));

        StepwiseEstimates estimates =
                new StepwiseEstimates(found(rsOhm), found(1 / shuntS), found(i0A[0]), found(i0A[1]));
        estimates.gaps().ifPresent(warnings::add);
        if (rsOhm > 0 && shuntS * vj[high[0]] > NEGLIGIBLE * i[high[0]]) {
            warnings.add(overlap("rsOhm", "the shunt still matters in the top decade of current"));
        }
        if (shuntS > 0) {
            double edgeV = vj[low[low.length - 1]];
            double diodesA = i0A[0] * Math.expm1(edgeV / thermalV) + i0A[1] * Math.expm1(edgeV / thermalV / 2);
            if (diodesA > NEGLIGIBLE * shuntS * Math.abs(edgeV)) {
                warnings.add(overlap("rshOhm", "the diodes already conduct at low voltage"));
            }
        }
        return estimates;
    }

    /**
     * Mártil's Eq. 3 as X = kT/q + Rs·Y, which stays finite as Rs goes to 0. It holds for any two readings, and a pair that
     * spans a quarter of the range is far less upset by noise than neighbours are.
     */
    private static double seriesOhm(double[] v, double[] i, int[] high) {
        int gap = Math.max(1, high.length / 4);
        List<double[]> pairs = new ArrayList<>();
        for (int k = 0; k + gap < high.length; k++) {
            int a = high[k];
            int b = high[k + gap];
            double log = Math.log(i[b] / i[a]);
            if (log > 0 && v[b] > v[a]) {
                pairs.add(new double[] {(i[b] - i[a]) / log, (v[b] - v[a]) / log});
            }
        }
        return slope(Vectors.of(pairs, pair -> pair[0]), Vectors.of(pairs, pair -> pair[1]));
    }

    /** The slope of a straight line; 0 unless it is positive by twice its standard error. */
    private static double slope(double[] x, double[] y) {
        return Regression.of(k -> new double[] {1, x[k]}, y)
                .filter(line -> line.coefficients()[1] > 2 * line.standardErrors()[1])
                .map(line -> line.coefficients()[1])
                .orElse(0.0);
    }

    /** Eq. 8 is linear in I0D and I0R. Where one of them comes out negative, the other is fitted alone. */
    private static double[] saturationA(double[] exponents, double[] junctionA, double[] scalesA) {
        double[] diffusion = Vectors.of(scalesA.length, k -> Math.expm1(exponents[k]) / scalesA[k]);
        double[] recombination = Vectors.of(scalesA.length, k -> Math.expm1(exponents[k] / 2) / scalesA[k]);
        double[] y = Vectors.of(scalesA.length, k -> junctionA[k] / scalesA[k]);
        double[] both = Regression.of(k -> new double[] {diffusion[k], recombination[k]}, y)
                .map(Regression::coefficients)
                .orElse(new double[2]);
        if (both[0] < 0) {
            return new double[] {0, Vectors.dot(recombination, y) / Vectors.dot(recombination, recombination)};
        }
        return both[1] < 0 ? new double[] {Vectors.dot(diffusion, y) / Vectors.dot(diffusion, diffusion), 0} : both;
    }

    private static @Nullable Double found(double value) {
        return value > 0 && value <= Require.LARGEST ? value : null;
    }

    private Optional<Warning> gaps() {
        Parameters found = new Parameters(null, i01A, null, i02A, null, rsOhm, rshOhm);
        String missing = Stream.of(Parameter.RS, Parameter.RSH, Parameter.I01, Parameter.I02)
                .filter(parameter -> found.get(parameter) == null)
                .map(Parameter::field)
                .collect(Collectors.joining(", "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.note(
                        Warning.Code.NOT_COMPUTED,
                        "The stepwise method finds no positive value for %s, and goes on without. The joint fit does"
                                + " not depend on it.",
                        missing));
    }

    private static Warning overlap(String field, String reason) {
        return Warning.note(
                Warning.Code.BEYOND_METHOD_RANGE,
                "The stepwise %s is biased, because %s. The joint fit allows for that.",
                field,
                reason);
    }
}
