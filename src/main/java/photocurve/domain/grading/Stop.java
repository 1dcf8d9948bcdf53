package photocurve.domain.grading;

import java.util.List;
import java.util.function.Supplier;
import photocurve.domain.Warning;

/** Ends the work on a cell whose verdict is settled. It is an outcome and not a bug, so it has no stack trace. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reason reason;
    private final transient List<Warning> warnings;

    /** @param warnings Those of the sweep at which the work ends. */
    Stop(Reason reason, List<Warning> warnings) {
        super(reason.message(), null, false, false);
        this.reason = reason;
        this.warnings = warnings;
    }

    Stop(Reason reason) {
        this(reason, List.of());
    }

    Stop(Reason.Code code, String pattern, Object... values) {
        this(Reason.of(code, pattern, values));
    }

    /** Runs work on one sweep of a cell, so that a reason to stop names that sweep. */
    static <T> T about(String sweep, Supplier<T> work) {
        try {
            return work.get();
        } catch (Stop stop) {
            throw new Stop(
                    stop.reason.about(sweep),
                    stop.warnings.stream().map(warning -> warning.about(sweep)).toList());
        }
    }

    List<Warning> warnings() {
        return warnings;
    }

    Reason reason() {
        return reason;
    }
}
