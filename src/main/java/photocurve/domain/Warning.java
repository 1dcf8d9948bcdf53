package photocurve.domain;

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
}
