package photocurve.files.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;

/**
 * A block of rows of numbers, as the second stage of reading hands it on.
 *
 * @param sheet The name of its sheet; empty in a text file.
 * @param firstLine The line of its first row.
 * @param size The number of its rows.
 * @param pieces The number of stretches into which titles or repeated headings cut it.
 * @param header Its headings.
 * @param columns Its cells, from the left.
 * @param notes What the rest of the file states about it.
 * @param firstRows A few rows as written, to show to a person; none in a file's later tables.
 * @param fault Why its cells cannot be trusted to stand under their headings; null if they can.
 */
@Internal
public record Table(
        String sheet,
        int firstLine,
        int size,
        int pieces,
        Header header,
        List<Column> columns,
        Notes notes,
        List<List<String>> firstRows,
        @Nullable String fault) {
    public static final int MOST_SHOWN = 20;
    public static final int SHOWN_CURVES = 50;
    public static final int SHOWN_COLUMNS = 64;

    /** No job takes a curve with fewer points, and a shorter block of numbers is more likely a summary. */
    public static final int FEWEST_POINTS = 5;

    public List<Column> columns(Predicate<Quantity> test) {
        return columns.stream().filter(column -> test.test(column.quantity())).toList();
    }

    public List<Column> numeric() {
        return columns.stream().filter(Column::hasNumbers).toList();
    }

    /** Its sheet's name and the line over its headings, in plain words. */
    public String title() {
        return Vocabulary.plain(Stream.of(sheet, header.group(0))
                .filter(text -> text.length() < 100)
                .collect(Collectors.joining(" ")));
    }

    /** Cheaper than equality, which would compare every heading. */
    public boolean isSame(Table other) {
        return columns.get(0).equals(other.columns.get(0));
    }

    public boolean hasDecimalMark(char mark) {
        return ThousandsMarks.isDecimal(columns, mark);
    }
}
