package photocurve.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;

/** A block of rows of numbers, with its headings and what the lines before it state. */
final class Table {
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average"
            + "|avg|mittelwert|moyenne|median|min|max|std|stdev|合计|总计|平均)(?: ?[(\\[:=].*)?");

    /** How a line of results or totals starts, whose numbers may well stand under the table's. */
    private static final Pattern RESULT = Pattern.compile(TOTAL.pattern()
            + "|(?:[vu]_?oc|[ij]_?sc|ff|[pvuij]_?m(?:pp?|ax)|eff(?:iciency)?|pce|eta)(?: ?[(\\[].*)?|[^:=]*+[:=]");

    final String sheet;
    final int firstLine;
    final Header header;
    final Statements statements;
    final List<Column> columns = new ArrayList<>();

    /** The first column of readings. A row with words in it is no part of the table. */
    final int lead;

    private final Reading reading;
    private final Separator separator;
    private int size;
    private int lastWidth;
    private int shiftedLine;

    Table(Reading reading, String sheet, Separator separator, Header header, Statements statements, List<Row> head) {
        this.reading = reading;
        this.sheet = sheet;
        this.separator = separator;
        this.header = header;
        this.statements = statements;
        this.firstLine = head.get(0).line();

        int width = Math.max(
                header.headings().size(),
                head.stream().mapToInt(Row::width).max().orElse(0));
        for (int k = 0; k < width; k++) {
            Heading heading = k < header.headings().size() ? header.headings().get(k) : reading.heading("");
            columns.add(new Column(reading, k, heading, isLabelled(k, heading, head)));
        }
        boolean keyed = head.get(0).hasText(0) && header.namesBoth();
        this.lead = columns.stream()
                .filter(column -> !column.isLabelled() && head.get(0).hasNumber(column.position))
                .filter(column -> !keyed || column.quantity().isElectrical())
                .mapToInt(column -> column.position)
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

    void add(Row row) {
        if (separator == Separator.SPACES && shiftedLine == 0 && row.width() < lastWidth && size > 1) {
            boolean jumps = columns.stream()
                    .anyMatch(column -> column.varies()
                            && row.hasNumber(column.position)
                            && !column.isNearLast(row.value(column.position)));
            shiftedLine = jumps ? row.line() : 0;
        }
        for (Column column : columns) {
            column.add(row);
        }
        size++;
        lastWidth = row.width();
    }

    /** Settles which points and commas group thousands, now that every cell has been seen. */
    void close() {
        boolean point = hasDecimalMark('.');
        boolean comma = hasDecimalMark(',');
        for (Column column : columns) {
            BitSet thousands = column.marks.thousands(point, comma);
            column.multiplyByThousand(thousands);
            if (!thousands.isEmpty()) {
                reading.guessed("In %s, a mark before three digits is read as a thousands separator.", column.title());
            }
        }
    }

    boolean hasDecimalMark(char mark) {
        return columns.stream().anyMatch(column -> column.marks.isDecimal(mark));
    }

    int size() {
        return size;
    }

    List<Column> columns(Predicate<Quantity> test) {
        return columns.stream().filter(column -> test.test(column.quantity())).toList();
    }

    /** The column that is swept, as far as can be told before the table is complete. */
    Column swept() {
        return columns(Quantity.VOLTAGE::equals).stream().findFirst().orElse(columns.get(lead));
    }

    /** Between spaces an empty cell leaves no trace: the first short line whose numbers seem to have moved, or 0. */
    int shiftedLine() {
        return shiftedLine;
    }

    /** Whether the commas that were taken to separate cells look like decimal marks as well. */
    boolean mayBeSplitAtDecimals() {
        long unnamed = columns.stream()
                .filter(column -> column.hasNumbers() && column.heading.isBlank())
                .count();
        return separator == Separator.COMMA
                && columns.size() > 2
                && unnamed > (columns.get(0).heading.isBlank() ? 3 : 0)
                && !hasDecimalMark('.')
                && !hasDecimalMark(',');
    }

    private static boolean isLabelled(int column, Heading heading, List<Row> head) {
        if (heading.quantity() == Quantity.ID) {
            // "Cell 1" and "Cell 2" may as well head currents; ids have no fractions that change with every row.
            return head.stream()
                            .mapToDouble(row -> row.value(column))
                            .filter(value -> value % 1 != 0 && !Double.isNaN(value))
                            .distinct()
                            .count()
                    <= head.size() / 4;
        }
        return heading.quantity() == Quantity.UNKNOWN
                && head.stream().allMatch(row -> !row.hasNumber(column))
                && head.get(0).hasText(column);
    }
}
