package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import photocurve.domain.Warning;

/** Says where a lot's own mean cell is a poor standard for its cells. */
final class LotWarnings {
    /** A cell that deviates by more than this is no ordinary member of its lot. */
    private static final double ALIEN = 0.25;

    /** One cell is its own mean, and two are equally far from theirs. */
    private static final int FEWEST_TO_RANK = 3;

    /** In a smaller lot, each cell pulls the mean over a tenth of the way to itself. */
    private static final int FEWEST_TO_LIMIT = 10;

    private LotWarnings() {}

    /** @param cells Those that the mean cell was made from, with their deviations. */
    static List<Warning> of(List<Cell> cells, MeanCell mean, List<Edge> edges) {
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
        long alien = Arrays.stream(Likeness.known(cells, Cell::deviation))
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
}
