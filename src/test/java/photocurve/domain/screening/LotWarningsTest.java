package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static photocurve.Assertions.codes;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Model;

/** What a lot's answer says of the lot itself, and of its limits. */
class LotWarningsTest {
    private static final List<Curve> LOT = Lots.noisy(40, 1);

    private static List<Warning> warnings(List<Curve> curves, Model model, CellLimit... limits) {
        return Lots.screen(curves, model, Lots.sorting(null, limits)).sharedWarnings();
    }

    private static List<Curve> others(int size, UnaryOperator<Circuit> change) {
        Random random = new Random(5);
        return Cells.measured(Cells.scattered(size, random).stream().map(change).toList(), random).stream()
                .map(curve -> curve.withId("other " + curve.id()))
                .toList();
    }

    @Test
    void outliersAreRankedButLeaveTheMeanCellAsItWas() {
        List<Curve> spoiled =
                Lots.plus(LOT, others(4, cell -> cell.withLight(0.8)).toArray(Curve[]::new));
        Screening clean = Lots.screen(LOT, ScreenOptions.DEFAULT);

        Screening result = Lots.screen(spoiled, ScreenOptions.DEFAULT);

        assertThat(result.meanCell()).isEqualTo(clean.meanCell());
        assertThat(result.selected()).hasSize(44).startsWith(clean.selected().toArray(String[]::new));
        assertThat(codes(result.sharedWarnings())).containsExactly(Warning.Code.POINTS_LEFT_OUT);
    }

    @Test
    void twoPopulationsAreNamed() {
        List<Curve> mixed = Lots.plus(
                LOT,
                others(15, cell -> cell.with(Parameter.I01, 20 * cell.i01A())).toArray(Curve[]::new));

        assertThat(warnings(mixed, Model.SINGLE_DIODE))
                .filteredOn(warning -> warning.code() == Warning.Code.MIXED_LOT)
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("15 cells with VOC", "and 40"));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 12, 25, 60})
    void aCleanLotIsNeitherMixedNorTrimmed(int size) {
        for (long seed = 0; seed < 8; seed++) {
            assertThat(warnings(Lots.noisy(size, 977 * seed), Model.SINGLE_DIODE))
                    .isEmpty();
        }
    }

    @Test
    void aFewCellsCannotBeTheirOwnStandard() {
        CellLimit close = CellLimit.atMost(CellQuantity.DEVIATION, 0.03);
        ScreenOptions referred = Lots.sorting(null, close).withReference(Cells.APPELBAUM);

        assertThat(codes(warnings(LOT.subList(0, 1), Model.SINGLE_DIODE)))
                .containsExactly(Warning.Code.TOO_SMALL_A_LOT);
        assertThat(codes(warnings(LOT.subList(0, 6), Model.SINGLE_DIODE, close)))
                .containsExactly(Warning.Code.TOO_SMALL_A_LOT);
        assertThat(Lots.screen(LOT.subList(0, 1), referred).sharedWarnings()).isEmpty();
    }

    @Test
    void limitsAndBinsInPercentAreRemarkedOn() {
        Binning bins = new Binning(CellQuantity.DEVIATION, new double[] {1, 2}, null);

        assertThat(Lots.screen(LOT, Lots.sorting(bins, CellLimit.atMost(CellQuantity.FILL_FACTOR, 85)))
                        .sharedWarnings())
                .extracting(Warning::message)
                .containsExactly(
                        "DEVIATION is a fraction, and /bins/edges/0 is 1. For 1 %, send 0.01.",
                        "FILL_FACTOR is a fraction, and /limits/0/max is 85. For 85 %, send 0.85.");
    }

    @Test
    void aLimitOnAParameterIsDoubtedWhereTheFitCannotBearIt() {
        CellLimit resistance = CellLimit.atMost(CellQuantity.RS, 7e-3);
        CellLimit shunt = CellLimit.atLeast(CellQuantity.RSH, 1);

        assertThat(codes(warnings(LOT, Model.SINGLE_DIODE, resistance))).containsExactly(Warning.Code.MODEL_MISMATCH);
        assertThat(codes(warnings(LOT, Model.DOUBLE_DIODE, resistance)))
                .containsExactly(Warning.Code.POORLY_DETERMINED);
        assertThat(warnings(LOT, Model.DOUBLE_DIODE, shunt)).isEmpty();
        assertThat(codes(warnings(LOT, Model.DOUBLE_DIODE_FIXED, CellLimit.atMost(CellQuantity.N1, 1.1))))
                .containsExactly(Warning.Code.NOT_COMPUTED);
    }

    @Test
    void rejectedCellsKeepTheirNumbers() {
        Screening all = Lots.screen(LOT, ScreenOptions.DEFAULT);
        RankedCell last = all.ranking().get(39);
        List<Curve> curves = Lots.plus(LOT, Lots.cracked(LOT.get(0)), Lots.dead());

        List<Rejection> rejected = Lots.screen(
                        curves,
                        Lots.sorting(
                                null,
                                CellLimit.atMost(
                                        CellQuantity.DEVIATION,
                                        all.ranking().get(38).deviation())))
                .rejected();

        assertThat(rejected)
                .extracting(
                        Rejection::id,
                        cell -> cell.keyPoints() != null,
                        cell -> cell.circuit() != null,
                        Rejection::deviation)
                .containsExactlyInAnyOrder(
                        tuple("dead", false, false, null),
                        tuple("cracked", true, true, null),
                        tuple(last.id(), true, true, last.deviation()));
    }
}
