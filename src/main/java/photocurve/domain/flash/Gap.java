package photocurve.domain.flash;

import java.util.Arrays;
import photocurve.domain.numerics.Residuals;
import photocurve.domain.numerics.Vectors;

/**
 * The residuals of one leg less those of the next, opposite one at the same junction voltage. Whatever the steady model
 * misses, such as a crack's step, both legs share, so the gap tests the law of the charge alone.
 */
final class Gap implements Residuals {
    private final Balance balance;
    private final int[] at;

    /** For each of those points, the two on the other leg between which it lies, and its share of the way. */
    private final int[] below;

    private final int[] above;
    private final double[] shares;
    private int size;
    private double[] values = {};

    /** Pairs the points as they lie where the balance was last solved. */
    Gap(Balance balance, Motion motion) {
        this.balance = balance;
        at = new int[motion.size()];
        below = new int[at.length];
        above = new int[at.length];
        shares = new double[at.length];
        for (int leg = 1; leg < motion.legs.size(); leg++) {
            if (motion.legs.get(leg - 1).isForward() != motion.legs.get(leg).isForward()) {
                pair(rising(motion, leg - 1), rising(motion, leg));
            }
        }
    }

    /** The points of a leg at which u reaches a new height, from short circuit up. It lags V, and turns later. */
    private int[] rising(Motion motion, int leg) {
        double[] u = balance.junction();
        int length = motion.starts[leg + 1] - motion.starts[leg];
        int[] points = new int[length];
        int count = 0;
        for (int step = 0; step < length; step++) {
            int k = motion.legs.get(leg).isForward() ? motion.starts[leg] + step : motion.starts[leg + 1] - 1 - step;
            if (count == 0 || u[k] > u[points[count - 1]]) {
                points[count++] = k;
            }
        }
        return Arrays.copyOf(points, count);
    }

    private void pair(int[] own, int[] other) {
        double[] u = balance.junction();
        int next = 0;
        for (int k : own) {
            while (next < other.length && u[other[next]] < u[k]) {
                next++;
            }
            if (next > 0 && next < other.length) {
                at[size] = k;
                below[size] = other[next - 1];
                above[size] = other[next];
                shares[size++] = (u[k] - u[other[next - 1]]) / (u[other[next]] - u[other[next - 1]]);
            }
        }
    }

    /** A quantity on one leg less the same on the other, for each pair. */
    double[] across(double[] perPoint) {
        return Vectors.of(size, pair -> perPoint[at[pair]] - between(perPoint, pair));
    }

    /** A quantity on the first leg of each pair. */
    double[] along(double[] perPoint) {
        return Vectors.of(size, pair -> perPoint[at[pair]]);
    }

    double[] deviations(double[] perPoint) {
        return Vectors.of(size, pair -> {
            double other = between(perPoint, pair);
            return Math.sqrt(perPoint[at[pair]] * perPoint[at[pair]] + other * other);
        });
    }

    private double between(double[] perPoint, int pair) {
        return perPoint[below[pair]] + shares[pair] * (perPoint[above[pair]] - perPoint[below[pair]]);
    }

    @Override
    public boolean solve(double[] x) {
        balance.solve(x);
        values = across(balance.values());
        return true;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] jacobian() {
        return Arrays.stream(balance.jacobian()).map(this::across).toArray(double[][]::new);
    }
}
