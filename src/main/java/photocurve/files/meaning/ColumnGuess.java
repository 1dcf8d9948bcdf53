package photocurve.files.meaning;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.curve.Curve;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;

/** The voltages and currents of a table whose headings do not name both, told apart by their numbers. */
record ColumnGuess(List<Column> voltages, List<Column> currents) {

    /** Completes the columns that are known from those that are free. Sure means that an option names the current. */
    static ColumnGuess of(
            Table table,
            List<Column> voltages,
            List<Column> currents,
            List<Column> free,
            boolean sure,
            Reading reading) {
        if (table.header().isOfResults() && voltages.isEmpty()) {
            throw FileRefusals.ambiguous(
                    "The table from line %s holds results such as Isc, and no sweep. Set voltageColumn and currentColumn to read it as one.",
                    table.firstLine());
        }
        List<Column> open = free.stream()
                .filter(Column::varies)
                .filter(column -> column.quantity().isOpen()
                        ? !voltages.isEmpty() || column.unitSymbol().isEmpty()
                        : !voltages.isEmpty() && column.isInAmperes())
                .toList();
        open = currents.isEmpty() ? ColumnChoice.preferring(open, Column::isInAmperes) : open;
        int needed = (voltages.isEmpty() ? 1 : 0) + (currents.isEmpty() ? 1 : 0);
        if (open.size() > needed && open.size() < 8) {
            open = ColumnShapes.withoutDerived(
                    Stream.of(voltages, currents).flatMap(List::stream).toList(), open, needed);
        }
        ColumnGuess guess = open.size() < needed
                ? null
                : needed == 2
                        ? ofBoth(open, table.size())
                        : currents.isEmpty()
                                ? ofCurrents(voltages, open, table.size())
                                : ofVoltage(open, currents, sure, table.size());
        String options = needed == 2
                ? "voltageColumn and currentColumn"
                : voltages.isEmpty() ? "voltageColumn" : "currentColumn";
        if (guess == null) {
            throw FileRefusals.ambiguous(
                    "The table from line %s does not say which column holds the %s: it has %s. Set %s.",
                    table.firstLine(),
                    needed == 2 ? "voltage and which the current" : voltages.isEmpty() ? "voltage" : "current",
                    Column.titles(table.numeric()),
                    options);
        }
        Curve first = ColumnShapes.curve(guess.voltages.get(0), guess.currents.get(0), table.size());
        if (voltages.isEmpty()
                && !sure
                && first.size() > 0
                && SweepCheck.peaksWithin(first.voltageV(), first.currentA())) {
            throw FileRefusals.ambiguous(
                    "The table from line %s names no voltage, and its numbers do not look like a sweep. Set voltageColumn and currentColumn if they are one.",
                    table.firstLine());
        }
        reading.guessed(
                "The voltage is read from %s and the current from %s. Set %s if that is wrong.",
                Column.titles(guess.voltages), Column.titles(guess.currents), options);
        return guess;
    }

    private static @Nullable ColumnGuess ofCurrents(List<Column> voltages, List<Column> open, int size) {
        return open.size() == 1
                        || open.stream().allMatch(column -> ColumnShapes.isMonotonic(voltages.get(0), column, size))
                ? new ColumnGuess(voltages, open)
                : null;
    }

    /** A title such as "Current sweep", or one over both columns, may have passed for a heading. */
    private static @Nullable ColumnGuess ofVoltage(List<Column> open, List<Column> currents, boolean sure, int size) {
        Column voltage = open.get(0);
        boolean spanned = voltage.heading().isBlank()
                && voltage.position() > currents.get(0).position();
        boolean trusted = sure || (!spanned && currents.stream().allMatch(Column::isInAmperes));
        return open.size() == 1 && (trusted || !ColumnShapes.isCurrentFirst(voltage, currents.get(0), size))
                ? new ColumnGuess(open, currents)
                : null;
    }

    /** Two columns, pairs side by side, or a matrix with a name over each current and none over its voltage. */
    private static @Nullable ColumnGuess ofBoth(List<Column> open, int size) {
        if (open.size() == 2) {
            int voltage = ColumnShapes.isCurrentFirst(open.get(0), open.get(1), size) ? 1 : 0;
            return new ColumnGuess(List.of(open.get(voltage)), List.of(open.get(1 - voltage)));
        }
        Column first = open.get(0);
        List<Column> rest = open.subList(1, open.size());
        if (open.size() % 2 == 0
                && IntStream.range(0, open.size() / 2)
                        .allMatch(k -> isSweep(open.get(2 * k), open.get(2 * k + 1), size)
                                && Math.abs(Math.log(open.get(2 * k).span() / first.span())) < 1)) {
            return new ColumnGuess(everyOther(open), everyOther(rest));
        }
        boolean matrix = first.heading().isBlank()
                && rest.stream().allMatch(column -> !column.heading().isBlank() && isSweep(first, column, size));
        return matrix ? new ColumnGuess(List.of(first), rest) : null;
    }

    private static boolean isSweep(Column voltage, Column current, int size) {
        return ColumnShapes.isMonotonic(voltage, current, size) && ColumnShapes.isEvenlyStepped(voltage.numbers());
    }

    private static List<Column> everyOther(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .filter(k -> k % 2 == 0)
                .mapToObj(columns::get)
                .toList();
    }
}
