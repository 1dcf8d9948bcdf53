package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import photocurve.domain.Parallel;
import photocurve.domain.numerics.Vectors;
import photocurve.files.layout.Column;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;

/** Divides the rows of a table among the cells that its id columns name. */
final class RowGroups {
    /** A sweep covers this share of the table's voltages, which two stretches of one sweep cannot both do. */
    static final double SWEEP = 0.6;

    private static final int MOST_ID_COLUMNS = 12;
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)f(?:wd?|or(?:ward)?)|r(?:v|ev(?:erse)?)|b(?:wd?|ack(?:ward)?)|up|down");

    /**
     * The rows of one cell.
     *
     * @param label Its ids, joined by colons.
     * @param cell Those of its ids that do not just give the sweep's direction.
     * @param rows Its rows, in the order of the file.
     */
    record Group(String label, String cell, int[] rows) {}

    private RowGroups() {}

    static List<Group> of(Table table, Column voltage, boolean joinLegs, Reading reading) {
        List<Group> groups =
                List.of(new Group("", "", IntStream.range(0, table.size()).toArray()));
        // Named columns come first, and of those the ones that change seldom: a lot before its cells.
        Map<Column, Integer> changes = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> column.isLabelled() && !(joinLegs && isDirection(column)))
                .limit(MOST_ID_COLUMNS)
                .forEach(column -> changes.put(column, changes(column, table.size())));
        List<Column> candidates = changes.keySet().stream()
                .sorted(Comparator.comparing((Column column) -> column.quantity() != Quantity.ID)
                        .thenComparing(changes::get))
                .toList();
        for (Column column : candidates) {
            boolean named = column.quantity() == Quantity.ID;
            if (column.hasTooManyLabels()) {
                boolean countsPoints = column.count() < 2L * column.labels().size();
                reading.requireCurves(named && !countsPoints ? Long.MAX_VALUE : 0);
                continue;
            }
            List<Group> divided = divide(groups, column, table.size() / 2);
            boolean tellsApart =
                    named ? column.labels().size() > 1 && !divided.isEmpty() : divided.size() > groups.size();
            if (tellsApart
                    && !cutsSweeps(groups, divided, voltage, named)
                    && (named ? areCells(divided, voltage) : areSweeps(divided, voltage))) {
                if (!named) {
                    reading.guessed("The labels in %s are taken to name separate curves.", column.title());
                }
                groups = divided;
                reading.requireCurves(groups.size());
            }
        }
        return groups;
    }

    private static boolean isDirection(Column column) {
        return column.labels().size() == 2 && column.labels().stream().allMatch(DIRECTION.asMatchPredicate());
    }

    /** Free text, such as a remark or an operator's name, changes within a sweep whose voltage goes on regardless. */
    private static boolean cutsSweeps(List<Group> groups, List<Group> divided, Column voltage, boolean named) {
        if (divided.size() == groups.size()) {
            return false;
        }
        Predicate<double[]> oneSweep = divided.stream().allMatch(RowGroups::isOneRun)
                ? ColumnShapes::isOneRun
                : voltages -> !named && ColumnShapes.isSmooth(voltages);
        return groups.stream().map(group -> voltage.get(group.rows())).allMatch(oneSweep);
    }

    private static int changes(Column column, int size) {
        return (int) ColumnShapes.count(size - 1, row -> Double.compare(column.get(row), column.get(row + 1)) != 0);
    }

    /** The groups divided by a column's labels; none if that gives more than the most. */
    private static List<Group> divide(List<Group> groups, Column column, int most) {
        List<String> labels = column.labels();
        boolean direction = isDirection(column);
        List<Group> divided = new ArrayList<>();
        for (Group group : groups) {
            Parallel.stopIfInterrupted();
            Map<Integer, IntStream.Builder> rows = new LinkedHashMap<>();
            for (int row : group.rows()) {
                double label = column.get(row);
                rows.computeIfAbsent(Double.isNaN(label) ? -1 : (int) label, key -> IntStream.builder())
                        .add(row);
            }
            if (divided.size() + rows.size() > Math.min(most, 2 * Math.max(labels.size(), 100_000))
                    || (rows.size() == group.rows().length && rows.size() > 2)) {
                return List.of();
            }
            rows.forEach((label, own) -> divided.add(new Group(
                    Traces.join(group.label(), label < 0 ? "" : labels.get(label)),
                    direction ? group.cell() : Traces.join(group.cell(), String.valueOf(label)),
                    own.build().toArray())));
        }
        return divided;
    }

    /**
     * A column such as "Sample" may number the points of each sweep, and the voltage then stays the same in a group.
     * One such as "Cell notes" has remarks on single rows.
     */
    private static boolean areCells(List<Group> groups, Column voltage) {
        double[] spans = Vectors.of(groups, group -> span(group, voltage));
        double widest = Vectors.largestMagnitude(spans);
        long runs = groups.stream()
                .filter(group -> group.rows().length > 1 && isOneRun(group))
                .count();
        return widest > 0.1 * voltage.span() && (2 * runs >= groups.size() || Vectors.median(spans) >= SWEEP * widest);
    }

    /** Whether each group sweeps the voltage, in one run of rows or as one of several that take turns. */
    private static boolean areSweeps(List<Group> groups, Column voltage) {
        int size = groups.get(0).rows().length;
        long whole = ColumnShapes.count(groups.size(), k -> groups.get(k).rows().length >= Table.FEWEST_POINTS);
        boolean inRuns = groups.stream().allMatch(RowGroups::isOneRun);
        return (inRuns || groups.stream().allMatch(group -> group.rows().length == size))
                && Vectors.median(Vectors.of(groups, group -> span(group, voltage))) >= SWEEP * voltage.span()
                && whole > groups.size() / 2;
    }

    private static boolean isOneRun(Group group) {
        int[] rows = group.rows();
        return rows[rows.length - 1] - rows[0] == rows.length - 1;
    }

    private static double span(Group group, Column voltage) {
        return ColumnShapes.span(voltage.get(group.rows()));
    }
}
