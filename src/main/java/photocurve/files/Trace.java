package photocurve.files;

import org.jspecify.annotations.Nullable;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/**
 * One sweep as the file has it, before its units and signs are settled. It refers to its rows and holds no readings.
 *
 * @param id Its name.
 * @param table Where it is.
 * @param pair Its columns.
 * @param rows Its rows.
 * @param guide The rows that show which way the leads were connected: its own, unless it is part of a sweep only.
 * @param areaCm2 The area, in cm², if it is known.
 * @param temperatureC The temperature, in °C, if it is known.
 * @param cellsInSeries The number of cells in series.
 * @param irradianceWm2 The irradiance, in W/m², if it is known.
 */
record Trace(
        String id,
        Table table,
        Layout.Pair pair,
        int[] rows,
        int[] guide,
        @Nullable Double areaCm2,
        @Nullable Double temperatureC,
        int cellsInSeries,
        @Nullable Double irradianceWm2) {

    /** The numbers as written. */
    Curve raw() {
        return raw(rows);
    }

    Curve raw(int[] rows) {
        return Curve.of(values(pair.voltage(), rows), values(pair.current(), rows));
    }

    static double[] values(Column column, int[] rows) {
        return Vectors.of(rows.length, k -> column.get(rows[k]));
    }
}
