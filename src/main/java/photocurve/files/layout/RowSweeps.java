package photocurve.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.files.grid.FileRefusals;
import photocurve.files.grid.NumberLists;
import photocurve.files.grid.Numbers;
import photocurve.files.grid.Row;

/**
 * Turns a table with a row for each sweep into one with a row for each point, an id and the sweep's conditions. Other
 * rows pass as they are. A sweep may be lists in cells, currents under a heading of voltages, or a count and its readings.
 */
final class RowSweeps {
    private static final int FEWEST_GRID_POINTS = 8;
    private static final int MOST_KEPT_COLUMNS = 16;

    /** Rows of the night are held back, up to this many cells, until one shows that the heading is a grid of voltages. */
    private static final int MOST_HELD_CELLS = 200_000;

    private static final Pattern BETWEEN_NAMES = Pattern.compile("(?i),? (?:then|and|followed by|&) |, ");

    private static final Pattern KEYED_LIST =
            Pattern.compile("([^:=,;\t]{1,60}+)[:=,;\t][\\s\"]*+(\\[[^]]*+])[\\s\",;]*+");

    private final Reading reading;
    private final Consumer<Row> next;
    private final Set<String> ids = new HashSet<>();
    private final List<Row> held = new ArrayList<>();
    private Row heading = Row.NONE;
    private List<String> lastNames = List.of();

    /** The column in which the heading's voltages start, or 0 if it has none. */
    private int gridStart;

    RowSweeps(Reading reading, Consumer<Row> next) {
        this.reading = reading;
        this.next = next;
    }

    void add(Row row) {
        if (gridStart > 0 && isUnderGrid(row)) {
            addUnderGrid(row);
            return;
        }
        finish();
        if (addLists(row) || addCounted(row)) {
            return;
        }
        gridStart = isGrid(row) ? row.firstNumber() : 0;
        heading = gridStart > 0 ? row : row.numbers() == 0 && row.width() > 1 ? underHeading(row) : heading;
        if (gridStart > 0) {
            held.add(row);
        } else {
            next.accept(spread(row));
        }
    }

    void finish() {
        held.forEach(next);
        held.clear();
    }

    /** A row of units joins the names above it, and any other row of words replaces them. */
    private Row underHeading(Row row) {
        boolean units = row.line() == heading.line() + 1
                && row.width() <= heading.width()
                && row.cells().stream().allMatch(cell -> Numbers.isMissing(cell) || Unit.parse(cell) != null);
        IntFunction<String> joined =
                k -> Numbers.isMissing(row.cell(k)) ? heading.cell(k) : Heading.join(heading.cell(k), row.cell(k));
        return units
                ? Row.of(
                        row.line(),
                        IntStream.range(0, heading.width()).mapToObj(joined).toList())
                : row;
    }

    /** A key such as "Voltage" before one list, as a row of cells. */
    private Row spread(Row row) {
        Matcher keyed = row.text().indexOf(']') < 0 ? null : KEYED_LIST.matcher(row.text());
        if (keyed == null
                || !keyed.matches()
                || !reading.quantity(keyed.group(1)).isElectrical()) {
            return row;
        }
        List<List<String>> lists = NumberLists.in(keyed.group(2));
        return lists.size() == 1 ? Row.of(row.line(), concat(List.of(keyed.group(1)), lists.get(0))) : row;
    }

    private boolean addLists(Row row) {
        List<String> names = new ArrayList<>();
        List<List<String>> lists = new ArrayList<>();
        for (int k = 0; k < row.width() && lists.size() < MOST_KEPT_COLUMNS; k++) {
            List<List<String>> own = row.lists(k);
            if (!own.isEmpty()) {
                lists.addAll(own);
                names.addAll(own.size() == 2 ? twoNames(heading.cell(k)) : List.of(heading.cell(k)));
            }
        }
        // Lists of results in a header have their keys beside them, and not above.
        if (lists.size() < 2
                || (heading.width() < row.width() && heading.width() > 0 && quantity(row, 0) != Quantity.UNKNOWN)) {
            return false;
        }
        if (lists.stream().anyMatch(list -> list.contains("..."))) {
            throw FileRefusals.unreadable(
                    "The lists on line %s were cut short with '...' when they were saved. Export them whole.",
                    row.line());
        }
        emit(row, row.width(), names, lists);
        return true;
    }

    /** A count n under the last headings, and 2n readings after it. */
    private boolean addCounted(Row row) {
        for (int start = Math.max(1, heading.width() - 2); start <= heading.width(); start++) {
            int count = row.width() - start;
            if (count >= 2 * Table.FEWEST_POINTS && row.value(start - 1) == count / 2.0 && count % 2 == 0) {
                List<String> items = row.cells().subList(start, row.width());
                List<String> names = start + 2 == heading.width()
                        ? heading.cells().subList(start, start + 2)
                        : twoNames(heading.cell(start));
                boolean inTurns = travel(row, start, 2) < travel(row, start, 1);
                emit(row, start, names, inTurns ? NumberLists.alternating(items) : NumberLists.halves(items));
                return true;
            }
        }
        return false;
    }

    private static double travel(Row row, int start, int stride) {
        return IntStream.range(start + stride, row.width())
                .mapToDouble(k -> Math.abs(row.value(k) - row.value(k - stride)))
                .sum();
    }

    /** The two names in "Currents then voltages"; two that say nothing if the heading is not of that kind. */
    private List<String> twoNames(String text) {
        List<String> names = BETWEEN_NAMES.splitAsStream(text).toList();
        boolean both =
                names.size() == 2 && names.stream().map(reading::quantity).allMatch(Quantity::isElectrical);
        return both ? names : List.of("first", "second");
    }

    /** Words, then numbers that go one way in small steps, and neither count the columns nor stand under headings. */
    private boolean isGrid(Row row) {
        int start = row.firstNumber();
        if (start == 0
                || row.numbers() < FEWEST_GRID_POINTS
                || start + row.numbers() < row.width()
                || (heading.numbers() == 0 && heading.width() == row.width())) {
            return false;
        }
        double step = row.value(start + 1) - row.value(start);
        double range = row.value(row.width() - 1) - row.value(start);
        return IntStream.range(start + 1, row.width())
                        .mapToDouble(k -> (row.value(k) - row.value(k - 1)) / range)
                        .allMatch(share -> share > 0 && share < 0.4)
                && !(step == 1 && row.value(start) == 1 && quantity(row, 0) == Quantity.ID)
                && !hasKnee(row, start)
                && !row.startsWithDigit(0)
                && IntStream.range(0, start).noneMatch(k -> quantity(row, k).isElectrical());
    }

    private boolean isUnderGrid(Row row) {
        boolean labelled = row.hasText(0)
                ? row.startsWithDigit(0) || quantity(row, 0).isOpen()
                : quantity(heading, 0) != Quantity.UNKNOWN;
        return labelled
                && row.width() <= heading.width()
                && (long) held.size() * heading.width() < MOST_HELD_CELLS
                && IntStream.range(gridStart, row.width()).noneMatch(row::hasText);
    }

    private void addUnderGrid(Row row) {
        boolean proven = held.isEmpty();
        held.add(row);
        if (!proven) {
            if (!hasKnee(row, gridStart)) {
                return;
            }
            reading.guessed(
                    "The numbers on line %s are taken for voltages, and each row below for a sweep's currents.",
                    held.remove(0).line());
        }
        for (Row sweep : held) {
            int[] at = IntStream.range(gridStart, sweep.width())
                    .filter(sweep::hasNumber)
                    .toArray();
            emit(sweep, gridStart, List.of("Voltage", "Current"), List.of(cells(heading, at), cells(sweep, at)));
        }
        held.clear();
    }

    /** Whether values go from one extreme to the other, and have hardly left one of them halfway. */
    private static boolean hasKnee(Row row, int start) {
        double[] values =
                Arrays.stream(row.values()).skip(start).filter(Double::isFinite).toArray();
        if (values.length < FEWEST_GRID_POINTS) {
            return false;
        }
        double fall = values[0] - values[values.length - 1];
        double halfway = (values[0] - values[values.length / 2]) / fall;
        return Math.abs(fall) >= 0.95 * (StatUtils.max(values) - StatUtils.min(values))
                && Math.abs(halfway - 0.5) > 0.3;
    }

    /** Passes on the points of one sweep, whose id and conditions stand in the row's first columns. */
    private void emit(Row row, int width, List<String> listNames, List<List<String>> lists) {
        int[] conditions = columns(
                width, k -> quantity(heading, k).isCondition() && row.lists(k).isEmpty());
        List<String> names = concat(concat(List.of("Sweep id"), cells(heading, conditions)), listNames);
        if (!names.equals(lastNames)) {
            next.accept(Row.of(row.line(), names));
            lastNames = names;
        }
        int[] labels = columns(
                width,
                k -> !row.cell(k).isEmpty()
                        && (quantity(heading, k) == Quantity.ID || (k == 0 && row.hasText(k)))
                        && row.lists(k).isEmpty());
        String id = String.join(":", cells(row, labels));
        reading.spend(100 + 2L * id.length());
        List<String> start = new ArrayList<>(cells(row, conditions));
        start.add(0, id.isEmpty() || !ids.add(id) ? (id + " line " + row.line()).strip() : id);
        Row.transposed(lists).forEach(point -> next.accept(Row.of(row.line(), concat(start, point))));
    }

    private static List<String> concat(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static int[] columns(int width, IntPredicate test) {
        return IntStream.range(0, width).filter(test).limit(MOST_KEPT_COLUMNS).toArray();
    }

    /** Cut short, since they are repeated for every point. */
    private static List<String> cells(Row row, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(row::cell)
                .map(cell -> cell.substring(0, Math.min(cell.length(), 100)))
                .toList();
    }

    private Quantity quantity(Row row, int column) {
        return reading.quantity(row.cell(column));
    }
}
