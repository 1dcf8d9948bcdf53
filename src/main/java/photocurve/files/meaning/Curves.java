package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import photocurve.domain.Internal;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Signs;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.Unit;

/**
 * The last stage of reading: what the tables of one file hold.
 *
 * @param found The curves, in volts and amperes with generated current positive.
 * @param rejected The sweeps that could not be read.
 */
@Internal
public record Curves(List<Found> found, List<Rejection> rejected) {
    /** The legs of a sweep differ if their powers are further apart than this. A grade is about as wide. */
    private static final double HYSTERESIS = 0.005;

    /**
     * A curve and how it was read.
     *
     * @param curve The curve.
     * @param table Where it is.
     * @param choices What was chosen for it, by the option that would change it. Kept only for the curves that a preview shows.
     */
    @Internal
    public record Found(Curve curve, Table table, Map<String, Chosen<?>> choices) {}

    /** What the ids of a file's curves start with. The member is its path within an archive, or empty. */
    public static String name(String fileName, String member) {
        return Traces.shortened(Traces.join(fileName.strip(), member));
    }

    /** At least one curve. Ids start with the file's name. */
    public static Curves in(
            List<Table> tables, String fileName, Overrides overrides, int maxPointsPerCurve, Reading reading) {
        Traces traces = new Traces(
                reading, overrides, fileName, maxPointsPerCurve, ColumnChoice.withCurves(tables, overrides, reading));
        List<Rejection> rejected = new ArrayList<>(traces.rejected());
        ColumnUnits units = new ColumnUnits(reading, overrides, traces.all());
        List<Found> found = new ArrayList<>();
        List<Trace> read = new ArrayList<>();
        List<Polarity> polarities = new ArrayList<>();
        for (Trace trace : traces.all()) {
            Parallel.stopIfInterrupted();
            Chosen<Unit> volts = units.voltage(trace);
            Chosen<Unit> amperes = units.current(trace);
            try {
                Conversion.Result result = new Conversion(reading, overrides, trace).convert(volts, amperes);
                polarities.add(result.polarity());
                boolean shown = found.size() < Table.SHOWN_CURVES
                        || !found.get(found.size() - Table.SHOWN_CURVES).table().isSame(trace.table());
                shown &= !trace.table().firstRows().isEmpty();
                found.add(new Found(result.curve(), trace.table(), shown ? result.choices() : Map.of()));
                read.add(trace);
            } catch (Refusal refusal) {
                Refusal cause = FileRefusals.unreadable("Its values are too large to be readings.");
                rejected.add(new Rejection(trace.id(), cause.problem()));
            }
        }
        if (found.isEmpty()) {
            Problem first = rejected.get(0).problem();
            throw first.code() == Problem.Code.LIMIT_EXCEEDED
                    ? new Refusal(first)
                    : FileRefusals.unreadable("The file holds no usable curve. %s", first.detail());
        }
        Iterator<Signs> settled = Polarity.settled(polarities).iterator();
        found.replaceAll(each -> {
            Signs signs = settled.next();
            if (signs.voltage() < 0) {
                reading.guessed("The leads seem to have been swapped, so the sign of the voltage is reversed.");
            }
            return new Found(signs.applyTo(each.curve()), each.table(), each.choices());
        });
        warnOfLegs(
                found,
                IntStream.range(1, found.size())
                        .filter(k -> read.get(k).leg() == Trace.Leg.RETURN
                                && polarities.get(k).lit()
                                && polarities.get(k - 1).lit()),
                reading);
        return new Curves(withoutParts(found, reading), rejected);
    }

    private static void warnOfLegs(List<Found> found, IntStream returns, Reading reading) {
        ToDoubleFunction<Integer> gap = k -> {
            double out = ColumnShapes.peakPower(found.get(k - 1).curve());
            double back = ColumnShapes.peakPower(found.get(k).curve());
            return out + back > 0 ? 2 * Math.abs(out - back) / (out + back) : 0;
        };
        returns.boxed().max(Comparator.comparingDouble(gap)).ifPresent(k -> {
            String message = Text.format(
                    "%s and %s are the legs of a two-way sweep, and their peak powers differ by %s %%, the most in this file. Set joinLegs to keep such legs as one curve, so that a flash's stored charge can be corrected.",
                    Text.quote(String.valueOf(found.get(k - 1).curve().id())),
                    Text.quote(String.valueOf(found.get(k).curve().id())),
                    Math.round(1e4 * gap.applyAsDouble(k)) / 100.0);
            reading.warn(
                    gap.applyAsDouble(k) > HYSTERESIS
                            ? new Warning(Warning.Code.HYSTERESIS, message)
                            : new Warning(Warning.Code.GUESSED, message, Warning.Severity.NOTE));
        });
    }

    /** A tester that needs several flashes for one curve may list them under it, apart or running on into each other. */
    private static List<Found> withoutParts(List<Found> found, Reading reading) {
        IdentityHashMap<Table, Integer> curves = new IdentityHashMap<>();
        found.forEach(each -> curves.merge(each.table(), 1, Integer::sum));
        Predicate<Found> isJoined = each -> each.table().pieces() > curves.getOrDefault(each.table(), 0)
                && !each.table().header().has(Quantity.ID::equals);
        List<Found> kept = new ArrayList<>();
        for (int k = 0; k < found.size(); ) {
            Found whole = found.get(k++);
            kept.add(whole);

            List<Found> parts = found.subList(k, found.size()).stream()
                    .takeWhile(part -> (spanV(part) < RowGroups.SWEEP * spanV(whole)
                                    || (isJoined.test(part) && !isJoined.test(whole)))
                            && ColumnShapes.liesOn(part.curve(), whole.curve()))
                    .toList();
            DoubleStream covered = parts.stream()
                    .flatMapToDouble(part -> Arrays.stream(part.curve().voltageV()));
            if (ColumnShapes.span(covered.toArray()) > 0.8 * spanV(whole)) {
                reading.guessed(
                        "The short sweeps after %s lie on it, so they are taken for its parts and left out.",
                        Text.quote(String.valueOf(whole.curve().id())));
                k += parts.size();
            }
        }
        return kept;
    }

    private static double spanV(Found found) {
        return ColumnShapes.span(found.curve().voltageV());
    }
}
