package photocurve.web.json;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.web.Settings;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads the values of one request, strictly and within the limits.
 *
 * <p>Jackson's data binding gives up at the first bad value. Here every method reads to the end of its value before it
 * refuses it, so that one curve of a lot can fail alone.
 */
final class JsonReader {
    private final JsonParser parser;
    private final Settings limits;
    private double[] buffer = new double[128];
    private long points;

    /** The arrays of one object describe the same points, so only its longest counts. */
    private int longestArray;

    JsonReader(JsonParser parser, Settings limits) {
        this.parser = parser;
        this.limits = limits;
    }

    <T> T request(Class<T> record) {
        if (!parser.isExpectedStartObjectToken()) {
            throw new Refusal(Problem.Code.MALFORMED_REQUEST, "The body must be a JSON object.");
        }
        return fields(record).build();
    }

    Object value(String name, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type part = generic.getActualTypeArguments()[0];
            return generic.getRawType() == Lot.Entry.class
                    ? valueOrProblem(name, (Class<?>) part)
                    : list(name, entry -> value(entry, part));
        }
        Class<?> kind = (Class<?>) type;
        if (kind == double[].class) {
            return numbers(name);
        } else if (kind == double.class || kind == Double.class) {
            return number(name);
        } else if (kind == int.class || kind == Integer.class) {
            return (int) integer(name, Integer.MAX_VALUE);
        } else if (kind == long.class || kind == Long.class) {
            return integer(name, 1L << 53);
        } else if (kind == boolean.class || kind == Boolean.class) {
            expect(parser.currentToken().isBoolean(), name, "true or false");
            return parser.getBooleanValue();
        } else if (kind == String.class) {
            expect(parser.hasToken(JsonToken.VALUE_STRING), name, "a string");
            return parser.getString();
        } else if (kind.isEnum()) {
            expect(parser.hasToken(JsonToken.VALUE_STRING), name, "one of " + Arrays.toString(kind.getEnumConstants()));
            return constant(name, kind, parser.getString());
        } else if (kind == Lot.class) {
            return new Lot(list(name, entry -> valueOrProblem(entry, Curve.class)), List.of());
        }
        expect(parser.isExpectedStartObjectToken(), name, "an object");
        return Refusal.under("/" + name, () -> fields(kind).build());
    }

    static Object constant(String name, Class<?> type, String text) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        name, "must be one of %s, not %s", Arrays.toString(type.getEnumConstants()), Text.quote(text)));
    }

    private <T> Draft<T> fields(Class<T> record) {
        Draft<T> draft = new Draft<>(record, limits);
        int longestAround = longestArray;
        longestArray = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            boolean absent = parser.nextToken() == JsonToken.VALUE_NULL;
            draft.set(name, field -> absent ? null : value(field.name(), field.type()));
        }
        longestArray = longestAround;
        return draft;
    }

    /** A record whose bad values are its own problem, and not the request's. Its id defaults to its position or name. */
    private <T> Lot.Entry<T> valueOrProblem(String name, Class<T> record) {
        String id = name.substring(name.lastIndexOf('/') + 1);
        try {
            expect(parser.isExpectedStartObjectToken(), name, "an object");
            Draft<T> draft = Refusal.under("/" + name, () -> fields(record));
            if (draft.get("id") instanceof String given && given.length() <= Curve.LONGEST_ID) {
                id = given;
            }
            return new Lot.Entry<>(id, Refusal.under("/" + name, draft::build), null);
        } catch (Refusal refusal) {
            return new Lot.Entry<>(id, null, Draft.ofValue(refusal).problem().under(pointerAround(name)));
        }
    }

    /** Where the object lies that holds the value just read. */
    private String pointerAround(String name) {
        String pointer = parser.streamReadContext().pathAsPointer().toString();
        return pointer.substring(0, Math.max(0, pointer.lastIndexOf("/" + name)));
    }

    private <T> List<T> list(String name, Function<String, T> entry) {
        expect(parser.isExpectedStartArrayToken(), name, "an array");
        List<T> values = new ArrayList<>();
        Refusal fault = null;
        for (int k = 0; parser.nextToken() != JsonToken.END_ARRAY; k++) {
            if (k == limits.maxCurves()) {
                throw limits.tooManyEntries(name);
            }
            try {
                values.add(entry.apply(name + "/" + k));
            } catch (Refusal refusal) {
                fault = requireNonNullElse(fault, Draft.ofValue(refusal));
            }
        }
        if (fault != null) {
            throw fault;
        }
        return List.copyOf(values);
    }

    private double[] numbers(String name) {
        expect(parser.isExpectedStartArrayToken(), name, "an array of numbers");
        Refusal fault = null;
        int size = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (size == limits.maxPointsPerCurve()) {
                throw limits.tooManyPointsInCurve(name);
            }
            if (size == buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * size);
            }
            buffer[size] = numberOrNaN();
            if (fault == null && !Double.isFinite(buffer[size])) {
                fault = wrong(name + "/" + size, "a finite number");
            }
            parser.skipChildren();
            size++;
            if (fault == null && parser instanceof ReadingsParser readings) {
                size = readings.readPlainDecimals(buffer, size, Math.min(buffer.length, limits.maxPointsPerCurve()));
            }
        }
        points += Math.max(0, size - longestArray);
        longestArray = Math.max(longestArray, size);
        if (points > limits.maxPointsPerRequest()) {
            throw limits.tooManyPoints();
        }
        if (fault != null) {
            throw fault;
        }
        return Arrays.copyOf(buffer, size);
    }

    private double number(String name) {
        double value = numberOrNaN();
        expect(Double.isFinite(value), name, "a finite number");
        return value;
    }

    private long integer(String name, long largest) {
        double value = numberOrNaN();
        expect(
                value == Math.rint(value) && Math.abs(value) <= (double) largest,
                name,
                "a whole number, of magnitude " + largest + " at most");
        return (long) value;
    }

    private double numberOrNaN() {
        return parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }

    private void expect(boolean met, String name, String expected) {
        if (!met) {
            throw wrong(name, expected);
        }
    }

    private Refusal wrong(String name, String expected) {
        String found = switch (parser.currentToken()) {
            case START_ARRAY -> "an array";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> "the text " + Text.quote(parser.getString());
            default -> Text.quote(parser.getString());
        };
        parser.skipChildren();
        return Refusal.invalid(name, "must be %s, not %s", expected, found);
    }
}
