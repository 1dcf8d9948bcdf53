package photocurve.domain.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.numerics.Vectors;

class LeadInTest {
    private static final Circuit MODULE = new Circuit(6.5, 1e-8, 1.1, null, null, 0.35, 400.0, 45, 60);

    /** One reading near 0 V, a gap, and then equal steps to open circuit. */
    private static Curve traced(double gapV, Random random) {
        double[] rest = Vectors.evenlySpaced(gapV, MODULE.keyPoints().vocV(), 95);
        return Cells.noisy(MODULE.curve(Vectors.of(96, k -> k == 0 ? 0.3 : rest[k - 1])), 0.003, random);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.14, 0.1, 0",
        "2.4, 0.12, 0.09, 0.05",
        "2, -0.03, -0.03, 0",
        "3, -0.14, -0.12, -0.1",
        "2, -0.08, 0.04, 0",
        "0.7, 0.02, 0.015, 0",
        "2, 0.012, 0, 0"
    })
    void leavesOutATracersFirstReadings(double gapV, double first, double second, double third) {
        Random random = new Random(1);
        double[] errors = {first, second, third};
        for (int trial = 0; trial < 20; trial++) {
            Curve clean = traced(gapV, random);
            double[] i = clean.currentA();
            Sweep sweep = Sweep.light(clean.withPoints(
                    clean.voltageV(), Vectors.of(i.length, k -> i[k] * (1 + (k < 3 ? errors[k] : 0)))));
            Characteristics read = Characteristics.of(sweep);
            Fit fit = Fitter.fit(sweep, FitOptions.DEFAULT);
            assertNear(read.keyPoints().iscA(), MODULE.keyPoints().iscA(), 2e-3);
            assertNear(fit.keyPoints().iscA(), MODULE.keyPoints().iscA(), 1e-3);
            assertThat(codes(read.warnings())).contains(Warning.Code.POINTS_LEFT_OUT);
            assertThat(read.warnings()).allMatch(warning -> warning.severity() == Warning.Severity.NOTE);
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 0.002, 0.04", "20, 0.006, -0.08", "90, 0.02, 0.03", "200, 0.02, -0.025"})
    void findsThemOnSparseAndNoisySweeps(int points, double noiseA, double error) {
        Random random = new Random(3);
        double[] rest = Vectors.evenlySpaced(6, MODULE.keyPoints().vocV(), points);
        for (int trial = 0; trial < 20; trial++) {
            Curve clean = Cells.noisy(
                    MODULE.curve(Vectors.of(points + 2, k -> k < 2 ? 0.3 + k : rest[k - 2])), noiseA, random);
            double[] i = clean.currentA();
            Sweep sweep = Sweep.light(clean.withPoints(
                    clean.voltageV(), Vectors.of(i.length, k -> i[k] * (k < 2 ? 1 + error : 1))));
            assertNear(
                    Characteristics.of(sweep).keyPoints().iscA(),
                    MODULE.keyPoints().iscA(),
                    2 * noiseA / 6.5);
        }
    }

    @Test
    void keepsSoundReadingsAndAShadedModulesStep() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            assertThat(Sweep.light(traced(2, random)).warnings()).isEmpty();
        }
        Curve sound = traced(2, random);
        double[] v = sound.voltageV();
        double[] i = sound.currentA();
        Sweep shaded =
                Sweep.light(sound.withPoints(v, Vectors.of(v.length, k -> v[k] < 8 ? i[k] : Math.min(i[k], 5.7))));
        assertThat(codes(shaded.warnings())).containsExactly(Warning.Code.STEP);
    }
}
