package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Roots;
import photocurve.domain.numerics.Vectors;

/**
 * The voltage at a device's terminals against the current that its junction takes: Isc − I on a light curve, the forward
 * current in the dark, and Isc at open circuit.
 *
 * @param junctionA In the order of a sweep into forward bias.
 */
record JunctionTrace(double[] junctionA, double[] voltageV) {
    /** The window of a fit, in ln(current): every reading within the first, and two levels a side within the second. */
    private static final double NEAR = Math.log(2);

    private static final double FAR = Math.log(30);

    /** Readings closer than this in ln(current) are one level, repeated. */
    private static final double LEVEL = 0.15;

    /** A Voc is stray if it lies outside the span of its neighbours by this share. */
    private static final double STRAY = 0.01;

    /**
     * The trace at one current.
     *
     * @param slopeOhm The change of voltage with the junction's current.
     * @param errorV The standard error of the voltage, from the scatter of the readings on either axis.
     */
    record Reading(double voltageV, double slopeOhm, double errorV) {}

    static JunctionTrace ofLight(Sweep sweep, double iscA) {
        return new JunctionTrace(Vectors.map(sweep.currentsA(), i -> iscA - i), sweep.voltagesV());
    }

    static JunctionTrace ofDark(Sweep sweep) {
        return ofLight(sweep, 0);
    }

    static JunctionTrace of(IscVoc pairs) {
        double[] iscA = Vectors.map(pairs.iscA(), Math::abs);
        double[] vocV = Vectors.map(pairs.vocV(), Math::abs);
        List<Integer> order = IntStream.range(0, iscA.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(k -> iscA[k]).thenComparingDouble(k -> vocV[k]))
                .toList();
        double[] v = Vectors.of(order, k -> vocV[k]);
        List<Integer> steady = IntStream.range(0, v.length)
                .filter(k -> !isStray(v, k))
                .mapToObj(order::get)
                .toList();
        return new JunctionTrace(Vectors.of(steady, k -> iscA[k]), Vectors.of(steady, k -> vocV[k]));
    }

    /** Voc rises with the light, so a reading belongs between its neighbours. */
    private static boolean isStray(double[] v, int k) {
        if (k == 0 || k == v.length - 1) {
            return k == 0
                    ? v[0] > (1 + STRAY) * Math.max(v[1], v[2])
                    : v[k] < (1 - STRAY) * Math.min(v[k - 1], v[k - 2]);
        }
        return v[k] < (1 - STRAY) * Math.min(v[k - 1], v[k + 1]) || v[k] > (1 + STRAY) * Math.max(v[k - 1], v[k + 1]);
    }

    /** The least voltage at a current beyond the last reading, which is what the sharpest diode would add to it. */
    Optional<Double> leastVoltageV(double currentA, double thermalV) {
        int last = junctionA.length - 1;
        return Optional.of(Math.log(currentA / junctionA[last]))
                .filter(rise -> rise >= 0)
                .map(rise -> voltageV[last] + DarkReadings.LEAST_IDEALITY * thermalV * rise);
    }

    /** From a cubic for ln J against V, which a shunt bends less than the inverse. Empty without readings on both sides. */
    Optional<Reading> at(double currentA) {
        // Counting finds the crossing even where noise makes several.
        int crossing = (int) Arrays.stream(junctionA).filter(j -> j < currentA).count();
        List<Integer> window = new ArrayList<>();
        int below = gather(window, crossing - 1, -1, currentA);
        int above = gather(window, crossing, 1, currentA);
        if (below == 0 || above == 0) {
            return Optional.empty();
        }
        int terms = Math.min(4, below + above);
        double[] v = Vectors.of(window, k -> voltageV[k]);
        double lowV = StatUtils.min(v);
        double spanV = StatUtils.max(v) - lowV;
        // Each row is weighted by its current, since noise counts for more in the logarithm of a small one.
        double[] shares = Vectors.of(window, k -> junctionA[k] / currentA);
        IntFunction<double[]> row = k -> Vectors.of(terms, power -> shares[k] * Math.pow((v[k] - lowV) / spanV, power));
        double[] logs = Vectors.map(shares, share -> share * Math.log(share));
        return Regression.of(row, logs)
                .map(fit -> {
                    PolynomialFunction cubic = new PolynomialFunction(fit.coefficients());
                    double x = Roots.ofRising(cubic::value, 0, 1);
                    double perLogV = spanV / cubic.polynomialDerivative().value(x);
                    double scatter = Vectors.rms(
                            Vectors.of(v.length, k -> logs[k] - Vectors.dot(row.apply(k), fit.coefficients())));
                    double error = scatter * Math.sqrt((double) terms / Math.max(1, v.length - terms));
                    return new Reading(lowV + x * spanV, perLogV / currentA, perLogV * error);
                })
                .filter(reading -> reading.voltageV > 0 && reading.slopeOhm > 0);
    }

    /** Adds the readings on one side to the window, and returns the number of their levels. */
    private int gather(List<Integer> window, int from, int direction, double currentA) {
        int levels = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (int k = from; k >= 0 && k < junctionA.length; k += direction) {
            double distance = direction * Math.log(junctionA[k] / currentA);
            if (!(Math.abs(distance) <= (levels < 2 ? FAR : NEAR))) {
                break;
            }
            window.add(k);
            if (distance - last > LEVEL) {
                levels++;
                last = distance;
            }
        }
        return levels;
    }
}
