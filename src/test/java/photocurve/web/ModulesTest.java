package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What one module route gives, the next takes as it is. */
class ModulesTest {
    private static JsonNode post(String route, Object body) {
        return Service.shared().post(route, body).answer();
    }

    private static JsonNode read(String route, String file) {
        return post(route, new String(Examples.file(file), StandardCharsets.UTF_8));
    }

    @Test
    void fromATableToAYearWithGaps() {
        ObjectNode table = (ObjectNode) read("import/matrix", "matrix.csv");
        ObjectNode request = Service.JSON.createObjectNode();
        request.set("device", post("fit/matrix", table.without("warnings")).get("device"));
        ArrayNode hours = request.putArray("conditions");
        for (int hour = 0; hour < 8760; hour++) {
            double irradianceWm2 = Math.max(-2, -1000 * Math.cos(Math.PI * hour / 12));
            hours.addObject().put("irradianceWm2", irradianceWm2).put("temperatureC", 25);
        }
        ((ObjectNode) hours.get(10)).putNull("irradianceWm2");
        ((ObjectNode) hours.get(11)).put("irradianceWm2", -9999);

        JsonNode year = post("predict", request);

        JsonNode results = year.get("results");
        assertThat(results).hasSize(8760);
        assertThat(results.at("/0/keyPoints/pmpW").doubleValue()).isZero();
        assertThat(results.at("/10/problem/errors/0/pointer").asString()).isEqualTo("/conditions/10/irradianceWm2");
        assertThat(results.get(11).has("keyPoints")).isFalse();
        JsonNode measured = table.at("/matrix/7");
        assertNear(
                results.at("/12/keyPoints/pmpW").doubleValue(),
                measured.get("impA").doubleValue() * measured.get("vmpV").doubleValue(),
                0.005);
        assertThat(year.get("warnings").toString()).contains("2 of the 8760");
    }

    @Test
    void fromAPanFileToShade() {
        JsonNode module = read("import/pan", "module.pan");
        ObjectNode request = Service.JSON.createObjectNode();
        request.set("circuit", module.at("/device/circuit"));
        request.set("bypassDiodes", module.get("bypassDiodes"));
        ArrayNode suns = request.putArray("suns");
        for (int cell = 0; cell < 72; cell++) {
            suns.add(cell < 24 ? 0 : 1);
        }

        // A third of the voltage goes, and the half volt of one diode.
        double vmpV = module.at("/keyPoints/vmpV").doubleValue();
        assertNear(post("simulate/shading", request).get("powerLoss").doubleValue(), 1.0 / 3 + 0.5 / vmpV, 1e-3);
    }
}
