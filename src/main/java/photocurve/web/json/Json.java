package photocurve.web.json;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.springframework.util.ClassUtils;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.web.Settings;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Turns the text of a request into its record, or into a refusal that says where the text is at fault. */
@Internal
public final class Json {
    private static final JsonFactory FACTORY = new ReadingsParser.Factory(JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // Python writes a bare NaN. Reading it lets the refusal name its field, and spare the other curves.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxNameLength(256)
                    .maxStringLength(10_000)
                    .build()));

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

    private Json() {}

    public static <T> T read(InputStream body, Class<T> record, Settings limits) {
        return parse(body, "The body", parser -> new JsonReader(parser, limits).request(record));
    }

    /** The value of a field that is given as text: in a query, a form or a default. */
    static Object read(String text, Field field, Settings limits) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(field.rawType());
        if (type == String.class) {
            return text;
        } else if (type.isEnum()) {
            return JsonReader.constant(field.name(), type, text);
        } else if (type == Boolean.class) {
            return truth(field.name(), text);
        }
        String json = Number.class.isAssignableFrom(type) ? decimal(field.name(), text) : text;
        return parse(
                new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
                field.name(),
                parser -> new JsonReader(parser, limits).value(field.name(), field.type()));
    }

    /** Python and .NET write True. */
    private static boolean truth(String name, String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw Refusal.invalid(name, "must be true or false, not %s", Text.quote(text));
        }
        return Boolean.parseBoolean(text);
    }

    /** People write +0.5, .5 and 05, which JSON does not allow. */
    private static String decimal(String name, String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw Refusal.invalid(name, "must be a number with no unit or comma, not %s", Text.quote(text));
        }
        return new BigDecimal(text).toString();
    }

    private static <T> T parse(InputStream json, String subject, Function<JsonParser, T> reader) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
            if (parser.nextToken() == null) {
                throw new Refusal(Problem.Code.MALFORMED_REQUEST, "%s is empty.", subject);
            }
            T value = reader.apply(parser);
            if (parser.nextToken() != null) {
                throw new Refusal(Problem.Code.MALFORMED_REQUEST, "%s has more than one JSON value.", subject);
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    Problem.Code.LIMIT_EXCEEDED, "%s.", e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (StreamReadException e) {
            String place = e.getLocation() == null
                    ? ""
                    : Text.format(
                            " at line %s, column %s",
                            e.getLocation().getLineNr(), e.getLocation().getColumnNr());
            String cause = e.getOriginalMessage()
                    .replaceAll(
                            "(?s)( \\((start marker|for \\w+ starting|not recognized|JSON String)|: enable `|: was expecting \\().*",
                            "");
            throw new Refusal(Problem.Code.MALFORMED_REQUEST, "%s is not valid JSON%s: %s.", subject, place, cause);
        } catch (JacksonIOException e) {
            throw new Refusal(Problem.Code.MALFORMED_REQUEST, "%s broke off, or is not text in UTF-8.", subject);
        }
    }
}
