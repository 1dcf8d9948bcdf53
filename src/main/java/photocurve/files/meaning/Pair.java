package photocurve.files.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.files.layout.Column;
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

    String title(Table table) {
        return table.header().title(current.position(), voltage.position());
    }

    /** Of the columns of one kind, its own if each pair has one, and otherwise all. */
    List<Column> own(List<Column> columns, int pairs) {
        return columns.size() == pairs ? List.of(columns.get(index)) : columns.subList(0, Math.min(columns.size(), 8));
    }
}
