package photocurve.domain.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;
import static photocurve.domain.grading.Line.grade;
import static photocurve.domain.grading.Line.outcome;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.flash.FlashTester;
import photocurve.domain.flash.SimulatedCell;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;

/** Verdicts on simulated flashes. */
class FlashGradingTest {
    private final Random random = new Random(1);

    static Stream<SimulatedCell> cells() {
        return Stream.of(SimulatedCell.PERC, SimulatedCell.TOPCON, SimulatedCell.HETEROJUNCTION);
    }

    private static Recipe.Builder recipe(SimulatedCell cell) {
        return Recipe.builder("flash")
                .grades(List.of(Grade.of("A", CellLimit.atLeast(CellQuantity.PMP, 0.98 * cell.pmpW()))));
    }

    /** In a drooping lamp, with 1.2 % too much gain, 0.4 mV of offset and 0.15 mΩ in the probes. */
    private Curve offTester(SimulatedCell cell) {
        Curve curve =
                new FlashTester(0.02, -0.02).lamp(share -> 1.015 - 0.02 * share).sweep(cell, random);
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return curve.withValues(Vectors.of(v.length, k -> v[k] + 4e-4 - 1.5e-4 * i[k]), Vectors.map(i, a -> 1.012 * a));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aTesterCalibratedOnOneCellIsRightOnAnother(SimulatedCell cell) {
        SimulatedCell standard = SimulatedCell.TOPCON;
        ReferenceRun run = ReferenceRun.of(new ReferenceInput(
                recipe(standard).build(),
                Lot.of(Stream.generate(() -> offTester(standard)).limit(4).toList()),
                new Certified(standard.currentA(0), standard.vocV(), standard.pmpW())));

        GradedCell graded = grade(recipe(cell).calibration(run.calibration()), TestedCell.of(offTester(cell)));

        assertThat(outcome(graded)).isEqualTo("PASS A");
        assertNear(graded.keyPoints().pmpW(), cell.pmpW(), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void oneFastLegPassesOnlyWithTheRecipesWafer(SimulatedCell cell) {
        for (double legS : new double[] {0.03, -0.03}) {
            TestedCell tested = TestedCell.of(new FlashTester(legS).sweep(cell, random));

            GradedCell bare = grade(recipe(cell), tested);
            GradedCell graded = grade(recipe(cell).wafer(cell.wafer()), tested);

            assertThat(outcome(bare)).isEqualTo("RETEST DOUBTFUL");
            assertThat(codes(bare.warnings())).contains(Warning.Code.FAST_SWEEP);
            assertThat(outcome(graded)).isEqualTo("PASS A");
            assertThat(graded.keyPoints().pmpW())
                    .isCloseTo(cell.pmpW(), within(2 * graded.values().get(0).uncertainty()));
        }
    }

    @Test
    void aCorrectionThatStaysInDoubtNeverPasses() {
        SimulatedCell uneven = SimulatedCell.TOPCON.withSpread(0.6);

        GradedCell graded = grade(recipe(uneven), TestedCell.of(new FlashTester(0.01, -0.01).sweep(uneven, random)));

        assertThat(outcome(graded)).isEqualTo("RETEST DOUBTFUL");
        assertThat(codes(graded.warnings())).contains(Warning.Code.CORRECTED, Warning.Code.FAST_SWEEP);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aCrackFailsAndADropoutOnEitherLegIsRetested(SimulatedCell cell) {
        FlashTester tester = new FlashTester(0.02, -0.02);

        assertThat(grade(recipe(cell), TestedCell.of(tester.sweep(cell.withCrack(0.15), random)))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        Curve sound = tester.sweep(cell, random);
        for (int from : new int[] {40, 150, 250, 380}) {
            double[] i = sound.currentA();
            Curve loose = sound.withValues(
                    sound.voltageV(), Vectors.of(i.length, k -> k >= from && k < from + 5 ? 0.8 * i[k] : i[k]));

            assertThat(outcome(grade(recipe(cell), TestedCell.of(loose))))
                    .as("from %s", from)
                    .isEqualTo("RETEST LOOSE_CONTACT");
        }
    }
}
