package photocurve.domain.extraction;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Roots;
import photocurve.domain.numerics.Vectors;

/** The maximum power point of a sweep, from a quartic through the powers around the highest reading. */
final class Peak {
    private static final double TOP = 0.97;
    private static final int TERMS = 5;
    private static final int FEWEST_VOLTAGES = TERMS + 1;

    /** Voltages within this share of Vmp are one reading repeated, and between them a quartic would follow the noise. */
    private static final double APART = 0.005;

    /** A quartic that must reach below this share of the maximum is less exact than a fitted circuit. */
    private static final double DEEPEST = 0.75;

    private static final int SCAN = 64;

    private Peak() {}

    /** Empty if the sweep is too sparse around its maximum, or ends before it. */
    static Optional<OperatingPoint> of(Sweep sweep, KeyPointMethod method) {
        int top = highest(sweep);
        int[] window = method == KeyPointMethod.LOCAL_FIT ? nearTop(sweep, top) : standard(sweep, top);
        double topV = sweep.voltageV(top);
        double[] x = Vectors.of(window.length, k -> sweep.voltageV(window[k]) / topV - 1);
        if (Vectors.levels(x, APART) < TERMS) {
            return Optional.empty();
        }
        return Regression.of(
                        k -> Vectors.of(TERMS, power -> Math.pow(x[k], power)),
                        Vectors.of(x.length, k -> powerW(sweep, window[k])))
                .map(fit -> new PolynomialFunction(fit.coefficients()))
                .flatMap(quartic -> summit(quartic, x[0], x[x.length - 1])
                        .filter(at -> quartic.value(at) > 0 && at > -1)
                        .map(at -> new OperatingPoint(topV * (1 + at), quartic.value(at) / (topV * (1 + at)))));
    }

    static OperatingPoint highestReading(Sweep sweep) {
        int top = highest(sweep);
        return new OperatingPoint(sweep.voltageV(top), sweep.currentA(top));
    }

    private static int highest(Sweep sweep) {
        int top = 0;
        for (int k = 1; k < sweep.size(); k++) {
            top = powerW(sweep, k) > powerW(sweep, top) ? k : top;
        }
        return top;
    }

    private static double powerW(Sweep sweep, int k) {
        return Math.max(0, sweep.voltageV(k)) * sweep.currentA(k);
    }

    /** Grows from the top towards the higher neighbour, so that a shaded module's other peak stays out of it. */
    private static int[] nearTop(Sweep sweep, int top) {
        double floorW = TOP * powerW(sweep, top) - 4 * sweep.noiseA() * sweep.voltageV(top);
        int from = top;
        int to = top;
        int voltages = 1;
        double lowestV = sweep.voltageV(top);
        double highestV = lowestV;
        while (from > 0 || to < sweep.size() - 1) {
            boolean leftwards = to == sweep.size() - 1 || (from > 0 && powerW(sweep, from - 1) > powerW(sweep, to + 1));
            int next = leftwards ? from - 1 : to + 1;
            // One side may have to take a low point: a quartic with none there would be guessing.
            if (voltages >= FEWEST_VOLTAGES && powerW(sweep, next) < floorW) {
                leftwards = lowestV == sweep.voltageV(top) && from > 0;
                if (!leftwards && (highestV > sweep.voltageV(top) || to == sweep.size() - 1)) {
                    break;
                }
                next = leftwards ? from - 1 : to + 1;
            }
            if (powerW(sweep, next) < DEEPEST * floorW) {
                return new int[0];
            }
            double nextV = sweep.voltageV(next);
            if (Math.max(lowestV - nextV, nextV - highestV) > APART * sweep.voltageV(top)) {
                voltages++;
                lowestV = Math.min(lowestV, nextV);
                highestV = Math.max(highestV, nextV);
            }
            from = Math.min(from, next);
            to = Math.max(to, next);
        }
        return voltages < FEWEST_VOLTAGES
                ? new int[0]
                : IntStream.rangeClosed(from, to).toArray();
    }

    private static int[] standard(Sweep sweep, int top) {
        DoublePredicate inside = ratio -> ratio >= 0.75 && ratio <= 1.15;
        return IntStream.range(0, sweep.size())
                .filter(k -> inside.test(sweep.voltageV(k) / sweep.voltageV(top))
                        && inside.test(sweep.currentA(k) / sweep.currentA(top)))
                .toArray();
    }

    /** Where a polynomial is highest in a range, unless that is at an end. */
    private static Optional<Double> summit(PolynomialFunction polynomial, double low, double high) {
        double[] x = Vectors.evenlySpaced(low, high, SCAN);
        int best = 0;
        for (int k = 1; k < SCAN; k++) {
            best = polynomial.value(x[k]) > polynomial.value(x[best]) ? k : best;
        }
        if (best == 0 || best == SCAN - 1) {
            return Optional.empty();
        }
        PolynomialFunction slope = polynomial.polynomialDerivative();
        return Optional.of(Roots.ofRising(at -> -slope.value(at), x[best - 1], x[best + 1]));
    }
}
