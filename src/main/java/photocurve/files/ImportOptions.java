package photocurve.files;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Text;

/**
 * What a file does not say, or says wrongly. Each option overrides the file.
 *
 * @param voltageColumn The voltage column, by its position from 1 or by its name.
 * @param currentColumn The current column, by its position from 1 or by its name.
 * @param voltageUnit The unit of the voltages, such as V or mV.
 * @param currentUnit The unit of the currents, such as A, mA, uA, mA/cm2, A/cm2 or A/m2.
 * @param areaCm2 The area of the whole device, in cm².
 * @param temperatureC The cell temperature, in °C.
 * @param cellsInSeries The number of cells, or of stacked junctions, in series.
 * @param irradianceWm2 The irradiance, in W/m².
 * @param calibratedIscA The device's short-circuit current at 1000 W/m², in A, in place of the irradiance.
 */
public record ImportOptions(
        @Nullable String voltageColumn,
        @Nullable String currentColumn,
        @Nullable String voltageUnit,
        @Nullable String currentUnit,
        @Nullable Double areaCm2,
        @Nullable Double temperatureC,
        @Nullable Integer cellsInSeries,
        @Nullable Double irradianceWm2,
        @Nullable Double calibratedIscA) {

    /** Everything is left to the file. */
    public static final ImportOptions NONE = new ImportOptions(null, null, null, null, null, null, null, null, null);

    public ImportOptions {
        voltageColumn = unlessBlank(voltageColumn);
        currentColumn = unlessBlank(currentColumn);
        voltageUnit = unlessBlank(voltageUnit);
        currentUnit = unlessBlank(currentUnit);
        if (voltageUnit != null && Unit.measuredBy(voltageUnit) != Quantity.VOLTAGE) {
            throw Refusal.invalid("voltageUnit", "must be a unit such as V or mV, not %s", Text.quote(voltageUnit));
        }
        if (currentUnit != null && !Unit.measuredBy(currentUnit).isCurrent()) {
            throw Refusal.invalid(
                    "currentUnit",
                    "must be a unit such as A, mA, uA, mA/cm2, A/cm2 or A/m2, not %s",
                    Text.quote(currentUnit));
        }
        Require.positive("areaCm2", areaCm2);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        Require.nonNegative("irradianceWm2", irradianceWm2);
        Require.positive("calibratedIscA", calibratedIscA);
        Require.notBoth("calibratedIscA", calibratedIscA, "irradianceWm2", irradianceWm2);
    }

    private static @Nullable String unlessBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
