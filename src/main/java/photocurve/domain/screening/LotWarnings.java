package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;

/** Says where a lot's cells cannot be fairly compared with each other. */
final class LotWarnings {
    /** A cell that deviates by more than this is no ordinary member of its lot. */
    private static final double ALIEN = 0.25;

    /** One cell is its own mean, and two are equally far from theirs. */
    private static final int FEWEST_TO_RANK = 3;

    /** In a smaller lot, each cell pulls the mean over a tenth of the way to itself. */
    private static final int FEWEST_TO_LIMIT = 10;

    /** Conditions that differ by more than these move a curve by a good part of a lot's own spread. */
    private static final double SAME_TEMPERATURE_K = 1;

    private static final double SAME_IRRADIANCE = 0.01;

    private LotWarnings() {}

    /** Where the lot's own mean cell is a poor standard for the cells that it was made from. */
    static List<Warning> ofMeanCell(List<Cell> cells, MeanCell mean, List<Edge> edges) {
        List<Warning> warnings = new ArrayList<>();
        if (cells.isEmpty()) {
            return warnings;
        }
        boolean limited = edges.stream().anyMatch(edge -> edge.quantity() == CellQuantity.DEVIATION);
        if (cells.size() < (limited ? FEWEST_TO_LIMIT : FEWEST_TO_RANK)) {
            warnings.add(Warning.of(
                    Warning.Code.TOO_SMALL_A_LOT,
                    "%s, so deviations come out too small. Send a larger lot, or an earlier lot's mean cell as reference.",
                    cells.size() == 1
                            ? "The one cell is compared with itself"
                            : "The " + cells.size() + " cells are compared with their own mean"));
        }
        Populations.warning(cells).ifPresent(warnings::add);
        if (mean.members() < cells.size()) {
            warnings.add(Warning.note(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Cells far from the lot's median curve are ranked, but have no part in the mean cell: %s of %s.",
                    cells.size() - mean.members(),
                    cells.size()));
        }
        long alien = Arrays.stream(Cell.known(cells, Cell::deviation))
                .filter(value -> value > ALIEN)
                .count();
        if (alien > 0) {
            warnings.add(Warning.of(
                    Warning.Code.IMPLAUSIBLE,
                    "%s cells deviate by over %s %%, and are still accepted. A limit on a key point or on DEVIATION rejects them.",
                    alien,
                    100 * ALIEN));
        }
        return warnings;
    }

    /** Warns where deviations would show the conditions of measurement and not the cells. */
    static List<Warning> ofConditions(List<Cell> cells, @Nullable Circuit reference) {
        DoubleSummaryStatistics temperatureC = Stream.concat(
                        cells.stream().map(Cell::circuit), Stream.ofNullable(reference))
                .mapToDouble(Circuit::temperatureC)
                .summaryStatistics();
        DoubleSummaryStatistics irradianceWm2 = Arrays.stream(
                        Cell.known(cells, cell -> cell.keyPoints().irradianceWm2()))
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
}
