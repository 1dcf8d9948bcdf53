package photocurve.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Legs;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** Makes the curves of a file from its tables. */
final class Assembly {
    /** Leaves room in an id for the numbers that make it distinct. */
    private static final int LONGEST_PART = 90;

    /** A voltage that moves by less than this share of its size is being tracked or logged. */
    private static final double HELD = 0.05;

    private final Reading reading;
    private final ImportOptions options;
    private final String fileName;
    private final Scales scales;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Rejection> rejected = new ArrayList<>();
    private long pointsLeftOut;
    private String firstLeftOut = "";

    Assembly(Reading reading, @Nullable String fileName) {
        this.reading = reading;
        this.options = reading.options;
        this.fileName = fileName == null ? "" : shortened(fileName.strip());
        this.scales = new Scales(reading);
    }

    Imported of(List<Table> all) {
        List<Table> tables = Layout.withCurves(all, reading);
        boolean sheets = tables.stream().map(table -> table.sheet).distinct().count() > 1;
        for (int k = 0; k < tables.size(); k++) {
            Table table = tables.get(k);
            String name = table.statements.name();
            String place =
                    sheets ? table.sheet : tables.size() == 1 ? "" : name.isEmpty() ? String.valueOf(k + 1) : name;
            addTraces(table, place);
        }
        // The brightest curve tells most about a missing unit, so it is asked first. An offset can look like light.
        traces.stream()
                .filter(trace -> scales.statedCurrent(trace) == null && Sweep.isLit(trace.raw()))
                .max(Comparator.comparingDouble(trace -> Shapes.shortCircuit(trace.raw())))
                .ifPresent(scales::current);
        List<Curve> curves = new ArrayList<>();
        for (Trace trace : traces) {
            Parallel.stopIfInterrupted();
            Unit volts = scales.voltage(trace);
            Unit amperes = scales.current(trace);
            scales.check(trace, amperes);
            try {
                curves.add(Conversion.toCurve(trace, volts, amperes, reading));
            } catch (Refusal refusal) {
                reject(trace.id(), Reading.unreadable("Its values are too large to be readings."));
            }
        }
        if (curves.isEmpty()) {
            Problem first = rejected.get(0).problem();
            throw first.code() == Problem.Code.LIMIT_EXCEEDED
                    ? new Refusal(first)
                    : Reading.unreadable("The file holds no usable curve. %s", first.detail());
        }
        if (pointsLeftOut > 0) {
            reading.warn(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Points that lack a voltage or a current are left out: %s in all, the first in %s.",
                    pointsLeftOut,
                    firstLeftOut);
        }
        return new Imported(curves, rejected, reading.warnings());
    }

    static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ":" + second;
    }

    private void addTraces(Table table, String place) {
        List<Layout.Pair> pairs = new Layout(reading, table).pairs();
        if (table.shiftedLine() > 0 && table.columns.size() > 2) {
            throw Reading.unreadable(
                    "Line %s lacks a cell, and spaces do not show which. Save the file with tabs, commas or semicolons.",
                    table.shiftedLine());
        }
        Conditions conditions = new Conditions(reading, table, pairs.size());
        List<Groups.Group> groups = Groups.of(table, pairs.get(0).voltage(), reading);
        boolean repeated = pairs.stream()
                        .map(pair -> pair.current().heading.name())
                        .distinct()
                        .count()
                < pairs.size();
        for (Groups.Group group : groups) {
            for (Layout.Pair pair : pairs) {
                Parallel.stopIfInterrupted();
                String column = pairs.size() == 1 ? "" : columnName(table, pair, repeated);
                String name = join(join(place, group.label()), column);
                if (name.isEmpty() && fileName.isEmpty()) {
                    name = table.statements.name().isEmpty() ? "curve" : table.statements.name();
                }
                addLegs(join(fileName, shortened(name)), table, pair, complete(pair, group.rows()), conditions);
            }
        }
    }

    private static String columnName(Table table, Layout.Pair pair, boolean repeated) {
        Column current = pair.current();
        if (!repeated && !current.heading.name().isEmpty()) {
            return current.heading.name();
        }
        return Stream.of(table.header.group(current.position), table.header.group(pair.voltage().position))
                .filter(group -> !group.isEmpty() && table.header.groups().size() > 2)
                .findFirst()
                .orElse("column " + (current.position + 1));
    }

    /** The rows that have both readings. A row that has neither, as below a shorter curve, is no loss. */
    private int[] complete(Layout.Pair pair, int[] rows) {
        Column voltage = pair.voltage();
        Column current = pair.current();
        IntPredicate whole = row -> !Double.isNaN(voltage.get(row) + current.get(row));
        if (Arrays.stream(rows).allMatch(whole)) {
            return rows;
        }
        long lost = Arrays.stream(rows)
                .filter(row -> Double.isNaN(voltage.get(row)) != Double.isNaN(current.get(row)))
                .count();
        if (lost > 0 && pointsLeftOut == 0) {
            Column faulty = voltage.count() < current.count() ? voltage : current;
            firstLeftOut = faulty.title() + (faulty.firstFaultLine() > 0 ? ", line " + faulty.firstFaultLine() : "");
        }
        pointsLeftOut += lost;
        return Arrays.stream(rows).filter(whole).toArray();
    }

    private void addLegs(String id, Table table, Layout.Pair pair, int[] rows, Conditions conditions) {
        long steps = Arrays.stream(rows)
                .mapToDouble(pair.voltage()::get)
                .distinct()
                .limit(Reading.FEWEST_POINTS)
                .count();
        if (steps < Reading.FEWEST_POINTS) {
            reject(
                    distinct(id),
                    new Refusal(
                            Problem.Code.TOO_FEW_POINTS,
                            "Too few points with different voltages could be read: %s, where at least %s are needed.",
                            steps,
                            Reading.FEWEST_POINTS));
            return;
        }
        double[] voltages = Trace.values(pair.voltage(), rows);
        double span = Shapes.span(voltages);
        if (span < HELD * Vectors.largestMagnitude(voltages)) {
            reject(distinct(id), new Refusal(Problem.Code.NO_KNEE, "The voltage is held and not swept."));
            return;
        }
        List<int[]> legs = legs(rows, voltages);
        ToDoubleFunction<int[]> reach = leg -> Math.abs(
                pair.voltage().get(leg[leg.length - 1]) - pair.voltage().get(leg[0]));
        int[] widest = Collections.max(legs, Comparator.comparingDouble(reach));
        for (int k = 0; k < legs.size(); k++) {
            int[] own = legs.get(k);
            String name = distinct(legs.size() == 1 ? id : join(id, String.valueOf(k + 1)));
            if (own.length > reading.maxPointsPerCurve) {
                reject(
                        name,
                        Reading.tooLarge(
                                "A curve has %s points; the limit is %s.", own.length, reading.maxPointsPerCurve));
            } else {
                boolean partial = reach.applyAsDouble(own) < Groups.SWEEP * span && widest.length <= 4L * own.length;
                traces.add(trace(name, table, pair, own, partial ? widest : own, conditions));
            }
        }
    }

    private List<int[]> legs(int[] rows, double[] voltages) {
        int[] lengths = Legs.lengths(voltages);
        if (lengths.length == 1 && Shapes.turnsBack(voltages)) {
            // A reading at rest, before or after the sweeps, joins the run beside it.
            double[] inner = Arrays.copyOfRange(voltages, 1, voltages.length - 1);
            lengths = Legs.lengths(inner);
            lengths[0]++;
            lengths[lengths.length - 1]++;
            if (lengths.length == 1 && Shapes.turnsBack(inner)) {
                reading.guessed("The voltages go back and forth in no clear runs, so they are read as one curve.");
            }
        }
        if (lengths.length == 1) {
            return List.of(rows);
        }
        reading.requireCurves(lengths.length);
        reading.guessed(
                "The voltage turns or starts again, so each run in one direction is read as a curve of its own.");
        List<int[]> legs = new ArrayList<>();
        int from = 0;
        for (int length : lengths) {
            legs.add(Arrays.copyOfRange(rows, from, from + length));
            from += length;
        }
        return legs;
    }

    private Trace trace(String id, Table table, Layout.Pair pair, int[] rows, int[] guide, Conditions conditions) {
        Function<Quantity, @Nullable Double> inFile = quantity -> conditions.of(quantity, pair, rows);
        Double areaCm2 = options.areaCm2() != null ? options.areaCm2() : inFile.apply(Quantity.AREA);
        Number cells =
                options.cellsInSeries() != null ? (Number) options.cellsInSeries() : inFile.apply(Quantity.CELLS);
        return new Trace(
                id,
                table,
                pair,
                rows,
                guide,
                areaCm2 != null ? areaCm2 : impliedAreaCm2(pair, rows),
                options.temperatureC() != null ? options.temperatureC() : inFile.apply(Quantity.TEMPERATURE),
                cells == null ? 1 : cells.intValue(),
                options.irradianceWm2() != null ? options.irradianceWm2() : inFile.apply(Quantity.IRRADIANCE));
    }

    /** A current beside its density gives the area that the instrument divided by. */
    private static @Nullable Double impliedAreaCm2(Layout.Pair pair, int[] rows) {
        Column twin = pair.twin();
        Unit own = pair.current().unit();
        Unit other = twin == null ? null : twin.unit();
        if (twin == null
                || own == null
                || other == null
                || own.quantity() != Quantity.CURRENT
                || other.quantity() != Quantity.DENSITY) {
            return null;
        }
        double areaCm2 = Math.abs(Shapes.ratio(Trace.values(pair.current(), rows), Trace.values(twin, rows)))
                * other.perBase()
                / own.perBase();
        return Conditions.isPossible(Quantity.AREA, areaCm2) ? areaCm2 : null;
    }

    private void reject(String id, Refusal refusal) {
        rejected.add(new Rejection(id, refusal.problem()));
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
    private static String shortened(String text) {
        int from = text.length() - LONGEST_PART;
        return from <= 0 ? text : "…" + text.substring(Character.isLowSurrogate(text.charAt(from)) ? from + 1 : from);
    }
}
