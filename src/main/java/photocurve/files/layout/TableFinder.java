package photocurve.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;
import photocurve.files.grid.Sheet;

/** The second stage of reading: sorts the rows of one file into tables and the notes around them. */
@Internal
public final class TableFinder {
    /** The rows of a block that are looked at before it is taken for a table. */
    private static final int HEAD_ROWS = 64;

    /** What a table takes beside its columns. It is charged for every block, so it also bounds the search for headings. */
    private static final int BLOCK_BYTES = 1500;

    private final Reading reading;
    private final List<TableBuilder> tables = new ArrayList<>();
    private final List<Row> notes = new ArrayList<>();
    private final List<Row> head = new ArrayList<>();
    private Row previous = Row.NONE;
    private Row earlier = Row.NONE;
    private Sheet sheet = new Sheet("", Separator.TAB, Stream.of());
    private long headBytes;
    /** The first column of the rows in hand that the line above them names as a voltage or a current, or -1. */
    private int namedLead;

    /** Where the notes of the present sheet begin. */
    private int sheetStart;

    /** The last table of the present sheet, and whether rows still go into it. */
    private @Nullable TableBuilder last;

    private boolean open;

    /** Whether the rows in hand are results, which a sweep may follow with no line of text between. */
    private boolean inResults;

    public TableFinder(Reading reading) {
        this.reading = reading;
    }

    public void add(Sheet next) {
        sheet = next;
        RowSweeps rows = new RowSweeps(reading, this::add);
        next.rows().forEach(rows::add);
        rows.finish();
        endTable();
        sheetStart = notes.size();
        last = null;
    }

    /** The tables, each with the conditions that the rest of the file states for it. */
    public List<Table> finish() {
        List<Notes> before = tables.stream()
                .filter(table -> !table.ofResults)
                .map(table -> table.notes)
                .toList();
        Iterator<Notes> shared =
                Notes.shared(before, new NoteReader(reading, notes).notes()).iterator();
        return tables.stream()
                .map(table -> table.build(table.ofResults ? table.notes : shared.next()))
                .toList();
    }

    private void add(Row row) {
        if (row.width() == 0) {
            return;
        }
        if (inResults && (row.line() > previous.line() + 1 || (row.hasText(0) && isHeadingOfNumbers(row)))) {
            endTable();
        }
        if (!head.isEmpty() && (head.size() == HEAD_ROWS || !continuesHead(row))) {
            settleHead();
        }
        TableBuilder table = open && last != null && belongs(row, last.lead) ? last : null;
        open = table != null;
        if (table != null) {
            table.add(row);
        }
        if (table == null || table.ofResults) {
            keep(row);
        }
        earlier = previous;
        previous = row;
    }

    /** Holds a row as the start of a table, or as a note. */
    private void keep(Row row) {
        reading.spend(row.bytes());
        if (open || (head.isEmpty() && row.numbers() < 2)) {
            notes.add(row);
            return;
        }
        if (head.isEmpty()) {
            namedLead = -1;
            inResults = false;
            // The names may have a row of units below them.
            for (int k = notes.size() - 1; k >= Math.max(sheetStart, notes.size() - 2); k--) {
                if (notes.get(k).numbers() > 0 || notes.get(k).spaced()) {
                    break;
                }
                List<Heading> names =
                        notes.get(k).cells().stream().map(reading::heading).toList();
                namedLead = namedLead < 0 ? namedLead(names, row) : namedLead;
                inResults |= new Header(names, List.of()).isOfResults();
            }
        }
        head.add(row);
        headBytes += row.bytes();
    }

    private void endTable() {
        settleHead();
        open = false;
        inResults = false;
    }

    private boolean belongs(Row row, int lead) {
        boolean sameId = row.hasNumber(lead) && row.cell(0).equals(previous.cell(0));
        return sameId || TableBuilder.belongs(row, lead) || TableBuilder.isNextPoint(earlier, previous, row, lead);
    }

    /** Only a row that starts with words needs one: its first numbers may belong to notes beside the readings. */
    private static int namedLead(List<Heading> names, Row first) {
        return IntStream.range(0, first.hasNumber(0) ? 0 : names.size())
                .filter(k -> first.hasNumber(k) && names.get(k).quantity().isElectrical())
                .findFirst()
                .orElse(-1);
    }

    private boolean continuesHead(Row row) {
        Row first = head.get(0);
        int lead = Math.max(namedLead, first.firstNumber());
        // Numbers to the left, where the first row has words or a matrix's empty corner, make that row a heading or a
        // note.
        boolean corner = namedLead < 0
                && lead == 1
                && row.numbers() == first.numbers() + 1
                && row.numbers() == row.width()
                && head.size() == 1
                && Arrays.stream(first.values()).skip(1).allMatch(value -> value % 1 == 0);
        boolean heading = head.size() == 1
                && row.firstNumber() < lead
                && (first.hasText(row.firstNumber()) || corner)
                && (namedLead < 0 || !row.hasText(0));
        boolean otherKey = lead > 0 && row.numbers() < 2 && !row.cell(0).equals(first.cell(0));
        boolean mixedIds = heading && row.numbers() == first.numbers() + 1 && !isHeadingOfNumbers(first) && namesAnId();
        return belongs(row, lead) && !otherKey && (!heading || mixedIds);
    }

    private boolean isHeadingOfNumbers(Row row) {
        return reading.quantity(row.cell(0)) == Quantity.VOLTAGE;
    }

    private boolean namesAnId() {
        return headerFinder(head).find().has(Quantity.ID::equals);
    }

    private HeaderFinder headerFinder(List<Row> rows) {
        return new HeaderFinder(reading, notes.subList(sheetStart, notes.size()), rows);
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
        HeaderFinder finder = headerFinder(rows);
        Header header = finder.find();
        boolean named = header.namesBoth();
        if (!named && isSideways(rows)) {
            addTransposed(rows);
            return;
        }
        TableBuilder before = last;
        boolean alike = before != null && isAlike(before, header, rows.get(0));
        boolean few = rows.size() < Table.FEWEST_POINTS;
        boolean keyed = areKeyed(rows) && !header.has(Quantity.ID::equals);
        boolean stray = few && !named && notes.size() > HEAD_ROWS;
        if (stray || (!alike && (named ? few && keyed : few || keyed))) {
            notes.addAll(rows);
            return;
        }
        if (header.isOfResults()) {
            // They are a table to whoever names its columns, and notes to the sweeps around them.
            start(header, new NoteReader(reading, List.of()), rows);
            notes.addAll(rows);
            return;
        }
        List<Row> above =
                notes.stream().filter(row -> !finder.used.contains(row)).toList();
        NoteReader stated = new NoteReader(reading, above);
        if (before != null && alike && resumes(before, stated.notes(), rows.get(0))) {
            above.stream().filter(row -> row.numbers() > 0).findFirst().ifPresent(this::warnOfLeftOut);
            before.resume(rows);
        } else if (!named && few) {
            notes.addAll(rows);
            return;
        } else {
            warnOfLostStart(header, finder.used, rows.get(0));
            Header own = before != null && alike && !named ? before.header : header;
            if (!own.headings().equals(header.headings())) {
                reading.guessed(
                        "The table from line %s is read with the headings of the one before it.",
                        rows.get(0).line());
            }
            stated.readBeside(rows, own);
            start(own, stated, rows);
        }
        reading.spend(-bytes);
        notes.clear();
        sheetStart = 0;
        open = true;
    }

    private void start(Header header, NoteReader stated, List<Row> rows) {
        last = new TableBuilder(reading, sheet, header, stated.notes(), rows, tables.size() < Table.MOST_SHOWN);
        tables.add(last);
        open = true;
    }

    /** The first rows of a table end up among the notes if they are incomplete, or if text cuts them off. */
    private void warnOfLostStart(Header header, List<Row> headings, Row first) {
        boolean unheaded = !header.namesBoth() && (last == null || !last.ofResults);
        int headingLine = headings.stream().mapToInt(Row::line).max().orElse(Integer.MAX_VALUE);
        notes.subList(Math.max(sheetStart, notes.size() - 2 * Table.FEWEST_POINTS), notes.size()).stream()
                .filter(row -> row.numbers() > 0 && row.width() <= first.width())
                .filter(row -> row.line() > headingLine || (unheaded && row.width() > 1 && !row.hasText(0)))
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
    private static boolean isAlike(TableBuilder table, Header header, Row first) {
        if (table.ofResults || !TableBuilder.belongs(first, table.lead)) {
            return false;
        }
        boolean fits = first.width() <= table.columns.size()
                && table.columns.stream().noneMatch(column -> column.hasNumbers() && first.hasText(column.position()));
        boolean unnamed = !header.has(quantity -> !quantity.isOpen());
        boolean goesOn = !header.namesBoth()
                && table.swept().isNextStep(first.value(table.swept().position()));
        return header.headings().equals(table.header.headings()) || (fits && (unnamed || goesOn));
    }

    /** Whether a table was only interrupted, by a comment or a repeated heading, rather than followed by another. */
    private static boolean resumes(TableBuilder table, Notes between, Row next) {
        Column swept = table.swept();
        double value = next.value(swept.position());
        if (!between.byQuantity().isEmpty()) {
            return swept.isNextStep(value);
        }
        return table.size() < Table.FEWEST_POINTS || swept.isNearLast(value) || table.header.has(Quantity.ID::equals);
    }

    /** Whether each row starts with a key of its own, as a list of results for several cells does. */
    private static boolean areKeyed(List<Row> rows) {
        return rows.stream().allMatch(row -> row.hasText(0) && !row.startsWithDigit(0))
                && rows.stream().map(row -> row.cell(0)).distinct().count() > 0.8 * rows.size();
    }

    /** Whether the voltages run along one row and the currents along the others. */
    private boolean isSideways(List<Row> rows) {
        Row first = rows.get(0);
        if (rows.size() < 2
                || rows.size() == HEAD_ROWS
                || rows.stream().anyMatch(row -> row.numbers() < Table.FEWEST_POINTS)) {
            return false;
        }
        if (first.hasText(0)) {
            return rows.stream()
                    .anyMatch(row -> Arrays.stream(row.values()).distinct().count() > Table.FEWEST_POINTS
                            && row.cells().stream()
                                    .limit(row.firstNumber())
                                    .map(reading::heading)
                                    .anyMatch(name -> name.quantity() == Quantity.VOLTAGE
                                            && name.qualifier().isEmpty()));
        }
        return rows.size() == 2
                && notes.isEmpty()
                && first.numbers() == first.width()
                && rows.get(1).width() == first.width();
    }

    private void addTransposed(List<Row> rows) {
        if (Row.widest(rows) <= rows.size()) {
            notes.addAll(rows);
            return;
        }
        Row.transposed(rows.stream().map(Row::cells).toList())
                .forEach(cells -> add(Row.of(rows.get(0).line(), cells)));
        endTable();
    }
}
