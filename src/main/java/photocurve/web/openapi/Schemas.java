package photocurve.web.openapi;

import com.github.therapi.runtimejavadoc.Comment;
import com.github.therapi.runtimejavadoc.CommentFormatter;
import com.github.therapi.runtimejavadoc.FieldJavadoc;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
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
    private final IdentityHashMap<Schema<?>, Field> fields = new IdentityHashMap<>();
    private final Set<RecordComponent> sent = new HashSet<>();

    /** Notes that requests hold this type, and so all that it holds. */
    void markAsSent(Type type) {
        if (type instanceof ParameterizedType generic) {
            markAsSent(generic.getActualTypeArguments()[0]);
        } else if (type == Lot.class) {
            markAsSent(Curve.class);
        } else if (type instanceof Class<?> kind && kind.isRecord()) {
            Field.of(kind).values().stream()
                    .filter(field -> sent.add(field.component()))
                    .forEach(field -> markAsSent(field.type()));
        }
    }

    /** Visits the schema of each field that a request can hold. */
    void forEachSent(BiConsumer<Field, Schema<?>> action) {
        fields.forEach((schema, field) -> {
            if (sent.contains(field.component())) {
                action.accept(field, schema);
            }
        });
    }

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
        fields.put(schema, field);
        return schema.description(describe(field));
    }

    /** A field as a query has it. Generators disagree on how an object goes into a query, so it goes as text. */
    Parameter parameter(Field field) {
        Parameter parameter = new QueryParameter().name(field.name()).required(field.required() ? true : null);
        if (field.rawType().isRecord() || field.rawType() == List.class) {
            return parameter
                    .schema(new StringSchema())
                    .description(describe(field) + " Written as JSON, as in the route that takes curves.");
        }
        Schema<?> schema = of(field.type());
        fields.put(schema, field);
        return parameter.schema(schema).description(describe(field));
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
        return isOpenEnded(field.rawType()) ? text + " So far:" + meanings(field.rawType(), true) : text;
    }

    /** A Markdown list of an enum's values with their Javadoc; of those without any too, if {@code all}. */
    private static String meanings(Class<?> enumeration, boolean all) {
        Map<String, String> meanings = RuntimeJavadoc.getJavadoc(enumeration).getEnumConstants().stream()
                .collect(Collectors.toMap(FieldJavadoc::getName, constant -> ": " + prose(constant.getComment())));
        return names(enumeration)
                .filter(name -> all || meanings.containsKey(name))
                .map(name -> "\n- `" + name + "`" + meanings.getOrDefault(name, ""))
                .collect(Collectors.joining());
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
            components.put(name, schema.description(describe(kind) + (kind.isEnum() ? meanings(kind, false) : "")));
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
