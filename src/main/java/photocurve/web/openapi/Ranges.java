package photocurve.web.openapi;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import photocurve.domain.Refusal;
import photocurve.domain.Require.Range;
import photocurve.domain.curve.Lot;
import photocurve.web.Settings;
import photocurve.web.json.Field;
import photocurve.web.json.Shape;

/**
 * Finds the range of each number and the cap of each list by asking the record itself: its constructor is given a value
 * that is far too large, and the refusal says what is allowed. So no limit is written twice.
 */
final class Ranges {
    /** More entries than any record allows of its own accord. */
    private static final int TOO_MANY = 100_001;

    private final Settings limits;
    private final Map<Class<?>, Record> samples = new HashMap<>();

    Ranges(Settings limits) {
        this.limits = limits;
    }

    /** Keeps the records in a value, to take valid values for the other fields from them. */
    void learnFrom(@Nullable Object value) {
        if (value instanceof List<?> list) {
            list.forEach(this::learnFrom);
        } else if (value instanceof Record record) {
            samples.putIfAbsent(record.getClass(), record);
            Stream.of(Shape.of(record.getClass()).partsOf(record)).forEach(this::learnFrom);
        }
    }

    void state(Field field, Schema<?> schema) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(field.rawType());
        if (type == Double.class) {
            bound(schema, refused(field, "", Double.MAX_VALUE));
        } else if (type == Integer.class) {
            bound(schema, refused(field, "", Integer.MIN_VALUE));
        } else if (type == double[].class) {
            // As long as the arrays beside it.
            double[] huge = Stream.of(parts(field.component().getDeclaringRecord(), false))
                    .flatMap(part -> part instanceof double[] numbers ? Stream.of(numbers.clone()) : Stream.empty())
                    .findFirst()
                    .orElse(new double[3]);
            Arrays.fill(huge, Double.MAX_VALUE);
            bound(schema.getItems(), refused(field, "/0", huge));
            double[] many =
                    DoubleStream.iterate(1, x -> x + 1e-6).limit(TOO_MANY).toArray();
            cap(schema, refused(field, "", many), limits.maxPointsPerCurve());
        } else if (type == List.class) {
            Type entry = ((ParameterizedType) field.type()).getActualTypeArguments()[0];
            cap(schema, refused(field, "", Collections.nCopies(TOO_MANY, any(entry))), limits.maxCurves());
        } else if (type == Lot.class) {
            Lot many = new Lot(Collections.nCopies(TOO_MANY, new Lot.Entry<>("", null, null)), List.of());
            cap(schema, refused(field, "", many), limits.maxCurves());
        }
    }

    private static void bound(Schema<?> schema, Optional<Range> range) {
        range.ifPresent(known -> schema.minimum(decimal(known.low())).maximum(decimal(known.high())));
    }

    private static void cap(Schema<?> schema, Optional<Range> range, int operatorsLimit) {
        schema.setMaxItems((int) Math.min(operatorsLimit, range.map(Range::high).orElse(Double.MAX_VALUE)));
    }

    private static BigDecimal decimal(double number) {
        return number == (int) number
                ? BigDecimal.valueOf((int) number)
                : BigDecimal.valueOf(number).stripTrailingZeros();
    }

    private Optional<Range> refused(Field field, String within, Object value) {
        Class<?> record = field.component().getDeclaringRecord();
        List<String> names = names(record);
        for (@Nullable Object[] parts : surroundings(record)) {
            parts[names.indexOf(field.name())] = value;
            if (attempt(record, parts, field.name()) instanceof Refusal refusal
                    && refusal.range() != null
                    && pointer(refusal).equals("/" + field.name() + within)) {
                return Optional.of(refusal.range());
            }
        }
        return Optional.empty();
    }

    /** The record or what was thrown for it, after any number but the one under test has been moved into its range. */
    private static Object attempt(Class<?> record, @Nullable Object[] parts, String underTest) {
        for (int mended = 0; ; mended++) {
            try {
                return Shape.of(record).construct(parts);
            } catch (Refusal refusal) {
                Range range = refusal.range();
                String name = range == null ? underTest : pointer(refusal).substring(1);
                int k = names(record).indexOf(name);
                if (range == null
                        || name.equals(underTest)
                        || k < 0
                        || !(parts[k] instanceof Number)
                        || mended == parts.length) {
                    return refusal;
                }
                parts[k] = parts[k] instanceof Integer ? (Object) (int) range.low() : (Object) range.low();
            } catch (RuntimeException madeUpValueWasNoGood) {
                return madeUpValueWasNoGood;
            }
        }
    }

    /** What may stand beside a field, as a check may need it: no optional field, those of a sample, and each choice. */
    private List<@Nullable Object[]> surroundings(Class<?> record) {
        List<@Nullable Object[]> all = new ArrayList<>(List.of(parts(record, true), parts(record, false)));
        List<RecordComponent> components = Shape.of(record).components();
        for (int k = 0; k < components.size(); k++) {
            for (Object choice : requireNonNullElse(components.get(k).getType().getEnumConstants(), new Object[0])) {
                @Nullable Object[] parts = parts(record, false);
                parts[k] = choice;
                all.add(parts);
            }
        }
        return all;
    }

    private @Nullable Object[] parts(Class<?> record, boolean bare) {
        List<RecordComponent> components = Shape.of(record).components();
        Record sample = samples.get(record);
        @Nullable
        Object[] parts = sample == null
                ? new Object[components.size()]
                : Shape.of(record).partsOf(sample);
        for (int k = 0; k < parts.length; k++) {
            Field field = Field.of(record).get(components.get(k).getName());
            if (field != null && field.nullable()) {
                parts[k] = bare ? null : parts[k];
            } else if (sample == null) {
                parts[k] = any(components.get(k).getGenericType());
            }
        }
        return parts;
    }

    /** Some value of a type, or null if none can be made up. */
    private @Nullable Object any(Type type) {
        if (!(type instanceof Class<?> kind)) {
            return ((ParameterizedType) type).getRawType() == List.class ? List.of() : new Lot.Entry<>("", null, null);
        } else if (kind.isRecord()) {
            return attempt(kind, parts(kind, false), "") instanceof Record made ? made : null;
        } else if (kind.isEnum()) {
            return kind.getEnumConstants()[0];
        }
        return Stream.of(1.0, 1, 1L, false, "a", new double[] {1, 2, 3})
                .filter(value -> ClassUtils.isAssignableValue(kind, value))
                .findFirst()
                .orElse(null);
    }

    private static List<String> names(Class<?> record) {
        return Shape.of(record).components().stream()
                .map(RecordComponent::getName)
                .toList();
    }

    private static String pointer(Refusal refusal) {
        return refusal.problem().errors().get(0).pointer();
    }
}
