package photocurve.domain.grading;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;

/**
 * The SHA-256 of a record's content. It must stay the same for years, so it is taken over sorted lines of pointer and
 * value, without the fields that are absent or at their default: a field that a later version adds changes no digest.
 */
final class Digest {
    /** Reflection copies a record's components on every call. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private Digest() {}

    static String of(Record content) {
        try {
            List<String> lines = new ArrayList<>();
            add("", content, lines);
            Collections.sort(lines);
            byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
            return "sha256:"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (ReflectiveOperationException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void add(String pointer, Object value, List<String> lines) throws ReflectiveOperationException {
        if (value instanceof Record) {
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                Object part = component.getAccessor().invoke(value);
                if (part != null && !isDefault(part, component.getAnnotation(Default.class))) {
                    add(pointer + "/" + component.getName(), part, lines);
                }
            }
        } else if (value instanceof double[] numbers) {
            add(pointer, Arrays.stream(numbers).boxed().toList(), lines);
        } else if (value instanceof List<?> list) {
            for (int k = 0; k < list.size(); k++) {
                add(pointer + "/" + k, list.get(k), lines);
            }
        } else {
            // A number's decimal digits differ between versions of Java, and its bits do not.
            String text =
                    value instanceof Number number ? Double.toHexString(number.doubleValue() + 0.0) : value.toString();
            lines.add(pointer + "=" + text.length() + ":" + text);
        }
    }

    private static boolean isDefault(Object value, @Nullable Default fallback) {
        if (fallback == null) {
            return false;
        }
        return value instanceof Number number
                ? number.doubleValue() == Double.parseDouble(fallback.value())
                : value instanceof Enum<?> constant && constant.name().equals(fallback.value());
    }
}
