package photocurve.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that was assumed, left out, extrapolated or is poorly determined.
 *
 * @param code The kind of warning, for programs. Later versions may add codes.
 * @param message What it means for this result, for people.
 */
public record Warning(Code code, String message) {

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
        GUESSED
    }

    /** A warning whose message is worded by {@link Text#format}. */
    public static Warning of(Code code, String pattern, Object... values) {
        return new Warning(code, Text.format(pattern, values));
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
