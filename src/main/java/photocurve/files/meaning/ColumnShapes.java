package photocurve.files.meaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Require;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Legs;
import photocurve.domain.curve.Signs;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Table;

/** What the numbers of a column say about it when its heading does not. */
final class ColumnShapes {
    /** Rounding to three or four digits leaves this share of the largest value. */
    private static final double ROUNDING = 5e-3;

    private static final int MOST_ROWS = 100_000;

    private ColumnShapes() {}

    /** The factor by which the first values are a multiple of the second; NaN if they are not. */
    static double ratio(double[] a, double[] b) {
        if (a.length != b.length) {
            return Double.NaN;
        }
        double ratio = Vectors.dot(a, b) / Vectors.dot(b, b);
        double slack = ROUNDING * Vectors.largestMagnitude(a);
        return IntStream.range(0, a.length).allMatch(k -> Math.abs(a[k] - ratio * b[k]) < slack) ? ratio : Double.NaN;
    }

    /** The open columns without the powers and row numbers among them, as long as enough are left. */
    static List<Column> withoutDerived(List<Column> known, List<Column> open, int needed) {
        List<Column> factors =
                Stream.concat(known.stream().limit(2), open.stream()).toList();
        List<Column> left =
                open.stream().filter(column -> !isProduct(column, factors)).toList();
        List<Column> uncounted =
                left.stream().filter(column -> !countsRows(column)).toList();
        return uncounted.size() >= needed ? uncounted : left.size() >= needed ? left : open;
    }

    /** Whether a column goes one way with the voltage, as a current does and a power or a clock does not. */
    static boolean isMonotonic(Column voltage, Column other, int size) {
        Curve curve = curve(voltage, other, size);
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        if (v.length < Table.FEWEST_POINTS || isEvenlyStepped(i)) {
            return false;
        }
        return Math.abs(atHighest(v, i) - atLowest(v, i)) >= 0.95 * span(i);
    }

    /** Voltage comes first by custom. It does not if the steps and the shape both say so; one alone is a doubt. */
    static boolean isCurrentFirst(Column first, Column second, int size) {
        Curve curve = Legs.of(curve(first, second, size)).get(0);
        if (curve.size() < Table.FEWEST_POINTS || isEvenlyStepped(curve.voltageV())) {
            return false;
        }
        boolean stepped = isEvenlyStepped(curve.currentA());
        boolean mirrored = Sweep.isLit(curve) && isMirrored(Signs.ofLight(curve).applyTo(curve));
        if (stepped != mirrored) {
            throw FileRefusals.ambiguous(
                    "The columns have no names, and %s looks more like the voltage than %s. Set voltageColumn and currentColumn.",
                    second.title(), first.title());
        }
        return stepped;
    }

    /** Whether the values cover their range more than once. */
    static boolean turnsBack(double[] values) {
        return StatUtils.sum(steps(values)) > 1.8 * span(values);
    }

    /** Whether the values go one way, but for jitter of less than a quarter of their range. */
    static boolean isOneRun(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double direction = known.length == 0 ? 0 : Math.signum(known[known.length - 1] - known[0]);
        double furthest = Double.NEGATIVE_INFINITY;
        double setback = 0;
        for (double value : known) {
            furthest = Math.max(furthest, direction * value);
            setback = Math.max(setback, furthest - direction * value);
        }
        return direction != 0 && setback < 0.25 * span(known);
    }

    /** Whether most steps go the way of the step before, as they do not where several sweeps take turns. */
    static boolean isSmooth(double[] values) {
        IntPredicate goesOn = k -> (values[k + 2] - values[k + 1]) * (values[k + 1] - values[k]) > 0;
        return count(values.length - 2, goesOn) > 0.8 * values.length;
    }

    static long count(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).count();
    }

    /** Whether most of a curve's points lie on another. */
    static boolean liesOn(Curve part, Curve whole) {
        double[] v = part.voltageV();
        double[] i = part.currentA();
        double[] wholeV = sorted(whole.voltageV(), whole.voltageV());
        double[] wholeI = sorted(whole.voltageV(), whole.currentA());
        return Vectors.median(Vectors.of(v.length, k -> Math.abs(i[k] - Vectors.interpolate(wholeV, wholeI, v[k]))))
                < 0.03 * shortCircuit(whole);
    }

    static double atLowest(double[] x, double[] y) {
        return y[nearest(x, StatUtils.min(x))];
    }

    static double atHighest(double[] x, double[] y) {
        return y[nearest(x, StatUtils.max(x))];
    }

    static int nearest(double[] values, double target) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < values.length; k++) {
            if (Math.abs(values[k] - target) < least) {
                least = Math.abs(values[k] - target);
                nearest = k;
            }
        }
        return nearest;
    }

    /** The magnitude of the current at the point nearest to 0 V. */
    static double shortCircuit(Curve curve) {
        return Math.abs(curve.currentA()[nearest(curve.voltageV(), 0)]);
    }

    /** The most power at any point of an upright curve. */
    static double peakPower(Curve curve) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return StatUtils.max(Vectors.of(v.length, k -> Math.max(0, v[k]) * i[k]));
    }

    /** The highest voltage at which a light curve still delivers current. */
    static double openCircuit(Curve curve) {
        Curve upright = Signs.ofLight(curve).applyTo(curve);
        return lastPositive(upright.voltageV(), upright.currentA());
    }

    private static double lastPositive(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .filter(k -> y[k] >= 0)
                .mapToDouble(k -> x[k])
                .max()
                .orElse(0);
    }

    /** A cell holds its current near short circuit better than it holds its voltage near open circuit. */
    private static boolean isMirrored(Curve curve) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return 2 * droop(i, v) < droop(v, i);
    }

    /** The share by which y has fallen when x has gone half of its way through the first quadrant. */
    private static double droop(double[] x, double[] y) {
        double[] xs = sorted(x, x);
        double[] ys = sorted(x, y);
        double end = lastPositive(x, y);
        return Math.abs(1 - Vectors.interpolate(xs, ys, end / 2) / Vectors.interpolate(xs, ys, 0));
    }

    static double[] sorted(double[] keys, double[] values) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToDouble(k -> values[k])
                .toArray();
    }

    static double[] steps(double[] values) {
        return Vectors.of(values.length - 1, k -> Math.abs(values[k + 1] - values[k]));
    }

    static boolean isEvenlyStepped(double[] values) {
        double[] steps = steps(values);
        double usual = Vectors.median(steps);
        return count(steps.length, k -> Math.abs(steps[k] - usual) < 0.1 * usual) >= 0.9 * steps.length;
    }

    static boolean countsRows(Column column) {
        double[] values = column.numbers();
        return column.isWhole() && IntStream.range(1, values.length).allMatch(k -> values[k] == values[k - 1] + 1);
    }

    /** A power follows its factors, which tells it from the voltage when the current is nearly constant. */
    private static boolean isProduct(Column column, List<Column> factors) {
        List<double[]> before = factors.stream()
                .filter(factor -> factor.position() < column.position()
                        && factor.count() == column.count()
                        && factor.count() <= MOST_ROWS)
                .map(Column::numbers)
                .toList();
        for (int a = 0; a < before.size(); a++) {
            for (int b = 0; b < a; b++) {
                double[] x = before.get(a);
                double[] y = before.get(b);
                if (!Double.isNaN(ratio(column.numbers(), Vectors.of(x.length, k -> x[k] * y[k])))) {
                    return true;
                }
            }
        }
        return false;
    }

    static Curve curve(Column voltage, Column current, int size) {
        int[] rows = IntStream.range(0, Math.min(size, MOST_ROWS))
                .filter(row -> Math.abs(voltage.get(row)) + Math.abs(current.get(row)) <= Require.LARGEST)
                .toArray();
        return Curve.of(voltage.get(rows), current.get(rows));
    }

    /** The range of the values that are present; 0 if none is. */
    static double span(double[] values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }
        return Math.max(0, highest - lowest);
    }
}
