package photocurve.domain.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import photocurve.domain.Refusal;

/** Brent's method, to the last bits of a double at any scale. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-16;
    private static final int MAX_EVALUATIONS = 3000;

    private Roots() {}

    /** The root of a function that rises through zero on the bracket. Rounding may put it on either end. */
    public static double ofRising(DoubleUnaryOperator function, double low, double high) {
        double middle = low + (high - low) / 2;
        if (!Double.isFinite(middle)) {
            throw Refusal.notFinite();
        }
        if (!(low < middle && middle < high)) {
            return middle;
        }
        double atLow = function.applyAsDouble(low);
        double atHigh = function.applyAsDouble(high);
        if (atLow >= 0 || atHigh <= 0) {
            return atLow >= 0 ? low : high;
        }
        // The library tests signs by multiplying, which would underflow on tiny values.
        double scale = 1 / (atHigh - atLow);
        UnivariateFunction scaled = x -> scale * (x == low ? atLow : x == high ? atHigh : function.applyAsDouble(x));
        try {
            return new BrentSolver(RELATIVE_ACCURACY, Double.MIN_NORMAL, 0).solve(MAX_EVALUATIONS, scaled, low, high);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw Refusal.notFinite();
        }
    }
}
