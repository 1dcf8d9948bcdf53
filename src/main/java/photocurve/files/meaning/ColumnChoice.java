package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.Unit;
import photocurve.files.layout.Vocabulary;

/** Chooses the columns of a table that make curves. */
final class ColumnChoice {

    private final Reading reading;
    private final Overrides overrides;
    private final Table table;

    ColumnChoice(Reading reading, Overrides overrides, Table table) {
        this.reading = reading;
        this.overrides = overrides;
        this.table = table;
    }

    /** The tables that hold curves: those whose headings say so, or else the longest and those like it. */
    static List<Table> withCurves(List<Table> tables, Overrides overrides, Reading reading) {
        Table longest = tables.stream()
                .max(Comparator.comparing((Table table) -> !table.header().isOfResults())
                        .thenComparing(table -> table.header().has(Quantity::isElectrical))
                        .thenComparing(Table::size))
                .orElseThrow(() -> FileRefusals.unreadable(
                        "No table was found. A file needs %s rows or more with a voltage and a current, or in JSON a list of each.",
                        Table.FEWEST_POINTS));
        String option = overrides.columns().get(Quantity.CURRENT);
        Predicate<Table> holdsCurves = Stream.<Predicate<Table>>of(
                        table -> option != null
                                && table.columns().stream()
                                        .anyMatch(column -> column.heading().answersTo(option)),
                        table -> !table.columns(Quantity.VOLTAGE::equals).isEmpty()
                                && !table.columns(Quantity::isCurrent).isEmpty())
                .filter(test -> tables.stream().anyMatch(test))
                .findFirst()
                .orElse(table ->
                        table.header().headings().equals(longest.header().headings()));
        tables.stream()
                .filter(table -> !holdsCurves.test(table) && !table.header().isOfResults())
                .findFirst()
                .ifPresent(table -> reading.guessed(
                        "The table from line %s names no voltage and current, and is not read.", table.firstLine()));
        List<Table> chosen = tables.stream().filter(holdsCurves).toList();
        List<Table> best = bestVersions(chosen, Table::title);
        if (best.size() < chosen.size()) {
            reading.noted(
                    "The file has several versions of a sweep, of which the table from line %s is read.",
                    best.get(0).firstLine());
        }
        return best;
    }

    List<Pair> pairs() {
        if (table.fault() != null) {
            throw FileRefusals.unreadable("%s", table.fault());
        }
        Column givenVoltage = overrides.column(Quantity.VOLTAGE, "voltageColumn", table);
        Column givenCurrent = overrides.column(Quantity.CURRENT, "currentColumn", table);
        if (givenVoltage != null && givenVoltage.equals(givenCurrent)) {
            throw Refusal.invalid("currentColumn", "must not be the same column as voltageColumn");
        }
        List<Column> free = table.numeric().stream()
                .filter(column -> !column.equals(givenVoltage) && !column.equals(givenCurrent))
                .toList();
        List<Column> currents = givenCurrent != null ? List.of(givenCurrent) : currents(free);
        List<Column> named = voltages(free, currents);
        List<Column> voltages = givenVoltage != null ? List.of(givenVoltage) : named;
        if (voltages.isEmpty() || currents.isEmpty()) {
            ColumnGuess guess = ColumnGuess.of(table, voltages, currents, free, givenCurrent != null, reading);
            return sweptDownwards(match(guess.voltages(), withoutMeans(guess.currents())));
        }
        List<Pair> pairs = match(voltages, currents);
        if (givenVoltage != null && givenCurrent == null && !named.isEmpty()) {
            // The currents that belong to the other voltages are not wanted.
            List<Column> all = Stream.concat(named.stream(), voltages.stream())
                    .sorted(Comparator.comparingInt(Column::position))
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
        return sweptDownwards(pairs);
    }

    /** A "control" that has a current of its own is a sample, and no setting. */
    private List<Column> voltages(List<Column> columns, List<Column> currents) {
        Set<String> samples = currents.stream().map(Column::qualifier).collect(Collectors.toSet());
        List<Column> best = columns.stream()
                .filter(column -> column.quantity() == Quantity.VOLTAGE)
                .toList();
        best = preferring(best, Column::varies);
        best = preferring(
                best, column -> !Vocabulary.isProgrammed(column.words()) || samples.contains(column.qualifier()));
        best = preferring(
                best,
                column -> column.heading().named() || column.heading().name().isEmpty());
        return preferring(bestVersions(best, this::qualifier), column -> !isMean(column));
    }

    /** A source's setting takes equal steps, which the current of a sample called "control" does not. */
    private static boolean isSetting(Column current) {
        return Vocabulary.isProgrammed(current.words()) && ColumnShapes.isEvenlyStepped(current.numbers());
    }

    /** Where others vary, a current that is empty or constant is a channel that was not in use. */
    private List<Column> currents(List<Column> free) {
        List<Column> currents = preferring(
                free.stream().filter(column -> column.quantity().isCurrent()).toList(), Column::varies);
        List<Column> idle = table.columns(Quantity::isCurrent).stream()
                .filter(column -> !column.varies())
                .toList();
        if (!idle.isEmpty() && currents.stream().anyMatch(Column::varies)) {
            reading.noted(
                    "No curve is read from %s, in which the current is absent or never changes.", Column.titles(idle));
        }
        List<Column> totals = preferring(currents, column -> column.qualifier().matches("tot(al)?"));
        if (totals.size() < currents.size()) {
            reading.guessed(
                    "The other currents are taken for parts of %s. Set currentColumn to read one.",
                    Column.titles(totals));
        }
        List<Column> best = bestVersions(totals, this::qualifier);
        if (best.size() < totals.size()) {
            reading.noted(
                    "The file has several versions of a sweep, of which %s is read. Set voltageColumn and currentColumn to read another.",
                    Column.titles(best));
        }
        return preferring(withoutMeans(best), column -> !isSetting(column));
    }

    /** Raw, filtered and corrected columns or tables of one name are one sweep. */
    private static <T> List<T> bestVersions(List<T> all, Function<T, String> words) {
        Function<T, String> sweep = words.andThen(Vocabulary::withoutVersion);
        Function<T, Integer> rank = words.andThen(Vocabulary::versionRank);
        if (all.size() == 1 || all.stream().map(rank).distinct().count() == 1) {
            return all;
        }
        Map<String, Integer> best = all.stream().collect(Collectors.toMap(sweep, rank, Math::min));
        return all.stream()
                .filter(each -> rank.apply(each).equals(best.get(sweep.apply(each))))
                .toList();
    }

    /** What tells a column from the others of its quantity: its own words, and a title such as "Mean" or "Raw" over its pair. */
    private String qualifier(Column column) {
        String title = table.header()
                .title(column.position(), column.position() - (column.quantity() == Quantity.VOLTAGE ? 0 : 1));
        String words = title.isEmpty() || title.length() >= 100 ? "" : Vocabulary.plain(title);
        boolean telling =
                Vocabulary.isMean(words) || !Vocabulary.withoutVersion(words).equals(words);
        return telling ? (column.qualifier() + " " + words).strip() : column.qualifier();
    }

    private List<Column> withoutMeans(List<Column> currents) {
        List<Column> measured = preferring(currents, column -> !isMean(column));
        if (measured.size() < currents.size()) {
            reading.noted(
                    "No curve is read from %s, which is a mean of others. Set currentColumn to read it.",
                    Column.titles(currents.stream().filter(this::isMean).toList()));
        }
        return measured;
    }

    private boolean isMean(Column column) {
        return Vocabulary.isMean(qualifier(column));
    }

    private List<Pair> match(List<Column> voltages, List<Column> measured) {
        Map<Column, Column> twins = new HashMap<>();

        List<Column> currents = measured.size() == voltages.size() ? measured : withoutTwins(measured, twins);
        reading.requireCurves(currents.size());
        Map<String, List<Column>> byQualifier = voltages.stream().collect(Collectors.groupingBy(Column::qualifier));
        TreeMap<Integer, Column> byPosition = new TreeMap<>();
        voltages.forEach(column -> byPosition.put(column.position(), column));
        List<Pair> pairs = new ArrayList<>();
        for (Column current : currents) {
            List<Column> namesakes = byQualifier.getOrDefault(current.qualifier(), List.of());
            Map.Entry<Integer, Column> before = byPosition.lowerEntry(current.position());
            Column voltage;
            if (namesakes.size() == 1) {
                voltage = namesakes.get(0);
            } else if (voltages.size() == 1 || voltages.size() == currents.size()) {
                voltage = voltages.get(voltages.size() == 1 ? 0 : pairs.size());
            } else if (voltages.size() < currents.size() && before != null) {
                voltage = before.getValue();
            } else {
                throw FileRefusals.ambiguous(
                        "The voltage for %s may be any of %s. Set voltageColumn.",
                        current.title(), Column.titles(voltages));
            }
            pairs.add(new Pair(pairs.size(), voltage, current, twins.get(current)));
        }
        return pairs;
    }

    /** A current that is given twice, in two units or also as a density, is one curve. */
    private List<Column> withoutTwins(List<Column> currents, Map<Column, Column> twins) {
        Unit option = overrides.unit(Quantity.CURRENT);
        Quantity wanted = option == null ? Quantity.CURRENT : option.quantity();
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
        String first = a.qualifier();
        String second = b.qualifier();
        return otherForm
                && (first.equals(second) || first.isEmpty() || second.isEmpty())
                && !Double.isNaN(ColumnShapes.ratio(a.numbers(), b.numbers()));
    }

    /** With a row for each cell and columns V1, V2 and so on, each pair of columns would pass for a curve. */
    private static List<Pair> sweptDownwards(List<Pair> pairs) {
        List<Column> voltages = pairs.stream().map(Pair::voltage).distinct().toList();
        double across = ColumnShapes.span(Vectors.of(voltages, column -> column.get(0)));
        if (voltages.size() >= Table.FEWEST_POINTS && 2 * Vectors.median(Vectors.of(voltages, Column::span)) < across) {
            throw FileRefusals.unreadable(
                    "The table has a column for each point. Export it with a row for each point and a cell id column.");
        }
        return pairs;
    }

    private void warnOfUnread(List<Column> columns) {
        List<Column> unread = columns.stream()
                .filter(column -> column.varies()
                        && column.count() >= Table.FEWEST_POINTS
                        && !column.quantity().isCurrent())
                .filter(column ->
                        column.isInAmperes() || (column.quantity().isOpen() && !ColumnShapes.countsRows(column)))
                .toList();
        if (!unread.isEmpty()) {
            reading.noted("No curve is read from %s. Set currentColumn to read one.", Column.titles(unread));
        }
    }

    /** The columns that pass a test, or all of them if none does. */
    static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        List<Column> passing = columns.stream().filter(test).toList();
        return passing.isEmpty() ? columns : passing;
    }
}
