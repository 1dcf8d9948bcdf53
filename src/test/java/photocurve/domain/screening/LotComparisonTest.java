package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

class LotComparisonTest {
    private static final FitOptions TWO_DIODES = FitOptions.of(Model.DOUBLE_DIODE, Objective.CHI_SQUARE);

    private static LotComparison compare(List<Curve> before, List<Curve> after, FitOptions fitting) {
        return LotComparison.of(Lot.of(before), Lot.of(after), fitting, ScreenOptions.DEFAULT);
    }

    private static List<Curve> unnamed(List<Curve> curves) {
        return curves.stream()
                .map(curve -> Curve.of(curve.voltageV(), curve.currentA()))
                .toList();
    }

    private static LotComparison.Difference of(CellQuantity quantity, LotComparison comparison) {
        return comparison.differences().stream()
                .filter(row -> row.quantity() == quantity)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"IPH, 0.98, PHOTOCURRENT", "I01, 2, RECOMBINATION", "RS, 1.5, SERIES_RESISTANCE", "RSH, 0.5, SHUNT"})
    void aChangeOfOneParameterIsAllPutDownToItsCause(Parameter parameter, double factor, Cause cause) {
        List<Circuit> before = Cells.scattered(5, new Random(1));
        List<Circuit> after = before.stream()
                .map(cell -> cell.with(parameter, factor * cell.parameters().get(parameter)))
                .toList();
        double lossW = StatUtils.mean(Vectors.of(
                5,
                k -> after.get(k).keyPoints().pmpW() - before.get(k).keyPoints().pmpW()));

        List<LotComparison.PowerChange> causes =
                compare(Lots.exact(before), Lots.exact(after), TWO_DIODES).causes();

        assertThat(causes.get(0).cause()).isEqualTo(cause);
        assertNear(causes.get(0).pmpW(), lossW, 0.02);
        assertNear(causes.stream().mapToDouble(LotComparison.PowerChange::pmpW).sum(), lossW, 1e-4);
    }

    @Test
    void testsAgreeWithCommonsMath() {
        double[] before = {5.1, 4.9, 5.3, 5.0, 5.2};
        double[] after = {5.4, 5.0, 5.9, 5.1, 5.6};

        assertNear(Shift.of(before, after, true).pValue(), new TTest().pairedTTest(before, after), 1e-9);
        assertNear(Shift.of(before, after, false).pValue(), new TTest().tTest(before, after), 1e-9);
    }

    @Test
    void idsPairTheCellsAndShowAChangeThatTheLotsScatterHides() {
        Random random = new Random(2);
        List<Circuit> cells = Cells.scattered(30, random);
        List<Curve> before = Cells.measured(cells, random);
        List<Curve> after = Lots.shuffled(
                Cells.measured(cells.stream().map(cell -> cell.withLight(1.002)).toList(), random));

        LotComparison paired = compare(before, after.subList(0, 28), FitOptions.DEFAULT);
        LotComparison apart = compare(unnamed(before), unnamed(after), FitOptions.DEFAULT);

        assertThat(List.of(paired.paired(), of(CellQuantity.ISC, paired).significant()))
                .containsOnly(true);
        assertNear(of(CellQuantity.ISC, paired).difference(), 0.002 * 2.61, 0.15);
        assertThat(paired.before().cells()).isEqualTo(28);
        assertThat(apart.paired()).isFalse();
        assertThat(apart.differences()).noneMatch(LotComparison.Difference::significant);
    }

    @Test
    void refusalsNameTheLot() {
        List<Curve> lot = Lots.noisy(3, 1);

        assertRefused(
                () -> compare(lot, lot.subList(0, 1), FitOptions.DEFAULT), Problem.Code.TOO_FEW_CURVES, "In after");
        assertThat(catchThrowableOfType(
                                Refusal.class, () -> compare(Lots.plus(lot, lot.get(0)), lot, FitOptions.DEFAULT))
                        .problem()
                        .errors())
                .extracting(Problem.FieldError::pointer)
                .containsExactly("/before/3/id");
    }
}
