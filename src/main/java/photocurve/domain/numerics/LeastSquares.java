package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;

/** Least squares for any function, with derivatives by differences. Coordinates should be of order one. */
@Internal
public final class LeastSquares implements Residuals {
    private static final double STEP = 1e-6;
    private static final double TOLERANCE = 1e-9;
    private static final double NEGLIGIBLE = 1e-26;

    private final UnaryOperator<double[]> function;
    private final Box box;
    private double[] x = {};
    private double[] values = {};

    private LeastSquares(UnaryOperator<double[]> function, Box box) {
        this.function = function;
        this.box = box;
    }

    /**
     * The least sum of squares within a box; its value is infinite if the start has no residuals.
     *
     * @param function Gives the residuals at a point, and may refuse one. It is never called outside the box.
     */
    public static Minimum minimise(UnaryOperator<double[]> function, double[] start, Box box) {
        LeastSquares residuals = new LeastSquares(function, box);
        double[] inside = box.clamp(start);
        if (!residuals.solve(inside)) {
            return new Minimum(inside, Double.POSITIVE_INFINITY, false);
        }
        Block block = new Block(residuals, new Squares(Vectors.map(residuals.values, value -> 1)));
        return LevenbergMarquardt.minimise(new Landscape(List.of(block), NEGLIGIBLE), inside, box, TOLERANCE);
    }

    @Override
    public boolean solve(double[] point) {
        if (!Arrays.equals(point, x)) {
            x = point.clone();
            values = at(point);
        }
        return values.length > 0;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] jacobian() {
        double[][] jacobian = new double[x.length][values.length];
        for (int j : box.free()) {
            double[] moved = x.clone();
            double step = STEP * Math.max(1, Math.abs(x[j]));
            moved[j] += x[j] + step <= box.upper()[j] ? step : -step;
            double[] there = at(box.clamp(moved));
            for (int k = 0; k < there.length; k++) {
                jacobian[j][k] = (there[k] - values[k]) / (moved[j] - x[j]);
            }
        }
        return jacobian;
    }

    /** Empty where there are no finite residuals. */
    private double[] at(double[] point) {
        try {
            double[] residuals = function.apply(point);
            return Double.isFinite(Vectors.dot(residuals, residuals)) ? residuals : new double[0];
        } catch (Refusal outOfRange) {
            return new double[0];
        }
    }
}
