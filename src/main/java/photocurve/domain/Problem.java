package photocurve.domain;

import java.util.List;
import java.util.Locale;

/**
 * Why a request, or one curve in it, has no answer (RFC 9457).
 *
 * @param type The kind of problem as a URI, which follows from the code.
 * @param title A short name for the kind of problem.
 * @param status The HTTP status that this problem has when it stands alone.
 * @param code The kind of problem, for programs. Later versions may add codes.
 * @param detail The cause and what to do about it, for people.
 * @param errors The fields at fault, where the cause lies in fields.
 */
public record Problem(String type, String title, int status, Code code, String detail, List<FieldError> errors) {

    /** The kinds of problem. */
    public enum Code {
        /** Bad HTTP or JSON, or an unknown or repeated field. */
        MALFORMED_REQUEST(400),
        /** A missing field, a wrong type, a number out of range, or unequal lengths. */
        INVALID_FIELD(400),
        /** Two curves of a lot have one id. */
        DUPLICATE_ID(400),
        /** The request has no valid key. */
        UNAUTHORIZED(401),
        /** There is no such route. */
        NOT_FOUND(404),
        /** The path does not take this method. */
        METHOD_NOT_ALLOWED(405),
        /** The route cannot answer in a type that Accept allows. */
        NOT_ACCEPTABLE(406),
        /** The request is past a limit, which the detail names. */
        LIMIT_EXCEEDED(413),
        /** The route does not take this Content-Type or Content-Encoding. */
        UNSUPPORTED_MEDIA_TYPE(415),
        /** The curve has too few different voltages. */
        TOO_FEW_POINTS(422),
        /** Too few of the curves can be used. */
        TOO_FEW_CURVES(422),
        /** The curve delivers no power. */
        NO_GENERATED_CURRENT(422),
        /** A dark curve was sent in place of a light one. */
        DARK_CURVE(422),
        /** A light curve was sent in place of a dark one. */
        NOT_A_DARK_CURVE(422),
        /** Over 5 V a cell: check the unit, or set cellsInSeries. */
        VOLTAGE_TOO_HIGH(422),
        /** The curve does not bend as a diode does. */
        NO_KNEE(422),
        /** The values have no answer. */
        NO_SOLUTION(422),
        /** The values do not fix one answer. */
        UNDETERMINED(422),
        /** The model cannot follow the curve. */
        POOR_FIT(422),
        /** The cell breaks a limit of the request. */
        OUT_OF_LIMITS(422),
        /** The curve cannot be compared with the others. */
        NOT_COMPARABLE(422),
        /** The file holds nothing that can be read. */
        UNREADABLE_FILE(422),
        /** The file needs the option that the detail names. */
        AMBIGUOUS_FILE(422),
        /** A bug. The log has it under the response's X-Request-Id. */
        INTERNAL_ERROR(500),
        /** The service is busy or stopping. Send the request again after Retry-After. */
        OVERLOADED(503),
        /** The request ran past its deadline. Send less at a time. */
        DEADLINE_EXCEEDED(503);

        private final int status;

        Code(int status) {
            this.status = status;
        }
    }

    /**
     * One field at fault.
     *
     * @param pointer Where the field is in the request, as a JSON Pointer.
     * @param detail What is wrong with it.
     */
    public record FieldError(String pointer, String detail) {}

    public Problem {
        errors = List.copyOf(errors);
    }

    /** A problem of the type that its code has. */
    public Problem(String title, int status, Code code, String detail, List<FieldError> errors) {
        this(
                "urn:photocurve:problem:" + code.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                title,
                status,
                code,
                detail,
                errors);
    }

    public static Problem of(Code code, String detail, FieldError... errors) {
        String words = code.name().replace('_', ' ');
        String title = words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
        return new Problem(title, code.status, code, detail, List.of(errors));
    }

    /** This problem as seen from an enclosing object, in which its subject lies at {@code pointer}. */
    public Problem under(String pointer) {
        List<FieldError> moved = errors.stream()
                .map(error -> new FieldError(pointer + error.pointer(), error.detail()))
                .toList();
        return new Problem(type, title, status, code, detail, moved);
    }
}
