package photocurve.web.openapi;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import photocurve.domain.Refusal;
import photocurve.web.Examples;
import photocurve.web.Settings;
import photocurve.web.json.Json;
import photocurve.web.json.Route;
import photocurve.web.json.Upload;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A route's request in examples/, and what the route answers to it. For a route that takes files, the request holds the
 * options and the names of the files, and may be left out for cell.csv with no options.
 *
 * @param input The record that the request, or its options, were read into.
 */
record Example(
        JsonNode request,
        List<Upload.NamedFile> files,
        Object input,
        @Nullable Object answer) {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    static Example of(HandlerMethod handler, JsonMapper mapper, Settings limits) {
        Route route = new Route(handler.getMethod());
        ObjectNode request = route.takesFiles() && !Examples.has(route.path())
                ? mapper.createObjectNode()
                        .set(Upload.FILES, mapper.createArrayNode().add("cell.csv"))
                : (ObjectNode) mapper.readTree(Examples.request(route.path()));
        List<Upload.NamedFile> files = request.path(Upload.FILES)
                .valueStream()
                .map(name -> new Upload.NamedFile(name.asString(), Examples.file(name.asString())))
                .toList();
        request.remove(Upload.FILES);
        Object input = Json.read(
                new ByteArrayInputStream(mapper.writeValueAsBytes(request)), route.input(), limits.withoutCounts());
        try {
            return new Example(
                    request,
                    files,
                    input,
                    ReflectionUtils.invokeMethod(
                            handler.getMethod(),
                            handler.createWithResolvedBean().getBean(),
                            route.takesFiles() ? new Upload<>(files, input) : input));
        } catch (Refusal pastTheOperatorsLimits) {
            return new Example(request, files, input, null);
        }
    }

    /** The answer with its numbers cut short, for reading. */
    JsonNode shownAnswer(JsonMapper mapper) {
        return rounded(mapper.valueToTree(answer));
    }

    private static JsonNode rounded(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(rounded(member.getValue())));
        } else if (node instanceof ArrayNode array) {
            for (int k = 0; k < array.size(); k++) {
                array.set(k, rounded(array.get(k)));
            }
        }
        return node.isDouble()
                ? DoubleNode.valueOf(new BigDecimal(node.doubleValue(), SHOWN_DIGITS).doubleValue())
                : node;
    }
}
