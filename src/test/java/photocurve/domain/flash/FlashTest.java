package photocurve.domain.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;
import static photocurve.domain.flash.SimulatedCell.HETEROJUNCTION;
import static photocurve.domain.flash.SimulatedCell.PERC;
import static photocurve.domain.flash.SimulatedCell.TOPCON;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.SteadyState;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/** Fast sweeps of simulated cells, against those cells' steady state. */
class FlashTest {
    private final Random random = new Random(21);

    static List<SimulatedCell> cells() {
        return List.of(PERC, TOPCON, HETEROJUNCTION);
    }

    private Curve flash(SimulatedCell cell, double... legsS) {
        return new FlashTester(legsS).sweep(cell, random).withMonitorWm2(null);
    }

    static List<Code> doubts(SteadyState state) {
        return codes(state.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.DOUBT)
                .toList());
    }

    static SteadyState assertTrue(Curve curve, SimulatedCell cell) {
        SteadyState state = SteadyState.of(curve);
        assertNear(state.keyPoints().pmpW(), cell.pmpW(), 1e-3);
        assertThat(state.keyPoints().vocV()).isCloseTo(cell.vocV(), within(5e-4));
        assertThat(doubts(state)).isEmpty();
        return state;
    }

    private static Curve changed(Curve curve, UnaryOperator<double[]> all) {
        return curve.withPoints(all.apply(curve.voltageV()), all.apply(curve.currentA()))
                .withTimeS(all.apply(curve.timeS()));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void twoLegsGiveTheSteadyState(SimulatedCell cell) {
        SteadyState state = assertTrue(flash(cell, 0.01, -0.01), cell);
        assertTrue(flash(cell, -0.03, 0.01), cell);
        assertTrue(flash(cell, 0.02, -0.02, 0.02), cell);

        assertThat(codes(state.warnings())).contains(Code.CORRECTED);
        assertThat(state.legs().get(0).keyPoints().pmpW()).isLessThan(0.995 * cell.pmpW());
        assertThat(state.legs().get(1).keyPoints().pmpW()).isGreaterThan(1.005 * cell.pmpW());
        assertThat(SteadyState.of(state.curve()).keyPoints()).isEqualTo(state.keyPoints());
    }

    @ParameterizedTest
    @MethodSource("cells")
    void twoLegsNeedNoClockAreaOrSignConvention(SimulatedCell cell) {
        Curve curve = flash(cell, 0.02, -0.02);

        assertTrue(Curve.of(curve.voltageV(), Vectors.map(curve.currentA(), i -> -i)), cell);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aTestersImperfectionsAreFollowed(SimulatedCell cell) {
        FlashTester tester = new FlashTester(0.02, -0.02).uneven(0.7).inductance(1e-7);

        assertTrue(tester.lamp(share -> 1 - 0.2 * Math.exp(-share / 0.15)).sweep(cell, random), cell);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void oneLegIsCorrectedWithASistersWafer(SimulatedCell cell) {
        Wafer wafer = SteadyState.of(flash(cell, 0.02, -0.02)).wafer();

        assertTrue(flash(cell, 0.03).withWafer(wafer), cell);
        assertTrue(flash(cell, -0.03).withWafer(wafer), cell);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aFitOfTheFlashFindsRs(SimulatedCell cell) {
        Fit fit = Fitter.fit(flash(cell, 0.02, -0.02), FitOptions.of(Model.SILICON, Objective.CHI_SQUARE));

        assertThat(fit.circuit().rsOhm())
                .isCloseTo(cell.rsOhm(), within(3 * fit.standardErrors().rsOhm()));
        assertThat(fit.standardErrors().rsOhm()).isLessThan(0.02 * cell.rsOhm());
    }

    @ParameterizedTest
    @MethodSource("cells")
    void heavyNoiseCostsOnlyItsOwnError(SimulatedCell cell) {
        for (int trial = 0; trial < 12; trial++) {
            Curve curve = new FlashTester(0.02, -0.02).noise(6).sweep(cell, random);
            SteadyState state = SteadyState.of(trial % 2 == 0 ? curve : curve.withTimeS(null));

            assertNear(state.keyPoints().pmpW(), cell.pmpW(), 2.5e-3);
            assertThat(doubts(state)).isEmpty();
        }
    }

    @Test
    void theDoubtOfOneLegCoversAProductsWafer() {
        Wafer product = new Wafer(131, 4.3e15, Wafer.WaferType.N);
        Curve curve = flash(TOPCON, 0.02).withWafer(product);

        double error = Math.abs(SteadyState.of(curve).keyPoints().pmpW() / TOPCON.pmpW() - 1);

        assertThat(Sweep.light(curve).pmpDoubt()).isBetween(error / 2, error * 2);
    }

    @Test
    void oneLegWithoutAWaferSaysWhichWayItIsOff() {
        SteadyState forward = SteadyState.of(flash(TOPCON, 0.02));
        SteadyState untimed = SteadyState.of(flash(TOPCON, -0.015).withTimeS(null));

        assertThat(doubts(forward)).containsExactly(Code.FAST_SWEEP);
        assertThat(forward.warnings().get(0).message()).containsPattern("about [34]\\.\\d+ % low");
        assertThat(forward.keyPoints().pmpW() / TOPCON.pmpW()).isBetween(0.95, 0.97);
        assertThat(untimed.warnings())
                .anyMatch(w -> w.code() == Code.FAST_SWEEP && w.message().contains("high"));
    }

    @Test
    void slowSweepsStayAsTheyAre() {
        for (Curve curve : List.of(
                flash(TOPCON, 20),
                flash(TOPCON, 20, -20),
                flash(TOPCON, 20, -20).withTimeS(null))) {
            assertThat(SteadyState.of(curve).curve()).isEqualTo(curve);
            assertThat(SteadyState.of(curve).warnings()).isEmpty();
        }
    }

    @Test
    void aModuleIsCorrectedAsItsCells() {
        Curve cell = flash(HETEROJUNCTION, 0.03, -0.03);
        Curve module = cell.withValues(Vectors.map(cell.voltageV(), v -> 60 * v), cell.currentA())
                .withCellsInSeries(60)
                .withAreaCm2(20_000)
                .withCellAreaCm2(SimulatedCell.AREA_CM2);

        SteadyState state = SteadyState.of(module);

        assertNear(state.keyPoints().pmpW(), 60 * HETEROJUNCTION.pmpW(), 1e-3);
        assertNear(state.wafer().thicknessUm(), HETEROJUNCTION.wafer().thicknessUm(), 0.06);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.9})
    void anErrorFromADistributedResistanceIsWarnedOf(double spread) {
        for (SimulatedCell cell : List.of(TOPCON.withSpread(spread), HETEROJUNCTION.withSpread(spread))) {
            SteadyState state = SteadyState.of(flash(cell, 0.012, -0.012));

            boolean accurate = Math.abs(state.keyPoints().pmpW() / cell.pmpW() - 1) < 2e-3;
            assertThat(accurate || doubts(state).contains(Code.FAST_SWEEP)).isTrue();
        }
    }

    @Test
    void aStepSurvives() {
        Curve curve = flash(TOPCON, 0.02, -0.02);
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        Curve stepped =
                curve.withValues(v, Vectors.of(v.length, k -> i[k] + 1.2 / (1 + Math.exp((v[k] - 0.3) / 0.015))));

        SteadyState state = SteadyState.of(stepped);

        assertThat(doubts(state)).containsExactly(Code.STEP);
        assertNear(state.keyPoints().pmpW(), TOPCON.pmpW(), 2e-3);
        assertNear(state.keyPoints().iscA(), TOPCON.currentA(0) + 1.2, 2e-3);
    }

    @Test
    void aPartBehindACrackIsNoHysteresis() {
        SimulatedCell cracked = TOPCON.withCrack(0.15);

        SteadyState state = SteadyState.of(flash(cracked, 0.02, -0.02));

        assertThat(codes(state.warnings())).contains(Code.CORRECTED).doesNotContain(Code.HYSTERESIS);
        assertNear(state.keyPoints().pmpW(), cracked.pmpW(), 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-17, 1e-10})
    void anIonicHysteresisIsNeverCorrected(double i0A) {
        // The second has a silicon cell's Voc. Ions screen the field, which costs the forward leg current at all
        // voltages.
        Circuit cell = Circuit.singleDiode(2e-3, i0A, 1.5, 20, 5e4);
        double vocV = cell.keyPoints().vocV();
        double[] v = Vectors.of(160, k -> 1.02 * vocV * (1 - Math.abs(k / 80.0 - 1)));
        double[] i = Vectors.of(160, k -> cell.currentA(v[k]) * (k < 80 ? 1 - 0.15 * v[k] / vocV : 1));
        Curve curve = Curve.of(v, i);

        SteadyState state = SteadyState.of(curve);

        assertThat(state.curve()).isEqualTo(curve);
        assertThat(doubts(state)).contains(Code.HYSTERESIS).doesNotContain(Code.STEP, Code.FAST_SWEEP);
        assertNear(state.legs().get(1).keyPoints().pmpW(), cell.keyPoints().pmpW(), 1e-3);
    }

    @Test
    void dropoutsAreNamedAndSpoilNothing() {
        Curve curve = flash(TOPCON, 0.02, -0.02);
        double[] i = curve.currentA();
        for (int k : new int[] {20, 21, 90, 140, 300}) {
            i[k] *= 0.4;
        }

        SteadyState state = SteadyState.of(curve.withValues(curve.voltageV(), i));

        assertThat(doubts(state)).contains(Code.SPIKES).doesNotContain(Code.FAST_SWEEP, Code.HYSTERESIS);
        assertNear(state.keyPoints().pmpW(), TOPCON.pmpW(), 1e-3);
    }

    @Test
    void aDenseSweepOnACoarseClockIsCorrected() {
        Curve curve = new FlashTester(0.02, -0.02).readingsPerLeg(3000).sweep(HETEROJUNCTION, random);

        assertTrue(curve.withTimeS(Vectors.map(curve.timeS(), t -> 1e3 + Math.floor(t / 2e-5) * 2e-5)), HETEROJUNCTION);
    }

    @Test
    void aCurrentLimitIsLeftOutOfTheCorrection() {
        Curve curve = flash(TOPCON, 0.02, -0.02);

        SteadyState state = SteadyState.of(
                curve.withValues(curve.voltageV(), Vectors.map(curve.currentA(), i -> Math.max(i, -13))));

        assertThat(codes(state.warnings())).contains(Code.COMPLIANCE_PLATEAU, Code.CORRECTED);
        assertNear(state.keyPoints().pmpW(), TOPCON.pmpW(), 1e-3);
    }

    @Test
    void aLegOfFivePointsIsLeftOut() {
        Curve curve = changed(
                flash(TOPCON, 0.02, -0.02), all -> Vectors.of(205, k -> all[k < 200 ? k : 239 + 40 * (k - 200)]));

        assertThat(doubts(SteadyState.of(curve))).contains(Code.FAST_SWEEP);
        assertThat(codes(assertTrue(
                                curve.withWafer(SteadyState.of(flash(TOPCON, 0.02, -0.02))
                                        .wafer()),
                                TOPCON)
                        .warnings()))
                .contains(Code.POINTS_LEFT_OUT);
    }

    @Test
    void aShortWayBackIsEnough() {
        assertTrue(changed(flash(TOPCON, 0.02, -0.02), all -> Arrays.copyOf(all, 260)), TOPCON);
    }

    @Test
    void aClockThatCannotBeRightIsNeverTrusted() {
        Curve curve = flash(TOPCON, 0.02, -0.02);

        assertThat(doubts(SteadyState.of(curve.withTimeS(Vectors.map(curve.timeS(), t -> 1e3 * t)))))
                .contains(Code.HYSTERESIS);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void legsOfUnequalSpeedWithoutAClockAreRightOrDoubted(SimulatedCell cell) {
        SteadyState state = SteadyState.of(flash(cell, 0.03, -0.01).withTimeS(null));

        boolean accurate = Math.abs(state.keyPoints().pmpW() / cell.pmpW() - 1) < 2e-3;
        assertThat(accurate || !doubts(state).isEmpty())
                .as("%s", state.keyPoints().pmpW() / cell.pmpW())
                .isTrue();
    }

    @Test
    void aClockThatStandsOrCountsMillisecondsIsNamed() {
        Curve curve = flash(TOPCON, 0.02).withWafer(TOPCON.wafer());

        assertThat(doubts(SteadyState.of(curve.withTimeS(new double[200])))).containsExactly(Code.FAST_SWEEP);
        assertThat(SteadyState.of(curve.withTimeS(Vectors.map(curve.timeS(), t -> 1e3 * t)))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("took 19.9 s"));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aSweepFromDeepReverseBiasKeepsItsKnee(SimulatedCell cell) {
        assertTrue(new FlashTester(0.2, -0.2).from(-12).readingsPerLeg(1500).sweep(cell, random), cell);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aWayBackThatEndsOnTheKneeLeavesThePlateauAlone(SimulatedCell cell) {
        SteadyState state = assertTrue(changed(flash(cell, 0.02, -0.02), all -> Arrays.copyOf(all, 240)), cell);

        assertNear(state.keyPoints().iscA(), cell.currentA(0), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("cells")
    void aMetersResolutionIsNoise(SimulatedCell cell) {
        Curve curve = new FlashTester(0.02, -0.02).noise(0.1).sweep(cell, random);

        assertTrue(
                curve.withValues(curve.voltageV(), Vectors.map(curve.currentA(), i -> Math.rint(i / 0.02) * 0.02)),
                cell);
    }

    @Test
    void aSettledStaircaseIsNotCorrected() {
        Curve settled = new FlashTester(50).readingsPerLeg(100).sweep(HETEROJUNCTION, random);

        SteadyState state = SteadyState.of(
                settled.withTimeS(Vectors.over(settled.timeS(), 1000)).withWafer(HETEROJUNCTION.wafer()));

        assertNear(state.keyPoints().pmpW(), HETEROJUNCTION.pmpW(), 1e-3);
        assertThat(doubts(state)).containsExactly(Code.FAST_SWEEP);
    }

    @Test
    void oneLegOfACrackedCellIsInDoubt() {
        Curve curve = flash(HETEROJUNCTION.withCrack(0.15), 0.04).withWafer(HETEROJUNCTION.wafer());

        assertThat(doubts(SteadyState.of(curve))).contains(Code.FAST_SWEEP);
    }

    @ParameterizedTest
    @CsvSource({"0.84, 1.7", "0.72, 1.3", "0.68, 1.5"})
    void aThinFilmsLagIsNoStoredCharge(double vocV, double ideality) {
        // CdTe, and CIGS with silicon's Voc. Collection suffers while a slow state trails the voltage.
        double[] share = Vectors.of(300, k -> 1.04 * (1 - Math.abs(k / 150.0 - 1)));
        double[] i = new double[300];
        double state = 0;
        for (int k = 0; k < 300; k++) {
            state += (share[k] - state) / 30;
            double diode = Math.exp((share[k] - 1) * vocV / (ideality * 0.0257));
            i[k] = 0.03 * (1 - 0.3 * (share[k] - state) * share[k] - diode + 3e-4 * random.nextGaussian());
        }
        Curve curve = Curve.of(Vectors.of(300, k -> vocV * (share[k] - 2 * i[k])), i);

        assertThat(SteadyState.of(curve).curve()).isEqualTo(curve);
        assertThat(doubts(SteadyState.of(curve))).contains(Code.HYSTERESIS);
    }

    @Test
    void badRecordsAreRefusedByName() {
        Curve curve = flash(TOPCON, 0.02, -0.02);

        assertThatThrownBy(() -> curve.withTimeS(Vectors.of(400, k -> k % 200 * 1e-4)))
                .hasMessageContaining("timeS/200 runs backwards");
        assertThatThrownBy(() -> Sweep.light(curve.withMonitorWm2(new double[400])))
                .hasMessageContaining("monitorWm2");
        assertThatThrownBy(() -> Sweep.light(curve.withMonitorWm2(Vectors.of(400, k -> 1))))
                .hasMessageContaining("unit");
        assertThatThrownBy(() -> new Wafer(0.013, 5e15, Wafer.WaferType.N)).hasMessageContaining("thicknessUm");
        assertThatThrownBy(() -> new Wafer(130, 5e21, Wafer.WaferType.N)).hasMessageContaining("dopingCm3");
    }
}
