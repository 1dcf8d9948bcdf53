package photocurve.domain.plausibility;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.domain.plausibility.PlausibilityTest.MODULE;
import static photocurve.domain.plausibility.PlausibilityTest.assertDoubted;
import static photocurve.domain.plausibility.PlausibilityTest.assertPlausible;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Simulation;
import photocurve.domain.circuit.SimulationInput;
import photocurve.domain.fitting.Model;
import photocurve.domain.modules.Device;
import photocurve.domain.modules.LightResponse;
import photocurve.domain.modules.OperatingConditions;
import photocurve.domain.modules.Prediction;
import photocurve.domain.modules.PredictionInput;
import photocurve.domain.modules.Shading;
import photocurve.domain.modules.ShadingInput;
import photocurve.domain.modules.TemperatureResponse;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.physics.Losses;
import photocurve.domain.physics.LossesInput;

/** Every route that takes a circuit judges it alike. */
class SentCircuitTest {
    static Stream<Named<Function<Circuit, List<Warning>>>> circuitRoutes() {
        double[] suns = Vectors.of(72, k -> 1);
        return Stream.of(
                Named.of(
                        "simulate",
                        circuit -> Simulation.of(new SimulationInput(
                                        circuit,
                                        null,
                                        null,
                                        5,
                                        SimulationInput.SimulationMethod.EXACT,
                                        null,
                                        null,
                                        null))
                                .warnings()),
                Named.of(
                        "losses",
                        circuit -> Losses.of(new LossesInput(
                                        circuit, null, Model.SINGLE_DIODE, null, null, null, null, null))
                                .warnings()),
                Named.of(
                        "shading",
                        circuit -> Shading.of(new ShadingInput(circuit, suns, 3, 0.5, null, 5, null))
                                .warnings()));
    }

    @ParameterizedTest
    @MethodSource("circuitRoutes")
    void judgesACircuitThatWasSent(Function<Circuit, List<Warning>> route) {
        assertPlausible(route.apply(MODULE));
        assertDoubted(route.apply(MODULE.with(Parameter.RS, 300)), "rsOhm");
        assertThat(route.apply(MODULE)).noneMatch(warning -> warning.message().contains("predict"));
        assertThat(route.apply(Material.SILICON.at(MODULE, 60)))
                .anyMatch(warning -> warning.message().contains("predict"));
    }

    @Test
    void doubtsMilliamperes() {
        double[] suns = Vectors.of(72, k -> 1);
        double[] currentsA = {0, 5000};
        assertDoubted(
                Simulation.of(new SimulationInput(
                                MODULE,
                                null,
                                currentsA,
                                null,
                                SimulationInput.SimulationMethod.EXACT,
                                null,
                                null,
                                null))
                        .warnings(),
                "currentA");
        assertDoubted(
                Shading.of(new ShadingInput(MODULE, suns, 3, 0.5, null, null, currentsA))
                        .warnings(),
                "currentA");
        assertPlausible(Shading.of(new ShadingInput(MODULE, suns, 3, 0.5, null, null, new double[] {0, 15}))
                .warnings());
    }

    @Test
    void predictDoubtsMilliohms() {
        Device device = new Device(
                MODULE.with(Parameter.RS, 300),
                LightResponse.USUAL,
                new TemperatureResponse(5e-4, 1.12, 0, 0, 0, 0),
                null);
        assertDoubted(
                Prediction.of(PredictionInput.of(device, List.of(new OperatingConditions(1000, 25))))
                        .warnings(),
                "rsOhm");
    }

    @Test
    void simulateDoubtsMillivoltsAndPointsToPredict() {
        SimulationInput.SimulationMethod exact = SimulationInput.SimulationMethod.EXACT;
        assertDoubted(
                Simulation.of(new SimulationInput(
                                Cells.SILICON, new double[] {0, 300, 600}, null, null, exact, null, null, null))
                        .warnings(),
                "voltageV");
        Simulation dimmer = Simulation.of(new SimulationInput(MODULE, null, null, null, exact, 500.0, null, null));
        assertThat(dimmer.warnings())
                .singleElement()
                .matches(warning -> warning.message().contains("predict"));
    }
}
