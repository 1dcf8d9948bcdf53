package photocurve.domain.screening;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Text;

/**
 * A range that a cell must lie in, ends included, or be rejected.
 *
 * @param quantity What is limited.
 * @param min The lowest value allowed, in the quantity's unit.
 * @param max The highest value allowed, in the quantity's unit.
 * @param voltageV The voltage for CURRENT_AT_VOLTAGE, in V.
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

    /** How a cell breaks this limit, at {@code pointer} in the request. A cell that cannot be checked does not pass. */
    Optional<Problem.FieldError> breach(Cell cell, String pointer) {
        Double value = quantity.of(cell, voltageV);
        String name = voltageV == null ? quantity.name() : Text.format("The current at %s V", voltageV);
        if (value == null) {
            return error(pointer, "%s is limited, but unknown: it needs %s.", name, quantity.needs());
        }
        if (min != null && value < min) {
            return error(
                    pointer + "/min",
                    "%s is %s, below the lower limit of %s.",
                    name,
                    shown(value, min),
                    shown(min, value));
        }
        if (max != null && value > max) {
            return error(
                    pointer + "/max",
                    "%s is %s, above the upper limit of %s.",
                    name,
                    shown(value, max),
                    shown(max, value));
        }
        return Optional.empty();
    }

    /** Rounded as in any message, unless that would hide the difference from the other number. */
    private static String shown(double value, double other) {
        String rounded = Double.isInfinite(value) ? "unbounded" : Text.format("%s", value);
        return rounded.equals(Text.format("%s", other)) ? Double.toString(value) : rounded;
    }

    private static Optional<Problem.FieldError> error(String pointer, String pattern, Object... values) {
        return Optional.of(new Problem.FieldError(pointer, Text.format(pattern, values)));
    }
}
