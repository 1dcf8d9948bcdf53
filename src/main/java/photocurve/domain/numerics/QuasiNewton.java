package photocurve.domain.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;

/** BFGS within bounds: after a first Gauss-Newton matrix, it learns the curvature from gradients alone. */
@Internal
public final class QuasiNewton {
    private static final int MAX_RESTARTS = 60;
    private static final int STEPS_PER_RESTART = 60;
    private static final int MAX_HALVINGS = 30;
    private static final double DAMPING = 1e-12;

    /** Armijo's condition: the share of the first-order fall that a step must deliver. */
    private static final double SUFFICIENT_FALL = 1e-4;

    private QuasiNewton() {}

    public static double[] minimise(Landscape landscape, double[] start, Box box, double tolerance) {
        Quadratic model = landscape.expand(start, box);
        for (int restart = 0; restart < MAX_RESTARTS; restart++) {
            double before = model.value();
            model = landscape.expand(descend(landscape, model, box), box);
            if (before - model.value() <= tolerance * before + landscape.negligible()) {
                break;
            }
        }
        return model.x();
    }

    private static double[] descend(Landscape landscape, Quadratic first, Box box) {
        Quadratic model = first;
        for (int step = 0; step < STEPS_PER_RESTART; step++) {
            double[] next = lineSearch(landscape, model, box);
            if (next == null) {
                break;
            }
            model = updated(model, landscape.expand(next, box));
        }
        return model.x();
    }

    private static double @Nullable [] lineSearch(Landscape landscape, Quadratic model, Box box) {
        double[] x = model.x();
        double[] target = model.minimum(box, DAMPING);
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double fall = -Vectors.dot(model.gradient(), difference(target, x));
            if (!(fall > 1e-14 * model.value())) {
                break;
            }
            if (landscape.value(target) <= model.value() - SUFFICIENT_FALL * fall) {
                return target;
            }
            double[] far = target;
            target = Vectors.of(x.length, k -> (x[k] + far[k]) / 2);
        }
        return null;
    }

    /** The BFGS update. It is skipped where the function curves downwards, to keep the model convex. */
    private static Quadratic updated(Quadratic old, Quadratic next) {
        double[] s = difference(next.x(), old.x());
        double[] y = difference(next.gradient(), old.gradient());
        double[] bs = Vectors.of(s.length, k -> Vectors.dot(old.curvature()[k], s));
        double sy = Vectors.dot(s, y);
        double sbs = Vectors.dot(s, bs);
        double[][] curvature = old.curvature().clone();
        if (sbs > 0 && sy > 1e-8 * sbs) {
            Arrays.setAll(
                    curvature,
                    a -> Vectors.of(s.length, b -> old.curvature()[a][b] + y[a] * y[b] / sy - bs[a] * bs[b] / sbs));
        }
        return new Quadratic(next.x(), next.value(), next.gradient(), curvature);
    }

    private static double[] difference(double[] a, double[] b) {
        return Vectors.of(a.length, k -> a[k] - b[k]);
    }
}
