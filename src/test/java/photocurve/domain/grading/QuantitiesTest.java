package photocurve.domain.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.domain.grading.Line.GOOD;
import static photocurve.domain.grading.Line.dark;
import static photocurve.domain.grading.Line.grade;
import static photocurve.domain.grading.Line.light;
import static photocurve.domain.grading.Line.outcome;
import static photocurve.domain.grading.Line.recipe;
import static photocurve.domain.grading.Line.tested;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;

class QuantitiesTest {
    @Test
    void reverseCurrentIsReadBetweenTheReadings() {
        TestedCell cell = tested(GOOD).withDark(dark(GOOD, 2));

        assertNear(
                Line.value(CellQuantity.REVERSE_CURRENT, -10.25, cell).value(),
                10.25 / 40 + 2 * Math.pow(10.25 / 12, 6),
                2e-3);
    }

    @ParameterizedTest
    @CsvSource({"3e-3, 40", "8e-3, 40", "3e-3, 1"})
    void thePseudoFillFactorIsThatOfTheCellWithoutSeriesResistance(double rsOhm, double rshOhm) {
        Circuit cell = GOOD.with(Parameter.RS, rsOhm).with(Parameter.RSH, rshOhm);

        assertNear(
                Line.value(CellQuantity.PSEUDO_FILL_FACTOR, null, tested(cell)).value(),
                cell.with(Parameter.RS, 0).keyPoints().fillFactor(),
                1e-3);
    }

    @Test
    void bifacialityIsRearOverFrontInEqualLight() {
        KeyPoints front = GOOD.keyPoints();
        KeyPoints rear = GOOD.withLight(0.8).keyPoints();
        TestedCell cell =
                tested(GOOD).withRear(light(GOOD.withLight(0.8 * 1.01), 2).withIrradianceWm2(1010));

        assertNear(Line.value(CellQuantity.ISC_BIFACIALITY, null, cell).value(), 0.8, 5e-4);
        assertNear(Line.value(CellQuantity.VOC_BIFACIALITY, null, cell).value(), rear.vocV() / front.vocV(), 1e-3);
        assertNear(Line.value(CellQuantity.PMP_BIFACIALITY, null, cell).value(), rear.pmpW() / front.pmpW(), 1e-3);
    }

    @Test
    void aBadOrMissingRearSweepIsARetest() {
        Recipe.Builder recipe = recipe().limits(List.of(CellLimit.atLeast(CellQuantity.PMP_BIFACIALITY, 0.7)));

        assertThat(outcome(grade(recipe, tested(GOOD)))).isEqualTo("RETEST MISSING /limits/0");
        assertThat(grade(recipe, tested(GOOD).withRear(light(GOOD.withLight(0), 1)))
                        .reasons()
                        .get(0)
                        .message())
                .startsWith("Rear sweep: ");
    }

    @Test
    void deviationIsTheOneThatScreeningGives() {
        Curve curve = light(GOOD.withLight(1.01), 1);
        Screening screened =
                Screening.of(Lot.of(List.of(curve)), FitOptions.DEFAULT, ScreenOptions.DEFAULT.withReference(GOOD));

        GradedCell graded = grade(
                recipe().reference(GOOD).limits(List.of(CellLimit.atMost(CellQuantity.DEVIATION, 0.03))),
                TestedCell.of(curve));

        assertThat(graded.values().get(0).value())
                .isEqualTo(screened.ranking().get(0).deviation());
    }

    @ParameterizedTest
    @EnumSource(names = {"ISC", "VOC", "VMP", "IMP", "PMP", "FILL_FACTOR", "RS", "RSH", "CURRENT_AT_VOLTAGE"})
    void anUncertaintyIsAboutTheScatterOfRepeats(CellQuantity quantity) {
        Double voltageV = quantity == CellQuantity.CURRENT_AT_VOLTAGE ? 0.55 : null;
        List<GradedCell.CellValue> repeats = LongStream.range(0, 60)
                .mapToObj(seed -> Line.value(
                        quantity,
                        voltageV,
                        TestedCell.of(light(GOOD, 977 * seed)).withDark(dark(GOOD, 0))))
                .toList();

        double scatter = Math.sqrt(StatUtils.variance(Vectors.of(repeats, GradedCell.CellValue::value)));

        assertThat(Vectors.median(Vectors.of(repeats, GradedCell.CellValue::uncertainty)) / scatter)
                .isBetween(0.5, 2.0);
    }
}
