package photocurve.domain.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;

/** Picciano's examples, with his arithmetic redone to more digits. */
class ExtractionTest {
    private static final ThreePoints EXAMPLE_I = ThreePoints.of(0.135, 0.552, 0.122, 0.420);

    private static Extraction extract(
            ThreePoints points, double slopeAPerV, List<OperatingPoint> knee, ReadingError error) {
        return Extraction.of(new ExtractionInput(points, null, 23.0, null, slopeAPerV, knee, error));
    }

    @ParameterizedTest
    @CsvSource({"0.135, 0.552, 0.122, 0.420, 0.040884, 0.29769", "0.132, 0.543, 0.119, 0.422, 0.044032, 0.15917"})
    void hisTwoExamples(double iscA, double vocV, double impA, double vmpV, double bV, double rOhm) {
        Extraction extraction = extract(ThreePoints.of(iscA, vocV, impA, vmpV), 0, null, null);

        assertNear(extraction.picciano().bV(), bV, 2e-5);
        assertNear(extraction.circuit().rsOhm(), rOhm, 2e-5);
        assertNear(extraction.circuit().keyPoints().vocV(), vocV, 1e-12);
        assertNear(extraction.circuit().keyPoints().vmpV(), vmpV, 1e-5);
        assertThat(extraction.warnings()).isEmpty();
    }

    @Test
    void hisFourPointForm() {
        Picciano constants = extract(
                        ThreePoints.of(0.132, 0.543, 0.119, 0.422),
                        0,
                        List.of(new OperatingPoint(0.400, 0.1235), new OperatingPoint(0.450, 0.1075)),
                        null)
                .picciano();

        assertNear(constants.bV(), 0.044753, 2e-5);
        assertNear(constants.rOhm(), 0.16400, 5e-5);
        assertNear(constants.aV(), 0.63362, 2e-5);
    }

    @Test
    void theWorstCaseIsTheWorstCornerOfTheReadingErrors() {
        double step = 1e-6;
        Extraction centre = extract(EXAMPLE_I, 0, null, new ReadingError(step, step));
        List<Circuit> corners = IntStream.range(0, 16)
                .mapToObj(signs -> Vectors.of(4, k -> (signs >> k & 1) == 0 ? step : -step))
                .map(d -> extract(ThreePoints.of(0.135 + d[0], 0.552 + d[1], 0.122 + d[2], 0.420 + d[3]), 0, null, null)
                        .circuit())
                .toList();
        Function<ToDoubleFunction<Circuit>, Double> worst = value ->
                corners.stream().mapToDouble(value).max().orElseThrow() - value.applyAsDouble(centre.circuit());

        assertNear(centre.worstCaseErrors().rsOhm(), worst.apply(Circuit::rsOhm), 2e-3);
        assertNear(centre.worstCaseErrors().n1(), worst.apply(Circuit::n1), 2e-3);
        assertNear(centre.worstCaseErrors().i01A(), worst.apply(Circuit::i01A), 5e-3);
        assertNear(
                extract(EXAMPLE_I, 0, null, new ReadingError(5e-4, 5e-4))
                        .worstCaseErrors()
                        .rsOhm(),
                0.063,
                1e-3);
    }

    @Test
    void hisMeasuredPointsDeviateByTheirRms() {
        Curve measured = Curve.of(
                new double[] {0.372, 0.407, 0.427, 0.452, 0.468, 0.494, 0.512, 0.527, 0.540, 0.552},
                new double[] {0.130, 0.125, 0.120, 0.110, 0.100, 0.080, 0.060, 0.040, 0.020, 0});

        Extraction extraction = Extraction.of(new ExtractionInput(EXAMPLE_I, measured, null, null, 0, null, null));

        // He prints each deviation to the nearest 0.1 %.
        double[] printed = {0.018, 0.003, -0.001, -0.004, -0.002, -0.005, -0.004, -0.002, -0.001, 0};
        assertThat(Vectors.of(extraction.comparison().points(), Comparison.ComparedPoint::deviation))
                .containsExactly(printed, within(5e-4));
        assertThat(extraction.comparison().rmsDeviation()).isCloseTo(Vectors.rms(printed), within(1e-4));
        assertThat(extraction.refined().errors().rmseA())
                .isLessThan(extraction.comparison().errors().rmseA());
    }

    @Test
    void theSlopeAtShortCircuitRecoversTheLightCurrent() {
        Circuit resistive = Circuit.singleDiode(1, 1e-6, 1.5, 0.2, null);
        KeyPoints points = resistive.keyPoints();
        double slope = resistive.slopeAPerV(0, points.iscA());

        Circuit corrected = extract(ThreePoints.of(points), slope, null, null).circuit();

        assertNear(corrected.iphA(), 1, 1e-5);
        assertNear(corrected.rsOhm(), 0.2, 1e-4);
        assertThat(extract(ThreePoints.of(points), 0, null, null).circuit().iphA())
                .isLessThan(1 - 1e-4);
    }

    @Test
    void aCurveAloneGivesItsCircuit() {
        Circuit truth = Circuit.singleDiode(9.8, 2e-10, 1.1, 3e-3, null);

        Extraction extraction =
                Extraction.of(new ExtractionInput(null, Cells.sweep(truth, 300), null, null, 0, null, null));

        assertNear(extraction.circuit().rsOhm(), 3e-3, 0.02);
        assertNear(extraction.refined().circuit().rsOhm(), 3e-3, 1e-8);
        assertThat(extraction.warnings()).isEmpty();
    }

    @Test
    void aShuntThatSpoilsTheResistanceIsWarnedOf() {
        Extraction extraction =
                Extraction.of(new ExtractionInput(null, Cells.sweep(Cells.SILICON, 300), null, null, 0, null, null));

        assertThat(extraction.circuit().rsOhm()).isLessThan(0.8 * Cells.SILICON.rsOhm());
        assertThat(codes(extraction.warnings())).containsExactly(Warning.Code.MODEL_MISMATCH);
    }

    @Test
    void aNegativeResistanceIsSetToZeroWithAWarning() {
        Extraction extraction = extract(ThreePoints.of(10, 0.68, 9.3, 0.585), 0, null, null);

        assertThat(extraction.circuit().rsOhm()).isZero();
        assertNear(extraction.picciano().voltageV(9.3), 0.585, 1e-12);
        assertThat(codes(extraction.warnings())).contains(Warning.Code.ON_BOUND);
    }

    @Test
    void pointsThatNoCellHasAreRefused() {
        assertRefused(() -> ThreePoints.of(1, 0.6, 1.1, 0.5), Problem.Code.INVALID_FIELD, "impA");
        assertRefused(() -> extract(ThreePoints.of(1, 0.6, 0.9, 0.2), 0, null, null), Problem.Code.NO_SOLUTION);
        assertRefused(
                () -> extract(ThreePoints.of(10, 40, 9, 33), 0, null, null),
                Problem.Code.VOLTAGE_TOO_HIGH,
                "cellsInSeries");
    }
}
