package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.translation.Conditions;
import photocurve.domain.translation.Translation;
import photocurve.domain.translation.TranslationMethod;

class ScreeningTest {
    private static final List<Curve> LOT = Lots.noisy(24, 1);

    /** Without Rs, a change of photocurrent shifts the whole curve, so both metrics have a closed form. */
    @Test
    void deviationsOfShiftedCurvesMatchTheirClosedForm() {
        double[] iphA = {4.83, 4.98, 5.06, 5.13};
        Lot lot = Lot.of(Lots.exact(Arrays.stream(iphA)
                .mapToObj(i -> Circuit.singleDiode(i, 1e-9, 1.2, 0, null))
                .toList()));
        double slopeV = 1.2 * Constants.thermalVoltageV(25, 1);
        double vocV = slopeV * Math.log1p(5 / 1e-9);
        double areaW = 5 * (vocV - slopeV);

        Screening byArea = Screening.of(lot, FitOptions.DEFAULT, ScreenOptions.DEFAULT);
        Screening byChiSquare = Screening.of(
                lot,
                FitOptions.DEFAULT,
                new ScreenOptions(2, Metric.CHI_SQUARE, Pooling.INDEPENDENT, null, null, List.of(), null, 0.01));

        assertNear(byArea.meanCell().circuit().iphA(), 5, 1e-8);
        assertNear(byArea.meanCell().circuit().n1(), 1.2, 1e-6);
        for (int rank = 0; rank < 4; rank++) {
            double shiftA = iphA[rank == 3 ? 0 : rank + 1] - 5;
            assertNear(byArea.ranking().get(rank).deviation(), Math.abs(shiftA) * vocV / areaW, 3e-4);
            assertNear(byChiSquare.ranking().get(rank).deviation(), Math.abs(shiftA) / 5, 1e-6);
            assertNear(byArea.ranking().get(rank).standardScores().iphA(), shiftA / Math.sqrt(0.0498 / 3), 1e-6);
        }
        assertThat(byChiSquare.selected()).containsExactly("cell-1", "cell-2");
        assertThat(byArea.selected()).hasSize(4);
        assertThat(byArea.deviationCounts())
                .containsExactly(
                        new DeviationCount(0.01, 1),
                        new DeviationCount(0.02, 2),
                        new DeviationCount(0.03, 3),
                        new DeviationCount(0.04, 4));
    }

    @ParameterizedTest
    @EnumSource(Pooling.class)
    void theOrderOfTheLotChangesNoBit(Pooling pooling) {
        List<Curve> curves =
                Lots.plus(LOT, Lots.dead(), Lots.cracked(LOT.get(0)), LOT.get(1).withId("twin"));
        ScreenOptions options = Lots.pooling(pooling, null);

        assertThat(Lots.screen(Lots.shuffled(curves), options)).isEqualTo(Lots.screen(curves, options));
    }

    @Test
    void badCellsAreRejectedAndChangeNothingForTheOthers() {
        Curve first = LOT.get(0);
        List<Curve> curves = Lots.plus(
                LOT,
                Lots.dead(),
                Lots.cracked(first),
                first.withPoints(first.voltageV(), Vectors.map(first.currentA(), i -> 1000 * i))
                        .withId("milliamperes"),
                new Curve(
                        "module",
                        Vectors.map(first.voltageV(), v -> 2 * v),
                        first.currentA(),
                        25,
                        2,
                        null,
                        null,
                        null));

        Screening spoiled = Lots.screen(curves, ScreenOptions.DEFAULT);

        assertThat(spoiled.ranking())
                .isEqualTo(Lots.screen(LOT, ScreenOptions.DEFAULT).ranking());
        assertThat(spoiled.rejected())
                .extracting(cell -> cell.id() + " " + cell.problem().code())
                .containsExactly(
                        "dead NO_GENERATED_CURRENT",
                        "module NOT_COMPARABLE",
                        "cracked POOR_FIT",
                        "milliamperes NOT_COMPARABLE");
        assertThat(spoiled.rejected().get(1).problem().detail()).contains("cellsInSeries is 2, against 1");
        assertThat(spoiled.rejected().get(2).problem().detail()).contains("maxChiSquare", "a step");
        assertThat(spoiled.statistics().yieldFraction()).isEqualTo(24.0 / 28);
    }

    @Test
    void anotherSizeOfCellIsNotComparable() {
        List<Curve> curves = IntStream.range(0, 4)
                .mapToObj(k -> LOT.get(k).withExposure(new Exposure(1000.0, k == 0 ? 100.0 : 64.0 + k, null)))
                .toList();

        assertThat(Lots.screen(curves, ScreenOptions.DEFAULT).rejected())
                .singleElement()
                .satisfies(cell -> assertThat(cell.problem().detail()).contains("areaCm2 is 100"));
    }

    @ParameterizedTest
    @CsvSource({
        "SINGLE_DIODE, INDEPENDENT", "SINGLE_DIODE, MEAN_CELL_START", "SINGLE_DIODE, SHARED_IDEALITY",
        "DOUBLE_DIODE_FIXED, INDEPENDENT", "DOUBLE_DIODE, INDEPENDENT", "DOUBLE_DIODE, SHARED_IDEALITY"
    })
    void aCellGradedAloneGetsTheDeviationThatItHadInItsLot(Model model, Pooling pooling) {
        Screening whole = Lots.screen(LOT, model, Lots.pooling(pooling, null));
        ScreenOptions inline = Lots.pooling(pooling, whole.meanCell().circuit());

        for (RankedCell cell : whole.ranking()) {
            Screening alone = Lots.screen(List.of(LOT.get(Lots.place(cell.id()))), inline);

            assertNear(alone.ranking().get(0).deviation(), cell.deviation(), 1e-6);
            assertThat(alone.meanCell().circuit()).isEqualTo(whole.meanCell().circuit());
        }
    }

    @Test
    void aReferenceShowsDriftAndAnswersForABadCell() {
        ScreenOptions inline = Lots.pooling(Pooling.INDEPENDENT, Cells.SILICON);

        assertNear(
                Lots.screen(Lots.withPhotocurrents(9.6, 9.608), inline)
                        .meanCell()
                        .errors()
                        .chiSquare(),
                0.02,
                0.05);
        assertThat(Lots.screen(List.of(Lots.dead()), inline).rejected()).hasSize(1);
        assertThat(Lots.screen(LOT.subList(0, 1), inline)
                        .rejected()
                        .get(0)
                        .problem()
                        .detail())
                .contains("iscA", "the reference");
    }

    @Test
    void sharedIdealityBringsRsCloserToTheTruth() {
        Random random = new Random(3);
        List<Circuit> truth = Cells.scattered(40, random);
        List<Curve> curves = Cells.measured(truth, random);
        ToDoubleFunction<Pooling> error = pooling -> Vectors.median(Vectors.of(
                Lots.screen(curves, Model.DOUBLE_DIODE, Lots.pooling(pooling, null))
                        .ranking(),
                cell -> Math.abs(cell.circuit().rsOhm()
                                / truth.get(Lots.place(cell.id())).rsOhm()
                        - 1)));

        assertThat(error.applyAsDouble(Pooling.SHARED_IDEALITY))
                .isLessThan(error.applyAsDouble(Pooling.INDEPENDENT) / 2.5);
    }

    @Test
    void binsByTheCurrentAtAVoltage() {
        Binning bins = new Binning(CellQuantity.CURRENT_AT_VOLTAGE, new double[] {9.5, 9.7, 11}, 0.3);

        Screening sorted = Lots.screen(Lots.withPhotocurrents(9.4, 9.6, 9.72, 9.8), Lots.sorting(bins));

        assertThat(sorted.bins())
                .containsExactly(
                        new Bin(0, null, 9.5, 1, List.of("cell-0")),
                        new Bin(1, 9.5, 9.7, 2, List.of("cell-1", "cell-2")),
                        new Bin(2, 9.7, 11.0, 1, List.of("cell-3")),
                        new Bin(3, 11.0, null, 0, List.of()));
        assertNear(sorted.ranking().get(0).binValue(), (9.6 - 0.3 / 8) / (1 + 3e-3 / 8), 1e-5);
        assertThat(bins.binOf(9.7)).isEqualTo(2);
    }

    @Test
    void aCellWithoutTheQuantityGetsNoBinAndPassesNoLimit() {
        Binning beyondTheSweep = new Binning(CellQuantity.CURRENT_AT_VOLTAGE, new double[] {3}, -10.0);
        Screening binned = Lots.screen(LOT, Lots.sorting(beyondTheSweep));
        Screening limited =
                Lots.screen(LOT, Lots.sorting(null, new CellLimit(CellQuantity.EFFICIENCY, 0.1, null, null)));

        assertThat(binned.ranking()).allMatch(cell -> cell.bin() == null);
        assertThat(binned.warnings()).anyMatch(warning -> warning.message().startsWith("24 cells have no bin"));
        assertThat(limited.statistics().yieldFraction()).isZero();
        assertThat(limited.rejected().get(0).problem().detail()).contains("areaCm2 and irradianceWm2");
        assertThat(limited.warnings()).anyMatch(warning -> warning.message().contains("Do not store it"));
    }

    @Test
    void limitsNameThemselvesAndKeepCellsOutOfTheMean() {
        List<Curve> curves = Lots.plus(
                Lots.withPhotocurrents(9.0, 9.7, 9.8, 9.9),
                Cells.sweep(Cells.SILICON.with(Parameter.RS, 6e-3), 60).withId("resistive"));

        Screening result = Lots.screen(
                curves,
                Lots.sorting(
                        null,
                        new CellLimit(CellQuantity.ISC, 9.5, null, null),
                        new CellLimit(CellQuantity.RS, null, 5e-3, null)));

        assertThat(result.rejected())
                .flatExtracting(cell -> cell.problem().errors())
                .containsExactly(
                        new Problem.FieldError("/limits/0/min", "ISC is 8.997, below the lower limit of 9.5."),
                        new Problem.FieldError("/limits/1/max", "RS is 0.006, above the upper limit of 0.005."));
        assertNear(result.meanCell().circuit().iphA(), 9.8, 1e-5);
        LotStatistics.QuantityStatistics iph = result.statistics().quantities().stream()
                .filter(row -> row.quantity() == CellQuantity.IPH)
                .findFirst()
                .orElseThrow();
        assertThat(new double[] {iph.min(), iph.median(), iph.mean(), iph.max(), iph.standardDeviation()})
                .containsExactly(new double[] {9.7, 9.8, 9.8, 9.9, 0.1}, within(1e-6));
    }

    @Test
    void aLimitOnDeviationLeavesTheMeanCellAsItIs() {
        Screening all = Lots.screen(LOT, ScreenOptions.DEFAULT);
        double tenth = all.ranking().get(9).deviation();

        Screening close =
                Lots.screen(LOT, Lots.sorting(null, new CellLimit(CellQuantity.DEVIATION, null, tenth, null)));

        assertThat(close.selected()).isEqualTo(all.selected().subList(0, 10));
        assertThat(close.meanCell()).isEqualTo(all.meanCell());
    }

    @Test
    void mixedConditionsAreTranslatedOrWarnedOf() {
        Circuit warm = Material.SILICON.at(Cells.SILICON.withLight(0.9), 40);
        List<Curve> curves = List.of(
                Cells.sweep(Cells.SILICON, 80).withExposure(new Exposure(1000.0, null, null)),
                Cells.sweep(warm, 80).withExposure(new Exposure(900.0, null, null)));
        Translation toStandard = new Translation(new Conditions(1000, 25), TranslationMethod.CIRCUIT, null, null);

        Screening asMeasured = Lots.screen(curves, ScreenOptions.DEFAULT);
        Screening translated = Lots.screen(curves, ScreenOptions.DEFAULT.withTranslation(toStandard));

        assertThat(codes(asMeasured.warnings()))
                .containsExactly(
                        Warning.Code.MIXED_CONDITIONS, Warning.Code.MIXED_CONDITIONS, Warning.Code.TOO_SMALL_A_LOT);
        assertThat(codes(translated.warnings())).doesNotContain(Warning.Code.MIXED_CONDITIONS);
        assertThat(translated.ranking()).hasSize(2).allSatisfy(cell -> {
            assertThat(cell.deviation()).isLessThan(1e-4);
            assertNear(cell.keyPoints().pmpW(), Cells.SILICON.keyPoints().pmpW(), 1e-3);
        });
    }

    @Test
    void aCellWithFarTooLittleVoltageIsLastAndWarnedOf() {
        Curve weak =
                Cells.sweep(Circuit.singleDiode(2.6, 1e-6, 1, 0, null), 100).withId("weak");

        Screening result = Lots.screen(Lots.plus(LOT, weak), ScreenOptions.DEFAULT);

        assertThat(result.selected()).hasSize(25).endsWith("weak");
        assertThat(codes(result.warnings())).contains(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertRefused(() -> Lots.screen(List.of(), ScreenOptions.DEFAULT), Problem.Code.TOO_FEW_CURVES);
        assertRefused(
                () -> Lots.screen(List.of(Lots.dead()), ScreenOptions.DEFAULT),
                Problem.Code.TOO_FEW_CURVES,
                "'dead'",
                "zero");
        assertRefused(() -> Lots.screen(Lots.plus(LOT, LOT.get(0)), ScreenOptions.DEFAULT), Problem.Code.DUPLICATE_ID);
    }

    @Test
    void refusesMalformedOptions() {
        Problem.Code invalid = Problem.Code.INVALID_FIELD;
        assertRefused(() -> new Binning(CellQuantity.PMP, new double[] {2, 1}, null), invalid, "edges/1");
        assertRefused(() -> new Binning(CellQuantity.CURRENT_AT_VOLTAGE, new double[] {1}, null), invalid, "voltageV");
        assertRefused(() -> new CellLimit(CellQuantity.PMP, null, null, null), invalid, "min");
        assertRefused(() -> new CellLimit(CellQuantity.PMP, 2.0, 1.0, null), invalid, "max");
        assertRefused(() -> Lots.pooling(Pooling.INDEPENDENT, Cells.SILICON.withLight(0)), invalid, "reference/iphA");
        assertRefused(
                () -> Lots.screen(LOT, Lots.pooling(Pooling.INDEPENDENT, Cells.SILICON.withLight(1e-25))),
                invalid,
                "reference");
        assertRefused(
                () -> Lots.screen(LOT, Lots.sorting(null, new CellLimit(CellQuantity.I02, 0.0, null, null))),
                invalid,
                "limits/0/quantity");
        assertRefused(
                () -> Lots.screen(LOT, Model.DOUBLE_DIODE, Lots.pooling(Pooling.SHARED_IDEALITY, Cells.SILICON)),
                invalid,
                "reference/n2");
    }
}
