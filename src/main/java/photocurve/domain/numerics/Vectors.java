package photocurve.domain.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Internal;

/** Small operations on arrays of numbers. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int size, IntToDoubleFunction element) {
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            values[k] = element.applyAsDouble(k);
        }
        return values;
    }

    public static <T> double[] of(List<T> items, ToDoubleFunction<? super T> element) {
        return items.stream().mapToDouble(element).toArray();
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int k = 0; k < mapped.length; k++) {
            mapped[k] = function.applyAsDouble(values[k]);
        }
        return mapped;
    }

    /** The values in units of {@code unit}. */
    public static double[] over(double[] values, double unit) {
        double[] scaled = new double[values.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = values[k] / unit;
        }
        return scaled;
    }

    /** Equal steps from {@code first} to exactly {@code last}. */
    public static double[] evenlySpaced(double first, double last, int size) {
        return of(size, k -> k == size - 1 ? last : first + (last - first) * k / (size - 1));
    }

    /** Four running sums, because the processor can add to all four at once. */
    public static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = 0;
        for (int end = a.length - 3; k < end; k += 4) {
            s0 += a[k] * b[k];
            s1 += a[k + 1] * b[k + 1];
            s2 += a[k + 2] * b[k + 2];
            s3 += a[k + 3] * b[k + 3];
        }
        for (; k < a.length; k++) {
            s0 += a[k] * b[k];
        }
        return s0 + s1 + s2 + s3;
    }

    static double dot(double[] a, double[] b, double[] c) {
        double even = 0;
        double odd = 0;
        int k = 0;
        for (int end = a.length - 1; k < end; k += 2) {
            even += a[k] * b[k] * c[k];
            odd += a[k + 1] * b[k + 1] * c[k + 1];
        }
        return k < a.length ? even + odd + a[k] * b[k] * c[k] : even + odd;
    }

    /** Adds a multiple of one vector to another, in place. */
    static void addTo(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }

    public static double rms(double[] values) {
        return Math.sqrt(dot(values, values) / values.length);
    }

    public static double largestMagnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }

    public static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** y at {@code at}, linear between points and level beyond them. x ascends, and may repeat. */
    public static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return y[found];
        }
        int above = -found - 1;
        if (above == 0 || above == x.length) {
            return y[Math.min(above, x.length - 1)];
        }
        return y[above - 1] + (y[above] - y[above - 1]) * (at - x[above - 1]) / (x[above] - x[above - 1]);
    }

    /** ∫|y| dx with y linear between points (Appelbaum's ΔA): where y changes sign, two triangles count. */
    public static double absoluteArea(double[] x, double[] y) {
        double area = 0;
        for (int k = 1; k < x.length; k++) {
            area += (x[k] - x[k - 1]) * meanMagnitude(y[k - 1], y[k]);
        }
        return area;
    }

    /** The mean of |y| along a line from a to b. */
    public static double meanMagnitude(double a, double b) {
        double sum = Math.abs(a) + Math.abs(b);
        // Without a branch, which noise would have the processor guess wrongly half the time.
        return (sum - (Math.abs(a * b) - a * b) / (sum + Double.MIN_NORMAL)) / 2;
    }

    /** How many of the values lie more than {@code apart} from each other, so that repeated readings count once. */
    @Internal
    public static int levels(double[] values, double apart) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int levels = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (double value : sorted) {
            if (value - last > apart) {
                levels++;
                last = value;
            }
        }
        return levels;
    }
}
