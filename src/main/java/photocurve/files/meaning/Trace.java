package photocurve.files.meaning;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.curve.Curve;
import photocurve.files.layout.Column;
import photocurve.files.layout.Note;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Table;

/**
 * One sweep as the file has it, before its units and signs are settled. It refers to its rows and holds no readings.
 *
 * @param id Its name.
 * @param table Where it is.
 * @param pair Its columns.
 * @param rows Its rows.
 * @param leg How it belongs to the sweep before it.
 * @param conditions The values that the options or the file give for each condition, the most trusted first.
 * @param shortCircuits The instrument's own Isc or Jsc, each with the values that may be this sweep's.
 * @param clocks The columns that may hold its time.
 * @param monitors The columns that may follow its lamp.
 */
record Trace(
        String id,
        Table table,
        Pair pair,
        int[] rows,
        Leg leg,
        Map<Quantity, List<Chosen<Double>>> conditions,
        List<Note> shortCircuits,
        List<Column> clocks,
        List<Column> monitors) {

    enum Leg {
        WHOLE,
        /** The way back of the trace before it. */
        RETURN,
        /** Too short a stretch of a loop to show which way the leads were connected. */
        PARTIAL
    }

    List<Chosen<Double>> all(Quantity condition) {
        return conditions.getOrDefault(condition, List.of());
    }

    @Nullable
    Double value(Quantity condition) {
        return all(condition).isEmpty() ? null : all(condition).get(0).value();
    }

    /** The number of cells in series or in parallel. */
    int count(Quantity cells) {
        return Objects.requireNonNullElse(value(cells), 1.0).intValue();
    }

    /** One sun, unless another light is stated. */
    double irradianceWm2() {
        return Objects.requireNonNullElse(value(Quantity.IRRADIANCE), Constants.STC_IRRADIANCE_WM2);
    }

    /** The numbers as written. */
    Curve raw() {
        return Curve.of(pair.voltage().get(rows), pair.current().get(rows));
    }
}
