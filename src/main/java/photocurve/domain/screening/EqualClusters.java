package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import photocurve.domain.Parallel;
import photocurve.domain.numerics.Vectors;

/**
 * Splits points into groups of equal size with a small sum of squared distances to their centres. On a line the result
 * is the best there is; in more dimensions it is a local optimum. Apart from sorting, the cost is linear.
 */
final class EqualClusters {
    private static final int MOST_PASSES = 20;
    private static final int POWER_ITERATIONS = 12;

    /** Each group is re-split with its nearest few, sought among so many that follow it along the principal axis. */
    private static final int NEIGHBOURS = 6;

    private static final int WINDOW = 100;

    private final double[][] points;
    private final int size;
    private final List<int[]> groups = new ArrayList<>();
    private final int[] leftOver;

    private EqualClusters(double[][] points, int size) {
        this.points = points;
        this.size = size;
        int[] all = IntStream.range(0, points.length).toArray();
        int[] order = along(principalAxis(all), all);
        BitSet skipped = leftOver(order);
        leftOver = skipped.stream().toArray();
        bisect(Arrays.stream(order).filter(k -> !skipped.get(k)).toArray());
    }

    /** As many full groups as there can be, each as the indices of its points. */
    static List<int[]> of(double[][] points, int size) {
        EqualClusters grouping = new EqualClusters(points, size);
        boolean improved = true;
        for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
            improved = grouping.resplitNeighbours();
            improved |= grouping.tradeLeftOver();
        }
        return grouping.groups;
    }

    /**
     * The points to skip so that runs of the others are tightest, by dynamic programming: {@code cost[g][s]} is the
     * least for g groups and s skips among the first g·size + s points.
     */
    private BitSet leftOver(int[] order) {
        int count = order.length / size;
        int skips = order.length % size;
        double[] scatter = scatterOfRuns(order);
        double[][] cost = new double[count + 1][skips + 1];
        for (int g = 1; g <= count; g++) {
            for (int s = 0; s <= skips; s++) {
                double ending = cost[g - 1][s] + scatter[(g - 1) * size + s];
                cost[g][s] = s == 0 ? ending : Math.min(ending, cost[g][s - 1]);
            }
        }
        BitSet skipped = new BitSet();
        int g = count;
        int s = skips;
        while (s > 0) {
            if (cost[g][s] < cost[g][s - 1]) {
                g--;
            } else {
                s--;
                skipped.set(order[g * size + s]);
            }
        }
        return skipped;
    }

    /** The scatter of the run that starts at each place in the order, from running sums. */
    private double[] scatterOfRuns(int[] order) {
        double[] origin = points[order[order.length / 2]];
        double[] scatter = new double[order.length - size + 1];
        for (int axis = 0; axis < origin.length; axis++) {
            double[] sums = new double[order.length + 1];
            double[] squares = new double[order.length + 1];
            for (int k = 0; k < order.length; k++) {
                double x = points[order[k]][axis] - origin[axis];
                sums[k + 1] = sums[k] + x;
                squares[k + 1] = squares[k] + x * x;
            }
            for (int k = 0; k < scatter.length; k++) {
                double sum = sums[k + size] - sums[k];
                scatter[k] += squares[k + size] - squares[k] - sum * sum / size;
            }
        }
        return scatter;
    }

    /** Cuts across the longest extent each time, so that groups come out round and not as thin slices. */
    private void bisect(int[] members) {
        Parallel.stopIfInterrupted();
        if (members.length == size) {
            groups.add(members);
            return;
        }
        int[] order = along(principalAxis(members), members);
        int cut = order.length / size / 2 * size;
        bisect(Arrays.copyOfRange(order, 0, cut));
        bisect(Arrays.copyOfRange(order, cut, order.length));
    }

    private boolean resplitNeighbours() {
        double[] axis =
                principalAxis(groups.stream().flatMapToInt(Arrays::stream).toArray());
        groups.sort(Comparator.comparingDouble(group -> Vectors.dot(axis, centre(group))));
        List<double[]> centres = groups.stream().map(this::centre).toList();
        boolean improved = false;
        for (int g = 0; g < groups.size(); g++) {
            Parallel.stopIfInterrupted();
            for (int other :
                    nearest(centres.get(g), centres, g + 1, Math.min(groups.size(), g + 1 + WINDOW), NEIGHBOURS)) {
                improved |= resplit(g, other);
            }
        }
        return improved;
    }

    /** For two given centres, the best equal split is across the line that joins them. */
    private boolean resplit(int first, int second) {
        int[] a = groups.get(first);
        int[] b = groups.get(second);
        int[] order = along(
                difference(centre(b), centre(a)),
                IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray());
        int[] lower = Arrays.copyOfRange(order, 0, size);
        int[] upper = Arrays.copyOfRange(order, size, 2 * size);
        if (!isLess(scatter(lower) + scatter(upper), scatter(a) + scatter(b))) {
            return false;
        }
        groups.set(first, lower);
        groups.set(second, upper);
        return true;
    }

    /** Offers each left-over point to the nearest group, in place of that group's farthest. */
    private boolean tradeLeftOver() {
        List<double[]> centres = groups.stream().map(this::centre).toList();
        boolean improved = false;
        for (int k = 0; k < leftOver.length; k++) {
            int g = nearest(points[leftOver[k]], centres, 0, groups.size(), 1)[0];
            int[] group = groups.get(g);
            double[] centre = centre(group);
            int farthest = IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingDouble(place -> distance(points[group[place]], centre)))
                    .orElseThrow();
            int[] traded = group.clone();
            traded[farthest] = leftOver[k];
            if (isLess(scatter(traded), scatter(group))) {
                leftOver[k] = group[farthest];
                groups.set(g, traded);
                improved = true;
            }
        }
        return improved;
    }

    /** By power iteration from the diagonal, along which a lot mostly varies. */
    private double[] principalAxis(int[] members) {
        double[] centre = centre(members);
        double[][] covariance = new double[centre.length][centre.length];
        for (int member : members) {
            double[] offset = difference(points[member], centre);
            for (int a = 0; a < offset.length; a++) {
                for (int b = 0; b < offset.length; b++) {
                    covariance[a][b] += offset[a] * offset[b];
                }
            }
        }
        double[] axis = Vectors.of(centre.length, k -> 1);
        for (int step = 0; step < POWER_ITERATIONS; step++) {
            double[] last = axis;
            double[] next = Vectors.of(last.length, k -> Vectors.dot(covariance[k], last));
            double length = Vectors.largestMagnitude(next);
            axis = length > 0 ? Vectors.map(next, x -> x / length) : last;
        }
        return axis;
    }

    private int[] along(double[] axis, int[] members) {
        return sorted(members, member -> Vectors.dot(axis, points[member]));
    }

    private double[] centre(int[] members) {
        double[] centre = new double[points[0].length];
        for (int member : members) {
            for (int axis = 0; axis < centre.length; axis++) {
                centre[axis] += points[member][axis] / members.length;
            }
        }
        return centre;
    }

    private double scatter(int[] members) {
        double[] centre = centre(members);
        return Arrays.stream(members)
                .mapToDouble(member -> distance(points[member], centre))
                .sum();
    }

    private static int[] nearest(double[] point, List<double[]> centres, int from, int to, int count) {
        int[] order = sorted(IntStream.range(from, to).toArray(), k -> distance(point, centres.get(k)));
        return Arrays.copyOf(order, Math.min(count, order.length));
    }

    private static int[] sorted(int[] items, IntToDoubleFunction key) {
        double[] keys = Vectors.of(items.length, k -> key.applyAsDouble(items[k]));
        return IntStream.range(0, items.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToInt(k -> items[k])
                .toArray();
    }

    /** By more than rounding, so that equal splits do not take turns. */
    private static boolean isLess(double value, double other) {
        return value < other * (1 - 1e-9);
    }

    private static double[] difference(double[] a, double[] b) {
        return Vectors.of(a.length, k -> a[k] - b[k]);
    }

    /** Squared. */
    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }
        return sum;
    }
}
