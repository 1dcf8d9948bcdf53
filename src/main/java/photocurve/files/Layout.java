package photocurve.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.numerics.Vectors;

/** Chooses the columns of a table that make curves. */
final class Layout {
    private static final int MOST_NAMED_IN_A_MESSAGE = 8;

    /**
     * The two columns of a curve.
     *
     * @param index Its place among the table's pairs, from 0.
     * @param voltage The voltages.
     * @param current The currents or current densities.
     * @param twin The same currents in the other form, as densities or not, if the table has both.
     */
    record Pair(
            int index,
            Column voltage,
            Column current,
            @Nullable Column twin) {}

    private final Reading reading;
    private final Table table;

    Layout(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
    }

    /** The tables that hold curves: those whose headings say so, or else the longest and those like it. */
    static List<Table> withCurves(List<Table> tables, Reading reading) {
        String wanted = reading.options.currentColumn();
        List<Table> chosen = tables.stream()
                .filter(table ->
                        wanted != null && table.columns.stream().anyMatch(column -> column.heading.answersTo(wanted)))
                .toList();
        if (chosen.isEmpty()) {
            chosen = tables.stream()
                    .filter(table -> !table.columns(Quantity.VOLTAGE::equals).isEmpty()
                            && !table.columns(Quantity::isCurrent).isEmpty())
                    .toList();
        }
        if (chosen.isEmpty()) {
            Table longest = tables.stream()
                    .max(Comparator.comparing((Table table) -> table.header.has(Quantity::isElectrical))
                            .thenComparing(Table::size))
                    .orElseThrow(() -> Reading.unreadable(
                            "No table was found. A file needs %s rows or more with a voltage and a current, as text or .xlsx.",
                            Reading.FEWEST_POINTS));
            chosen = tables.stream()
                    .filter(table -> table.header.headings().equals(longest.header.headings()))
                    .toList();
        }
        Set<Table> read = new HashSet<>(chosen);
        tables.stream()
                .filter(table -> !read.contains(table))
                .findFirst()
                .ifPresent(table -> reading.guessed(
                        "The table from line %s names no voltage and current, and is not read.", table.firstLine));
        return chosen;
    }

    List<Pair> pairs() {
        if (table.mayBeSplitAtDecimals()) {
            throw Reading.unreadable(
                    "From line %s, commas seem to separate both cells and decimals. Save the file with semicolons or decimal points.",
                    table.firstLine);
        }
        Column givenVoltage = given("voltageColumn", reading.options.voltageColumn());
        Column givenCurrent = given("currentColumn", reading.options.currentColumn());
        if (givenVoltage != null && givenVoltage.equals(givenCurrent)) {
            throw Refusal.invalid("currentColumn", "must not be the same column as voltageColumn");
        }
        List<Column> free = table.columns.stream()
                .filter(column -> column.hasNumbers() && !column.equals(givenVoltage) && !column.equals(givenCurrent))
                .toList();
        List<Column> voltages = givenVoltage != null ? List.of(givenVoltage) : voltages(free);
        List<Column> currents = givenCurrent != null ? List.of(givenCurrent) : currents(free);
        if (voltages.isEmpty() || currents.isEmpty()) {
            return guess(voltages, currents, free);
        }
        List<Pair> pairs = match(voltages, currents);
        if (givenVoltage != null && givenCurrent == null && !voltages(free).isEmpty()) {
            // The currents that belong to the other voltages are not wanted.
            List<Column> all = Stream.concat(voltages(free).stream(), voltages.stream())
                    .sorted(Comparator.comparingInt(column -> column.position))
                    .toList();
            List<Column> own = all.size() > pairs.size()
                    ? List.of()
                    : match(all, currents).stream()
                            .filter(pair -> pair.voltage().equals(givenVoltage))
                            .map(Pair::current)
                            .toList();
            pairs = own.isEmpty() ? pairs : match(voltages, own);
        }
        if (givenCurrent == null) {
            warnOfUnread(free);
        }
        requireSweptDownwards(pairs);
        return pairs;
    }

    private @Nullable Column given(String option, @Nullable String value) {
        if (value == null) {
            return null;
        }
        List<Column> found = value.matches("\\d{1,9}")
                ? table.columns.stream()
                        .filter(column -> column.position + 1 == Integer.parseInt(value))
                        .toList()
                : preferring(
                        table.columns.stream()
                                .filter(column -> column.heading.answersTo(value))
                                .toList(),
                        column -> column.heading.text().equals(value));
        if (found.size() > 1) {
            throw Reading.ambiguous(
                    "Several columns are called %s. Set %s to a position, from 1.", Text.quote(value), option);
        }
        if (found.isEmpty() || !found.get(0).hasNumbers()) {
            throw Refusal.invalid(
                    option,
                    "must be a column of numbers, and %s is none. The file has %s",
                    Text.quote(value),
                    titles(table.columns.stream().filter(Column::hasNumbers).toList()));
        }
        return found.get(0);
    }

    private static List<Column> voltages(List<Column> columns) {
        List<Column> all = columns.stream()
                .filter(column -> column.quantity() == Quantity.VOLTAGE)
                .toList();
        List<Column> swept = preferring(all, Column::varies);
        List<Column> measured = preferring(swept, column -> !Vocabulary.isProgrammed(column.heading.words()));
        return preferring(
                measured,
                column -> column.heading.named() || column.heading.name().isEmpty());
    }

    /** Where others vary, a current that is empty or constant is a channel that was not in use. */
    private List<Column> currents(List<Column> free) {
        List<Column> currents = preferring(
                free.stream().filter(column -> column.quantity().isCurrent()).toList(), Column::varies);
        List<Column> idle = table.columns(Quantity::isCurrent).stream()
                .filter(column -> !column.varies())
                .toList();
        if (!idle.isEmpty() && currents.stream().anyMatch(Column::varies)) {
            reading.guessed("No curve is read from %s, in which the current is absent or never changes.", titles(idle));
        }
        List<Column> totals =
                preferring(currents, column -> column.heading.qualifier().matches("tot(al)?"));
        if (totals.size() < currents.size()) {
            reading.guessed(
                    "The other currents are taken for parts of %s. Set currentColumn to read one.", titles(totals));
        }
        return totals;
    }

    private List<Pair> match(List<Column> voltages, List<Column> allCurrents) {
        Map<Column, Column> twins = new HashMap<>();
        List<Column> measured = preferring(allCurrents, column -> !Vocabulary.isProgrammed(column.heading.words()));
        List<Column> currents = measured.size() == voltages.size() ? measured : withoutTwins(measured, twins);
        reading.requireCurves(currents.size());
        Map<String, List<Column>> byQualifier =
                voltages.stream().collect(Collectors.groupingBy(column -> column.heading.qualifier()));
        TreeMap<Integer, Column> byPosition = new TreeMap<>();
        voltages.forEach(column -> byPosition.put(column.position, column));
        List<Pair> pairs = new ArrayList<>();
        for (Column current : currents) {
            List<Column> namesakes = byQualifier.getOrDefault(current.heading.qualifier(), List.of());
            Map.Entry<Integer, Column> before = byPosition.lowerEntry(current.position);
            Column voltage;
            if (namesakes.size() == 1) {
                voltage = namesakes.get(0);
            } else if (voltages.size() == 1 || voltages.size() == currents.size()) {
                voltage = voltages.get(voltages.size() == 1 ? 0 : pairs.size());
            } else if (voltages.size() < currents.size() && before != null) {
                voltage = before.getValue();
            } else {
                throw Reading.ambiguous(
                        "The voltage for %s may be any of %s. Set voltageColumn.", current.title(), titles(voltages));
            }
            pairs.add(new Pair(pairs.size(), voltage, current, twins.get(current)));
        }
        return pairs;
    }

    /** A current that is given twice, in two units or also as a density, is one curve. */
    private List<Column> withoutTwins(List<Column> currents, Map<Column, Column> twins) {
        String option = reading.options.currentUnit();
        Quantity wanted = option == null ? Quantity.CURRENT : Unit.measuredBy(option);
        Comparator<Column> better = Comparator.comparing((Column column) -> option == null && column.unit() == null)
                .thenComparing(column -> column.quantity() != wanted);
        List<Column> kept = new ArrayList<>();
        for (Column column : currents) {
            Parallel.stopIfInterrupted();
            // A twin stands close by, or in a second block of columns in the same order.
            int at = IntStream.concat(
                            IntStream.of(kept.size() - 1, twins.size()), IntStream.range(0, Math.min(kept.size(), 16)))
                    .filter(k -> k >= 0 && k < kept.size() && areTwins(kept.get(k), column))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                kept.add(column);
            } else {
                Column other = kept.get(at);
                boolean replaces = better.compare(column, other) < 0;
                kept.set(at, replaces ? column : other);
                twins.put(kept.get(at), replaces ? other : column);
            }
        }
        return kept;
    }

    private static boolean areTwins(Column a, Column b) {
        Unit unitA = a.unit();
        Unit unitB = b.unit();
        boolean otherForm = a.quantity() != b.quantity() || (unitA != null && unitB != null && !unitA.sameAs(unitB));
        String first = a.heading.qualifier();
        String second = b.heading.qualifier();
        return otherForm
                && (first.equals(second) || first.isEmpty() || second.isEmpty())
                && !Double.isNaN(Shapes.ratio(a.numbers(), b.numbers()));
    }

    /** Where the headings do not name both, the columns that they leave open are told apart by their numbers. */
    private List<Pair> guess(List<Column> voltages, List<Column> currents, List<Column> free) {
        List<Column> open = free.stream()
                .filter(Column::varies)
                .filter(column -> column.quantity().isOpen() || (!voltages.isEmpty() && isInAmperes(column)))
                .toList();
        open = currents.isEmpty() ? preferring(open, Layout::isInAmperes) : open;
        int needed = (voltages.isEmpty() ? 1 : 0) + (currents.isEmpty() ? 1 : 0);
        if (open.size() > needed && open.size() < 8) {
            open = Shapes.withoutDerived(
                    Stream.of(voltages, currents).flatMap(List::stream).toList(), open, needed);
        }
        if (!voltages.isEmpty()
                && !open.isEmpty()
                && (open.size() == 1
                        || open.stream()
                                .allMatch(column -> Shapes.isMonotonic(voltages.get(0), column, table.size())))) {
            reading.guessed(
                    "No column is named as a current, so the current is read from %s. Set currentColumn if that is wrong.",
                    titles(open));
            return match(voltages, open);
        }
        // A title such as "Current sweep" may have passed for headings, so a lone name is checked against the numbers.
        boolean sure =
                reading.options.currentColumn() != null || currents.stream().allMatch(Layout::isInAmperes);
        if (!currents.isEmpty()
                && open.size() == 1
                && (sure || !Shapes.isCurrentFirst(open.get(0), currents.get(0), table.size()))) {
            reading.guessed(
                    "No column is named as a voltage, so it is read from %s. Set voltageColumn if that is wrong.",
                    titles(open));
            return match(open, currents);
        }
        if (needed == 2 && open.size() == 2) {
            boolean swapped = Shapes.isCurrentFirst(open.get(0), open.get(1), table.size());
            Pair pair = new Pair(0, open.get(swapped ? 1 : 0), open.get(swapped ? 0 : 1), null);
            reading.guessed(
                    "The voltage is read from %s and the current from %s. Set voltageColumn and currentColumn if that is wrong.",
                    pair.voltage().title(), pair.current().title());
            return List.of(pair);
        }
        throw Reading.ambiguous(
                "The table from line %s does not say which column holds the %s: it has %s. Set %s.",
                table.firstLine,
                needed == 2 ? "voltage and which the current" : voltages.isEmpty() ? "voltage" : "current",
                titles(table.columns.stream().filter(Column::hasNumbers).toList()),
                needed == 2
                        ? "voltageColumn and currentColumn"
                        : voltages.isEmpty() ? "voltageColumn" : "currentColumn");
    }

    /** With a row for each cell and columns V1, V2 and so on, each pair of columns would pass for a curve. */
    private static void requireSweptDownwards(List<Pair> pairs) {
        List<Column> voltages = pairs.stream().map(Pair::voltage).distinct().toList();
        if (voltages.size() < Reading.FEWEST_POINTS) {
            return;
        }
        double across = Shapes.span(Vectors.of(voltages, column -> column.get(0)));
        if (2 * Vectors.median(Vectors.of(voltages, Column::span)) < across) {
            throw Reading.unreadable(
                    "The table has a column for each point. Export it with a row for each point and a cell id column.");
        }
    }

    private static boolean isInAmperes(Column column) {
        Unit unit = column.unit();
        return unit != null && unit.quantity().isCurrent();
    }

    private void warnOfUnread(List<Column> columns) {
        List<Column> unread = columns.stream()
                .filter(column -> column.varies() && !column.quantity().isCurrent())
                .filter(column -> isInAmperes(column) || (column.quantity().isOpen() && !Shapes.countsRows(column)))
                .toList();
        if (!unread.isEmpty()) {
            reading.guessed("No curve is read from %s. Set currentColumn to read one.", titles(unread));
        }
    }

    /** The columns that pass a test, or all of them if none does. */
    private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        List<Column> passing = columns.stream().filter(test).toList();
        return passing.isEmpty() ? columns : passing;
    }

    private static String titles(List<Column> columns) {
        String first = columns.stream()
                .limit(MOST_NAMED_IN_A_MESSAGE)
                .map(Column::title)
                .collect(Collectors.joining(", "));
        return columns.size() > MOST_NAMED_IN_A_MESSAGE ? first + " and more" : first;
    }
}
