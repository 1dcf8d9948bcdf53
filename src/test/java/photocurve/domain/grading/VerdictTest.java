package photocurve.domain.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;
import static photocurve.domain.grading.Line.GOOD;
import static photocurve.domain.grading.Line.changed;
import static photocurve.domain.grading.Line.dark;
import static photocurve.domain.grading.Line.grade;
import static photocurve.domain.grading.Line.light;
import static photocurve.domain.grading.Line.outcome;
import static photocurve.domain.grading.Line.part;
import static photocurve.domain.grading.Line.recipe;
import static photocurve.domain.grading.Line.tested;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.translation.Conditions;
import photocurve.domain.translation.Translation;
import photocurve.domain.translation.TranslationMethod;

class VerdictTest {
    private static final Curve LIGHT = light(GOOD, 1);
    private static final Curve DARK = dark(GOOD, 0);
    private static final Random RANDOM = new Random(2);

    private static TestedCell lit(Curve light) {
        return TestedCell.of(light).withDark(DARK);
    }

    private static TestedCell unlit(Curve dark) {
        return TestedCell.of(LIGHT).withDark(dark);
    }

    private static Curve monitored(Curve curve, double irradianceWm2) {
        return curve.withMonitorWm2(Vectors.of(curve.size(), k -> irradianceWm2));
    }

    private static Curve swapped(Curve curve) {
        return curve.withValues(Vectors.map(curve.voltageV(), v -> -v), Vectors.map(curve.currentA(), i -> -i));
    }

    static Stream<Arguments> goodCells() {
        return Stream.of(
                arguments("as it is", tested(GOOD)),
                arguments(
                        "with its leads swapped", TestedCell.of(swapped(LIGHT)).withDark(swapped(DARK))),
                arguments("with only the dark leads swapped", unlit(swapped(DARK))),
                arguments("with dark currents as magnitudes", unlit(changed(DARK, (v, i) -> Math.abs(i)))),
                arguments("with one reverse reading", unlit(part(DARK, v -> v == -12))),
                arguments(
                        "with a bad rear sweep that no limit needs",
                        tested(GOOD).withRear(DARK)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void goodCells(String name, TestedCell cell) {
        assertThat(outcome(grade(recipe(), cell))).isEqualTo("PASS B");
    }

    static Stream<Arguments> badCells() {
        String shunt = "OUT_OF_LIMITS /limits/0/min";
        String hotSpot = "OUT_OF_LIMITS /limits/1/max";
        String weak = "NO_GRADE /grades/2/limits/0/min";
        return Stream.of(
                arguments("a shunt", shunt, tested(GOOD.with(Parameter.RSH, 5))),
                arguments("a heavy shunt", shunt, tested(GOOD.with(Parameter.RSH, 0.05))),
                arguments("a short", "NO_POWER", tested(GOOD.with(Parameter.RSH, 1e-4))),
                arguments("a hot spot", hotSpot, unlit(dark(GOOD, 2))),
                arguments(
                        "one that holds the source at its limit",
                        hotSpot,
                        unlit(changed(dark(GOOD, 50), (v, i) -> Math.min(i, 3)))),
                arguments("one that ends the sweep", hotSpot, unlit(part(dark(GOOD, 50), v -> v > -8))),
                arguments("poor passivation", weak, tested(GOOD.with(Parameter.I01, 2e-9))),
                arguments("none at all", weak, tested(GOOD.with(Parameter.I01, 1e-5))),
                arguments("poor contacts", weak, tested(GOOD.with(Parameter.RS, 0.05))),
                arguments("a crack", "STEP", lit(changed(LIGHT, (v, i) -> v < 0.3 ? i : 0.9 * i))),
                arguments(
                        "no photocurrent under a lit lamp",
                        "NO_POWER",
                        lit(monitored(light(GOOD.withLight(0), 1), 1000))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void badCells(String name, String reason, TestedCell cell) {
        assertThat(outcome(grade(recipe(), cell))).isEqualTo("FAIL " + reason);
    }

    static Stream<Arguments> badMeasurements() {
        return Stream.of(
                arguments("an empty nest", "NO_CURRENT", lit(changed(LIGHT, (v, i) -> 3e-3 * RANDOM.nextGaussian()))),
                arguments(
                        "one with an offset and a leak",
                        "NO_CURRENT",
                        lit(monitored(changed(LIGHT, (v, i) -> 0.02 - 0.04 * v), 1000))),
                arguments("a lamp that did not fire", "NO_CURRENT", lit(light(GOOD.withLight(0), 1))),
                arguments("a dim lamp", "OUTSIDE_WINDOW /validity/minIrradianceWm2", lit(monitored(LIGHT, 800))),
                arguments("a hot cell", "OUTSIDE_WINDOW /validity/maxTemperatureC", lit(LIGHT.withTemperatureC(31))),
                arguments(
                        "one dropout",
                        "LOOSE_CONTACT",
                        lit(changed(LIGHT, (v, i) -> v > 0.3 && v < 0.305 ? 0.9 * i : i))),
                arguments(
                        "a long one",
                        "LOOSE_CONTACT",
                        lit(changed(LIGHT, (v, i) -> v > 0.1 && v < 0.45 ? 0.7 * i : i))),
                arguments(
                        "one on the knee",
                        "LOOSE_CONTACT",
                        lit(changed(LIGHT, (v, i) -> v > 0.56 && v < 0.61 ? 0.8 * i : i))),
                arguments(
                        "a slight one where the curve is steep",
                        "LOOSE_CONTACT",
                        lit(changed(LIGHT, (v, i) -> v > 0.64 && v < 0.645 ? 0.87 * i : i))),
                arguments(
                        "a contact that fades",
                        "LOOSE_CONTACT",
                        lit(changed(LIGHT, (v, i) -> i - Math.exp(-Math.pow((v - 0.25) / 0.06, 2))))),
                arguments("a contact that is lost", "LOOSE_CONTACT", lit(changed(LIGHT, (v, i) -> v > 0.4 ? 0 : i))),
                arguments("heavy noise", "DOUBTFUL", lit(Cells.noisy(LIGHT, 0.12, RANDOM))),
                arguments("a sweep that stops short", "DOUBTFUL", lit(part(LIGHT, v -> v < 0.64))),
                arguments("milliamperes", "DOUBTFUL", lit(changed(LIGHT, (v, i) -> 1000 * i))),
                arguments("three readings", "UNREADABLE", lit(part(LIGHT, v -> v < -0.007))),
                arguments("no dark sweep", "MISSING /limits/1", TestedCell.of(LIGHT)),
                arguments("one that stops at −10 V", "MISSING /limits/1", unlit(part(DARK, v -> v >= -10))),
                arguments(
                        "one held below the limit",
                        "MISSING /limits/1",
                        unlit(changed(dark(GOOD, 5), (v, i) -> Math.min(i, 0.5)))),
                arguments(
                        "one without contact",
                        "NO_CURRENT",
                        unlit(changed(DARK, (v, i) -> 1e-3 * RANDOM.nextGaussian()))),
                arguments(
                        "a dropout that hides a hot spot",
                        "LOOSE_CONTACT",
                        unlit(changed(dark(GOOD, 2), (v, i) -> v == -12 ? 0.3 * i : i))),
                arguments("a light sweep as the dark one", "UNREADABLE", unlit(LIGHT)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void badMeasurements(String name, String reason, TestedCell cell) {
        GradedCell result = grade(recipe(), cell);

        assertThat(outcome(result)).isEqualTo("RETEST " + reason);
        assertThat(result.keyPoints()).isNull();
    }

    @Test
    void aCellGetsTheSameResultAloneAsInABatch() {
        List<TestedCell> cells = Stream.of(GOOD, GOOD.withLight(1.02), GOOD.withLight(0), GOOD.with(Parameter.RSH, 2))
                .map(cell -> TestedCell.of(light(cell, 3).withId("same")).withDark(DARK))
                .toList();

        Grading batch = Grading.of(recipe().build(), cells);

        assertThat(batch.results())
                .isEqualTo(cells.stream().map(cell -> grade(recipe(), cell)).toList());
        assertThat(List.of(batch.passed(), batch.failed(), batch.retest())).containsExactly(2, 1, 1);
        assertThat(batch.grades()).extracting(Grading.GradeCount::cells).containsExactly(1, 1, 0);
    }

    @Test
    void aTranslationNeedsTheConditionsAndWidensTheWindow() {
        Recipe.Builder translating =
                recipe().translation(new Translation(new Conditions(1000, 25), TranslationMethod.CIRCUIT, null, null));
        Curve warm = light(Material.SILICON.at(GOOD.withLight(0.95), 33), 1).withIrradianceWm2(950);

        assertNear(
                grade(translating, lit(warm)).keyPoints().pmpW(),
                GOOD.keyPoints().pmpW(),
                1e-3);
        assertThat(outcome(grade(
                        translating,
                        lit(Curve.of(LIGHT.voltageV(), LIGHT.currentA()).withIrradianceWm2(1000)))))
                .isEqualTo("RETEST MISSING");
    }

    @ParameterizedTest
    @CsvSource({"1, RETEST", "0.6, FAIL"})
    void legsThatDisagreeFailOnlyACellThatIsFarTooWeakOnBoth(double suns, Verdict verdict) {
        Curve up = light(GOOD.withLight(suns).with(Parameter.RS, 0.012), 1);
        Curve down = light(GOOD.withLight(suns), 2);
        Function<Function<Curve, double[]>, double[]> joined =
                part -> Vectors.of(300, k -> k < 150 ? part.apply(up)[k] : part.apply(down)[299 - k]);
        Curve slow = up.withPoints(joined.apply(Curve::voltageV), joined.apply(Curve::currentA))
                .withTimeS(Vectors.of(300, k -> 0.1 * k));

        GradedCell result = grade(recipe(), lit(slow));

        assertThat(codes(result.warnings())).contains(Warning.Code.HYSTERESIS);
        assertThat(result.verdict()).isEqualTo(verdict);
    }

    @Test
    void aNoisyMeterIsNoLooseProbe() {
        Random random = new Random(4);
        List<TestedCell> cells = Stream.generate(() -> TestedCell.of(Cells.noisy(LIGHT, 0.04, random)))
                .limit(200)
                .toList();

        assertThat(Grading.of(Recipe.builder("any").build(), cells).passed()).isEqualTo(200);
    }

    @Test
    void withoutATranslationTheConditionsAreNoted() {
        assertThat(codes(grade(recipe(), lit(LIGHT.withTemperatureC(28))).warnings()))
                .containsExactly(Warning.Code.MIXED_CONDITIONS);
        assertThat(grade(recipe(), tested(GOOD)).warnings()).isEmpty();
    }

    @Test
    void aGuardBandTakesABorderlineCellDownAndOpensNoGapBetweenGrades() {
        GradedCell.CellValue own = Line.value(CellQuantity.EFFICIENCY, null, tested(GOOD));
        double edge = own.value() - own.uncertainty() / 2;
        Recipe.Builder bins = recipe().grades(List.of(
                Line.from("A", edge), Grade.of("B", new CellLimit(CellQuantity.EFFICIENCY, 0.2, edge, null))));

        GradedCell plain = grade(bins, tested(GOOD));

        assertThat(plain.grade()).isEqualTo("A");
        assertThat(plain.borderline()).extracting(Reason::pointer).containsExactly("/grades/0/limits/0/min");
        assertThat(outcome(grade(bins.guardBand(2), tested(GOOD)))).isEqualTo("PASS B");
        assertThat(grade(bins.grades(List.of(Line.from("A", edge))), tested(GOOD))
                        .reasons()
                        .get(0)
                        .message())
                .contains("guard band");
        assertThat(grade(recipe(), tested(GOOD)).borderline()).isEmpty();
    }

    @Test
    void filesMakeOneCellOnlyWhereTheirNamesLeaveNoDoubt() {
        Lot lot = Lot.of(List.of(
                dark(GOOD, 2).withId("c1_dark.csv"),
                LIGHT.withId("c1.csv"),
                LIGHT.withId("light/c2.csv"),
                DARK.withId("Dark/c2.csv"),
                DARK.withId("c3 dark.csv"),
                LIGHT.withId("c4.csv"),
                LIGHT.withId("c4-front.csv"),
                DARK.withId("c4-dark.csv")));

        assertThat(Grading.of(recipe().build(), lot).results())
                .extracting(cell -> cell.id() + " " + cell.verdict())
                .containsExactly(
                        "c1.csv FAIL",
                        "light/c2.csv PASS",
                        "c3 dark.csv RETEST",
                        "c4.csv RETEST",
                        "c4-front.csv RETEST",
                        "c4-dark.csv RETEST");
    }

    @Test
    void aDoubtFromReadingItsFileKeepsACellFromPassing() {
        Warning guess = Warning.of(Warning.Code.GUESSED, "The unit of current is a guess.");
        Lot lot = new Lot(List.of(new Lot.Entry<>("a", LIGHT, null, List.of(guess))), List.of(guess));

        assertThat(outcome(
                        Grading.of(Recipe.builder("any").build(), lot).results().get(0)))
                .isEqualTo("RETEST DOUBTFUL");
    }
}
