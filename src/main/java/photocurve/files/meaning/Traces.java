package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.curve.Legs;
import photocurve.domain.curve.Rejection;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Heading;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;

/** Cuts the tables of a file into sweeps, and gives each an id. */
final class Traces {
    /** Leaves room in an id for the numbers that make it distinct. */
    private static final int LONGEST_PART = 90;

    private static final int TRACE_BYTES = 1000;

    /** What the sweeps of one table share. */
    private record Context(
            Table table,
            int pairs,
            CurveNotes notes,
            Conditions conditions,
            List<Column> clocks,
            List<Column> monitors) {}

    private final Reading reading;
    private final Overrides overrides;
    private final String fileName;
    private final int maxPointsPerCurve;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Rejection> rejected = new ArrayList<>();
    private String lastCell = "";
    private long pointsLeftOut;
    private String firstLeftOut = "";

    Traces(Reading reading, Overrides overrides, String fileName, int maxPointsPerCurve, List<Table> tables) {
        this.reading = reading;
        this.overrides = overrides;
        this.fileName = fileName;
        this.maxPointsPerCurve = maxPointsPerCurve;
        boolean sheets = tables.stream().map(Table::sheet).distinct().count() > 1;
        for (int k = 0; k < tables.size(); k++) {
            Table table = tables.get(k);
            String sample = CurveNotes.lastName(table.notes().of(Quantity.ID));
            String place = sheets ? table.sheet() : sample.isEmpty() ? String.valueOf(k + 1) : sample;
            addTraces(table, tables.size() == 1 ? "" : place, sample.isEmpty() ? "curve" : sample);
        }
        if (pointsLeftOut > 0) {
            reading.warn(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Points that lack a voltage or a current are left out: %s in all, the first in %s.",
                    pointsLeftOut,
                    firstLeftOut);
        }
    }

    List<Trace> all() {
        return traces;
    }

    List<Rejection> rejected() {
        return rejected;
    }

    static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ":" + second;
    }

    /** The place tells the table from the others. The sample is the id of a curve that nothing else names. */
    private void addTraces(Table table, String place, String sample) {
        List<Pair> pairs = new ColumnChoice(reading, overrides, table).pairs();
        CurveNotes notes = new CurveNotes(table, pairs);
        FlashRecords records = new FlashRecords(reading, overrides);
        Conditions conditions = new Conditions(reading, overrides, table, pairs.size(), notes);
        Context context =
                new Context(table, pairs.size(), notes, conditions, records.clocks(table), records.monitors(table));
        Stream<String> names =
                pairs.stream().map(pair -> pair.current().heading().name());
        boolean repeated = names.distinct().count() < pairs.size();
        for (RowGroups.Group group : RowGroups.of(table, pairs.get(0).voltage(), overrides.joinLegs(), reading)) {
            for (Pair pair : pairs) {
                Parallel.stopIfInterrupted();
                String column = pairs.size() == 1 ? "" : columnName(table, pair, repeated, notes.name(pair));
                String name = join(join(place, group.label()), column);
                name = name.isEmpty() && fileName.isEmpty() ? sample : name;
                String label = group.label().isEmpty() ? place : group.label();
                int[] rows = withoutPadding(pair, complete(pair, group.rows()));
                addLegs(join(fileName, shortened(name)), context, pair, new RowGroups.Group(label, group.cell(), rows));
            }
        }
    }

    private static String columnName(Table table, Pair pair, boolean repeated, String ofBlock) {
        Heading current = pair.current().heading();
        boolean overBoth = current.isBlank() && pair.voltage().quantity().isOpen();
        return Stream.of(
                        repeated ? "" : current.name(),
                        ofBlock,
                        pair.title(table),
                        overBoth ? pair.voltage().heading().name() : "")
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("column " + (pair.current().position() + 1));
    }

    /** The rows that have both readings. A row that has neither, as below a shorter curve, is no loss. */
    private int[] complete(Pair pair, int[] rows) {
        Column voltage = pair.voltage();
        Column current = pair.current();
        IntPredicate whole = row -> !Double.isNaN(voltage.get(row) + current.get(row));
        if (Arrays.stream(rows).allMatch(whole)) {
            return rows;
        }
        IntPredicate half = row -> Double.isNaN(voltage.get(row)) != Double.isNaN(current.get(row));
        long lost = Arrays.stream(rows).filter(half).count();
        if (lost > 0 && pointsLeftOut == 0) {
            Column faulty = voltage.count() < current.count() ? voltage : current;
            firstLeftOut = faulty.title() + (faulty.firstFaultLine() > 0 ? ", line " + faulty.firstFaultLine() : "");
        }
        pointsLeftOut += lost;
        return Arrays.stream(rows).filter(whole).toArray();
    }

    /** Programs fill up a shorter sweep with rows of zeros. One such row may be a reading. */
    private static int[] withoutPadding(Pair pair, int[] rows) {
        int end = rows.length;
        while (end > 0
                && pair.voltage().get(rows[end - 1]) == 0
                && pair.current().get(rows[end - 1]) == 0) {
            end--;
        }
        return end < rows.length - 1 ? Arrays.copyOf(rows, end) : rows;
    }

    private void addLegs(String id, Context context, Pair pair, RowGroups.Group group) {
        int[] rows = group.rows();
        double[] voltages = pair.voltage().get(rows);
        int[] lengths = rows.length < Table.FEWEST_POINTS ? new int[0] : legLengths(voltages);
        boolean disordered =
                lengths.length == 1 && ColumnShapes.turnsBack(Arrays.copyOfRange(voltages, 1, rows.length - 1));
        Problem fault = SweepCheck.ofVoltages(voltages, pair.current().get(rows), disordered);
        if (fault != null) {
            rejected.add(new Rejection(distinct(id), fault));
            return;
        }
        if (disordered) {
            reading.guessed("The voltages go back and forth in no clear runs, so they are read as one curve.");
        }
        double span = ColumnShapes.span(voltages);
        List<int[]> legs = legs(rows, lengths, pair.voltage());
        int longest = legs.stream().mapToInt(leg -> leg.length).max().orElseThrow();
        for (int k = 0; k < legs.size(); k++) {
            int[] own = legs.get(k);
            String name = distinct(legs.size() == 1 ? id : join(id, String.valueOf(k + 1)));
            fault = faultOfLeg(context, pair, own);
            if (fault != null) {
                rejected.add(new Rejection(name, fault));
                continue;
            }
            boolean partial =
                    ColumnShapes.span(pair.voltage().get(own)) < RowGroups.SWEEP * span && longest <= 4L * own.length;
            Trace before = traces.isEmpty() ? null : traces.get(traces.size() - 1);
            boolean returns = before != null
                    && before.leg() != Trace.Leg.RETURN
                    && before.pair().equals(pair)
                    && lastCell.equals(group.cell())
                    && isWayBack(before.rows(), own, pair.voltage());
            reading.spend(TRACE_BYTES + 4L * own.length);
            traces.add(new Trace(
                    name,
                    context.table(),
                    pair,
                    own,
                    returns ? Trace.Leg.RETURN : partial ? Trace.Leg.PARTIAL : Trace.Leg.WHOLE,
                    context.conditions().of(pair, own, group.label()),
                    context.notes().of(Quantity.SHORT_CIRCUIT, pair, group.label()),
                    pair.own(context.clocks(), context.pairs()),
                    pair.own(context.monitors(), context.pairs())));
            lastCell = group.cell();
        }
    }

    private @Nullable Problem faultOfLeg(Context context, Pair pair, int[] rows) {
        if (rows.length > maxPointsPerCurve) {
            return FileRefusals.tooLarge("A curve has %s points; the limit is %s.", rows.length, maxPointsPerCurve)
                    .problem();
        }
        // Under a lamp that changes, the current may take any shape.
        boolean trusted = overrides.columns().get(Quantity.CURRENT) != null
                || !context.monitors().isEmpty();
        return trusted
                ? null
                : SweepCheck.ofCurrents(pair.voltage().get(rows), pair.current().get(rows));
    }

    private static int[] legLengths(double[] voltages) {
        int[] lengths = Legs.lengths(voltages);
        if (lengths.length == 1 && ColumnShapes.turnsBack(voltages)) {
            // A reading at rest, before or after the sweeps, joins the run beside it.
            lengths = Legs.lengths(Arrays.copyOfRange(voltages, 1, voltages.length - 1));
            lengths[0]++;
            lengths[lengths.length - 1]++;
        }
        return lengths;
    }

    private List<int[]> legs(int[] rows, int[] lengths, Column voltage) {
        reading.requireCurves(lengths.length / 2);
        List<int[]> legs = new ArrayList<>();
        for (int k = 0, from = 0; k < lengths.length; k++) {
            int to = from + lengths[k];
            if (overrides.joinLegs()
                    && k + 1 < lengths.length
                    && isWayBack(
                            Arrays.copyOfRange(rows, from, to),
                            Arrays.copyOfRange(rows, to, to + lengths[k + 1]),
                            voltage)) {
                to += lengths[++k];
            }
            legs.add(lengths.length == 1 ? rows : Arrays.copyOfRange(rows, from, to));
            from = to;
        }
        if (legs.size() > 1) {
            reading.noted("The voltage turns or starts again, so each run is read as a curve of its own.");
        }
        return legs;
    }

    /** Whether the second rows take the voltage back over most of the way that the first took it. */
    private static boolean isWayBack(int[] out, int[] back, Column voltage) {
        double ratio = (voltage.get(back[0]) - voltage.get(back[back.length - 1]))
                / (voltage.get(out[out.length - 1]) - voltage.get(out[0]));
        return ratio > RowGroups.SWEEP && ratio < 1 / RowGroups.SWEEP;
    }

    private String distinct(String id) {
        String name = id;
        while (ids.putIfAbsent(name, 1) != null) {
            name = id + "#" + ids.merge(id, 1, Integer::sum);
        }
        reading.requireCurves(ids.size());
        return name;
    }

    /** Keeps the end, where names tend to differ. */
    static String shortened(String text) {
        int from = text.length() - LONGEST_PART;
        return from <= 0 ? text : "…" + text.substring(Character.isLowSurrogate(text.charAt(from)) ? from + 1 : from);
    }
}
