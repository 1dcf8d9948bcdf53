package photocurve.files;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Text;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Unit;
import photocurve.files.meaning.Overrides;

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
 * @param cellAreaCm2 The area of one cell of a module, in cm². Cells in parallel count as one.
 * @param timeColumn The time of each reading, by its position from 1 or by its name; 0 for none. Without a unit, in s.
 * @param monitorColumn The lamp's monitor, by its position from 1 or by its name; 0 for none.
 * @param joinLegs True keeps the two legs of a two-way sweep as one curve, so that a flash's stored charge can be
 *     corrected. Otherwise each leg is a curve of its own.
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
        @Nullable Double calibratedIscA,
        @Nullable Double cellAreaCm2,
        @Nullable String timeColumn,
        @Nullable String monitorColumn,
        @Nullable Boolean joinLegs) {

    /** Everything is left to the file. */
    public static final ImportOptions NONE = new ImportOptions(null, null, null, null, null, null, null, null, null);

    public ImportOptions {
        voltageColumn = unlessBlank(voltageColumn);
        currentColumn = unlessBlank(currentColumn);
        timeColumn = unlessBlank(timeColumn);
        monitorColumn = unlessBlank(monitorColumn);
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
        Require.positive("cellAreaCm2", cellAreaCm2);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        Require.nonNegative("irradianceWm2", irradianceWm2);
        Require.positive("calibratedIscA", calibratedIscA);
        Require.notBoth("calibratedIscA", calibratedIscA, "irradianceWm2", irradianceWm2);
    }

    /** Without the options for modules and flash testers. */
    public ImportOptions(
            @Nullable String voltageColumn,
            @Nullable String currentColumn,
            @Nullable String voltageUnit,
            @Nullable String currentUnit,
            @Nullable Double areaCm2,
            @Nullable Double temperatureC,
            @Nullable Integer cellsInSeries,
            @Nullable Double irradianceWm2,
            @Nullable Double calibratedIscA) {
        this(
                voltageColumn,
                currentColumn,
                voltageUnit,
                currentUnit,
                areaCm2,
                temperatureC,
                cellsInSeries,
                irradianceWm2,
                calibratedIscA,
                null,
                null,
                null,
                null);
    }

    public ImportOptions withVoltageColumn(@Nullable String value) {
        return with(copy -> copy.voltageColumn = value);
    }

    public ImportOptions withCurrentColumn(@Nullable String value) {
        return with(copy -> copy.currentColumn = value);
    }

    public ImportOptions withVoltageUnit(@Nullable String value) {
        return with(copy -> copy.voltageUnit = value);
    }

    public ImportOptions withCurrentUnit(@Nullable String value) {
        return with(copy -> copy.currentUnit = value);
    }

    public ImportOptions withAreaCm2(@Nullable Double value) {
        return with(copy -> copy.areaCm2 = value);
    }

    public ImportOptions withTemperatureC(@Nullable Double value) {
        return with(copy -> copy.temperatureC = value);
    }

    public ImportOptions withCellsInSeries(@Nullable Integer value) {
        return with(copy -> copy.cellsInSeries = value);
    }

    public ImportOptions withIrradianceWm2(@Nullable Double value) {
        return with(copy -> copy.irradianceWm2 = value);
    }

    public ImportOptions withCalibratedIscA(@Nullable Double value) {
        return with(copy -> copy.calibratedIscA = value);
    }

    public ImportOptions withCellAreaCm2(@Nullable Double value) {
        return with(copy -> copy.cellAreaCm2 = value);
    }

    public ImportOptions withTimeColumn(@Nullable String value) {
        return with(copy -> copy.timeColumn = value);
    }

    public ImportOptions withMonitorColumn(@Nullable String value) {
        return with(copy -> copy.monitorColumn = value);
    }

    public ImportOptions withJoinLegs(@Nullable Boolean value) {
        return with(copy -> copy.joinLegs = value);
    }

    private ImportOptions with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new ImportOptions(
                copy.voltageColumn,
                copy.currentColumn,
                copy.voltageUnit,
                copy.currentUnit,
                copy.areaCm2,
                copy.temperatureC,
                copy.cellsInSeries,
                copy.irradianceWm2,
                copy.calibratedIscA,
                copy.cellAreaCm2,
                copy.timeColumn,
                copy.monitorColumn,
                copy.joinLegs);
    }

    /** The components, open to change. */
    private final class Copy {
        private @Nullable String voltageColumn = voltageColumn();
        private @Nullable String currentColumn = currentColumn();
        private @Nullable String voltageUnit = voltageUnit();
        private @Nullable String currentUnit = currentUnit();
        private @Nullable Double areaCm2 = areaCm2();
        private @Nullable Double temperatureC = temperatureC();
        private @Nullable Integer cellsInSeries = cellsInSeries();
        private @Nullable Double irradianceWm2 = irradianceWm2();
        private @Nullable Double calibratedIscA = calibratedIscA();
        private @Nullable Double cellAreaCm2 = cellAreaCm2();
        private @Nullable String timeColumn = timeColumn();
        private @Nullable String monitorColumn = monitorColumn();
        private @Nullable Boolean joinLegs = joinLegs();
    }

    Overrides overrides() {
        Map<Quantity, @Nullable String> columns = new EnumMap<>(Quantity.class);
        columns.put(Quantity.VOLTAGE, voltageColumn);
        columns.put(Quantity.CURRENT, currentColumn);
        columns.put(Quantity.TIME, timeColumn);
        columns.put(Quantity.IRRADIANCE, monitorColumn);
        Map<Quantity, @Nullable String> units = new EnumMap<>(Quantity.class);
        units.put(Quantity.VOLTAGE, voltageUnit);
        units.put(Quantity.CURRENT, currentUnit);
        Map<Quantity, @Nullable Number> conditions = new EnumMap<>(Quantity.class);
        conditions.put(Quantity.AREA, areaCm2);
        conditions.put(Quantity.TEMPERATURE, temperatureC);
        conditions.put(Quantity.CELLS, cellsInSeries);
        conditions.put(Quantity.IRRADIANCE, irradianceWm2);
        return new Overrides(columns, units, conditions, cellAreaCm2, calibratedIscA, Boolean.TRUE.equals(joinLegs));
    }

    private static @Nullable String unlessBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
