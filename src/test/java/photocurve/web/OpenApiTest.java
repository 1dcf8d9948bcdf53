package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
    private static final Path EXPORTED = Path.of("openapi/photocurve.json");
    private static final String ANSWER = "/responses/200/content/application~1json";

    static List<String> routes() {
        return Contract.jsonRoutes();
    }

    @Test
    void theExportedDocumentIsTheOneServed() throws IOException {
        if (Boolean.getBoolean("openapi.export")) {
            DefaultPrettyPrinter style = new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
            Files.writeString(EXPORTED, Service.JSON.writer().with(style).writeValueAsString(Contract.DOCUMENT) + "\n");
        }

        assertThat(withoutAnswers(Service.JSON.readTree(EXPORTED)).equals(withoutAnswers(Contract.DOCUMENT)))
                .as("%s is current. If not, run ./mvnw test -Dtest=OpenApiTest -Dopenapi.export", EXPORTED)
                .isTrue();
    }

    /** Where a parameter is hardly determined, its digits depend on the processor. */
    private static JsonNode withoutAnswers(JsonNode document) {
        JsonNode copy = document.deepCopy();
        copy.get("paths").forEach(path -> ((ObjectNode) path.at("/post" + ANSWER)).remove("example"));
        return copy;
    }

    @Test
    void everyRouteShowsAnAnswerThatFitsItsSchema() {
        Contract.DOCUMENT.get("paths").forEachEntry((path, item) -> {
            JsonNode answer = item.at("/post" + ANSWER);
            assertThat(answer.path("example").has("warnings")).as(path).isTrue();
            assertThat(Contract.faults(answer.get("schema"), answer.get("example")))
                    .as(path)
                    .isEmpty();
        });
        assertThat(Contract.operation("fit")
                        .at(ANSWER + "/example/keyPoints/pmpW")
                        .asDouble())
                .isCloseTo(
                        Service.shared()
                                .post("fit", Service.example("fit"))
                                .answer()
                                .at("/keyPoints/pmpW")
                                .asDouble(),
                        withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Curve/properties/temperatureC/minimum,        -273
            Curve/properties/temperatureC/maximum,        1000
            Curve/properties/cellsInSeries/minimum,       1
            Curve/properties/voltageV/maxItems,           100000
            Circuit/properties/rsOhm/minimum,             0
            Material/properties/bandGapEv/maximum,        7
            ExtractionInput/properties/kneePoints/maxItems, 2
            BatchInput/properties/curves/maxItems,        20000
            """)
    void rangesAndCapsAreStated(String pointer, double value) {
        assertThat(Contract.DOCUMENT.at("/components/schemas/" + pointer).doubleValue())
                .isEqualTo(value);
    }

    @Test
    void everyCodeIsExplained() {
        JsonNode schemas = Contract.DOCUMENT.at("/components/schemas");

        assertThat(Warning.Code.values())
                .allMatch(code -> schemas.at("/Warning/properties/code/description")
                        .asString()
                        .contains("`" + code + "`: "));
        assertThat(Problem.Code.values())
                .allMatch(code -> schemas.at("/Problem/properties/code/description")
                        .asString()
                        .contains("`" + code + "`: "));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void theExampleWorksAndGivesTheSameBytesTwice(String route) {
        JsonNode example = Contract.request(route).get("example");
        assertThat(Contract.faults(Contract.request(route).get("schema"), example))
                .isEmpty();

        Service.Reply reply = Service.shared().post(route, example);

        assertThat(reply.answer().has("warnings")).isTrue();
        Contract.assertDocumented(route, reply, "its example");
        assertThat(Service.shared().post(route, example).text()).isEqualTo(reply.text());
    }

    @Test
    void everythingIsDescribed() {
        List<String> bare = new ArrayList<>();
        Contract.DOCUMENT.at("/components/schemas").forEachEntry((name, schema) -> {
            if (schema.path("description").asString().isBlank()) {
                bare.add(name);
            }
            schema.path("properties").forEachEntry((field, property) -> {
                if (property.path("description").asString().isBlank()) {
                    bare.add(name + "." + field);
                }
            });
        });

        assertThat(bare).isEmpty();
        assertThat(Contract.DOCUMENT.get("openapi").asString()).startsWith("3.0");
    }

    @Test
    void onlyTheDataAreRequired() {
        JsonNode schemas = Contract.DOCUMENT.at("/components/schemas");

        assertThat(schemas.at("/Curve/required").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrder("voltageV", "currentA");
        assertThat(schemas.at("/Circuit/required").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrder("iphA", "i01A", "n1", "rsOhm");
        assertThat(schemas.at("/ScreenInput/required").valueStream().map(JsonNode::asString))
                .containsExactly("curves");
        assertThat(schemas.at("/Curve/properties/temperatureC/default").asDouble())
                .isEqualTo(25);
    }

    @Test
    void theSwaggerUiIsServed() {
        assertThat(Service.shared().get("/swagger-ui/index.html").text()).contains("swagger-ui-bundle.js");
    }
}
