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
 *
 * @param defaultValue As {@link Default} gives it.
 * @param marks The field that becomes true where the default is taken, or an empty name.
 */
@Internal
public record Field(
        RecordComponent component,
        boolean nullable,
        @Nullable String defaultValue,
        String marks) {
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
                            new Field(
                                    component,
                                    nullable,
                                    fallback == null ? null : fallback.value(),
                                    fallback == null ? "" : fallback.marks()));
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
        return !nullable && defaultValue == null;
    }
}
