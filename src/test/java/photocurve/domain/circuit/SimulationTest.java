package photocurve.domain.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;

import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.extraction.Picciano;

class SimulationTest {
    private static Simulation simulate(
            Circuit circuit, double[] voltageV, double[] currentA, SimulationInput.SimulationMethod method) {
        return Simulation.of(new SimulationInput(circuit, voltageV, currentA, null, method, 1000.0, 250.0, null));
    }

    @Test
    void byDefaultTheCurveRunsFromShortToOpenCircuit() {
        Simulation simulation = simulate(Cells.SILICON, null, null, SimulationInput.SimulationMethod.EXACT);

        assertThat(simulation.curve().voltageV())
                .hasSize(101)
                .startsWith(0)
                .endsWith(simulation.keyPoints().vocV());
        assertThat(simulation.curve().currentA()[100]).isCloseTo(0, within(1e-12));
        assertNear(simulation.keyPoints().efficiency(), simulation.keyPoints().pmpW() / 25, 1e-14);
        assertNear(simulation.keyPoints().jscMaCm2(), 4 * simulation.keyPoints().iscA(), 1e-14);
    }

    @Test
    void currentsKeepTheirOrder() {
        Circuit plain = Circuit.singleDiode(2, 1e-10, 1, 0.01, null);

        double[] voltageV = simulate(plain, null, new double[] {1, 0}, SimulationInput.SimulationMethod.EXACT)
                .curve()
                .voltageV();

        assertThat(voltageV)
                .containsExactly(
                        new double[] {
                            plain.thermalVoltageV() * Math.log1p(1e10) - 0.01,
                            plain.thermalVoltageV() * Math.log1p(2e10)
                        },
                        within(1e-13));
    }

    @Test
    void theApproximationIsPiccianosEquation11AndReportsItsError() {
        Picciano constants = new Picciano(0.6339, 0.0409, 0.135, 0.298);
        Circuit circuit = constants.circuit(23, 1);
        double e = Math.exp((0.42 - 0.6339) / 0.0409);

        Simulation rough = simulate(circuit, new double[] {0.42}, null, SimulationInput.SimulationMethod.PICCIANO);

        double currentA = rough.curve().currentA()[0];
        assertNear(currentA, (0.135 - e) / (1 + 0.298 * e / 0.0409), 1e-5);
        assertNear(rough.approximationError().largestA(), Math.abs(currentA - circuit.currentA(0.42)), 1e-12);
    }

    @Test
    void theApproximationSaysWhatItLeavesOut() {
        assertThat(codes(simulate(Cells.APPELBAUM, null, null, SimulationInput.SimulationMethod.PICCIANO)
                        .warnings()))
                .contains(Warning.Code.ASSUMED, Warning.Code.BEYOND_METHOD_RANGE);
    }
}
