package photocurve.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Rows of some kind as CSV (RFC 4180), column by column. Numbers keep every digit, and text stays text. */
final class CsvTable<R> {
    /** What a spreadsheet would evaluate, also after the blanks that it trims. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠]");

    private final Map<String, Function<R, @Nullable Object>> columns = new LinkedHashMap<>();

    /** Adds a column. A value that does not apply is an empty field. */
    CsvTable<R> column(String name, Function<R, @Nullable Object> value) {
        columns.put(name, value);
        return this;
    }

    /** Adds a column of a part that a row may lack. */
    <P> CsvTable<R> column(String name, Function<R, @Nullable P> part, Function<P, @Nullable Object> value) {
        return column(name, row -> {
            P found = part.apply(row);
            return found == null ? null : value.apply(found);
        });
    }

    /** Adds every column of such a part. */
    <P> CsvTable<R> columns(Function<R, @Nullable P> part, CsvTable<P> table) {
        table.columns.forEach((name, value) -> column(name, part, value));
        return this;
    }

    String print(List<R> rows) {
        StringBuilder text = new StringBuilder();
        try {
            CSVFormat.RFC4180.printRecord(text, columns.keySet().toArray());
            for (R row : rows) {
                CSVFormat.RFC4180.printRecord(
                        text,
                        columns.values().stream()
                                .map(value -> field(value.apply(row)))
                                .toArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Object field(@Nullable Object value) {
        if (value instanceof String words && FORMULA.matcher(words).lookingAt()) {
            return "'" + words;
        }
        return value == null ? "" : value;
    }
}
