package photocurve.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;

/** Sorts the rows of a file into tables and the notes around them. */
final class TableFinder {
    /** The rows of a block that are looked at before it is taken for a table. */
    private static final int HEAD_ROWS = 64;

    /** What a table takes beside its columns. It is charged for every block, so it also bounds the search for headings. */
    private static final int BLOCK_BYTES = 1500;

    private final Reading reading;
    private final List<Table> tables = new ArrayList<>();
    private final List<Row> notes = new ArrayList<>();
    private final List<Row> head = new ArrayList<>();
    private String sheet = "";
    private Separator separator = Separator.TAB;
    private long headBytes;
    /** The first column of the rows in hand that the line above them names as a voltage or a current, or -1. */
    private int namedLead;

    /** Where the notes of the present sheet begin. */
    private int sheetStart;

    /** The last table of the present sheet, and whether rows still go into it. */
    private @Nullable Table last;

    private boolean open;

    TableFinder(Reading reading) {
        this.reading = reading;
    }

    /** Starts a text file, or a sheet of a workbook. */
    void begin(String name, Separator newSeparator) {
        settleHead();
        sheet = name;
        separator = newSeparator;
        sheetStart = notes.size();
        last = null;
        open = false;
    }

    void add(Row row) {
        if (row.width() == 0) {
            return;
        }
        if (!head.isEmpty() && (head.size() == HEAD_ROWS || !continuesHead(row))) {
            settleHead();
        }
        if (open && last != null && Table.belongs(row, last.lead)) {
            last.add(row);
            return;
        }
        open = false;
        reading.spend(row.bytes());
        if (!head.isEmpty() || row.numbers() >= 2) {
            namedLead = head.isEmpty() ? namedLead(row) : namedLead;
            head.add(row);
            headBytes += row.bytes();
        } else {
            notes.add(row);
        }
    }

    /** The tables, each of which has by now the conditions that the rest of the file states for it. */
    List<Table> finish() {
        settleHead();
        tables.forEach(Table::close);
        Statements.share(tables.stream().map(table -> table.statements).toList(), Statements.in(notes, reading));
        return tables;
    }

    /** Only a row that starts with words needs one: its first numbers may belong to notes beside the readings. */
    private int namedLead(Row first) {
        Row above = notes.size() > sheetStart ? notes.get(notes.size() - 1) : first;
        if (!first.hasText(0) || above.numbers() > 0 || above.spaced()) {
            return -1;
        }
        return IntStream.range(0, above.width())
                .filter(k -> first.hasNumber(k)
                        && reading.heading(above.cell(k)).quantity().isElectrical())
                .findFirst()
                .orElse(-1);
    }

    private boolean continuesHead(Row row) {
        Row first = head.get(0);
        int lead = Math.max(namedLead, first.firstNumber());
        // Numbers to the left, where the first row has words, make that row a heading or a note.
        boolean heading = head.size() == 1
                && row.firstNumber() < lead
                && first.hasText(row.firstNumber())
                && (namedLead < 0 || !row.hasText(0));
        boolean otherKey = lead > 0 && row.numbers() < 2 && !row.cell(0).equals(first.cell(0));
        boolean mixedIds = heading && row.numbers() == first.numbers() + 1 && !isHeadingOfNumbers(first) && namesAnId();
        return Table.belongs(row, lead) && !otherKey && (!heading || mixedIds);
    }

    private boolean isHeadingOfNumbers(Row row) {
        return reading.heading(row.cell(0)).quantity() == Quantity.VOLTAGE;
    }

    private boolean namesAnId() {
        return Header.above(notes.subList(sheetStart, notes.size()), head, reading)
                .has(Quantity.ID::equals);
    }

    /** Decides whether the rows in hand start a table, go on with the last one, or are notes after all. */
    private void settleHead() {
        if (head.isEmpty()) {
            return;
        }
        List<Row> rows = List.copyOf(head);
        long bytes = headBytes;
        head.clear();
        headBytes = 0;
        reading.spend(BLOCK_BYTES);
        Header header = Header.above(notes.subList(sheetStart, notes.size()), rows, reading);
        boolean named = header.namesBoth();
        if (!named && isSideways(rows)) {
            addTransposed(rows);
            return;
        }
        Table before = last;
        boolean alike = before != null && isAlike(before, header, rows.get(0));
        boolean few = rows.size() < Reading.FEWEST_POINTS;
        boolean keyed = areKeyed(rows) && !header.has(Quantity.ID::equals);
        boolean stray = few && !named && notes.size() > HEAD_ROWS;
        if (stray || (!alike && (named ? few && keyed : few || keyed))) {
            notes.addAll(rows);
            return;
        }
        List<Row> above =
                notes.stream().filter(row -> !header.rows().contains(row)).toList();
        Statements statements = Statements.in(above, reading);
        if (before != null && alike && resumes(before, statements, rows.get(0))) {
            above.stream().filter(row -> row.numbers() > 0).findFirst().ifPresent(this::warnOfLeftOut);
            rows.forEach(before::add);
        } else if (!named && few) {
            notes.addAll(rows);
            return;
        } else {

            warnOfLostStart(header, rows.get(0));
            Header own = before != null && alike ? before.header : header;
            if (!own.headings().equals(header.headings())) {
                reading.guessed(
                        "The table from line %s is read with the headings of the one before it.",
                        rows.get(0).line());
            }
            statements.addSideNotes(rows, own);
            last = new Table(reading, sheet, separator, own.withoutRows(), statements, rows);
            tables.add(last);
        }
        reading.spend(-bytes);
        notes.clear();
        sheetStart = 0;
        open = true;
    }

    /** The first rows of a table end up among the notes if they are incomplete, or if text cuts them off. */
    private void warnOfLostStart(Header header, Row first) {
        int headingLine = header.rows().stream().mapToInt(Row::line).max().orElse(Integer.MAX_VALUE);
        notes.subList(Math.max(sheetStart, notes.size() - 2 * Reading.FEWEST_POINTS), notes.size()).stream()
                .filter(row -> row.numbers() > 0 && row.width() <= first.width())
                .filter(row -> row.line() > headingLine || (!header.namesBoth() && row.width() > 1 && !row.hasText(0)))
                .findFirst()
                .ifPresent(this::warnOfLeftOut);
    }

    private void warnOfLeftOut(Row row) {
        reading.warn(
                Warning.Code.POINTS_LEFT_OUT,
                "Line %s, %s, is no row of the table and is left out.",
                row.line(),
                Text.quote(row.text()));
    }

    /** Whether a block repeats a table's headings, or has its shape and no headings that say something else. */
    private static boolean isAlike(Table table, Header header, Row first) {
        if (!Table.belongs(first, table.lead)) {
            return false;
        }
        boolean fits = first.width() <= table.columns.size()
                && table.columns.stream().noneMatch(column -> column.hasNumbers() && first.hasText(column.position));
        boolean unnamed = !header.has(quantity -> !quantity.isOpen());
        boolean goesOn = !header.namesBoth() && table.swept().isNextStep(first.value(table.swept().position));
        return header.headings().equals(table.header.headings()) || (fits && (unnamed || goesOn));
    }

    /** Whether a table was only interrupted, by a comment or a repeated heading, rather than followed by another. */
    private static boolean resumes(Table table, Statements between, Row next) {
        Column swept = table.swept();
        double value = next.value(swept.position);
        if (!between.isEmpty()) {
            return swept.isNextStep(value);
        }
        return table.size() < Reading.FEWEST_POINTS || swept.isNearLast(value) || table.header.has(Quantity.ID::equals);
    }

    /** Whether each row starts with a key of its own, as a list of results for several cells does. */
    private static boolean areKeyed(List<Row> rows) {
        return rows.stream()
                        .allMatch(row ->
                                row.hasText(0) && !Character.isDigit(row.cell(0).charAt(0)))
                && rows.stream().map(row -> row.cell(0)).distinct().count() > 0.8 * rows.size();
    }

    /** Whether the voltages run along one row and the currents along the others. */
    private boolean isSideways(List<Row> rows) {
        Row first = rows.get(0);
        if (rows.size() < 2
                || rows.size() == HEAD_ROWS
                || rows.stream().anyMatch(row -> row.numbers() < Reading.FEWEST_POINTS)) {
            return false;
        }
        if (first.hasText(0)) {
            return rows.stream()
                    .anyMatch(row -> isHeadingOfNumbers(row)
                            && reading.heading(row.cell(0)).qualifier().isEmpty()
                            && Arrays.stream(row.values()).distinct().count() > Reading.FEWEST_POINTS);
        }
        return rows.size() == 2
                && notes.isEmpty()
                && first.numbers() == first.width()
                && rows.get(1).width() == first.width();
    }

    private void addTransposed(List<Row> rows) {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width <= rows.size()) {
            notes.addAll(rows);
            return;
        }
        for (int k = 0; k < width; k++) {
            int column = k;
            add(Row.of(
                    rows.get(0).line(),
                    rows.stream().map(row -> row.cell(column)).toList()));
        }
        settleHead();
        open = false;
    }
}
