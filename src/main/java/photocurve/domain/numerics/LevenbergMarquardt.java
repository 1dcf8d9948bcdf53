package photocurve.domain.numerics;

import java.util.function.Predicate;
import photocurve.domain.Internal;

/** Levenberg-Marquardt within bounds. */
@Internal
public final class LevenbergMarquardt {
    private static final int MAX_STEPS = 1000;
    private static final double FIRST_DAMPING = 1e-7;
    private static final double LEAST_DAMPING = 1e-14;

    /** A step that gains less than this share of what the model promised has left the valley floor. */
    private static final double POOR_GAIN = 0.5;

    /** After a refusal, the next step is at most this share as long. */
    private static final double SHORTER = 0.6;

    private LevenbergMarquardt() {}

    /** Descends until a step promises less than {@code tolerance} times the value. */
    public static Minimum minimise(Landscape landscape, double[] start, Box box, double tolerance) {
        return minimise(landscape, start, box, tolerance, x -> false);
    }

    /** The same, but it gives up at the first step that {@code needless} accepts. That step was the last one solved. */
    public static Minimum minimise(
            Landscape landscape, double[] start, Box box, double tolerance, Predicate<double[]> needless) {
        double first = landscape.value(start);
        if (!Double.isFinite(first)) {
            return new Minimum(start, Double.POSITIVE_INFINITY, false);
        }
        Quadratic model = landscape.expand(start, first, box);
        double damping = FIRST_DAMPING;
        double refusedLength = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] target = model.minimum(box, damping);
            double promised = model.fallTo(target);
            if (promised <= tolerance * model.value() + landscape.negligible()) {
                // Damping alone can make a step look worthless, unless a longer one has just failed.
                if (Double.isFinite(refusedLength) || damping <= LEAST_DAMPING) {
                    return new Minimum(model.x(), model.value(), true);
                }
                damping = Math.max(LEAST_DAMPING, damping * 1e-4);
                continue;
            }
            // Damping that hardly shortens a refused step would have it tried again.
            double length = distance(model.x(), target);
            if (length > SHORTER * refusedLength) {
                damping *= 5;
                continue;
            }
            double value = landscape.value(target);
            if (model.value() - value < POOR_GAIN * promised && Double.isFinite(value)) {
                Minimum lower = backToValley(landscape, target, value, box);
                target = lower.x();
                value = lower.value();
            }
            if (!(value < model.value())) {
                refusedLength = length;
                damping *= 10;
            } else if (needless.test(target)) {
                return new Minimum(target, value, false);
            } else {
                refusedLength = Double.POSITIVE_INFINITY;
                double gain = (model.value() - value) / promised;
                damping = Math.max(LEAST_DAMPING, damping * (gain > 0.7 ? 0.15 : gain > 0.25 ? 1 : 3));
                model = landscape.expand(target, value, box);
            }
        }
        return new Minimum(model.x(), model.value(), false);
    }

    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }
        return Math.sqrt(sum);
    }

    /**
     * With the curved coordinates held, the problem is nearly linear, and one step solves it. That lets the search take
     * long steps along a curved valley (variable projection, in effect).
     */
    private static Minimum backToValley(Landscape landscape, double[] x, double value, Box box) {
        Box linear = box.holding(x, landscape.curved());
        Quadratic model = landscape.expand(x, value, linear);
        double[] corrected = model.minimum(linear, LEAST_DAMPING);
        double lower = landscape.value(corrected);
        return lower < value ? new Minimum(corrected, lower, false) : new Minimum(x, landscape.value(x), false);
    }
}
