package photocurve.domain.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Vectors;

class LossesTest {
    /** An ideal diode with the Voc of 0.6 V that the lecture's temperature figures are for. */
    private static final Circuit IDEAL = Circuit.singleDiode(8.5, 8.5 / Math.expm1(0.6 / 0.025692579), 1, 0, null);

    @Test
    void anIdealDiodeLosesNothingAndHasGreensFillFactor() {
        Losses losses = of(IDEAL);
        assertThat(losses.total().powerW()).isZero();
        assertThat(losses.shunt()).isNull();
        assertThat(losses.secondDiode()).isNull();
        assertThat(losses.optimum()).isNull();
        assertNear(losses.characteristicResistanceOhm(), 0.6 / 8.5, 1e-7);
        assertThat(losses.idealFillFactor()).isCloseTo(losses.keyPoints().fillFactor(), within(2e-4));
    }

    @Test
    void doubledLightAdds18Millivolts() {
        List<LightLevel> levels = at(IDEAL, null, 1, 2).concentration();
        double riseV =
                levels.get(1).keyPoints().vocV() - levels.get(0).keyPoints().vocV();
        assertThat(riseV).isCloseTo(0.018, within(5e-4));
        assertNear(riseV, 0.025692579 * Math.log(2), 1e-6);
        assertNear(levels.get(0).relativeEfficiency(), 1, 1e-12);
    }

    @Test
    void siliconHasTheLecturesTemperatureCoefficients() {
        TemperatureCoefficients found = of(IDEAL).temperatureCoefficients();
        double lecture = (0.6 - 1.2) / 298.15 - 3 * 8.617333e-5;
        assertThat(found.vocVPerK()).isCloseTo(-2.2e-3, within(0.1e-3));
        assertNear(found.approximateVocVPerK(), lecture, 1e-6);
        assertNear(found.vocVPerK(), lecture + 0.025692579 * 0.0006, 1e-6);
        assertNear(found.relativeIscPerK(), 0.0006, 1e-6);
        assertThat(found.relativeFillFactorPerK()).isBetween(-0.0015, -0.001);
        assertThat(found.relativePmpPerK()).isBetween(-0.005, -0.004);
    }

    @Test
    void aModuleHasItsCellsSharesAndTheSumOfTheirVoltageCoefficients() {
        Losses cell = of(Cells.SILICON);
        Losses module = of(new Circuit(9.8, 2e-10, 1.1, null, null, 60 * 3e-3, 60 * 8.0, 25, 60));
        assertNear(module.total().share(), cell.total().share(), 1e-9);
        assertNear(module.idealFillFactor(), cell.idealFillFactor(), 1e-9);
        assertNear(
                module.temperatureCoefficients().approximateVocVPerK(),
                60 * cell.temperatureCoefficients().approximateVocVPerK(),
                1e-9);
    }

    @Test
    void aWideGapCellNeedsItsMaterial() {
        Circuit perovskite = Circuit.singleDiode(0.022, 1e-14, 1.5, 2, 3000.0);
        assertThat(of(perovskite).temperatureCoefficients()).isNull();
        assertThat(codes(of(perovskite).warnings())).contains(Warning.Code.NOT_COMPUTED);
        Losses known = Losses.of(new LossesInput(
                perovskite, null, Model.SINGLE_DIODE, new Material(1.6, 3, 0), 1000.0, null, null, null));
        assertNear(
                known.temperatureCoefficients().vocVPerK(),
                (known.keyPoints().vocV() - 1.6) / 298.15 - 3 * 8.617333e-5,
                0.01);
        assertThat(known.warnings()).isEmpty();
    }

    @Test
    void smallResistancesCostWhatTheyDissipate() {
        KeyPoints ideal = IDEAL.keyPoints();
        Losses losses = of(IDEAL.with(Parameter.RS, 1e-6).with(Parameter.RSH, 1e4));
        assertNear(losses.series().powerW(), ideal.impA() * ideal.impA() * 1e-6, 1e-4);
        assertNear(losses.shunt().powerW(), ideal.vmpV() * ideal.vmpV() / 1e4, 1e-4);
        assertNear(losses.series().approximateShare(), 1e-6 * 8.5 / 0.6, 1e-4);
        assertNear(losses.shunt().approximateShare(), 0.6 / 8.5 / 1e4, 1e-4);
    }

    @Test
    void exactLossesAgreeWithASearchAlongTheCurve() {
        Circuit cell = Cells.APPELBAUM;
        Losses losses = of(cell);
        double powerW = mostPowerW(cell);
        assertNear(losses.series().powerW(), mostPowerW(cell.with(Parameter.RS, 0)) - powerW, 1e-4);
        assertNear(losses.shunt().powerW(), mostPowerW(cell.with(Parameter.RSH, 1e20)) - powerW, 1e-4);
        assertNear(losses.secondDiode().powerW(), mostPowerW(cell.with(Parameter.I02, 0)) - powerW, 1e-4);
        assertNear(
                losses.total().share(),
                1 - powerW / mostPowerW(Circuit.singleDiode(2.614, 4.09e-11, 0.99, 0, null)),
                1e-4);
    }

    @Test
    void theOrderOfTheDiodesDoesNotMatter() {
        Circuit swapped = new Circuit(2.614, 1.77e-5, 2.06, 4.09e-11, 0.99, 6.13e-3, 3.49, 25, 1);
        assertNear(
                of(swapped).secondDiode().share(),
                of(Cells.APPELBAUM).secondDiode().share(),
                1e-9);
        assertThat(of(Cells.APPELBAUM.with(Parameter.I01, 0)).secondDiode()).isNull();
    }

    @Test
    void theOptimumBeatsItsNeighbours() {
        LightLevel optimum = of(Cells.APPELBAUM).optimum();
        assertThat(at(Cells.APPELBAUM, null, 0.999 * optimum.suns(), 1.001 * optimum.suns())
                        .concentration())
                .hasSize(2)
                .allMatch(level -> level.relativeEfficiency() < optimum.relativeEfficiency());
    }

    @Test
    void sunsCountFromTheStatedIrradiance() {
        KeyPoints oneSun = at(Cells.SILICON.withLight(0.25), 250.0, 1)
                .concentration()
                .get(0)
                .keyPoints();
        assertNear(oneSun.efficiency(), Cells.SILICON.keyPoints().pmpW() / 24.4, 1e-12);
    }

    @Test
    void aCurveGivesTheLossesOfItsCircuit() {
        Curve curve = Cells.sweep(Cells.APPELBAUM, 100);
        Losses losses =
                Losses.of(new LossesInput(null, curve, Model.DOUBLE_DIODE, null, null, null, null, new double[0]));
        assertNear(
                losses.secondDiode().share(), of(Cells.APPELBAUM).secondDiode().share(), 1e-4);
        assertThat(losses.concentration()).hasSize(16);
    }

    @Test
    void leavesOutAnApproximationThatBreaksDown() {
        Losses losses = of(IDEAL.with(Parameter.RS, 0.2));
        assertThat(codes(losses.warnings())).contains(Warning.Code.BEYOND_METHOD_RANGE);
        assertThat(losses.series().share()).isBetween(0.85, 0.95);
        assertThat(Losses.of(new LossesInput(
                                IDEAL.with(Parameter.RSH, 0.01),
                                null,
                                Model.SINGLE_DIODE,
                                null,
                                null,
                                null,
                                null,
                                null))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("Green"));
    }

    @Test
    void refusesWhatHasNoLosses() {
        assertRefused(() -> of(null), Problem.Code.INVALID_FIELD, "circuit");
        assertRefused(() -> of(IDEAL.withLight(0)), Problem.Code.NO_GENERATED_CURRENT);
        assertRefused(() -> of(Cells.SILICON.with(Parameter.I01, 0)), Problem.Code.NO_KNEE, "no diode");
        assertRefused(() -> at(IDEAL, null, 1, 0), Problem.Code.INVALID_FIELD, "suns/1");
        assertRefused(() -> at(IDEAL, 1e-30, 1), Problem.Code.NO_SOLUTION);
    }

    private static double mostPowerW(Circuit circuit) {
        return Arrays.stream(Vectors.evenlySpaced(0.4, 0.6, 4001))
                .map(v -> v * circuit.currentA(v))
                .max()
                .orElseThrow();
    }

    private static Losses of(Circuit circuit) {
        return at(circuit, null);
    }

    private static Losses at(Circuit circuit, Double irradianceWm2, double... suns) {
        return Losses.of(new LossesInput(circuit, null, Model.SINGLE_DIODE, null, irradianceWm2, 244.0, null, suns));
    }
}
