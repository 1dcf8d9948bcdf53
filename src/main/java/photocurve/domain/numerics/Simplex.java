package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import photocurve.domain.Internal;

/** Nelder and Mead's simplex. A simplex collapses in a narrow valley, so each restart lays it along the valley anew. */
@Internal
public final class Simplex {
    private static final int MAX_RESTARTS = 100;
    private static final int STEPS_PER_RESTART = 200;

    /** Keeps the first simplex finite along a direction that the data do not fix. */
    private static final double DAMPING = 1e-9;

    private Simplex() {}

    public static double[] minimise(Landscape landscape, double[] start, Box box, double tolerance) {
        Quadratic model = landscape.expand(start, box);
        double size = Math.sqrt(model.value());
        for (int restart = 0, idle = 0; restart < MAX_RESTARTS && idle < 3; restart++) {
            double before = model.value();
            double[] lowest = descend(landscape, model, box, size);
            if (landscape.value(lowest) < before) {
                model = landscape.expand(lowest, box);
            }
            double fall = before - model.value();
            idle = fall <= tolerance * before + landscape.negligible() ? idle + 1 : 0;
            size = Math.max(Math.sqrt(fall), size / 30);
        }
        return model.x();
    }

    /** One run of the library's simplex on any function, from a right-angled simplex with sides of {@code side}. */
    public static double[] run(
            MultivariateFunction function, double[] start, double side, double tolerance, int maxSteps) {
        // The library never advances the step count that it hands to a checker, so this one counts for itself.
        AtomicInteger calls = new AtomicInteger();
        MultivariateFunction counted = point -> {
            calls.incrementAndGet();
            return function.value(point);
        };
        double[] lowest = {Double.POSITIVE_INFINITY};
        return new SimplexOptimizer((step, previous, current) -> {
                    lowest[0] = Math.min(lowest[0], current.getValue());
                    return calls.get() > 2 * maxSteps || current.getValue() - lowest[0] <= tolerance * lowest[0];
                })
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new ObjectiveFunction(counted),
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, side))
                .getPoint();
    }

    private static double[] descend(Landscape landscape, Quadratic model, Box box, double size) {
        double[] x = model.x();
        boolean[] moves = new boolean[x.length];
        int[] axes = Arrays.stream(box.free())
                .filter(k -> model.curvature()[k][k] > 0)
                .filter(k -> model.gradient()[k] > 0 ? x[k] > box.lower()[k] : x[k] < box.upper()[k])
                .toArray();
        if (axes.length == 0 || size == 0) {
            return x;
        }
        Arrays.stream(axes).forEach(k -> moves[k] = true);
        Cholesky valley = new Cholesky(model.curvature(), moves, DAMPING);
        UnaryOperator<double[]> toPoint = offsets -> {
            double[] step = valley.unwhiten(Vectors.map(offsets, offset -> offset * size));
            return box.clamp(Vectors.of(x.length, k -> x[k] + step[k]));
        };
        MultivariateFunction function = offsets -> landscape.value(toPoint.apply(offsets));
        return toPoint.apply(run(function, new double[axes.length], 1, 1e-11, STEPS_PER_RESTART));
    }
}
