package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.KeyPoints;

/**
 * The kind of device that a lot is made of, to tell the cells that cannot be compared with it.
 *
 * @param whose Names that device in a message.
 */
record Likeness(String whose, int cellsInSeries, @Nullable Double areaCm2, double iscA, double vocV) {
    private static final double AREA_TOLERANCE = 0.2;
    private static final double LARGEST_RATIO = 3;

    /** Conditions that differ by more than these move a curve by a good part of a lot's own spread. */
    private static final double SAME_TEMPERATURE_K = 1;

    private static final double SAME_IRRADIANCE = 0.01;

    static Likeness of(Circuit reference) {
        try {
            KeyPoints points = reference.keyPoints();
            return new Likeness("the reference", reference.cellsInSeries(), null, points.iscA(), points.vocV());
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    "reference", "has no key points. %s", refusal.problem().detail());
        }
    }

    /** Each trait is the middle one among the cells that share the traits before it, so some cell has them all. */
    static Likeness ofMajority(List<Cell> cells) {
        Map<Integer, List<Cell>> byCount = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.circuit().cellsInSeries(), TreeMap::new, Collectors.toList()));
        List<Cell> alike = Collections.max(byCount.values(), Comparator.comparingInt(List::size));
        Double areaCm2 = middle(alike, cell -> cell.measured().exposure().areaCm2());
        alike = alike.stream().filter(cell -> hasArea(cell, areaCm2)).toList();
        double iscA =
                Objects.requireNonNull(middle(alike, cell -> cell.keyPoints().iscA()));
        alike = alike.stream()
                .filter(cell -> isNear(cell.keyPoints().iscA(), iscA))
                .toList();
        double vocV =
                Objects.requireNonNull(middle(alike, cell -> cell.keyPoints().vocV()));
        return new Likeness("the lot's median cell", alike.get(0).circuit().cellsInSeries(), areaCm2, iscA, vocV);
    }

    /** The cell, unless it is another kind of device. */
    Cell require(Cell cell) {
        Double ownCm2 = cell.measured().exposure().areaCm2();
        if (cell.circuit().cellsInSeries() != cellsInSeries) {
            throw unlike(
                    "cellsInSeries",
                    cell.circuit().cellsInSeries(),
                    cellsInSeries,
                    "Screen each kind of device as a lot of its own.");
        }
        if (areaCm2 != null && ownCm2 != null && !hasArea(cell, areaCm2)) {
            throw unlike("areaCm2", ownCm2, areaCm2, "Screen each size of device as a lot of its own.");
        }
        if (!isNear(cell.keyPoints().iscA(), iscA)) {
            throw unlike("iscA", cell.keyPoints().iscA(), iscA, "Check the device, the light and the unit of current.");
        }
        if (!isNear(cell.keyPoints().vocV(), vocV)) {
            throw unlike("vocV", cell.keyPoints().vocV(), vocV, "It is shunted, or another kind of device.");
        }
        return cell;
    }

    /** Warns where deviations would show the conditions of measurement and not the cells. */
    static List<Warning> ofConditions(List<Cell> cells, @Nullable Circuit reference) {
        DoubleSummaryStatistics temperatureC = Stream.concat(
                        cells.stream().map(Cell::circuit), Stream.ofNullable(reference))
                .mapToDouble(Circuit::temperatureC)
                .summaryStatistics();
        DoubleSummaryStatistics irradianceWm2 = Arrays.stream(
                        known(cells, cell -> cell.keyPoints().irradianceWm2()))
                .summaryStatistics();
        String advice =
                "so their differences are not the cells' alone. Send a translation to bring them to common conditions.";
        List<Warning> warnings = new ArrayList<>();
        if (temperatureC.getMax() - temperatureC.getMin() > SAME_TEMPERATURE_K) {
            warnings.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "The curves%s are at %s to %s °C, %s",
                    reference == null ? "" : " and the reference",
                    temperatureC.getMin(),
                    temperatureC.getMax(),
                    advice));
        }
        if (irradianceWm2.getMax() > (1 + SAME_IRRADIANCE) * irradianceWm2.getMin()) {
            warnings.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "The curves are at %s to %s W/m², %s",
                    irradianceWm2.getMin(),
                    irradianceWm2.getMax(),
                    advice));
        }
        return warnings;
    }

    /** The upper median of the values that are known, which is always some cell's own. */
    static @Nullable Double middle(List<Cell> cells, Function<Cell, @Nullable Double> trait) {
        double[] values = known(cells, trait);
        return values.length == 0 ? null : values[values.length / 2];
    }

    /** The finite values of a trait, ascending. */
    static double[] known(List<Cell> cells, Function<Cell, @Nullable Double> trait) {
        return cells.stream()
                .map(trait)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    private static boolean hasArea(Cell cell, @Nullable Double areaCm2) {
        Double own = cell.measured().exposure().areaCm2();
        return own == null || areaCm2 == null || Math.abs(own / areaCm2 - 1) <= AREA_TOLERANCE;
    }

    private static boolean isNear(double value, double typical) {
        return value <= LARGEST_RATIO * typical && typical <= LARGEST_RATIO * value;
    }

    private Refusal unlike(String trait, Number own, Number typical, String advice) {
        return new Refusal(
                Problem.Code.NOT_COMPARABLE, "Its %s is %s, against %s for %s. %s", trait, own, typical, whose, advice);
    }
}
