package photocurve.files.grid;

import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** The three ways in which a file is refused. */
@Internal
public final class FileRefusals {
    private FileRefusals() {}

    public static Refusal unreadable(String pattern, Object... values) {
        return new Refusal(Problem.Code.UNREADABLE_FILE, pattern, values);
    }

    public static Refusal ambiguous(String pattern, Object... values) {
        return new Refusal(Problem.Code.AMBIGUOUS_FILE, pattern, values);
    }

    public static Refusal tooLarge(String pattern, Object... values) {
        return new Refusal(Problem.Code.LIMIT_EXCEEDED, pattern, values);
    }
}
