package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** A convex quadratic model of a function around the point {@code x}. */
@Internal
public record Quadratic(double[] x, double value, double[] gradient, double[][] curvature) {
    /** Each pass frees or pins one coordinate, so this many is only reached by cycling on rounding error. */
    private static final int MAX_PASSES = 30;

    /** A level model, to which each block of residuals adds its part. */
    public static Quadratic flat(double[] x, double value) {
        double[][] curvature = new double[x.length][];
        for (int k = 0; k < x.length; k++) {
            curvature[k] = new double[x.length];
        }
        return new Quadratic(x, value, new double[x.length], curvature);
    }

    /** Adds the products of a vector with the Jacobian's rows, up to free coordinate {@code a}, to its row and column. */
    public void addCurvature(double[] pull, double[][] jacobian, int[] free, int a) {
        for (int b = 0; b <= a; b++) {
            curvature[free[a]][free[b]] += Vectors.dot(pull, jacobian[free[b]]);
            curvature[free[b]][free[a]] = curvature[free[a]][free[b]];
        }
    }

    /** By how much the model falls from {@code x} to another point. */
    public double fallTo(double[] point) {
        double change = 0;
        for (int k = 0; k < x.length; k++) {
            change += (point[k] - x[k]) * (gradient[k] + slope(point, k, 0)) / 2;
        }
        return -change;
    }

    /**
     * The model's exact minimum within a box, by the active-set method. Clamping a free minimum would miss optima that
     * lie on a bound.
     *
     * @param damping Marquardt's: the share by which the diagonal is raised, which shortens the step.
     */
    public double[] minimum(Box box, double damping) {
        double[] point = x.clone();
        boolean[] free = new boolean[x.length];
        for (int k = 0; k < x.length; k++) {
            free[k] = canDescend(box, point, k, gradient[k]) || (isInside(box, k) && curvature[k][k] > 0);
        }
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double[] slopes = new double[x.length];
            for (int k = 0; k < x.length; k++) {
                slopes[k] = free[k] ? slope(point, k, damping) : 0;
            }
            int blocked = retreat(point, new Cholesky(curvature, free, damping).solve(slopes), box);
            if (blocked >= 0) {
                free[blocked] = false;
                continue;
            }
            int released = 0;
            while (released < x.length
                    && (free[released] || !canDescend(box, point, released, slope(point, released, damping)))) {
                released++;
            }
            if (released == x.length) {
                break;
            }
            free[released] = true;
        }
        return point;
    }

    private double slope(double[] point, int k, double damping) {
        double slope = gradient[k] + damping * curvature[k][k] * (point[k] - x[k]);
        for (int j = 0; j < x.length; j++) {
            slope += curvature[k][j] * (point[j] - x[j]);
        }
        return slope;
    }

    private boolean isInside(Box box, int k) {
        return box.lower()[k] < x[k] && x[k] < box.upper()[k];
    }

    private boolean canDescend(Box box, double[] point, int k, double slope) {
        return curvature[k][k] > 0 && (slope < 0 ? point[k] < box.upper()[k] : slope > 0 && point[k] > box.lower()[k]);
    }

    /** Moves the point by {@code −uphill}, or until it meets a bound. Returns that bound's coordinate, or −1. */
    private static int retreat(double[] point, double[] uphill, Box box) {
        double share = 1;
        int blocked = -1;
        for (int k = 0; k < point.length; k++) {
            double room = point[k] - (uphill[k] > 0 ? box.lower()[k] : box.upper()[k]);
            if (uphill[k] != 0 && room / uphill[k] < share) {
                share = room / uphill[k];
                blocked = k;
            }
        }
        for (int k = 0; k < point.length; k++) {
            double moved = k == blocked ? -uphill[k] * Double.POSITIVE_INFINITY : point[k] - share * uphill[k];
            point[k] = Math.max(box.lower()[k], Math.min(box.upper()[k], moved));
        }
        return blocked;
    }
}
