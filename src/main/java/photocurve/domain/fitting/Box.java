package photocurve.domain.fitting;

import java.util.Arrays;
import photocurve.domain.numerics.Vectors;

/** Bounds on each coordinate. A coordinate whose bounds meet is held. */
record Box(double[] lower, double[] upper) {

    boolean isFree(int k) {
        return lower[k] < upper[k];
    }

    int[] free() {
        int[] free = new int[lower.length];
        int count = 0;
        for (int k = 0; k < lower.length; k++) {
            if (isFree(k)) {
                free[count++] = k;
            }
        }
        return Arrays.copyOf(free, count);
    }

    double[] clamp(double[] x) {
        return Vectors.of(x.length, k -> Math.max(lower[k], Math.min(upper[k], x[k])));
    }

    /** This box with some coordinates held where they are in {@code x}. */
    Box holding(double[] x, int... coordinates) {
        Box held = new Box(lower.clone(), upper.clone());
        for (int k : coordinates) {
            held.lower[k] = x[k];
            held.upper[k] = x[k];
        }
        return held;
    }
}
