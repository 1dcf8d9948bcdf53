package photocurve.files.devices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.files.grid.Row;

/** Finds the tables that have a row for each point and a column for each quantity. */
final class PointRows {
    /** Both conditions and a key point, or enough key points to say what is missing. */
    private static final int FEWEST_HEADINGS = 3;

    private PointRows() {}

    static List<MatrixTable> in(List<Row> rows) {
        List<MatrixTable> tables = new ArrayList<>();
        Map<Integer, MatrixHeading> columns = Map.of();
        List<MatrixTable.Entry> entries = new ArrayList<>();
        int width = 0;
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            Map<Integer, MatrixHeading> named =
                    columns(asHeadings(row), asHeadings(rows.get(Math.min(k + 1, rows.size() - 1))));
            if (!named.isEmpty()) {
                columns = named;
                width = asHeadings(row).width();
                entries = new ArrayList<>();
                tables.add(new MatrixTable(List.copyOf(named.values()), entries));
            } else if (columns.keySet().stream().anyMatch(row::hasNumber)) {
                if (row.spaced() && row.width() != width && row.numbers() >= FEWEST_HEADINGS) {
                    throw new Refusal(
                            Problem.Code.AMBIGUOUS_FILE,
                            "Line %s has %s values under %s headings, with only spaces between them. Use tabs or commas.",
                            row.line(),
                            row.width(),
                            width);
                }
                Map<MatrixQuantity, Double> values = new EnumMap<>(MatrixQuantity.class);
                columns.forEach((column, heading) -> values.put(heading.quantity(), heading.value(row.value(column))));
                entries.add(new MatrixTable.Entry(row.line(), values));
            }
        }
        return tables;
    }

    /** Where spaces part the cells, a comment sign is no column, and neither is a unit in brackets. */
    private static Row asHeadings(Row row) {
        return row.spaced() && row.numbers() == 0
                ? Row.of(
                        row.line(), List.of(row.text().replace('#', ' ').strip().split("\\s++(?![(\\[])")))
                : row;
    }

    /** The headings by column, if this is a row of them. The next row may hold their units. */
    private static Map<Integer, MatrixHeading> columns(Row row, Row next) {
        Map<Integer, MatrixHeading> columns = new TreeMap<>();
        for (int k = 0; k < row.width(); k++) {
            MatrixHeading heading = row.hasText(k) ? MatrixHeading.of(row.cell(k)) : null;
            if (heading != null && heading.toBase() == null && next.numbers() == 0 && !next.equals(row)) {
                heading = MatrixHeading.of(heading.quantity(), next.cell(k));
            }
            if (heading != null) {
                columns.put(k, heading);
            }
        }
        List<MatrixQuantity> quantities =
                columns.values().stream().map(MatrixHeading::quantity).toList();
        if (quantities.stream().distinct().count() < FEWEST_HEADINGS || row.numbers() > 0) {
            return Map.of();
        }
        for (MatrixQuantity quantity : quantities) {
            if (quantities.indexOf(quantity) != quantities.lastIndexOf(quantity)) {
                throw new Refusal(
                        Problem.Code.AMBIGUOUS_FILE,
                        "Line %s has more than one column of %s. Remove or rename the others.",
                        row.line(),
                        quantity.label());
            }
        }
        return columns;
    }
}
