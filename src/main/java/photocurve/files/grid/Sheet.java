package photocurve.files.grid;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;

/**
 * A grid of cells: a text file, or one sheet of a workbook.
 *
 * @param name Empty for a text file.
 * @param separator What stood between its cells.
 * @param rows Its rows that are not empty. They are read as they are taken, so a large file is never held as cells.
 */
@Internal
public record Sheet(String name, Separator separator, Stream<Row> rows) {
    public Sheet {
        rows = rows.filter(row -> row.width() > 0);
    }

    /** The rows that a reader gives before its first null. */
    static Stream<Row> rowsOf(Supplier<@Nullable Row> reader) {
        return Stream.generate(reader).takeWhile(Objects::nonNull);
    }
}
