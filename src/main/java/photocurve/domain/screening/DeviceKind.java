package photocurve.domain.screening;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.KeyPoints;

/**
 * The kind of device that a lot is made of, to tell the cells that cannot be compared with it.
 *
 * @param whose Names that device in a message.
 */
record DeviceKind(String whose, int cellsInSeries, @Nullable Double areaCm2, double iscA, double vocV) {
    private static final double AREA_TOLERANCE = 0.2;
    private static final double LARGEST_RATIO = 3;

    static DeviceKind of(Circuit reference) {
        try {
            KeyPoints points = reference.keyPoints();
            return new DeviceKind("the reference", reference.cellsInSeries(), null, points.iscA(), points.vocV());
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    "reference", "has no key points. %s", refusal.problem().detail());
        }
    }

    /** Each trait is the middle one among the cells that share the traits before it, so some cell has them all. */
    static DeviceKind ofMajority(List<Cell> cells) {
        Map<Integer, List<Cell>> byCount = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.circuit().cellsInSeries(), TreeMap::new, Collectors.toList()));
        List<Cell> alike = Collections.max(byCount.values(), Comparator.comparingInt(List::size));
        Double areaCm2 = Cell.middle(alike, cell -> cell.measured().exposure().areaCm2());
        alike = alike.stream().filter(cell -> hasArea(cell, areaCm2)).toList();
        double iscA = Objects.requireNonNull(
                Cell.middle(alike, cell -> cell.keyPoints().iscA()));
        alike = alike.stream()
                .filter(cell -> isNear(cell.keyPoints().iscA(), iscA))
                .toList();
        double vocV = Objects.requireNonNull(
                Cell.middle(alike, cell -> cell.keyPoints().vocV()));
        return new DeviceKind("the lot's median cell", alike.get(0).circuit().cellsInSeries(), areaCm2, iscA, vocV);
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
