package photocurve.files.devices;

import java.util.ArrayList;
import java.util.List;
import photocurve.files.grid.Row;
import photocurve.files.layout.ThousandsMarks;

/** Reads "1,000" as a thousand in a column that also has 200 and 800. */
final class Thousands {
    private Thousands() {}

    static List<Row> unmarked(List<Row> rows) {
        List<ThousandsMarks> columns = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            for (int column = 0; column < row.width(); column++) {
                if (column == columns.size()) {
                    columns.add(new ThousandsMarks());
                }
                // A lone number is a note above the table, and no evidence of its columns.
                if (row.hasNumber(column) && row.numbers() > 1) {
                    columns.get(column).see(at, row.cell(column), row.value(column));
                }
            }
        }
        List<Row> unmarked = new ArrayList<>(rows);
        for (int column = 0; column < columns.size(); column++) {
            for (int at : columns.get(column).thousands(false, false).stream().toArray()) {
                List<String> cells = new ArrayList<>(unmarked.get(at).cells());
                cells.set(column, cells.get(column).replaceAll("[.,]", ""));
                unmarked.set(at, Row.of(rows.get(at).line(), cells));
            }
        }
        return unmarked;
    }
}
