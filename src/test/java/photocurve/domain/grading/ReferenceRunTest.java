package photocurve.domain.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.grading.Line.GOOD;
import static photocurve.domain.grading.Line.changed;
import static photocurve.domain.grading.Line.dark;
import static photocurve.domain.grading.Line.grade;
import static photocurve.domain.grading.Line.light;
import static photocurve.domain.grading.Line.recipe;
import static photocurve.domain.grading.Line.tested;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.numerics.Vectors;

class ReferenceRunTest {
    private static final KeyPoints TRUTH = GOOD.keyPoints();
    private static final Certified CERTIFIED = new Certified(TRUTH.iscA(), TRUTH.vocV(), TRUTH.pmpW());

    /** On a tester with 0.2 mΩ in its probes and 0.5 mV of offset, which counts generated current as negative. */
    private static Curve read(Circuit cell, double gain, long seed) {
        Curve curve = light(cell.with(Parameter.RS, cell.rsOhm() + 2e-4), seed);
        return curve.withValues(
                Vectors.map(curve.voltageV(), v -> v + 5e-4), Vectors.map(curve.currentA(), i -> -gain * i));
    }

    private static ReferenceRun run(Recipe.Builder recipe, double... gains) {
        return run(
                recipe,
                IntStream.range(0, gains.length)
                        .mapToObj(k -> read(GOOD, gains[k], 977L * k))
                        .toList());
    }

    private static ReferenceRun run(Recipe.Builder recipe, List<Curve> curves) {
        return ReferenceRun.of(new ReferenceInput(recipe.build(), Lot.of(curves), CERTIFIED));
    }

    @Test
    void findsTheTestersErrorsAndTheyHoldForAnotherCell() {
        ReferenceRun run = run(recipe(), 1.02, 1.02, 1.02, 1.02, 1.02);
        Circuit other = GOOD.withLight(1.03).with(Parameter.RS, 4e-3).with(Parameter.I01, 3e-10);

        GradedCell graded = grade(
                recipe().calibration(run.calibration()),
                TestedCell.of(read(other, 1.02, 9)).withDark(dark(other, 0)));

        assertNear(run.calibration().currentFactor(), 1 / 1.02, 2e-4);
        assertNear(run.calibration().voltageOffsetV(), -5e-4, 0.05);
        assertNear(run.calibration().seriesResistanceOhm(), 2e-4, 0.1);
        assertThat(run.warnings()).isEmpty();
        assertThat(run.drift()).isNull();
        assertNear(graded.keyPoints().pmpW(), other.keyPoints().pmpW(), 5e-4);
    }

    @Test
    void currentsMayBeMagnitudes() {
        ReferenceRun run = run(recipe(), List.of(changed(read(GOOD, 1.02, 1), (v, i) -> Math.abs(i))));

        assertNear(run.calibration().currentFactor(), 1 / 1.02, 3e-4);
        assertNear(run.calibration().seriesResistanceOhm(), 2e-4, 0.15);
    }

    @Test
    void driftIsMeasuredAgainstTheRecipesCalibration() {
        ReferenceRun run = run(recipe().calibration(new TesterCalibration(1, -5e-4, 2e-4, null)), 1.01, 1.01, 1.01);

        assertNear(run.drift().isc(), 0.01, 0.02);
        assertNear(run.drift().pmp(), 0.01, 0.05);
        assertThat(codes(run.warnings())).containsExactly(Warning.Code.DRIFT);
    }

    @Test
    void scatterIsWarnedOfAndEntersEveryUncertainty() {
        ReferenceRun run = run(recipe(), 0.995, 1, 1.005);

        GradedCell.CellValue efficiency = grade(recipe().calibration(run.calibration()), tested(GOOD))
                .values()
                .get(2);

        assertNear(run.repeatability().isc(), 0.005, 0.03);
        assertThat(codes(run.warnings())).containsExactly(Warning.Code.POORLY_DETERMINED);
        assertNear(efficiency.uncertainty() / efficiency.value(), 0.005, 0.1);
    }

    @Test
    void aBadSweepIsLeftOutAndALargeErrorIsDoubtedOrRefused() {
        Curve sound = read(GOOD, 1, 1);
        Curve loose = changed(sound, (v, i) -> v > 0.2 && v < 0.22 ? i / 2 : i);

        assertThat(run(recipe(), List.of(sound, loose)).rejected())
                .extracting(Rejection::id)
                .containsExactly("1");
        assertThat(codes(run(recipe(), 0.9, 0.9, 0.9).warnings())).containsExactly(Warning.Code.IMPLAUSIBLE);
        assertRefused(() -> run(recipe(), 0.3), Problem.Code.NOT_COMPARABLE, "certified");
        assertRefused(() -> run(recipe(), List.of(loose)), Problem.Code.TOO_FEW_CURVES, "probes");
    }
}
