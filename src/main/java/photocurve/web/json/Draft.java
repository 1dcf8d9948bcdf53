package photocurve.web.json;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import photocurve.domain.Default;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.curve.Lot;
import photocurve.web.Settings;

/** A record in the making: the fields that a request has given so far, and what is wrong with them. */
final class Draft<T> {
    /** Each default is read once. */
    private static final Map<RecordComponent, Object> DEFAULTS = new ConcurrentHashMap<>();

    private final Class<T> record;
    private final Settings limits;
    private final Map<String, @Nullable Object> values = new HashMap<>();
    private final List<Problem.FieldError> errors = new ArrayList<>();

    Draft(Class<T> record, Settings limits) {
        this.record = record;
        this.limits = limits;
    }

    /** Returns a refusal of one value, after which reading can go on, and throws any other. */
    static Refusal ofValue(Refusal refusal) {
        if (refusal.problem().code() != Problem.Code.INVALID_FIELD) {
            throw refusal;
        }
        return refusal;
    }

    void set(String name, Function<Field, @Nullable Object> reader) {
        Field field = Field.of(record).get(name);
        if (field == null) {
            throw malformed(
                    name,
                    "is not a field here. The fields are "
                            + String.join(", ", Field.of(record).keySet()));
        }
        if (values.containsKey(name)) {
            throw malformed(name, "is given twice");
        }
        values.put(name, null);
        try {
            Object value = reader.apply(field);
            if (value == null && field.required()) {
                throw Refusal.invalid(name, "is required, and must not be null");
            }
            // Generated clients send an empty list for one that was never set.
            values.put(name, !field.required() && isEmptyList(value) ? null : value);
        } catch (Refusal refusal) {
            errors.addAll(ofValue(refusal).problem().errors());
        }
    }

    @Nullable
    Object get(String name) {
        return values.get(name);
    }

    T build() {
        for (Field field : Field.of(record).values()) {
            if (field.required() && !values.containsKey(field.name())) {
                errors.addAll(
                        Refusal.invalid(field.name(), "is required").problem().errors());
            } else if (field.fallback() != null && values.get(field.name()) == null) {
                take(field.fallback(), field);
            }
        }
        if (!errors.isEmpty()) {
            String detail = errors.stream().map(Problem.FieldError::detail).collect(Collectors.joining("; "));
            throw new Refusal(
                    Problem.of(Problem.Code.INVALID_FIELD, detail, errors.toArray(Problem.FieldError[]::new)));
        }
        return record.cast(construct(record));
    }

    private void take(Default fallback, Field field) {
        Object source = values.get(fallback.from());
        values.put(
                field.name(),
                source == null
                        ? stated(fallback, field)
                        : ReflectionUtils.invokeMethod(ClassUtils.getMethod(source.getClass(), field.name()), source));
        if (!fallback.marks().isEmpty()) {
            values.put(fallback.marks(), true);
        }
    }

    private Object stated(Default fallback, Field field) {
        // Not computeIfAbsent: a default that is an object has defaults of its own.
        Object value = DEFAULTS.get(field.component());
        if (value == null) {
            value = Json.read(fallback.value(), field, limits.withoutCounts());
            DEFAULTS.put(field.component(), value);
        }
        return value instanceof double[] numbers ? numbers.clone() : value;
    }

    private Object construct(Class<?> type) {
        Shape shape = Shape.of(type);
        @Nullable Object[] parts = new Object[shape.components().size()];
        for (int k = 0; k < parts.length; k++) {
            RecordComponent part = shape.components().get(k);
            parts[k] = part.isAnnotationPresent(Inline.class) ? construct(part.getType()) : values.get(part.getName());
        }
        return shape.construct(parts);
    }

    private static boolean isEmptyList(@Nullable Object value) {
        return (value instanceof List<?> list && list.isEmpty())
                || (value instanceof double[] numbers && numbers.length == 0)
                || (value instanceof Lot lot && lot.entries().isEmpty());
    }

    private static Refusal malformed(String name, String fault) {
        String detail = Text.quote(name) + " " + fault + ".";
        String pointer = "/" + name.replace("~", "~0").replace("/", "~1");
        return new Refusal(Problem.of(Problem.Code.MALFORMED_REQUEST, detail, new Problem.FieldError(pointer, detail)));
    }
}
