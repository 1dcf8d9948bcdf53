package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Spoils each route's example in seeded ways that its schema suggests. Every answer must be a documented one. */
class ExtremeValuesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final double[] NUMBERS = {
        0, -0.0, 1, -1, 0.5, 2, 25, 1000, -273, 1e-9, 1e9, 1e-30, 1e30, -1e30, 4.9e-324, 1e-308, 1.7e308
    };
    private static final long[] INTEGERS = {0, -1, 1, 2, 3, 7, 100_000, Integer.MAX_VALUE, Long.MIN_VALUE};
    private static final List<String> MALFORMED =
            List.of("null", "true", "\"NaN\"", "\"\"", "[]", "{}", "[[]]", "[null]", "1.5", "\"\\u0000<b>=1\\n\"");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1992));

    static List<String> routes() {
        return Contract.jsonRoutes();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void noValueGivesA500OrANaN(String route) {
        JsonNode request = Contract.request(route);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            JsonNode body = request.get("example").deepCopy();
            for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
                body = spoil(body, request.get("schema"));
            }
            Service.Reply reply = Service.shared().post(route, body);
            Contract.assertDocumented(route, reply, body);
            assertThat(reply.status()).as("%s answering %s", route, body).isNotEqualTo(503);
            statuses.add(reply.status());
        }

        assertThat(statuses)
                .as("the values reach both the checks and the domain")
                .contains(200, 400);
    }

    private JsonNode spoil(JsonNode value, JsonNode reference) {
        JsonNode schema = Contract.resolve(reference);
        if (value instanceof ObjectNode object && schema.has("properties")) {
            String name = pick(List.copyOf(
                    random.nextBoolean() && !object.isEmpty()
                            ? object.propertyNames()
                            : schema.get("properties").propertyNames()));
            JsonNode property = schema.get("properties").path(name);
            return object.set(name, object.has(name) ? spoil(object.get(name), property) : make(property));
        }
        if (value instanceof ArrayNode array && !array.isEmpty() && schema.has("items") && random.nextInt(10) > 0) {
            int k = random.nextInt(array.size());
            return array.get(k).isNumber() && random.nextInt(4) > 0
                    ? reshape(array)
                    : array.set(k, spoil(array.get(k), schema.get("items")));
        }
        return random.nextInt(4) == 0 ? Service.JSON.readTree(pick(MALFORMED)) : make(schema);
    }

    /** Readings that are each valid, and together unlike any cell's. */
    private ArrayNode reshape(ArrayNode readings) {
        double level = number();
        double factor = Math.pow(10, 8 * random.nextGaussian());
        DoubleUnaryOperator change = pick(List.<DoubleUnaryOperator>of(
                x -> x * factor,
                x -> x * level,
                x -> x + level,
                x -> level,
                x -> -x,
                x -> x * x,
                Math::rint,
                Math::abs,
                x -> random.nextGaussian(),
                x -> x * (1 + 0.3 * random.nextGaussian()),
                x -> random.nextInt(5) == 0 ? level : x));
        ArrayNode changed = NODES.arrayNode();
        readings.forEach(x -> changed.add(change.applyAsDouble(x.isNumber() ? x.doubleValue() : 0)));
        return changed;
    }

    /** A value of the right type. */
    private JsonNode make(JsonNode reference) {
        JsonNode schema = Contract.resolve(reference);
        return switch (schema.path("type").asString()) {
            case "number" -> NODES.numberNode(number());
            case "integer" -> NODES.numberNode(INTEGERS[random.nextInt(INTEGERS.length)]);
            case "boolean" -> NODES.booleanNode(random.nextBoolean());
            case "array" ->
                NODES.arrayNode()
                        .addAll(Stream.generate(() -> make(schema.get("items")))
                                .limit(random.nextInt(7))
                                .toList());
            case "object" -> object(schema);
            default ->
                schema.has("enum")
                        ? pick(schema.get("enum").valueStream().toList())
                        : NODES.stringNode("é".repeat(random.nextInt(300)));
        };
    }

    private ObjectNode object(JsonNode schema) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asString).toList();
        ObjectNode object = NODES.objectNode();
        schema.get("properties").forEachEntry((name, property) -> {
            if (required.contains(name) || random.nextInt(4) == 0) {
                object.set(name, make(property));
            }
        });
        return object;
    }

    private double number() {
        return random.nextBoolean() ? NUMBERS[random.nextInt(NUMBERS.length)] : Math.pow(10, 3 * random.nextGaussian());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
