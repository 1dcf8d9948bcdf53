package photocurve.files.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;
import photocurve.files.grid.Sheet;

/** A table to which rows are still being added. */
final class TableBuilder {
    private static final int SHOWN_ROWS = 8;
    private static final int SHOWN_CHARS = 100;

    private static final Pattern TOTAL = Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average"
            + "|avg|mittelwert|moyenne|median|min|max|std|stdev|合计|总计|平均)(?: ?[(\\[:=].*)?");

    /** How a line of results or totals starts, whose numbers may well stand under the table's. */
    private static final Pattern RESULT = Pattern.compile(TOTAL.pattern()
            + "|(?:[vu]_?oc|[ij]_?sc|ff|[pvuij]_?m(?:pp?|ax)|eff(?:iciency)?|pce|eta)(?: ?[(\\[].*)?|[^:=]*+[:=]");

    final Header header;
    final boolean ofResults;
    final Notes notes;
    final List<Column> columns = new ArrayList<>();

    /** The first column of readings. A row with words in it is no part of the table. */
    final int lead;

    private final Reading reading;
    private final Sheet sheet;
    private final List<Row> firstRows;
    private final int firstLine;
    private int size;
    private int pieces = 1;
    private int lastWidth;

    /** Between spaces an empty cell leaves no trace: the first short line whose numbers seem to have moved, or 0. */
    private int shiftedLine;

    TableBuilder(Reading reading, Sheet sheet, Header header, Notes notes, List<Row> head, boolean shown) {
        this.reading = reading;
        this.sheet = sheet;
        this.header = header;
        this.ofResults = header.isOfResults();
        this.notes = notes;
        this.firstRows = head.stream().limit(shown ? SHOWN_ROWS : 0).toList();
        this.firstLine = head.get(0).line();

        int width = Math.max(header.headings().size(), Row.widest(head));
        for (int k = 0; k < width; k++) {
            Heading heading = k < header.headings().size() ? header.headings().get(k) : reading.heading("");
            columns.add(new Column(reading, k, heading, isLabelled(k, heading, head)));
        }
        boolean keyed = head.get(0).hasText(0) && header.namesBoth();
        this.lead = columns.stream()
                .filter(column -> !column.isLabelled() && head.get(0).hasNumber(column.position()))
                .filter(column -> !keyed || column.quantity().isElectrical())
                .mapToInt(Column::position)
                .findFirst()
                .orElse(head.get(0).firstNumber());
        head.forEach(this::add);
    }

    /** Whether a row goes on with a block whose readings start in the lead column. */
    static boolean belongs(Row row, int lead) {
        if (row.numbers() == 0 || row.hasText(lead)) {
            return false;
        }
        boolean keyed = lead > 0 && !row.hasNumber(0) && !row.cell(0).isEmpty();
        // A result that has its own value is a note beside the readings, and not a line of totals below them.
        boolean beside = lead > 1 && !row.cell(1).isEmpty() && row.hasNumber(lead) && row.hasNumber(lead + 1);
        return !keyed
                || (beside && !TOTAL.matcher(row.cell(0)).matches())
                || !(RESULT.matcher(row.cell(0)).matches()
                        || (row.numbers() < 2 && row.cell(lead).isEmpty()));
    }

    /** Whether a row takes the next step after two others, so that a word such as "Pmax" before it is only a remark. */
    static boolean isNextPoint(Row earlier, Row last, Row row, int lead) {
        return row.numbers() == last.numbers()
                && !TOTAL.matcher(row.cell(0)).matches()
                && IntStream.of(lead, lead + 1)
                        .mapToDouble(k -> (row.value(k) - last.value(k)) / (last.value(k) - earlier.value(k)))
                        .anyMatch(step -> step > 0.3 && step < 3);
    }

    /** Goes on after a title or a repeated heading. */
    void resume(List<Row> rows) {
        pieces++;
        rows.forEach(this::add);
    }

    void add(Row row) {
        if (sheet.separator() == Separator.SPACES && shiftedLine == 0 && row.width() < lastWidth && size > 1) {
            boolean jumps = columns.stream()
                    .anyMatch(column -> column.varies()
                            && row.hasNumber(column.position())
                            && !column.isNearLast(row.value(column.position())));
            shiftedLine = jumps ? row.line() : 0;
        }
        for (Column column : columns) {
            column.add(row);
        }
        size++;
        lastWidth = row.width();
    }

    /** Settles which points and commas group thousands, now that every cell has been seen. */
    Table build(Notes allNotes) {
        boolean point = ThousandsMarks.isDecimal(columns, '.');
        boolean comma = ThousandsMarks.isDecimal(columns, ',');
        for (Column column : columns) {
            BitSet thousands = column.marks.thousands(point, comma);
            column.multiplyByThousand(thousands);
            if (!thousands.isEmpty()) {
                reading.guessed("In %s, a mark before three digits is read as a thousands separator.", column.title());
            }
        }
        List<List<String>> shown = firstRows.stream()
                .map(row -> row.cells().stream()
                        .limit(Table.SHOWN_COLUMNS)
                        .map(cell -> cell.substring(0, Math.min(cell.length(), SHOWN_CHARS)))
                        .toList())
                .toList();
        String fault = fault(point || comma);
        return new Table(sheet.name(), firstLine, size, pieces, header, List.copyOf(columns), allNotes, shown, fault);
    }

    int size() {
        return size;
    }

    /** The column that is swept, as far as can be told before the table is complete. */
    Column swept() {
        return columns.stream()
                .filter(column -> column.quantity() == Quantity.VOLTAGE)
                .findFirst()
                .orElse(columns.get(lead));
    }

    private @Nullable String fault(boolean hasDecimals) {
        if (columns.size() <= 2) {
            return null;
        }
        long unnamed = columns.stream()
                .filter(column -> column.hasNumbers() && column.heading().isBlank())
                .count();
        if (sheet.separator() == Separator.COMMA
                && !hasDecimals
                && unnamed > (columns.get(0).heading().isBlank() ? 3 : 0)) {
            return Text.format(
                    "From line %s, commas seem to separate both cells and decimals. Save the file with semicolons or decimal points.",
                    firstLine);
        }
        return shiftedLine == 0
                ? null
                : Text.format(
                        "Line %s lacks a cell, and spaces do not show which. Save the file with tabs, commas or semicolons.",
                        shiftedLine);
    }

    private static boolean isLabelled(int column, Heading heading, List<Row> head) {
        if (heading.quantity() == Quantity.ID) {
            // "Cell 1" and "Cell 2" may as well head currents; ids have no fractions that change with every row.
            DoubleStream values = head.stream().mapToDouble(row -> row.value(column));
            return values.filter(value -> Math.abs(value % 1) > 0).distinct().count() <= head.size() / 4;
        }
        return heading.quantity() == Quantity.UNKNOWN
                && head.stream().allMatch(row -> !row.hasNumber(column))
                && head.get(0).hasText(column);
    }
}
