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
        /** The current falls in a step before the knee, as where part of the device is cracked or shaded. */
        STEP,
        /** The curve bends the wrong way near open circuit, as where a contact is a barrier. */
        S_SHAPE,
        /** Readings that sit at the instrument's current limit were left out. */
        COMPLIANCE_PLATEAU,
        /** Single readings lie far off the curve that their neighbours follow. */
        SPIKES,
        /** The readings scatter enough to blur the result. */
        HEAVY_NOISE,
        /** The sweep's two directions disagree, and stored charge does not explain it. */
        HYSTERESIS,
        /** Some readings or curves had no part in the result. */
        POINTS_LEFT_OUT,
        /** A value lies beyond the range that was measured. */
        EXTRAPOLATED,
        /** The readings lie too far apart where a value is read from them. */
        SPARSE_SWEEP,
        /** The sweep shows too little of its bend to fix the diode and the series resistance. */
        LITTLE_KNEE,
        /** A search stopped before it reached its best value. */
        NOT_CONVERGED,
        /** A parameter was stopped by the end of its allowed range, and not by the data. */
        ON_BOUND,
        /** The data leave a value widely uncertain. */
        POORLY_DETERMINED,
        /** The model or method misses part of how this device behaves. */
        MODEL_MISMATCH,
        /** One diode follows the curve as well as two. */
        SECOND_DIODE_UNNEEDED,
        /** Something that the request does not say was taken to have a usual value. */
        ASSUMED,
        /** A value is unlike any real device's, or contradicts another. */
        IMPLAUSIBLE,
        /** The method is used outside the range in which it is accurate. */
        BEYOND_METHOD_RANGE,
        /** Curves that are compared were measured in different light or at different temperatures. */
        MIXED_CONDITIONS,
        /** A part of the answer is left out, for the reason given. */
        NOT_COMPUTED,
        /** A file does not state a unit, a column's meaning or the like, so it was inferred. */
        GUESSED,
        /** The sweep was too fast for the charge that the cell stores, and its error could not be fully removed. */
        FAST_SWEEP,
        /** The readings were corrected, for the lamp or for stored charge, before they were used. */
        CORRECTED,
        /** The lot holds more than one population of cells. */
        MIXED_LOT,
        /** The lot has too few cells for a comparison with its mean to tell anything. */
        TOO_SMALL_A_LOT,
        /** The tester has moved since it was last calibrated. */
        DRIFT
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

    /** A doubt where {@code matters}, and else a note. */
    @Internal
    public static Warning doubtIf(boolean matters, Code code, String pattern, Object... values) {
        return matters ? of(code, pattern, values) : note(code, pattern, values);
    }

    /** The same warning, said of one part of a request, such as "Dark curve". */
    @Internal
    public Warning about(String part) {
        return new Warning(code, part + ": " + message, severity);
    }

    /** One warning of each kind and severity from those of many curves, with a count and one as an example. */
    public static List<Warning> summary(List<List<Warning>> byCurve) {
        List<Warning> summary = new ArrayList<>();
        for (Code code : Code.values()) {
            for (Severity severity : List.of(Severity.DOUBT, Severity.NOTE)) {
                List<String> messages = byCurve.stream()
                        .flatMap(warnings -> warnings.stream()
                                .filter(warning -> warning.code == code && warning.severity == severity)
                                .limit(1))
                        .map(Warning::message)
                        .sorted()
                        .toList();
                if (!messages.isEmpty()) {
                    String message = Text.format(
                            "In %s of %s curves, such as: %s", messages.size(), byCurve.size(), messages.get(0));
                    summary.add(new Warning(code, message, severity));
                }
            }
        }
        return summary;
    }
}
