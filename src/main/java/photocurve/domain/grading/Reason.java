package photocurve.domain.grading;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;

/**
 * Why a cell did not pass, or nearly got another result.
 *
 * @param code The kind of reason, for programs. Later versions may add codes.
 * @param message The cause, for people.
 * @param pointer The place in the recipe that decided, as a JSON Pointer such as /limits/1/max.
 * @param quantity The quantity that was judged.
 * @param value The cell's value or the measurement's, unless it is unbounded.
 * @param limit What the recipe allows there.
 */
public record Reason(
        Code code,
        String message,
        @Nullable String pointer,
        @Nullable CellQuantity quantity,
        @Nullable Double value,
        @Nullable Double limit) {

    /** The kinds of reason. */
    public enum Code {
        /** FAIL: a value breaks one of the recipe's limits. */
        OUT_OF_LIMITS,
        /** FAIL: the cell meets no grade. The pointer is into the nearest one. */
        NO_GRADE,
        /** FAIL: the curve has a step, as a crack makes it. */
        STEP,
        /** FAIL: the curve bends into an S, as a barrier at a contact makes it. */
        S_SHAPE,
        /** FAIL: the recipe's model does not follow the curve. */
        POOR_FIT,
        /** FAIL: the cell conducts, but is shorted or dead. */
        NO_POWER,
        /** RETEST: a sweep has a bad value, or is no usable curve. */
        UNREADABLE,
        /** RETEST: the nest is empty, a probe is up or the lamp did not fire. */
        NO_CURRENT,
        /** RETEST: readings drop out. */
        LOOSE_CONTACT,
        /** RETEST: the lamp or the temperature is outside the recipe's window. */
        OUTSIDE_WINDOW,
        /** RETEST: a sweep or a condition that the recipe needs was not sent. */
        MISSING,
        /** RETEST: the numbers are in doubt, as after a fast sweep that could not be corrected. */
        DOUBTFUL,
        /** Borderline: a value is nearer to an edge than its own uncertainty. */
        NEAR_EDGE;

        boolean blamesMeasurement() {
            return switch (this) {
                case UNREADABLE, NO_CURRENT, LOOSE_CONTACT, OUTSIDE_WINDOW, MISSING, DOUBTFUL -> true;
                case OUT_OF_LIMITS, NO_GRADE, STEP, S_SHAPE, POOR_FIT, NO_POWER, NEAR_EDGE -> false;
            };
        }
    }

    static Reason of(Code code, String pattern, Object... values) {
        return new Reason(code, Text.format(pattern, values), null, null, null, null);
    }

    static Reason at(Code code, Edge edge, double value, String message) {
        return new Reason(
                code, message, edge.pointer(), edge.quantity(), Double.isFinite(value) ? value : null, edge.limit());
    }

    Reason at(String place, @Nullable Double found, @Nullable Double allowed) {
        return new Reason(code, message, place, quantity, found, allowed);
    }

    /** The same, said of a sweep other than the light one. */
    Reason about(String sweep) {
        return new Reason(code, sweep + ": " + message, pointer, quantity, value, limit);
    }
}
