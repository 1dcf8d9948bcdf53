package photocurve.files.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;
import photocurve.files.layout.Column;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.Unit;
import photocurve.files.layout.Vocabulary;

/** Gives a curve the time and the lamp monitor of its readings. A column that cannot be used costs the curve nothing. */
final class FlashRecords {
    /** No flash lasts longer. Under a steady lamp a monitor's noise would only be added to the currents. */
    private static final double LONGEST_FLASH_S = 1;

    private static final String NONE = "0";

    private final Reading reading;
    private final Overrides overrides;

    FlashRecords(Reading reading, Overrides overrides) {
        this.reading = reading;
        this.overrides = overrides;
    }

    /** The columns of a table that may hold the time. Without a unit, a fast sweep cannot be told from a slow one. */
    List<Column> clocks(Table table) {
        Predicate<Column> clock = column -> column.quantity() == Quantity.TIME && column.unit() != null;
        return columns(table, Quantity.TIME, "timeColumn", clock);
    }

    List<Column> monitors(Table table) {
        Predicate<Column> light = column -> column.quantity() == Quantity.IRRADIANCE
                && !column.heading().mayBeOutput()
                && !Vocabulary.isCorrected(column.words());
        List<Column> all = columns(table, Quantity.IRRADIANCE, "monitorColumn", light.or(FlashRecords::isMonitor));
        return ColumnChoice.preferring(all, FlashRecords::isMonitor);
    }

    private List<Column> columns(Table table, Quantity quantity, String option, Predicate<Column> test) {
        if (isGiven(quantity)) {
            return NONE.equals(overrides.columns().get(quantity))
                    ? List.of()
                    : Stream.ofNullable(overrides.column(quantity, option, table))
                            .toList();
        }
        return table.columns().stream()
                .filter(column -> column.varies() && test.test(column))
                .toList();
    }

    Curve addTo(Curve curve, Trace trace, boolean lit, Map<String, Chosen<?>> choices) {
        double[] timeS = timeS(trace, choices);
        double[] monitorWm2 = lit ? monitorWm2(curve, trace, timeS, choices) : null;
        return timeS == null && monitorWm2 == null
                ? curve
                : curve.withTimeS(timeS).withMonitorWm2(monitorWm2);
    }

    private double @Nullable [] timeS(Trace trace, Map<String, Chosen<?>> choices) {
        for (Column column : trace.clocks()) {
            double[] timeS = readings(column, trace, Quantity.TIME);
            // A clock that is too coarse for the readings, or the time that each took, does not tick with most of them.
            long ticks = ColumnShapes.count(timeS.length - 1, k -> timeS[k + 1] > timeS[k]);
            if (2 * ticks > timeS.length && IntStream.range(1, timeS.length).allMatch(k -> timeS[k] >= timeS[k - 1])) {
                choices.put(
                        "timeColumn", Chosen.position(column, isGiven(Quantity.TIME) ? Source.OPTION : Source.HEADING));
                return timeS;
            }
        }
        if (!trace.clocks().isEmpty()) {
            Column column = trace.clocks().get(0);
            double spanS = ColumnShapes.span(readings(column, trace, Quantity.TIME));
            String message = "The time in %s runs backwards, stands still or has gaps, so it is not used.";
            // Only a flash needs its clock.
            if (spanS > 0 && spanS <= LONGEST_FLASH_S) {
                reading.guessed(message, column.title());
            } else {
                reading.noted(message, column.title());
            }
        }
        return null;
    }

    private double @Nullable [] monitorWm2(
            Curve curve, Trace trace, double @Nullable [] timeS, Map<String, Chosen<?>> choices) {
        if (trace.monitors().isEmpty()) {
            return null;
        }
        Column column = trace.monitors().get(0);
        boolean inWatts = column.measures() == Quantity.IRRADIANCE;
        boolean given = isGiven(Quantity.IRRADIANCE);
        boolean flash =
                timeS == null ? isMonitor(column) && inWatts : timeS[timeS.length - 1] - timeS[0] <= LONGEST_FLASH_S;
        if (!given && (!flash || trace.pair().isCorrected())) {
            return null;
        }
        double[] values = readings(column, trace, Quantity.IRRADIANCE);
        // A monitor's volts tell only how the lamp moved, and so does any monitor once an option or a guess has set the
        // light.
        Chosen<?> light = choices.get("irradianceWm2");
        boolean relative =
                !inWatts || (light != null && (light.source() == Source.OPTION || light.source() == Source.GUESS));
        double factor =
                relative ? Objects.requireNonNullElse(curve.irradianceWm2(), Double.NaN) / Vectors.median(values) : 1;
        double[] monitorWm2 = Vectors.map(values, value -> factor * value);
        if (!Arrays.stream(monitorWm2).allMatch(value -> Conditions.isPossible(Quantity.IRRADIANCE, value))) {
            reading.guessed(
                    "The currents are not corrected for the lamp: the monitor in %s %s.",
                    column.title(),
                    relative && curve.irradianceWm2() == null ? "needs irradianceWm2" : "has gaps or reaches zero");
            return null;
        }
        if (!given) {
            reading.noted(
                    "The lamp's monitor is read from %s. Set monitorColumn to 0 if the currents are already corrected for it.",
                    column.title());
        }
        choices.put("monitorColumn", Chosen.position(column, given ? Source.OPTION : Source.HEADING));
        return monitorWm2;
    }

    /** In the base unit, if the column has a unit of this quantity, and otherwise as written. */
    private static double[] readings(Column column, Trace trace, Quantity quantity) {
        Unit unit = column.unit();
        double[] values = column.get(trace.rows());
        return unit != null && unit.quantity() == quantity ? Vectors.map(values, unit::toBase) : values;
    }

    private boolean isGiven(Quantity quantity) {
        return overrides.columns().get(quantity) != null;
    }

    private static boolean isMonitor(Column column) {
        return Vocabulary.isMonitor(column.words());
    }
}
