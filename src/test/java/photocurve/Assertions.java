package photocurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;

/** The checks that many tests share. */
public final class Assertions {
    private Assertions() {}

    /** Within a tolerance relative to the expected value. */
    public static void assertNear(Double actual, double expected, double tolerance) {
        double slack = tolerance * Math.abs(expected);
        assertThat(actual).isBetween(expected - slack, expected + slack);
    }

    /** Refused with this code, and with a detail that holds each of these words. */
    public static void assertRefused(ThrowingCallable call, Problem.Code code, String... words) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.problem().code()).as(refusal.getMessage()).isEqualTo(code);
        for (String word : words) {
            assertThat(refusal.getMessage()).contains(word);
        }
    }

    public static List<Warning.Code> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
