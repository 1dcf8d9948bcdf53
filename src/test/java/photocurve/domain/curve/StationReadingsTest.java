package photocurve.domain.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning.Code;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.translation.Coefficients;
import photocurve.domain.translation.Conditions;
import photocurve.domain.translation.Translation;
import photocurve.domain.translation.TranslationMethod;

/** What stations do to a sound cell's readings must not move its key points. */
class StationReadingsTest {
    private static final KeyPoints TRUTH = Cells.SILICON.keyPoints();

    @ParameterizedTest
    @CsvSource({
        "0, 1.02, 60, 0, -300",
        "0, 1.02, 60, 59, 300",
        "0, 1.02, 60, 59, 9.8",
        "0, 0.92, 60, 0, -9.8",
        "0, 0.92, 200, 199, 0",
        "-1.5, 1, 100, 0, -300",
        "-0.1, 1.02, 12, 0, 12.7"
    })
    void aStrayReadingAtAnEndIsLeftOut(double from, double to, int points, int at, double strayA) {
        Curve clean = sweep(from, to, points);
        double[] currentA = clean.currentA();
        currentA[at] = strayA;

        assertKeyPoints(clean.withPoints(clean.voltageV(), currentA), Code.SPIKES);
    }

    @ParameterizedTest
    @CsvSource({"1.1, 20, 0", "1.1, 60, 0", "1.01, 200, 0", "1.2, 300, 0.005"})
    void readingsClippedAtZeroDoNotRaiseVoc(double to, int points, double noiseA) {
        assertKeyPoints(Cells.noisy(clipped(sweep(0, to, points)), noiseA, new Random(1)), Code.COMPLIANCE_PLATEAU);
    }

    @Test
    void theFlatFootOfAnSIsNotTakenForClipping() {
        double[] voltageV = Vectors.evenlySpaced(0, 0.9, 100);
        Curve s = Curve.of(voltageV, Vectors.map(voltageV, v -> 1 / (1 + Math.exp((v - 0.4) / 0.03)) - 1e-3));

        assertThat(codes(Sweep.light(s).warnings())).containsExactly(Code.S_SHAPE);
    }

    @Test
    void aDarkCurveWhoseLastReadingAloneShowsTheDiodeKeepsItsSigns() {
        Curve dark = Cells.SILICON.withLight(0).curve(Vectors.evenlySpaced(-1, 0.68, 8));

        assertThat(Signs.ofDark(dark)).isEqualTo(new Signs(1, 1));
    }

    @Test
    void clippedReadingsDoNotRaiseATranslatedVoc() {
        Curve measured = clipped(sweep(0, 1.1, 100)).withExposure(new Exposure(800.0, null, null));
        Coefficients rs = new Coefficients(0.0, 0.0, 3e-3, 0.0, null, null, null, null, null, null, null);

        KeyPoints moved = new Translation(new Conditions(1000, 25), TranslationMethod.SANDSTROM, rs, null)
                .apply(measured)
                .keyPoints();

        assertNear(moved.vocV(), Cells.SILICON.withLight(1.25).keyPoints().vocV(), 1e-3);
    }

    @Test
    void blankReadingsAreLeftOut() {
        Curve clean = sweep(0, 1.01, 60);
        double[] late = clean.currentA();
        Arrays.fill(late, 0, 2, 0);

        assertKeyPoints(clean.withPoints(clean.voltageV(), late), Code.POINTS_LEFT_OUT);
        assertKeyPoints(
                clean.withPoints(Arrays.copyOf(clean.voltageV(), 128), Arrays.copyOf(clean.currentA(), 128)),
                Code.POINTS_LEFT_OUT);
    }

    @ParameterizedTest
    @CsvSource({"1.05, 100", "1.3, 100", "1.1, 30", "1.1, 37"})
    void magnitudesGetTheirSignBackPastOpenCircuit(double to, int points) {
        Curve signed = sweep(-0.1, to, points);

        assertKeyPoints(signed.withPoints(signed.voltageV(), Vectors.map(signed.currentA(), Math::abs)), Code.ASSUMED);
    }

    @Test
    void aLongReverseSweepThatStopsOnTheKneeIsNotTurnedRound() {
        Circuit tight = Circuit.singleDiode(9.8, 2e-10, 1.1, 3e-3, 1e3);
        Curve curve = tight.curve(Vectors.evenlySpaced(-5.5, 0.6, 306));

        assertThat(Sweep.light(curve).curve()).isEqualTo(curve);
    }

    @Test
    void countingHalfCellsAsCellsInSeriesIsWarnedOf() {
        Curve module = Cells.sweep(new Circuit(13.9, 6e-10, 1.05, null, null, 0.18, 700.0, 25, 72), 80);
        Curve miscounted = new Curve(null, module.voltageV(), module.currentA(), 25, 144, null, null, null);

        assertThat(codes(Fitter.fit(miscounted, FitOptions.DEFAULT).warnings())).contains(Code.IMPLAUSIBLE);
        assertThat(Fitter.fit(module, FitOptions.DEFAULT).warnings()).isEmpty();
    }

    @Test
    void onePointIsCountedInTheSingular() {
        Curve one = Curve.of(new double[] {0}, new double[] {1});

        assertRefused(() -> Sweep.light(one), Problem.Code.TOO_FEW_POINTS, "1 point in all");
    }

    /** Under each convention of signs, measured and fitted. */
    private static void assertKeyPoints(Curve curve, Code warning) {
        for (Signs signs : List.of(new Signs(1, 1), new Signs(1, -1), new Signs(-1, 1), new Signs(-1, -1))) {
            Sweep sweep = Sweep.light(signs.applyTo(curve));
            assertThat(codes(sweep.warnings())).containsExactly(warning);
            for (KeyPoints found : List.of(
                    Characteristics.of(sweep).keyPoints(),
                    Fitter.fit(sweep, FitOptions.DEFAULT).keyPoints())) {
                assertNear(found.iscA(), TRUTH.iscA(), 1e-3);
                assertNear(found.vocV(), TRUTH.vocV(), 1e-3);
                assertNear(found.pmpW(), TRUTH.pmpW(), 3e-3);
            }
        }
    }

    /** From and to shares of Voc. */
    private static Curve sweep(double from, double to, int points) {
        return Cells.SILICON.curve(Vectors.evenlySpaced(from * TRUTH.vocV(), to * TRUTH.vocV(), points));
    }

    private static Curve clipped(Curve curve) {
        return curve.withPoints(curve.voltageV(), Vectors.map(curve.currentA(), i -> Math.max(0, i)));
    }
}
