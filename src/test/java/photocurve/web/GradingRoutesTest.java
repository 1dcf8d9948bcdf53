package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class GradingRoutesTest {
    private final Service service = Service.shared();

    @Test
    void anUnreadableCellIsRetestedAndGetsTheSameAnswerAlone() {
        ObjectNode request = Service.example("grade");
        ((ArrayNode) request.at("/cells/1/dark/currentA")).setNull(0);
        request.withArray("cells").addObject().put("id", "no sweep");

        JsonNode results = service.post("grade", request).answer().get("results");
        request.withArray("cells").remove(0);

        assertThat(results.valueStream().map(cell -> cell.get("verdict").asString()))
                .containsExactly("PASS", "RETEST", "RETEST");
        assertThat(results.at("/1/reasons/0/message").asString()).startsWith("Dark sweep: currentA/0");
        assertThat(service.post("grade", request).answer().at("/results/0")).isEqualTo(results.get(1));
    }

    @Test
    void aRecipeInPercentIsRefusedAtItsPlace() {
        ObjectNode request = Service.example("grade");
        ((ObjectNode) request.at("/recipe/grades/1/limits/0")).put("min", 21.8);

        assertThat(service.post("grade", request).response().body())
                .contains("\"status\":400", "/recipe/grades/1/limits/0/min");
    }

    @Test
    void aCalibrationGoesBackIntoTheRecipeAsItIs() {
        ObjectNode request = Service.example("grade/calibration");
        request.withObject("recipe")
                .set(
                        "calibration",
                        service.post("grade/calibration", request).answer().get("calibration"));

        assertThat(service.post("grade/calibration", request)
                        .answer()
                        .at("/drift/pmp")
                        .asDouble(1))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void filesAreGradedWithTheirDarkSweeps() {
        String recipe = """
                {"id": "lab", "limits": [{"quantity": "REVERSE_CURRENT", "voltageV": -12, "max": 1}]}""";
        String dark = "Voltage (V),Current (A)\n-12,2.5\n-9,0.9\n-6,0.4\n-3,0.2\n0,0\n0.6,-0.4\n0.65,-1.6\n";

        String csv = service.upload(
                        "grade/files",
                        List.of(
                                Service.file("a.csv", Service.CELL_FILE),
                                Service.file("a_dark.csv", dark),
                                Service.file("b.csv", Service.CELL_FILE),
                                Service.field("recipe", recipe)),
                        "Accept",
                        "text/csv")
                .response()
                .body();

        assertThat(csv.lines().skip(1)).hasSize(2);
        assertThat(csv).contains("\na.csv,FAIL,,OUT_OF_LIMITS,/limits/0/max,", "\nb.csv,RETEST,,MISSING,");
    }
}
