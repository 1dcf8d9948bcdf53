package photocurve.files.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.files.layout.Column;
import photocurve.files.layout.Header;
import photocurve.files.layout.Table;
import photocurve.files.layout.Vocabulary;

/**
 * The two columns of a curve.
 *
 * @param index Its place among the table's pairs, from 0.
 * @param voltage The voltages.
 * @param current The currents or current densities.
 * @param twin The same currents in the other form, as densities or not, if the table has both.
 */
record Pair(
        int index, Column voltage, Column current, @Nullable Column twin) {

    /** Whether the instrument has corrected these readings to some stated conditions. */
    boolean isCorrected() {
        return Vocabulary.isCorrected(current.words());
    }

    /** What stands over its headings, in a line that has titles for several columns; empty if nothing does. */
    String title(Table table) {
        Header header = table.header();
        String own = header.group(current.position());
        return header.groups().size() < 3 ? "" : own.isEmpty() ? header.group(voltage.position()) : own;
    }

    /** Of the columns of one kind, its own if each pair has one, and otherwise all. */
    List<Column> own(List<Column> columns, int pairs) {
        return columns.size() == pairs ? List.of(columns.get(index)) : columns.subList(0, Math.min(columns.size(), 8));
    }
}
