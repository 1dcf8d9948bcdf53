package photocurve.web.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.fitting.FitErrors;

class DepartureTest {
    @Test
    void anAnswerWithANaNIsCaught() {
        assertRefused(
                () -> Departure.weighFinite(List.of(new FitErrors(1, Double.NaN, 1, 1))), Problem.Code.NO_SOLUTION);
        assertRefused(
                () -> Departure.weighFinite(new double[] {0, Double.NEGATIVE_INFINITY}), Problem.Code.NO_SOLUTION);
    }

    @Test
    void anAnswerWeighsAboutWhatItsNumbersDo() {
        assertThat(Departure.weighFinite(List.of(new FitErrors(1, 1, 1, 1), new double[1000])))
                .isBetween(8000L, 8500L);
    }
}
