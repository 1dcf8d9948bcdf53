package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the service returns goes back in as it is. */
class JourneyTest {
    private final Service service = Service.shared();

    private static ObjectNode with(String field, JsonNode value) {
        return Service.JSON.createObjectNode().set(field, value);
    }

    @Test
    void fromAFileToAFitToACurveAndBack() {
        JsonNode curve = service.post("import", Service.CELL_FILE).answer().at("/curves/0");
        JsonNode fit = service.post("fit", with("curve", curve)).answer();
        JsonNode simulated =
                service.post("simulate", with("circuit", fit.get("circuit"))).answer();

        JsonNode again = service.post(
                        "fit", with("curve", simulated.get("curve")).set("start", fit.get("circuit")))
                .answer();
        JsonNode extracted =
                service.post("extract", with("keyPoints", fit.get("keyPoints"))).answer();

        assertNear(
                again.at("/circuit/rsOhm").asDouble(), fit.at("/circuit/rsOhm").asDouble(), 1e-9);
        assertNear(
                service.post("simulate", with("circuit", extracted.get("circuit")))
                        .answer()
                        .at("/keyPoints/pmpW")
                        .asDouble(),
                fit.at("/keyPoints/pmpW").asDouble(),
                1e-6);
    }

    @Test
    void aStationGradesOneCellAgainstAStoredMeanCell() {
        JsonNode curves = Service.example("screen").get("curves");
        JsonNode lot = service.post("screen", with("curves", curves)).answer();
        JsonNode cell = lot.at("/ranking/2");
        ObjectNode alone = with("reference", lot.at("/meanCell/circuit"));
        alone.putArray("curves")
                .addAll(curves.valueStream()
                        .filter(curve -> curve.get("id").equals(cell.get("id")))
                        .toList());

        assertNear(
                service.post("screen", alone)
                        .answer()
                        .at("/ranking/0/deviation")
                        .asDouble(),
                cell.get("deviation").asDouble(),
                1e-9);
    }

    @Test
    void coefficientsThatWereFoundTranslateACurve() {
        ObjectNode set = Service.example("translate/coefficients");
        JsonNode coefficients =
                service.post("translate/coefficients", set).answer().get("coefficients");
        ObjectNode request = with("coefficients", coefficients).set("method", set.get("method"));
        request.putObject("target").put("irradianceWm2", 1000).put("temperatureC", 25);

        double[] powersW = set.get("curves")
                .valueStream()
                .mapToDouble(curve -> service.post("translate", request.set("curve", curve))
                        .answer()
                        .at("/keyPoints/pmpW")
                        .asDouble())
                .toArray();

        assertThat(powersW).containsOnly(new double[] {powersW[0]}, within(0.01 * powersW[0]));
    }
}
