package photocurve.domain.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static photocurve.domain.grading.Line.GOOD;
import static photocurve.domain.grading.Line.grade;
import static photocurve.domain.grading.Line.outcome;
import static photocurve.domain.grading.Line.recipe;
import static photocurve.domain.grading.Line.tested;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;

class RecipeTest {
    private static Recipe.Builder limited(CellLimit... limits) {
        return recipe().limits(List.of(limits));
    }

    private static Recipe.Builder graded(Grade... grades) {
        return recipe().grades(List.of(grades));
    }

    private static Grade between(String name, double min, double max) {
        return Grade.of(name, new CellLimit(CellQuantity.PMP, min, max, null));
    }

    static Stream<Arguments> whatCannotBeMeantIsRefusedAtItsPlace() {
        return Stream.of(
                arguments("/id", recipe().id(" ")),
                arguments("/limits/0/min", limited(CellLimit.atLeast(CellQuantity.FILL_FACTOR, 65))),
                arguments("/limits/0/min", limited(CellLimit.atLeast(CellQuantity.PMP_BIFACIALITY, 80))),
                arguments("/limits/0/max", limited(new CellLimit(CellQuantity.REVERSE_CURRENT, null, -1.0, -12.0))),
                arguments(
                        "/limits/1/max",
                        limited(CellLimit.atLeast(CellQuantity.VOC, 0.7), CellLimit.atMost(CellQuantity.VOC, 0.6))),
                arguments("/limits/0/quantity", limited(CellLimit.atMost(CellQuantity.DEVIATION, 0.02))),
                arguments("/limits/0/quantity", limited(CellLimit.atLeast(CellQuantity.LIFETIME, 1e-3))),
                arguments("/limits/0/quantity", recipe().model(Model.SINGLE_DIODE_NO_SHUNT)),
                arguments("/grades/0/limits/0/min", graded(Line.from("A", 22.4))),
                arguments("/grades/1/name", graded(Line.from("A", 0.23), Line.from("A", 0.22))),
                arguments("/grades/1", graded(Line.from("B", 0.22), Line.from("A", 0.23))),
                arguments("/grades/1", graded(Grade.of("rest"), Line.from("A", 0.23))),
                arguments("/grades/2", graded(between("A", 5, 6), between("B", 4, 5), between("C", 4.5, 5.5))),
                arguments("/grades/0/limits/0/max", graded(Grade.of("shunted", CellLimit.atMost(CellQuantity.RSH, 5)))),
                arguments("/validity/maxTemperatureC", recipe().validity(Validity.DEFAULT.withTemperatureC(28, 22))),
                arguments("/validity/maxIrradianceWm2", recipe().validity(new Validity(null, 1.02, null, null, 0.01))),
                arguments("/guardBand", recipe().guardBand(-1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void whatCannotBeMeantIsRefusedAtItsPlace(String pointer, Recipe.Builder recipe) {
        assertThat(catchThrowableOfType(Refusal.class, recipe::build).problem().errors())
                .extracting(Problem.FieldError::pointer)
                .containsExactly(pointer);
    }

    @Test
    void aStricterGradeMayFollowOneThatAsksForSomethingElse() {
        Grade sealed = Grade.of(
                "A", CellLimit.atLeast(CellQuantity.EFFICIENCY, 0.21), CellLimit.atLeast(CellQuantity.RSH, 100));

        assertThat(outcome(grade(graded(sealed, Line.from("B", 0.22), Grade.of("rest")), tested(GOOD))))
                .isEqualTo("PASS B");
    }

    @Test
    void theDigestChangesWithEveryPartOfTheContent() {
        Recipe recipe = recipe().build();

        assertThat(recipe.toBuilder().build().digest()).isEqualTo(recipe.digest());
        assertThat(Stream.of(
                                recipe(),
                                recipe().id("m3"),
                                recipe().areaCm2(Math.nextUp(Line.AREA_CM2)),
                                recipe().guardBand(1),
                                recipe().objective(Objective.AREA),
                                recipe().calibration(new TesterCalibration(1, 0, 1e-4, null)),
                                recipe().calibration(new TesterCalibration(1, 1e-4, 0, null)),
                                limited(Line.NO_HOT_SPOT, CellLimit.atLeast(CellQuantity.RSH, 10)))
                        .map(other -> other.build().digest()))
                .doesNotHaveDuplicates();
    }

    /** As sha256sum gives it for the lines "/guardBand=7:0x1.0p1" and "/id=2:m2". */
    @Test
    void theDigestIsThatOfItsCanonicalText() {
        assertThat(Recipe.builder("m2").guardBand(2).build().digest())
                .isEqualTo("sha256:7e64d163fcce8f991578d66db0f1b630157393258aac908da19a7e1e9c942cd1");
    }
}
