package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;

class StabilityTest {
    private static final Curve NOISY = Lots.noisy(1, 4).get(0);

    @ParameterizedTest
    @EnumSource(Optimizer.class)
    void everyStartRecoversASingleDiode(Optimizer optimizer) {
        Stability result = Stability.of(input(Cells.sweep(Cells.SILICON, 50), Model.SINGLE_DIODE, optimizer, 1, null));

        assertThat(result.fits())
                .extracting(Stability.Descent::start)
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertThat(result.fits()).allSatisfy(fit -> assertNear(fit.circuit().rsOhm(), 3e-3, 1e-3));
        assertNear(result.meanCell().circuit().rsOhm(), 3e-3, 1e-3);
        assertThat(result.spread().n1()).isLessThan(1e-3);
    }

    @Test
    void theSeedAloneDecidesTheStarts() {
        IntFunction<Stability> run =
                seed -> Stability.of(input(NOISY, Model.DOUBLE_DIODE, Optimizer.LEVENBERG_MARQUARDT, seed, null));

        assertThat(run.apply(5)).isEqualTo(run.apply(5));
        assertThat(run.apply(5).fits().get(0).start())
                .isNotEqualTo(run.apply(6).fits().get(0).start());
    }

    @Test
    void heldParametersStayAndTheMeanCellIsJudgedOnTheMeasuredPoints() {
        Parameters fixed = Parameters.NONE.with(Parameter.RS, 6e-3);

        Stability result =
                Stability.of(input(NOISY, Model.DOUBLE_DIODE_FIXED, Optimizer.LEVENBERG_MARQUARDT, 1, fixed));

        assertThat(result.fits())
                .allMatch(fit -> fit.start().rsOhm() == 6e-3 && fit.start().n1() == 1);
        assertThat(result.spread().rsOhm()).isZero();
        assertThat(result.reachedBest()).isEqualTo(6);
        assertThat(result.warnings()).isEmpty();
        assertNear(result.meanCell().errors().rmseA(), result.best().errors().rmseA(), 1e-6);
    }

    @Test
    void refusesADeadCellAndTooManyStarts() {
        assertRefused(
                () -> Stability.of(input(Lots.dead(), Model.SINGLE_DIODE, Optimizer.SIMPLEX, 1, null)),
                Problem.Code.NO_GENERATED_CURRENT);
        assertRefused(
                () -> new StabilityInput(
                        NOISY, Model.SINGLE_DIODE, Objective.AREA, Optimizer.SIMPLEX, 201, 1, null, null),
                Problem.Code.INVALID_FIELD,
                "starts");
    }

    private static StabilityInput input(Curve curve, Model model, Optimizer optimizer, int seed, Parameters fixed) {
        return new StabilityInput(curve, model, Objective.CHI_SQUARE, optimizer, 6, seed, fixed, null);
    }
}
