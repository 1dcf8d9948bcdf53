package photocurve.domain;

import java.util.List;
import java.util.Locale;

/**
 * Why a request, or one curve in it, has no answer (RFC 9457).
 *
 * @param title A short name for the kind of problem.
 * @param status The HTTP status that this problem has when it stands alone.
 * @param code The kind of problem, for programs. Later versions may add codes.
 * @param detail The cause and what to do about it, for people.
 * @param errors The fields at fault, where the cause lies in fields.
 */
public record Problem(String title, int status, Code code, String detail, List<FieldError> errors) {

    /** The kinds of problem. */
    public enum Code {
        MALFORMED_REQUEST(400),
        INVALID_FIELD(400),
        DUPLICATE_ID(400),
        UNAUTHORIZED(401),
        NOT_FOUND(404),
        METHOD_NOT_ALLOWED(405),
        NOT_ACCEPTABLE(406),
        LIMIT_EXCEEDED(413),
        UNSUPPORTED_MEDIA_TYPE(415),
        TOO_FEW_POINTS(422),
        TOO_FEW_CURVES(422),
        NO_GENERATED_CURRENT(422),
        DARK_CURVE(422),
        NOT_A_DARK_CURVE(422),
        VOLTAGE_TOO_HIGH(422),
        NO_KNEE(422),
        NO_SOLUTION(422),
        UNDETERMINED(422),
        POOR_FIT(422),
        OUT_OF_LIMITS(422),
        NOT_COMPARABLE(422),
        UNREADABLE_FILE(422),
        AMBIGUOUS_FILE(422),
        INTERNAL_ERROR(500),
        OVERLOADED(503),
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
        return new Problem(title, status, code, detail, moved);
    }
}
