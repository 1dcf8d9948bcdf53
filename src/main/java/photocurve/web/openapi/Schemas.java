package photocurve.web.openapi;

import com.github.therapi.runtimejavadoc.Comment;
import com.github.therapi.runtimejavadoc.CommentFormatter;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import photocurve.domain.Default;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.web.json.Field;

/** Describes records as OpenAPI schemas, from their {@link Field}s and their Javadoc. */
final class Schemas {
    private final Map<String, Class<?>> named = new TreeMap<>();
    private final Map<String, Schema<?>> components = new TreeMap<>();

    /** Every record and enum that {@link #of} has met, by name. */
    Map<String, Schema<?>> components() {
        return components;
    }

    Schema<?> of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Schema<?> part = of(generic.getActualTypeArguments()[0]);
            return generic.getRawType() == Lot.Entry.class ? part : new ArraySchema().items(part);
        }
        Class<?> kind = (Class<?>) type;
        if (kind == double[].class || kind == Lot.class) {
            return new ArraySchema().items(of(kind == Lot.class ? Curve.class : double.class));
        } else if (kind == double.class || kind == Double.class) {
            return new NumberSchema().format("double");
        } else if (kind == int.class || kind == Integer.class) {
            return new IntegerSchema();
        } else if (kind == long.class || kind == Long.class) {
            return new IntegerSchema().format("int64");
        } else if (kind == boolean.class || kind == Boolean.class) {
            return new BooleanSchema();
        } else if (kind == String.class || isOpenEnded(kind)) {
            return new StringSchema();
        }
        return reference(kind);
    }

    /** OpenAPI 3.0 ignores whatever stands beside a reference, so one with a description is wrapped. */
    Schema<?> of(Field field) {
        Schema<?> plain = of(field.type());
        Schema<?> schema = plain.get$ref() == null ? plain : new Schema<>().addAllOfItem(plain);
        Default fallback = field.fallback();
        if (fallback != null
                && (field.rawType().isPrimitive() || field.rawType().isEnum())) {
            schema.setDefault(fallback.value());
        }
        return schema.description(describe(field));
    }

    static String describe(Class<?> type) {
        return prose(RuntimeJavadoc.getJavadoc(type).getComment());
    }

    static String describe(Field field) {
        String text = RuntimeJavadoc.getJavadoc(field.component().getDeclaringRecord()).getRecordComponents().stream()
                .filter(component -> component.getName().equals(field.name()))
                .map(component -> prose(component.getComment()))
                .findFirst()
                .orElse("");
        return isOpenEnded(field.rawType())
                ? text + " So far: " + names(field.rawType()).collect(Collectors.joining(", ")) + "."
                : text;
    }

    /** Codes are plain strings, since a generated client fails on an enum value that it does not know. */
    private static boolean isOpenEnded(Class<?> kind) {
        return kind.isEnum() && kind.getSimpleName().equals("Code");
    }

    private Schema<?> reference(Class<?> kind) {
        // TypeScript has a Parameters of its own.
        String name = kind == Parameters.class ? "CircuitParameters" : kind.getSimpleName();
        Class<?> known = named.putIfAbsent(name, kind);
        if (known == null) {
            Schema<?> schema =
                    kind.isEnum() ? new StringSchema()._enum(names(kind).toList()) : object(kind);
            components.put(name, schema.description(describe(kind)));
        } else if (known != kind) {
            throw new IllegalStateException(known + " and " + kind + " would share one schema name");
        }
        return new Schema<>().$ref(name);
    }

    private Schema<?> object(Class<?> record) {
        Schema<?> schema = new ObjectSchema();
        for (Field field : Field.of(record).values()) {
            schema.addProperty(field.name(), of(field));
            if (field.required()) {
                schema.addRequiredItem(field.name());
            }
        }
        return schema;
    }

    private static Stream<String> names(Class<?> enumeration) {
        return Arrays.stream(enumeration.getEnumConstants()).map(Object::toString);
    }

    private static String prose(Comment comment) {
        return new CommentFormatter()
                .format(comment)
                .replaceAll("</?code>", "`")
                .replace("<p>", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
