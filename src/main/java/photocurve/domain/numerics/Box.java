package photocurve.domain.numerics;

import java.util.Arrays;
import photocurve.domain.Internal;

/** Bounds on each coordinate. A coordinate whose bounds meet is held. */
@Internal
public record Box(double[] lower, double[] upper) {

    public boolean isFree(int k) {
        return lower[k] < upper[k];
    }

    public int[] free() {
        int[] free = new int[lower.length];
        int count = 0;
        for (int k = 0; k < lower.length; k++) {
            if (isFree(k)) {
                free[count++] = k;
            }
        }
        return Arrays.copyOf(free, count);
    }

    public double[] clamp(double[] x) {
        double[] inside = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            inside[k] = clamp(k, x[k]);
        }
        return inside;
    }

    double clamp(int k, double value) {
        return value <= lower[k] ? lower[k] : value >= upper[k] ? upper[k] : value;
    }

    /** This box with some coordinates held where they are in {@code x}. */
    public Box holding(double[] x, int... coordinates) {
        Box held = new Box(lower.clone(), upper.clone());
        for (int k : coordinates) {
            held.lower[k] = x[k];
            held.upper[k] = x[k];
        }
        return held;
    }
}
