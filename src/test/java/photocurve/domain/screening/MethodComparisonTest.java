package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.domain.Problem;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;

class MethodComparisonTest {
    private static final FitMethod PLAIN =
            new FitMethod(Optimizer.LEVENBERG_MARQUARDT, Model.SINGLE_DIODE, Objective.CHI_SQUARE, Pooling.INDEPENDENT);

    /**
     * About a mean cell of 10 A and 4 mΩ, Iph is off by −3, −1, 0, 1 and 5 tenths: S.D. = √(36/4) = 3 tenths. Rs is off
     * by −1, −1, −1, 2 and 3 mΩ: S.D. = √(16/4) = 2 mΩ.
     */
    @ParameterizedTest
    @CsvSource({"0.4, 3, 0, 3", "0.9, 3, 3, 3.75", "1.2, 4, 4, 5", "1.6, 4, 5, 5.25", "2.5, 5, 5, 6.25"})
    void equationsSevenToNineOnALotWorkedOnPaper(double distance, double iphCount, double rsCount, double merit) {
        double[] iphA = {9.7, 9.9, 10, 10.1, 10.5};
        double[] rsOhm = {3e-3, 3e-3, 3e-3, 6e-3, 7e-3};
        List<Circuit> lot = IntStream.range(0, 5)
                .mapToObj(k -> Circuit.singleDiode(iphA[k], 1e-9, 1, rsOhm[k], null))
                .toList();
        ParameterSpread spread = ParameterSpread.of(lot, Circuit.singleDiode(10, 1e-9, 1, 4e-3, null));
        Parameters sensitivity = Parameters.NONE.with(Parameter.IPH, 1.0).with(Parameter.RS, 0.25);

        assertNear(spread.deviations().iphA(), 0.3, 1e-12);
        assertNear(spread.deviations().rsOhm(), 2e-3, 1e-12);
        assertThat(spread.deviations().rshOhm()).isNull();
        assertThat(spread.frequency(lot, Parameter.N1, distance)).isEqualTo(5);
        assertThat(MeritRow.of(lot, spread, sensitivity, distance))
                .isEqualTo(new MeritRow(
                        distance, Parameters.NONE.with(Parameter.IPH, iphCount).with(Parameter.RS, rsCount), merit));
    }

    /** Without Rs, a step of 1 % moves the current by 1 % of Iph, or by 1 % of V/Rsh, whose r.m.s. is Voc/(√3·Rsh). */
    /**
     * Appelbaum's Table III, with its misprints mended: the sensitivities of n1 and n2 are printed as 0.0101 and 0.0190,
     * and the count of Iph at one standard deviation as 36, where his text has 38.
     */
    @ParameterizedTest
    @CsvSource({
        "0.5, 24, 27, 23, 30, 45, 33, 32, 64.76",
        "1.0, 38, 34, 42, 45, 48, 39, 45, 91.73",
        "1.5, 44, 42, 44, 49, 48, 42, 48, 101.32",
        "2.0, 46, 49, 45, 49, 48, 45, 48, 104.60",
        "2.5, 48, 49, 48, 49, 48, 48, 48, 107.87"
    })
    void figuresOfMeritAreThoseOfThePaper(
            double distance,
            double iph,
            double rs,
            double rsh,
            double i01,
            double i02,
            double n1,
            double n2,
            double printed) {
        Parameters sensitivity = new Parameters(1.0, 0.0125, 0.394, 0.0621, 0.739, 0.0096, 0.0291);

        MeritRow row = MeritRow.of(distance, new Parameters(iph, i01, n1, i02, n2, rs, rsh), sensitivity);

        // The two mended sensitivities have three digits, and the printed figures two decimals.
        assertThat(row.figureOfMerit()).isCloseTo(printed, within(0.0005 * (n1 + n2) + 0.005));
    }

    @Test
    void sensitivitiesMatchTheirClosedForm() {
        Circuit cell = Circuit.singleDiode(5, 1e-9, 1.2, 0, 2.0);
        List<Curve> curves = Lots.exact(List.of(cell.withLight(0.99), cell, cell.withLight(1.01)));

        Parameters sensitivity = compare(curves, PLAIN).methods().get(0).sensitivity();

        assertNear(sensitivity.rshOhm() / sensitivity.iphA(), cell.keyPoints().vocV() / (Math.sqrt(3) * 2) / 5, 0.01);
        assertThat(sensitivity.n1()).isEqualTo(1);
        assertThat(sensitivity.i02A()).isNull();
    }

    @Test
    void ranksTheSixMethodsOfTableFourByDefault() {
        MethodComparison comparison = compare(Lots.plus(Lots.noisy(5, 2), Lots.dead()));

        assertThat(comparison.methods())
                .extracting(MethodScore::method)
                .containsExactlyInAnyOrderElementsOf(FitMethod.TABLE_IV);
        assertThat(comparison.methods())
                .extracting(score -> -score.figureOfMerit())
                .isSorted();
        assertThat(comparison.rejected()).extracting(Rejection::id).containsExactly("dead");
        assertThat(comparison.methods()).allSatisfy(score -> {
            assertThat(score.table()).extracting(MeritRow::standardDeviations).containsExactly(0.5, 1.0, 1.5, 2.0, 2.5);
            assertThat(score.table()).extracting(MeritRow::figureOfMerit).isSorted();
            assertThat(score.figureOfMerit()).isEqualTo(score.table().get(1).figureOfMerit());
            assertThat(score.rejected()).isEmpty();
        });
    }

    @Test
    void aMethodThatFitsNothingComesLastAndCostsNoOtherItsScore() {
        FitMethod noShunt =
                new FitMethod(PLAIN.optimizer(), Model.SINGLE_DIODE_NO_SHUNT, PLAIN.objective(), PLAIN.pooling());
        List<Curve> curves = Lots.noisy(6, 2);

        List<MethodScore> scores = MethodComparison.of(
                        new MethodsInput(Lot.of(curves), List.of(noShunt, PLAIN), null, 0.002))
                .methods();

        assertThat(scores.get(0))
                .isEqualTo(compare(Lots.shuffled(curves), PLAIN).methods().get(0));
        assertThat(scores.get(1).problem().code()).isEqualTo(Problem.Code.TOO_FEW_CURVES);
    }

    @Test
    void refusesTooFewCellsAndTooManyMethods() {
        assertRefused(() -> compare(Lots.noisy(2, 1), PLAIN), Problem.Code.TOO_FEW_CURVES, "at least 3");
        assertRefused(
                () -> new MethodsInput(Lot.of(List.of()), Collections.nCopies(25, PLAIN), null, 0.01),
                Problem.Code.INVALID_FIELD,
                "methods");
    }

    private static MethodComparison compare(List<Curve> curves, FitMethod... methods) {
        return MethodComparison.of(new MethodsInput(Lot.of(curves), List.of(methods), null, 0.01));
    }
}
