package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.fitting.FitOptions;

/** Says where a lot's limits and bins do not sort the cells as their author meant. */
final class LimitWarnings {
    /** A fault of this share of the cells is the lot's. */
    private static final double MANY = 0.1;

    /** A parameter whose standard error is over this share of its value is hardly determined. */
    private static final double ROUGH = 0.1;

    private LimitWarnings() {}

    /** @param cells As they were before any limit on a parameter. */
    static List<Warning> of(List<Edge> edges, List<Cell> cells, FitOptions fitting) {
        List<Warning> warnings = new ArrayList<>();
        for (CellQuantity quantity : CellQuantity.values()) {
            List<Edge> own =
                    edges.stream().filter(edge -> edge.quantity() == quantity).toList();
            own.stream()
                    .filter(edge -> quantity.looksLikePercent(edge.limit()))
                    .findFirst()
                    .ifPresent(edge -> warnings.add(Warning.of(
                            Warning.Code.IMPLAUSIBLE,
                            "%s is a fraction, and %s is %s. For %s %%, send %s.",
                            quantity,
                            edge.pointer(),
                            edge.limit(),
                            edge.limit(),
                            edge.limit() / 100)));
            Parameter parameter = quantity.parameter();
            if (parameter != null && !own.isEmpty()) {
                ofParameter(parameter, own, cells, fitting).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** Where the model misses part of many cells' curves, which biases what is named. */
    static Optional<Warning> ofMisfit(List<Cell> cells, FitOptions fitting, String biased) {
        long misfitted = cells.stream().filter(Cell::isMisfitted).count();
        return misfitted <= MANY * cells.size()
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Warning.Code.MODEL_MISMATCH,
                        "%s misses part of the curve in %s of %s cells. That biases %s. Use a model that follows them.",
                        fitting.model(),
                        misfitted,
                        cells.size(),
                        biased));
    }

    private static Optional<Warning> ofParameter(
            Parameter parameter, List<Edge> edges, List<Cell> cells, FitOptions fitting) {
        if (!fitting.adjusts(parameter)) {
            return Optional.of(Warning.of(
                    Warning.Code.NOT_COMPUTED,
                    "%s is not fitted to each cell here, so a limit or bin on it tells none from another.",
                    parameter));
        }
        Optional<Warning> bias = ofMisfit(cells, fitting, parameter + ", and so any limit or bin on it");
        if (parameter != Parameter.IPH && bias.isPresent()) {
            return bias;
        }
        long undecided = cells.stream()
                .map(cell -> cell.parameter(parameter))
                .filter(value -> !(value.standardUncertainty() < ROUGH * value.value()))
                .filter(value -> edges.stream().anyMatch(edge -> edge.isNear(value, 2)))
                .count();
        return undecided <= MANY * cells.size()
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Warning.Code.POORLY_DETERMINED,
                        "The curves hardly determine %s: in %s of %s cells, noise decides on which side of its limit or bin edge it falls.",
                        parameter,
                        undecided,
                        cells.size()));
    }
}
