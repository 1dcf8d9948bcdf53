package photocurve.domain.grading;

import java.util.function.Supplier;

/** Ends the work on a cell whose verdict is settled. It is an outcome and not a bug, so it has no stack trace. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reason reason;

    Stop(Reason reason) {
        super(reason.message(), null, false, false);
        this.reason = reason;
    }

    Stop(Reason.Code code, String pattern, Object... values) {
        this(Reason.of(code, pattern, values));
    }

    /** Runs work on one sweep of a cell, so that a reason to stop names that sweep. */
    static <T> T about(String sweep, Supplier<T> work) {
        try {
            return work.get();
        } catch (Stop stop) {
            throw new Stop(stop.reason.about(sweep));
        }
    }

    Reason reason() {
        return reason;
    }
}
