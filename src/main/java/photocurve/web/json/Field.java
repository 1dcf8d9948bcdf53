package photocurve.web.json;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Internal;

/**
 * A field of a JSON object, as its record declares it. Reading requests and describing them both start here, so the
 * OpenAPI document cannot drift from what is accepted.
 */
@Internal
public record Field(
        RecordComponent component,
        boolean nullable,
        @Nullable Default fallback) {
    private static final ClassValue<Map<String, Field>> BY_RECORD = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> record) {
            Map<String, Field> fields = new LinkedHashMap<>();
            for (RecordComponent component : record.getRecordComponents()) {
                if (component.isAnnotationPresent(Inline.class)) {
                    fields.putAll(of(component.getType()));
                } else {
                    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                    fields.put(
                            component.getName(),
                            new Field(component, nullable, component.getAnnotation(Default.class)));
                }
            }
            return Collections.unmodifiableMap(fields);
        }
    };

    /** The fields of a record by name, in the order declared. */
    public static Map<String, Field> of(Class<?> record) {
        return BY_RECORD.get(record);
    }

    public String name() {
        return component.getName();
    }

    public Class<?> rawType() {
        return component.getType();
    }

    public Type type() {
        return component.getGenericType();
    }

    public boolean required() {
        return !nullable && fallback == null;
    }
}
