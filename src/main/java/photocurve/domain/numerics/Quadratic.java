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
        double[] row = curvature[free[a]];
        int b = 0;
        for (; b + 3 <= a; b += 4) {
            addFour(row, pull, jacobian, free, b);
        }
        for (; b <= a; b++) {
            row[free[b]] += Vectors.dot(pull, jacobian[free[b]]);
        }
        for (b = 0; b < a; b++) {
            curvature[free[b]][free[a]] = row[free[b]];
        }
    }

    /** Most of a fit's time goes here, and four products in one pass read the shared vector only once. */
    private static void addFour(double[] row, double[] pull, double[][] jacobian, int[] free, int from) {
        double[] a = jacobian[free[from]];
        double[] b = jacobian[free[from + 1]];
        double[] c = jacobian[free[from + 2]];
        double[] d = jacobian[free[from + 3]];
        double withA = 0;
        double withB = 0;
        double withC = 0;
        double withD = 0;
        for (int k = 0; k < pull.length; k++) {
            withA += pull[k] * a[k];
            withB += pull[k] * b[k];
            withC += pull[k] * c[k];
            withD += pull[k] * d[k];
        }
        row[free[from]] += withA;
        row[free[from + 1]] += withB;
        row[free[from + 2]] += withC;
        row[free[from + 3]] += withD;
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
        double[] slopes = gradient.clone();
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            int blocked = retreat(point, new Cholesky(curvature, free, damping).solve(slopes), box);
            int changed = blocked >= 0 ? blocked : toRelease(point, free, box, damping);
            if (changed < 0) {
                break;
            }
            free[changed] = blocked < 0;
            for (int k = 0; k < x.length; k++) {
                slopes[k] = free[k] ? slope(point, k, damping) : 0;
            }
        }
        return point;
    }

    /** The first pinned coordinate along which the model falls into the box, or −1. */
    private int toRelease(double[] point, boolean[] free, Box box, double damping) {
        for (int k = 0; k < x.length; k++) {
            if (!free[k] && curvature[k][k] > 0 && canDescend(box, point, k, slope(point, k, damping))) {
                return k;
            }
        }
        return -1;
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
            if (Math.abs(room) < share * Math.abs(uphill[k])) {
                share = room / uphill[k];
                blocked = k;
            }
        }
        for (int k = 0; k < point.length; k++) {
            double moved = k == blocked ? -uphill[k] * Double.POSITIVE_INFINITY : point[k] - share * uphill[k];
            point[k] = box.clamp(k, moved);
        }
        return blocked;
    }
}
