package photocurve.domain.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Roots;
import photocurve.domain.numerics.Vectors;

class DarkFitTest {
    /** The Solarex cell of Mártil's Section 4.1. */
    private static final Circuit MARTIL = new Circuit(0, 4.2e-12, 1, 3.1e-7, 2.0, 0.23, 316.0, 25, 1);

    private static final Curve DARK = sweep(MARTIL, 0.01, 0.7, 70);

    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
    void recoversMartilsCellWhateverTheSigns(int voltage, int current) {
        DarkFit fit = fit(DARK.withPoints(
                Vectors.map(DARK.voltageV(), v -> voltage * v), Vectors.map(DARK.currentA(), i -> current * i)));
        assertRecovers(fit, MARTIL, 1e-8);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0, 5", "0.02, 0, 0.05", "0, 0, 5", "0, 0, -5", "-0.3, 0, 5", "0, 70, 5", "0, 70, -5"})
    void aSpikeAtEitherEndChangesNothing(double fromV, int at, double spikeA) {
        Curve clean = sweep(MARTIL, fromV, 0.7, 71);
        double[] currentA = clean.currentA();
        currentA[at] = spikeA;

        assertRecovers(fit(clean.withPoints(clean.voltageV(), currentA)), MARTIL, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"-0.3, 1", "-0.3, -1", "-2, 1"})
    void magnitudesGetTheirReverseSignBack(double fromV, int voltage) {
        Curve signed = sweep(MARTIL, fromV, 0.7, 101);

        DarkFit fit = fit(signed.withPoints(
                Vectors.map(signed.voltageV(), v -> voltage * v), Vectors.map(signed.currentA(), Math::abs)));

        assertRecovers(fit, MARTIL, 1e-6);
        assertThat(codes(fit.warnings())).contains(Warning.Code.ASSUMED);
    }

    @ParameterizedTest
    @CsvSource({"0.005, 0", "0, 0.0002"})
    void intervalsHoldTheTruthUnderNoiseOnEitherAxis(double currentShare, double noiseV) {
        Random random = new Random(6);
        List<DarkFit> fits = Stream.generate(() -> DARK.withPoints(
                        Vectors.map(DARK.voltageV(), v -> v + noiseV * random.nextGaussian()),
                        Vectors.map(DARK.currentA(), i -> i * (1 + currentShare * random.nextGaussian()))))
                .limit(200)
                .map(DarkFitTest::fit)
                .toList();
        for (Parameter parameter : List.of(Parameter.I01, Parameter.I02, Parameter.RS, Parameter.RSH)) {
            long held = fits.stream()
                    .filter(fit -> Math.abs(fit.circuit().parameters().get(parameter)
                                    - MARTIL.parameters().get(parameter))
                            < 1.96 * fit.standardErrors().get(parameter))
                    .count();
            assertThat(held / 200.0).as(parameter.field()).isBetween(0.89, 0.995);
        }
    }

    @Test
    void takesNoiseAtZeroVoltsForNoLight() {
        Random random = new Random(8);
        Circuit faint = Circuit.singleDiode(0, 1e-15, 1.5, 0, null);
        for (int trial = 0; trial < 300; trial++) {
            Curve curve = Cells.noisy(sweep(faint, -0.2 * (trial % 2), 0.6, 25 + trial % 3 * 18), 1e-11, random);
            assertNear(
                    DarkFit.of(new DarkInput(curve, Model.SINGLE_DIODE, null, null))
                            .circuit()
                            .n1(),
                    1.5,
                    0.15);
        }
    }

    @Test
    void recoversAModuleAndANanoampereCell() {
        Circuit module = new Circuit(0, 4.2e-12, 1, 3.1e-7, 2.0, 60 * 0.23, 60 * 316.0, 40, 60);
        Circuit tiny = new Circuit(0, 4.2e-20, 1, 3.1e-15, 2.0, 0.23e8, 316e8, 25, 1);
        assertRecovers(fit(sweep(module, -10, 44, 90)), module, 1e-6);
        assertRecovers(fit(sweep(tiny, 0, 0.7, 71)), tiny, 1e-6);
    }

    @Test
    void stepwiseEstimatesAreExactWhereTheirAssumptionsHold() {
        Circuit diffusion = Circuit.singleDiode(0, 4.2e-12, 1, 0.23, 1e5);
        StepwiseEstimates steps = fit(sweep(diffusion, 0.01, 0.7, 70)).stepwise();
        assertNear(steps.rsOhm(), 0.23, 1e-3);
        assertNear(steps.rshOhm(), 1e5, 2e-3);
        assertNear(steps.i01A(), 4.2e-12, 2e-3);
    }

    @Test
    void stepwiseEstimatesOfMartilsCellAreRough() {
        StepwiseEstimates steps = fit(DARK).stepwise();
        assertNear(steps.rsOhm(), 0.23, 0.13);
        assertNear(steps.rshOhm(), 316, 0.02);
        assertNear(steps.i02A(), 3.1e-7, 0.05);
        assertNear(steps.i01A(), 4.2e-12, 0.23);
    }

    @Test
    void theThreeCurrentsFollowEquationOne() {
        DarkCurrents currents = fit(DARK).currents();
        for (int k = 0; k < DARK.size(); k++) {
            double junctionV = DARK.voltageV()[k] + 0.23 * DARK.currentA()[k];
            double x = junctionV / 0.025692579;
            assertNear(currents.shuntA()[k], -junctionV / 316, 1e-6);
            assertNear(currents.recombinationA()[k], -3.1e-7 * Math.expm1(x / 2), 1e-6);
            assertNear(currents.diffusionA()[k], -4.2e-12 * Math.expm1(x), 1e-6);
        }
    }

    @Test
    void oneExponentialFitsWorseWithAnIdealityBetweenOneAndTwo() {
        DarkFit.SingleExponential single = fit(DARK).singleExponential();
        assertThat(single.circuit().n1()).isBetween(1.3, 1.8);
        assertThat(single.sigma()).isGreaterThan(0.02);
    }

    @Test
    void localIdealityOfAPureDiodeIsItsIdeality() {
        Curve curve = sweep(Circuit.singleDiode(0, 1e-9, 1.5, 0, null), 0.35, 0.7, 36);
        LocalIdeality local =
                DarkFit.of(new DarkInput(curve, Model.SINGLE_DIODE, null, null)).localIdeality();
        assertThat(local.measured()).hasSizeGreaterThan(30);
        Arrays.stream(local.measured()).forEach(n -> assertNear(n, 1.5, 2e-4));
    }

    @Test
    void localIdealityTakesNoSlopeAmongRepeatedReadings() {
        Circuit diode = Circuit.singleDiode(0, 1e-9, 1.5, 0, null);
        Random random = new Random(1);
        double[] setV = Vectors.of(3 * 15, k -> 0.35 + 0.025 * (k / 3));
        Curve curve = Curve.of(Vectors.map(setV, v -> v + 1e-4 * random.nextGaussian()), diode.currentsA(setV));
        LocalIdeality local =
                DarkFit.of(new DarkInput(curve, Model.SINGLE_DIODE, null, null)).localIdeality();
        assertThat(local.measured()).hasSize(13);
        Arrays.stream(local.measured()).forEach(n -> assertNear(n, 1.5, 0.01));
    }

    @Test
    void standardErrorsMatchTheScatterOfRepeatedMeasurements() {
        Random random = new Random(1);
        List<DarkFit> fits =
                Stream.generate(() -> fit(noisy(DARK, random))).limit(100).toList();
        for (Parameter parameter : List.of(Parameter.I01, Parameter.I02, Parameter.RS, Parameter.RSH)) {
            double truth = MARTIL.parameters().get(parameter);
            double[] scores = Vectors.of(
                    fits,
                    fit -> (fit.circuit().parameters().get(parameter) - truth)
                            / fit.standardErrors().get(parameter));
            assertThat(Vectors.rms(scores)).as(parameter.field()).isBetween(0.75, 1.35);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-4", "0, -1e-4", "-0.2, 1e-4", "-0.2, -1e-4", "-0.205, -2e-5"})
    void subtractsAnOffset(double fromV, double offsetA) {
        Curve exact = sweep(MARTIL, fromV, 0.7, 91);
        DarkFit fit = fit(exact.withPoints(exact.voltageV(), Vectors.map(exact.currentA(), i -> i + offsetA)));
        assertRecovers(fit, MARTIL, 2e-3);
        assertThat(codes(fit.warnings())).contains(Warning.Code.ASSUMED);
    }

    @Test
    void anOffsetDoesNotMakeADarkCurveALightOne() {
        Curve exact = sweep(MARTIL, -0.2, 0.7, 91);
        Curve offset = exact.withPoints(exact.voltageV(), Vectors.map(exact.currentA(), i -> i - 1e-4));
        assertRefused(() -> Sweep.light(offset), Problem.Code.DARK_CURVE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, -0.02, -0.025, -0.3, 0.3})
    void theBendOfADiodeIsNoOffset(double fromV) {
        Circuit bare = MARTIL.with(Parameter.RSH, 1e9);
        DarkFit fit = fit(sweep(bare, fromV, 0.7, 60));
        assertThat(codes(fit.warnings())).doesNotContain(Warning.Code.ASSUMED);
        assertNear(fit.circuit().i02A(), 3.1e-7, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"30, 10", "30, -1", "55, 0.1", "69, 0"})
    void leavesOutAStrayReading(int at, double factor) {
        double[] currents = DARK.currentA();
        currents[at] *= factor;
        DarkFit fit = fit(DARK.withPoints(DARK.voltageV(), currents));
        assertRecovers(fit, MARTIL, 1e-6);
        assertThat(codes(fit.warnings())).contains(Warning.Code.SPIKES);
    }

    @Test
    void leavesOutBreakdownAndTheSourcesLimit() {
        double[] v = Vectors.evenlySpaced(-3, 0.8, 191);
        DarkFit fit = fit(Curve.of(v, Vectors.map(v, x -> Math.max(-0.3, MARTIL.currentA(x) * (x < -1 ? x * x : 1)))));
        assertRecovers(fit, MARTIL, 1e-6);
        assertThat(codes(fit.warnings())).contains(Warning.Code.POINTS_LEFT_OUT, Warning.Code.COMPLIANCE_PLATEAU);
    }

    @Test
    void fitsOnlyTheRangeAskedFor() {
        DarkFit fit = DarkFit.of(new DarkInput(DARK, Model.DOUBLE_DIODE_FIXED, new VoltageRange(0.195, 0.655), null));
        assertThat(fit.pointsUsed()).isEqualTo(46);
        assertRecovers(fit, MARTIL, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.48})
    void warnsOfASweepThatStopsEarly(double toV) {
        assertThat(codes(fit(sweep(MARTIL, 0.01, toV, 40)).warnings())).contains(Warning.Code.LITTLE_KNEE);
    }

    @Test
    void superpositionHoldsForTheSameCircuit() {
        DarkFit fit = withLight(Cells.sweep(MARTIL.with(Parameter.IPH, 0.048), 100));
        assertThat(fit.superposition().deviation()).isLessThan(1e-5);
        assertThat(fit.superposition().shiftedDeviation()).isGreaterThan(0.01);
        assertThat(fit.warnings()).isEmpty();
    }

    /** He puts the low Voc down to the lamp's heat. His dark circuit, warmed until it has that Voc, gives the rest. */
    @Test
    void reproducesTableOne() {
        DoubleFunction<Circuit> lit =
                celsius -> Material.SILICON.at(MARTIL, celsius).with(Parameter.IPH, 11.61e-3);
        double warmC = Roots.ofRising(celsius -> 0.488 - lit.apply(celsius).voltageV(0), 25, 60);
        Curve light = Cells.sweep(lit.apply(warmC), 100);
        DarkFit fit =
                withLight(Curve.of(light.voltageV(), light.currentA()).withExposure(new Exposure(null, 2.0, 4.8e-2)));
        KeyPoints points = fit.superposition().keyPoints();
        assertNear(points.iscA(), 11.6e-3, 1e-3);
        assertNear(points.vocV(), 0.488, 1e-3);
        assertThat(points.irradianceWm2()).isCloseTo(242, within(0.5));
        assertThat(points.fillFactor()).isCloseTo(0.64, within(0.05));
        assertThat(points.efficiency()).isCloseTo(0.075, within(0.01));
        assertThat(codes(fit.warnings())).containsExactly(Warning.Code.MODEL_MISMATCH);
    }

    @Test
    void tableOnesEfficiencyFollowsFromTheCalibratedCurrent() {
        KeyPoints points = KeyPoints.of(11.6e-3, 0.488, 0.8 * 11.6e-3, 0.8 * 0.488, new Exposure(null, 2.0, 4.8e-2));
        assertThat(points.efficiency()).isCloseTo(0.075, within(5e-4));
    }

    @Test
    void refusesWhatIsNoDarkCurve() {
        assertRefused(() -> fit(Cells.sweep(Cells.SILICON, 50)), Problem.Code.NOT_A_DARK_CURVE);
        assertRefused(() -> fit(sweep(MARTIL, 0.1, 0.7, 4)), Problem.Code.TOO_FEW_POINTS);
        Curve millivolts = DARK.withPoints(Vectors.map(DARK.voltageV(), v -> 1e3 * v), DARK.currentA());
        assertRefused(() -> fit(millivolts), Problem.Code.VOLTAGE_TOO_HIGH, "cellsInSeries");
    }

    @Test
    void refusesALightCurveThatDoesNotBelong() {
        assertRefused(() -> withLight(DARK), Problem.Code.DARK_CURVE, "Light curve");
        assertRefused(() -> withLight(Cells.sweep(Cells.SILICON, 50)), Problem.Code.NOT_COMPARABLE, "one device");
    }

    private static void assertRecovers(DarkFit fit, Circuit truth, double tolerance) {
        assertNear(fit.circuit().rsOhm(), truth.rsOhm(), tolerance);
        assertNear(fit.circuit().rshOhm(), truth.rshOhm(), tolerance);
        assertNear(fit.circuit().i01A(), truth.i01A(), tolerance);
        assertNear(fit.circuit().i02A(), truth.i02A(), tolerance);
    }

    private static Curve sweep(Circuit circuit, double fromV, double toV, int points) {
        return circuit.curve(Vectors.evenlySpaced(fromV, toV, points));
    }

    private static Curve noisy(Curve curve, Random random) {
        return curve.withPoints(
                curve.voltageV(), Vectors.map(curve.currentA(), i -> i * (1 + 0.005 * random.nextGaussian())));
    }

    private static DarkFit fit(Curve curve) {
        return DarkFit.of(new DarkInput(curve, Model.DOUBLE_DIODE_FIXED, null, null));
    }

    private static DarkFit withLight(Curve light) {
        return DarkFit.of(new DarkInput(DARK, Model.DOUBLE_DIODE_FIXED, null, light));
    }
}
