package photocurve.domain;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Thrown when input is invalid or has no answer. It is an outcome and not a bug, so it has no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;
    private final transient Require.@Nullable Range range;

    public Refusal(Problem problem) {
        this(problem, null);
    }

    Refusal(Problem problem, Require.@Nullable Range range) {
        super(problem.detail(), null, false, false);
        this.problem = problem;
        this.range = range;
    }

    /** A refusal whose detail is worded by {@link Text#format}. */
    public Refusal(Problem.Code code, String pattern, Object... values) {
        this(Problem.of(code, Text.format(pattern, values)));
    }

    /** A bad value in a field, named by its path with slashes; the pattern continues a sentence about it. */
    public static Refusal invalid(String field, String pattern, Object... values) {
        String detail = field + " " + Text.format(pattern, values);
        return new Refusal(Problem.of(Problem.Code.INVALID_FIELD, detail, new Problem.FieldError("/" + field, detail)));
    }

    /** The values are each valid, but together they drive the calculation out of the range of numbers. */
    public static Refusal notFinite() {
        return new Refusal(
                Problem.Code.NO_SOLUTION, "These values have no finite answer. Check their units and magnitudes.");
    }

    /** Runs work on a part of a request, so that a refusal points into that part. */
    public static <T> T under(String pointer, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problem.under(pointer));
        }
    }

    public Problem problem() {
        return problem;
    }

    /** What would have been allowed, where a number or a count was out of range. */
    @Internal
    public Require.@Nullable Range range() {
        return range;
    }
}
