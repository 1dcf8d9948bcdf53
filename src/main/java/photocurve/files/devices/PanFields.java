package photocurve.files.devices;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.files.grid.Grid;
import photocurve.files.grid.Row;

/** The lines of a PAN file, which have the form key=value. No key that matters recurs in its nested objects. */
final class PanFields {
    private static final String OPENING = "PVObject_";

    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    PanFields(byte[] content, long maxBytes) {
        int modules = 0;
        for (Row row : rows(content, maxBytes)) {
            String[] sides = row.text().split("=", 2);
            if (sides.length == 2 && !sides[1].isBlank()) {
                values.putIfAbsent(sides[0].strip(), sides[1].strip());
                modules += sides[0].strip().equals(OPENING) ? 1 : 0;
            }
        }
        if (!text(OPENING).equalsIgnoreCase("pvModule")) {
            throw notPan();
        }
        if (modules > 1) {
            throw new Refusal(Problem.Code.AMBIGUOUS_FILE, "There are %s PVsyst objects. Send one module.", modules);
        }
    }

    private static List<Row> rows(byte[] content, long maxBytes) {
        try {
            return Grid.sheets(content, maxBytes).stream().flatMap(List::stream).toList();
        } catch (Refusal refusal) {
            throw refusal.problem().code() == Problem.Code.UNREADABLE_FILE ? notPan() : refusal;
        }
    }

    private static Refusal notPan() {
        return new Refusal(
                Problem.Code.UNREADABLE_FILE,
                "This is no PAN file in text form, which begins with PVObject_=pvModule. If it is an old binary one,"
                        + " save it again from a current PVsyst.");
    }

    /** Empty if the key is absent. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    @Nullable
    Double optional(String key) {
        if (text(key).isEmpty()) {
            return null;
        }
        double value = Row.of(0, List.of(text(key))).value(0);
        if (!Double.isFinite(value)) {
            throw new Refusal(
                    Problem.Code.UNREADABLE_FILE, "%s is %s, which is no number.", key, Text.quote(text(key)));
        }
        return value;
    }

    double number(String key) {
        Double value = optional(key);
        if (value == null) {
            throw new Refusal(Problem.Code.UNREADABLE_FILE, "The PAN file lacks %s.", key);
        }
        return value;
    }

    double positive(String key) {
        double value = number(key);
        if (value <= 0) {
            throw new Refusal(Problem.Code.UNREADABLE_FILE, "%s must be positive, not %s.", key, value);
        }
        return value;
    }
}
