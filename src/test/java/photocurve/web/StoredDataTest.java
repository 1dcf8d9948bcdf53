package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.extraction.ThreePoints;
import photocurve.domain.grading.Recipe;
import photocurve.domain.grading.TesterCalibration;
import photocurve.domain.modules.Device;
import photocurve.domain.translation.Coefficients;
import photocurve.web.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What users stored with a release. These texts never change: a later format needs a migration. */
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

    private static final String CALIBRATION = """
            {"currentFactor": 0.9881, "voltageOffsetV": -4.0E-4, "seriesResistanceOhm": 1.5E-4,
             "repeatability": {"isc": 5.0E-5, "voc": 4.0E-5, "pmp": 2.0E-4}}""";
    private static final String RECIPE = """
            {"id": "topcon-m10 v7", "guardBand": 1.0, "calibration": %s,
             "limits": [{"quantity": "RSH", "min": 20.0}, {"quantity": "REVERSE_CURRENT", "max": 1.0, "voltageV": -12.0}],
             "grades": [{"name": "25.0", "limits": [{"quantity": "EFFICIENCY", "min": 0.25}]}, {"name": "rest", "limits": []}],
             "validity": {"minIrradianceWm2": 980.0, "maxIrradianceWm2": 1020.0, "minTemperatureC": 22.0,
                          "maxTemperatureC": 28.0, "maxPmpUncertainty": 0.002},
             "translation": {"target": {"irradianceWm2": 1000.0, "temperatureC": 25.0}, "method": "SANDSTROM", "coefficients": %s},
             "wafer": {"thicknessUm": 130.0, "dopingCm3": 4.0E15, "type": "N"}, "areaCm2": 330.0, "reference": %s,
             "metric": "CHI_SQUARE", "model": "SILICON", "objective": "AREA", "optimizer": "SIMPLEX",
             "fixed": {"i02A": 0.0}, "voltageRange": {"minV": 0.0}, "maxChiSquare": 0.02}""".formatted(CALIBRATION, COEFFICIENTS, CIRCUIT);

    private static final String DEVICE = """
            {"circuit": {"iphA": 9.556, "i01A": 1.2E-9, "n1": 1.1, "i02A": 1.0E-6, "n2": 2.2, "rsOhm": 0.3, "rshOhm": 500.0,
                         "temperatureC": 25.0, "cellsInSeries": 72},
             "light": {"litShuntShare": 0.3, "darkShuntRatio": 4.0, "shuntDecay": 5.5, "photocurrentExponent": 1.01,
                       "saturationExponent": 0.02, "rsExponent": -0.03},
             "temperature": {"alphaPerK": 5.0E-4, "bandGapEv": 1.2, "bandGapEvPerK": 1.0E-4, "idealityPerK": 2.0E-4,
                             "rsPerK": 0.003, "rshPerK": -0.002},
             "measured": {"lowestWm2": 100.0, "highestWm2": 1100.0, "coldestC": 15.0, "hottestC": 75.0}}""";

    static Stream<Arguments> stored() {
        return Stream.of(
                Arguments.of(Circuit.class, CIRCUIT),
                Arguments.of(Curve.class, CURVE.formatted("irradianceWm2")),
                Arguments.of(Curve.class, CURVE.formatted("calibratedIscA")),
                Arguments.of(ThreePoints.class, KEY_POINTS),
                Arguments.of(Coefficients.class, COEFFICIENTS),
                Arguments.of(TesterCalibration.class, CALIBRATION),
                Arguments.of(Recipe.class, RECIPE),
                Arguments.of(Device.class, DEVICE));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void itOpensWhole(Class<?> type, String json) {
        JsonNode written =
                Service.JSON.readTree(Service.shared().bean(JsonMapper.class).writeValueAsString(opened(type, json)));

        assertHolds(written, Service.JSON.readTree(json));
    }

    /** Results are traced by it for years. */
    @Test
    void aRecipeKeepsItsDigest() {
        assertThat(opened(Recipe.class, RECIPE).digest())
                .isEqualTo("sha256:4616b6d60efe987eef360d2afe4d050884d1656b4c0f26beb5be319b2304e637");
    }

    @Test
    void aDeviceKeepsItsMeaning() {
        JsonNode request = Service.JSON.readTree(
                "{\"device\": %s, \"conditions\": [{\"irradianceWm2\": 300, \"temperatureC\": 55}]}".formatted(DEVICE));

        assertNear(
                Service.shared()
                        .post("predict", request)
                        .answer()
                        .at("/results/0/keyPoints/pmpW")
                        .asDouble(),
                85.19106497734036,
                1e-9);
    }

    private static <T> T opened(Class<T> type, String json) {
        return Json.read(
                new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
                type,
                Service.shared().bean(Settings.class));
    }

    /** An object may have gained fields, at any depth. */
    private static void assertHolds(JsonNode written, JsonNode stored) {
        if (stored.isObject()) {
            stored.properties().forEach(field -> assertHolds(written.path(field.getKey()), field.getValue()));
        } else {
            assertThat(written).isEqualTo(stored);
        }
    }
}
