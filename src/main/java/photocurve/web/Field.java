package photocurve.web;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;

/**
 * A field of a JSON object, as its record declares it. Reading requests and describing them both start here, so the
 * OpenAPI document cannot drift from what is accepted.
 *
 * @param defaultValue As {@link Default} gives it.
 */
record Field(
        RecordComponent component,
        boolean nullable,
        @Nullable String defaultValue) {
    private static final ClassValue<Map<String, Field>> BY_RECORD = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> record) {
            Map<String, Field> fields = new LinkedHashMap<>();
            for (RecordComponent component : record.getRecordComponents()) {
                if (component.isAnnotationPresent(Inline.class)) {
                    fields.putAll(of(component.getType()));
                } else {
                    Default fallback = component.getAnnotation(Default.class);
                    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                    fields.put(
                            component.getName(),
                            new Field(component, nullable, fallback == null ? null : fallback.value()));
                }
            }
            return Collections.unmodifiableMap(fields);
        }
    };

    /** The fields of a record by name, in the order declared. */
    static Map<String, Field> of(Class<?> record) {
        return BY_RECORD.get(record);
    }

    String name() {
        return component.getName();
    }

    Class<?> rawType() {
        return component.getType();
    }

    Type type() {
        return component.getGenericType();
    }

    boolean required() {
        return !nullable && defaultValue == null;
    }
}
