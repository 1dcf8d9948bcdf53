package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.extraction.ThreePoints;
import photocurve.domain.translation.Coefficients;
import photocurve.web.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What users stored with version 1.0. These texts never change: a later format needs a migration. */
class StoredDataTest {
    private static final String CIRCUIT = """
            {"iphA": 2.614, "i01A": 4.09E-11, "n1": 0.99, "i02A": 1.77E-5, "n2": 2.06, "rsOhm": 0.00613, "rshOhm": 3.49,
             "temperatureC": 25.0, "cellsInSeries": 1}""";
    private static final String CURVE = """
            {"id": "a", "voltageV": [0.0, 0.5], "currentA": [2.6, 2.1], "temperatureC": 40.0, "cellsInSeries": 2,
             "%s": 3.0, "areaCm2": 100.0}""";
    private static final String KEY_POINTS = """
            {"iscA": 2.6, "vocV": 0.6, "impA": 2.3, "vmpV": 0.48, "pmpW": 1.104, "fillFactor": 0.7077, "jscMaCm2": 26.0,
             "efficiency": 0.1104, "irradianceWm2": 1000.0}""";
    private static final String COEFFICIENTS = """
            {"alphaAPerK": 0.0015, "betaVPerK": -0.0022, "rsOhm": 0.006, "kappaOhmPerK": 4.0E-5, "alphaPerK": 6.0E-4,
             "betaPerK": -0.0036, "b1": 0.045, "b2": 0.002, "epsilonV": 1.232}""";

    static Stream<Arguments> stored() {
        return Stream.of(
                Arguments.of(Circuit.class, CIRCUIT),
                Arguments.of(Curve.class, CURVE.formatted("irradianceWm2")),
                Arguments.of(Curve.class, CURVE.formatted("calibratedIscA")),
                Arguments.of(ThreePoints.class, KEY_POINTS),
                Arguments.of(Coefficients.class, COEFFICIENTS));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void itOpensWhole(Class<?> type, String json) {
        Object opened = Json.read(
                new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
                type,
                Service.shared().bean(Settings.class));

        JsonNode written =
                Service.JSON.readTree(Service.shared().bean(JsonMapper.class).writeValueAsString(opened));

        assertThat(written.properties()).containsAll(Service.JSON.readTree(json).properties());
    }
}
