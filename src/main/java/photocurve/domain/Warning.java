package photocurve.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that was assumed, left out, extrapolated or is poorly determined.
 *
 * @param code The kind of warning, for programs. Later versions may add codes.
 * @param message What it means for this result, for people.
 * @param severity Whether the numbers can be taken as they are.
 */
public record Warning(Code code, String message, Severity severity) {

    /** The kinds of warning. */
    public enum Code {
        STEP,
        S_SHAPE,
        COMPLIANCE_PLATEAU,
        SPIKES,
        HEAVY_NOISE,
        HYSTERESIS,
        POINTS_LEFT_OUT,
        EXTRAPOLATED,
        SPARSE_SWEEP,
        LITTLE_KNEE,
        NOT_CONVERGED,
        ON_BOUND,
        POORLY_DETERMINED,
        MODEL_MISMATCH,
        SECOND_DIODE_UNNEEDED,
        ASSUMED,
        IMPLAUSIBLE,
        BEYOND_METHOD_RANGE,
        MIXED_CONDITIONS,
        NOT_COMPUTED,
        GUESSED,
        FAST_SWEEP,
        CORRECTED,
        MIXED_LOT,
        TOO_SMALL_A_LOT
    }

    /** A NOTE tells what was done or seen, and the numbers stand. A DOUBT says that some may be wrong. */
    public enum Severity {
        NOTE,
        DOUBT
    }

    /** A doubt. */
    public Warning(Code code, String message) {
        this(code, message, Severity.DOUBT);
    }

    /** A doubt whose message is worded by {@link Text#format}. */
    public static Warning of(Code code, String pattern, Object... values) {
        return new Warning(code, Text.format(pattern, values));
    }

    /** A note whose message is worded by {@link Text#format}. */
    public static Warning note(Code code, String pattern, Object... values) {
        return new Warning(code, Text.format(pattern, values), Severity.NOTE);
    }

    /** One warning of each kind from the warnings of many curves, with a count and the first as an example. */
    public static List<Warning> summary(List<List<Warning>> byCurve) {
        List<Warning> summary = new ArrayList<>();
        for (Code code : Code.values()) {
            List<String> messages = byCurve.stream()
                    .flatMap(warnings -> warnings.stream()
                            .filter(warning -> warning.code == code)
                            .limit(1))
                    .map(Warning::message)
                    .sorted()
                    .toList();
            if (!messages.isEmpty()) {
                summary.add(
                        of(code, "In %s of %s curves, such as: %s", messages.size(), byCurve.size(), messages.get(0)));
            }
        }
        return summary;
    }
}
