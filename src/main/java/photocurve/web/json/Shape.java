package photocurve.web.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import photocurve.domain.Internal;

/** Takes records of one class apart and puts them together. Reflection alone would copy their components on every call. */
@Internal
public final class Shape {
    private static final ClassValue<Shape> BY_RECORD = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> record) {
            return new Shape(record);
        }
    };

    private final List<RecordComponent> components;
    private final Method[] accessors;
    private final Constructor<?> constructor;

    private Shape(Class<?> record) {
        components = List.of(record.getRecordComponents());
        accessors = components.stream().map(RecordComponent::getAccessor).toArray(Method[]::new);
        Stream.of(accessors).forEach(ReflectionUtils::makeAccessible);
        try {
            constructor = ReflectionUtils.accessibleConstructor(
                    record, components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has a canonical constructor", e);
        }
    }

    public static Shape of(Class<?> record) {
        return BY_RECORD.get(record);
    }

    public List<RecordComponent> components() {
        return components;
    }

    public @Nullable Object[] partsOf(Record record) {
        @Nullable Object[] parts = new Object[accessors.length];
        for (int k = 0; k < parts.length; k++) {
            parts[k] = ReflectionUtils.invokeMethod(accessors[k], record);
        }
        return parts;
    }

    /** Throws what the record's constructor throws. */
    public Object construct(@Nullable Object[] parts) {
        try {
            return constructor.newInstance(parts);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
