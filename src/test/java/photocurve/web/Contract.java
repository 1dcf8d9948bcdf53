package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Error;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document that the service serves, as a judge of its answers. */
final class Contract {
    static final JsonNode DOCUMENT = Service.shared().get("/v3/api-docs").answer();
    private static final Map<String, com.networknt.schema.Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    static List<String> jsonRoutes() {
        return DOCUMENT.get("paths").propertyNames().stream()
                .map(path -> path.substring(Routes.PREFIX.length()))
                .filter(route -> !request(route).isMissingNode())
                .sorted()
                .toList();
    }

    static JsonNode operation(String route) {
        return DOCUMENT.get("paths").get(Routes.PREFIX + route).get("post");
    }

    static JsonNode request(String route) {
        return operation(route).at("/requestBody/content/application~1json");
    }

    static JsonNode resolve(JsonNode node) {
        if (node.has("allOf")) {
            return resolve(node.at("/allOf/0"));
        }
        return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asString().substring(1)) : node;
    }

    /** The status, content type and body are all as documented, and the body has no other fields. */
    static void assertDocumented(String route, Service.Reply reply, Object request) {
        JsonNode response = resolve(operation(route).get("responses").path(String.valueOf(reply.status())));
        JsonNode schema = response.path("content")
                .path(reply.header("Content-Type").split(";")[0])
                .path("schema");
        assertThat(schema.isMissingNode())
                .as("%s answered %s to %s", route, reply.text(), request)
                .isFalse();
        assertThat(faults(schema, Service.JSON.readTree(reply.text())))
                .as("%s answering %s", route, request)
                .isEmpty();
    }

    static List<Error> faults(JsonNode schema, JsonNode value) {
        return SCHEMAS.computeIfAbsent(schema.toString(), key -> {
                    ObjectNode root = (ObjectNode) schema.deepCopy();
                    root.set("components", DOCUMENT.get("components").deepCopy());
                    root.at("/components/schemas")
                            .valueStream()
                            .filter(each -> each.has("properties"))
                            .forEach(each -> ((ObjectNode) each).put("additionalProperties", false));
                    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(root);
                })
                .validate(value);
    }
}
