package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** Levenberg-Marquardt within bounds. */
@Internal
public final class LevenbergMarquardt {
    private static final int MAX_STEPS = 1000;
    private static final double FIRST_DAMPING = 1e-7;
    private static final double LEAST_DAMPING = 1e-14;

    /** A step that gains less than this share of what the model promised has left the valley floor. */
    private static final double POOR_GAIN = 0.5;

    private LevenbergMarquardt() {}

    /** Descends until a step promises less than {@code tolerance} times the value. */
    public static Minimum minimise(Landscape landscape, double[] start, Box box, double tolerance) {
        if (!Double.isFinite(landscape.value(start))) {
            return new Minimum(start, Double.POSITIVE_INFINITY, false);
        }
        Quadratic model = landscape.expand(start, box);
        double damping = FIRST_DAMPING;
        boolean refused = false;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] target = model.minimum(box, damping);
            double promised = model.fallTo(target);
            if (promised <= tolerance * model.value() + landscape.negligible()) {
                // Damping alone can make a step look worthless, unless a longer one has just failed.
                if (refused || damping <= LEAST_DAMPING) {
                    return new Minimum(model.x(), model.value(), true);
                }
                damping = Math.max(LEAST_DAMPING, damping * 1e-4);
                continue;
            }
            double value = landscape.value(target);
            if (model.value() - value < POOR_GAIN * promised && Double.isFinite(value)) {
                target = backToValley(landscape, target, box);
                value = landscape.value(target);
            }
            refused = !(value < model.value());
            if (refused) {
                damping *= 10;
            } else {
                double gain = (model.value() - value) / promised;
                damping = Math.max(LEAST_DAMPING, damping * (gain > 0.7 ? 0.15 : gain > 0.25 ? 1 : 3));
                model = landscape.expand(target, box);
            }
        }
        return new Minimum(model.x(), model.value(), false);
    }

    /**
     * With the curved coordinates held, the problem is nearly linear, and one step solves it. That lets the search take
     * long steps along a curved valley (variable projection, in effect).
     */
    private static double[] backToValley(Landscape landscape, double[] x, Box box) {
        Box linear = box.holding(x, landscape.curved());
        Quadratic model = landscape.expand(x, linear);
        double[] corrected = model.minimum(linear, LEAST_DAMPING);
        return landscape.value(corrected) < model.value() ? corrected : x;
    }
}
