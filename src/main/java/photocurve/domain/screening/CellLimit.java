package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * A range that a cell must lie in, ends included.
 *
 * @param quantity What is limited.
 * @param min The lowest value allowed, in the quantity's unit.
 * @param max The highest value allowed, in the quantity's unit.
 * @param voltageV The voltage for CURRENT_AT_VOLTAGE, or the negative one for REVERSE_CURRENT, in V.
 */
public record CellLimit(
        CellQuantity quantity,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double voltageV) {

    public CellLimit {
        Require.finite("min", min);
        Require.finite("max", max);
        quantity.checkVoltage(voltageV);
        if (max == null) {
            Require.present("min", min, "if there is no max");
        } else if (min != null && max < min) {
            throw Refusal.invalid("max", "must not be less than min");
        }
    }

    public static CellLimit atLeast(CellQuantity quantity, double min) {
        return new CellLimit(quantity, min, null, null);
    }

    public static CellLimit atMost(CellQuantity quantity, double max) {
        return new CellLimit(quantity, null, max, null);
    }

    /** Its one or two ends, for a limit that stands at {@code pointer}. */
    @Internal
    public List<Edge> edges(String pointer) {
        List<Edge> edges = new ArrayList<>();
        if (min != null) {
            edges.add(new Edge(quantity, voltageV, true, min, pointer + "/min"));
        }
        if (max != null) {
            edges.add(new Edge(quantity, voltageV, false, max, pointer + "/max"));
        }
        return edges;
    }

    /** How a cell breaks this limit, at {@code pointer} in the request. A cell that cannot be checked does not pass. */
    Optional<Problem.FieldError> breach(Cell cell, String pointer) {
        Double value = quantity.of(cell, voltageV);
        if (value == null) {
            return Optional.of(new Problem.FieldError(pointer, quantity.unknown(voltageV)));
        }
        return edges(pointer).stream()
                .filter(edge -> !edge.isMet(value))
                .map(edge -> new Problem.FieldError(edge.pointer(), edge.breach(value)))
                .findFirst();
    }
}
