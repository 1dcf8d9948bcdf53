package photocurve.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Cells.TOPCON;

import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Simulation;
import photocurve.domain.circuit.SimulationInput;
import photocurve.domain.curve.Curve;
import photocurve.domain.extraction.DarkCurrents;
import photocurve.domain.extraction.DarkFit;
import photocurve.domain.extraction.DarkInput;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.physics.Losses;
import photocurve.domain.physics.LossesInput;
import photocurve.domain.translation.Coefficients;
import photocurve.domain.translation.Conditions;
import photocurve.domain.translation.Translated;
import photocurve.domain.translation.Translation;
import photocurve.domain.translation.TranslationMethod;

/** No route drops a wafer. */
class WaferRoutesTest {
    private static final Conditions STC = new Conditions(1000, 25);

    private static Curve described(Curve curve) {
        return curve.withWafer(TOPCON.wafer()).withCellAreaCm2(330);
    }

    @Test
    void translatesThroughTheWafer() {
        Curve dim = Cells.sweep(TOPCON.withLight(0.5), 150).withIrradianceWm2(500);
        Translation byCircuit = new Translation(STC, TranslationMethod.CIRCUIT, null, null);
        assertNear(
                byCircuit.apply(described(dim)).keyPoints().pmpW(),
                TOPCON.keyPoints().pmpW(),
                1e-4);
        assertNear(byCircuit.apply(dim).keyPoints().pmpW(), TOPCON.keyPoints().pmpW(), 1e-3);
    }

    @Test
    void aTranslatedCurveKeepsWhatDescribesItsCell() {
        Curve swept = Cells.sweep(TOPCON.withLight(0.9), 150);
        Curve sent = described(Curve.of(swept.voltageV(), swept.currentA())).withIrradianceWm2(900);
        Translated moved = new Translation(
                        STC, TranslationMethod.SANDSTROM, Coefficients.sandstrom(6e-3, -2e-3, 1.3e-3, 0), null)
                .apply(sent);
        assertThat(moved.curve().wafer()).isEqualTo(TOPCON.wafer());
        assertThat(moved.curve().temperatureAssumed()).isTrue();
        assertNear(moved.keyPoints().jscMaCm2(), 13_700 / 330.0, 1e-3);
    }

    @Test
    void theIdealCellKeepsItsWafer() {
        Losses losses = Losses.of(new LossesInput(TOPCON, null, Model.SINGLE_DIODE, null, null, null, null, null));
        Circuit ideal =
                TOPCON.with(Parameter.I02, 0).with(Parameter.RS, 0).with(Parameter.RSH, Double.POSITIVE_INFINITY);
        assertNear(losses.idealKeyPoints().pmpW(), ideal.keyPoints().pmpW(), 1e-12);
        // The second diode carries 2 % of the current at Voc.
        assertThat(losses.secondDiode().vocV()).isBetween(1e-4, 1e-3);
    }

    @Test
    void darkCurrentsAddUpWithTheWafers() {
        Curve dark = described(TOPCON.withLight(0).curve(Vectors.evenlySpaced(0, 0.77, 100)));
        DarkFit fit = DarkFit.of(new DarkInput(dark, Model.SILICON, null, described(Cells.sweep(TOPCON, 100))));
        assertNear(fit.circuit().rsOhm(), TOPCON.rsOhm(), 1e-3);
        assertThat(fit.superposition().deviation()).isLessThan(1e-4);
        DarkCurrents parts = fit.currents();
        for (int k = 0; k < parts.voltageV().length; k++) {
            assertNear(parts.shuntA()[k] + parts.recombinationA()[k] + parts.diffusionA()[k], parts.fittedA()[k], 1e-9);
        }
    }

    @Test
    void aSimulatedCurveNamesItsWafer() {
        Curve curve = Simulation.of(new SimulationInput(
                        TOPCON, null, null, null, SimulationInput.SimulationMethod.EXACT, null, null, null))
                .curve();
        assertThat(curve.wafer()).isEqualTo(TOPCON.wafer());
        assertThat(curve.cellAreaCm2()).isEqualTo(330);
    }
}
