package photocurve.domain.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/**
 * A current-voltage sweep as a station sends it: in any order, with either sign of current, with the leads swapped.
 *
 * @param id A name for the curve, of 200 characters at most. In a lot it defaults to the position, from 0.
 * @param voltageV The voltages, in V.
 * @param currentA The current at each voltage, in A. In results, generated current is positive.
 * @param temperatureC The cell temperature, in °C.
 * @param cellsInSeries The number of cells, or of stacked junctions, in series.
 * @param irradianceWm2 The irradiance, in W/m².
 * @param areaCm2 The area of the whole device, in cm².
 * @param calibratedIscA The device's short-circuit current at 1000 W/m², in A. It gives the irradiance where none
 *     was measured.
 * @param cellAreaCm2 The area of one cell of a module, in cm², for Jsc and the wafer's volume. Cells in parallel count
 *     as one.
 * @param wafer The wafer of a crystalline silicon cell. With it and timeS, a fast sweep in one direction is corrected.
 * @param timeS The time of each reading, in s, from any origin. It must not run backwards.
 * @param monitorWm2 The irradiance at each reading, in W/m². The currents are corrected to irradianceWm2, or without
 *     it to the monitor's median.
 * @param temperatureAssumed True where no temperature was given, so that 25 °C stands in for it.
 */
public record Curve(
        @Nullable String id,
        double[] voltageV,
        double[] currentA,
        @Default(value = "25", marks = "temperatureAssumed") double temperatureC,
        @Default("1") int cellsInSeries,
        @Nullable Double irradianceWm2,
        @Nullable Double areaCm2,
        @Nullable Double calibratedIscA,
        @Nullable Double cellAreaCm2,
        @Nullable Wafer wafer,
        double @Nullable [] timeS,
        double @Nullable [] monitorWm2,
        @Nullable Boolean temperatureAssumed) {

    public static final int LONGEST_ID = 200;

    public Curve {
        if (id != null && id.length() > LONGEST_ID) {
            throw Refusal.invalid("id", "must have %s characters at most", LONGEST_ID);
        }
        Require.finite("voltageV", voltageV);
        Require.finite("currentA", currentA);
        Require.sameLength("currentA", currentA, "voltageV", voltageV);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        Exposure.check(irradianceWm2, areaCm2, calibratedIscA, cellAreaCm2);
        timeS = perReading("timeS", timeS, voltageV);
        monitorWm2 = perReading("monitorWm2", monitorWm2, voltageV);
        for (int k = 1; timeS != null && k < timeS.length; k++) {
            if (timeS[k] < timeS[k - 1]) {
                throw Refusal.invalid(
                        "timeS/" + k, "runs backwards. Send the readings in the order of measurement, on one clock");
            }
        }
        voltageV = voltageV.clone();
        currentA = currentA.clone();
        temperatureAssumed =
                (Boolean.TRUE.equals(temperatureAssumed) && temperatureC == Constants.STC_TEMPERATURE_C) ? true : null;
    }

    /** A curve without a flash tester's records. */
    public Curve(
            @Nullable String id,
            double[] voltageV,
            double[] currentA,
            double temperatureC,
            int cellsInSeries,
            @Nullable Double irradianceWm2,
            @Nullable Double areaCm2,
            @Nullable Double calibratedIscA) {
        this(
                id,
                voltageV,
                currentA,
                temperatureC,
                cellsInSeries,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                null,
                null,
                null,
                null,
                null);
    }

    private static double @Nullable [] perReading(String field, double @Nullable [] values, double[] voltageV) {
        if (values == null) {
            return null;
        }
        Require.finite(field, values);
        Require.sameLength(field, values, "voltageV", voltageV);
        return values.clone();
    }

    /** One cell, assumed to be at 25 °C. */
    public static Curve of(double[] voltageV, double[] currentA) {
        return new Curve(
                null,
                voltageV,
                currentA,
                Constants.STC_TEMPERATURE_C,
                1,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                true);
    }

    @Override
    public double[] voltageV() {
        return voltageV.clone();
    }

    @Override
    public double[] currentA() {
        return currentA.clone();
    }

    @Override
    public double @Nullable [] timeS() {
        return timeS == null ? null : timeS.clone();
    }

    @Override
    public double @Nullable [] monitorWm2() {
        return monitorWm2 == null ? null : monitorWm2.clone();
    }

    public int size() {
        return voltageV.length;
    }

    public Exposure exposure() {
        return new Exposure(irradianceWm2, areaCm2, calibratedIscA, cellAreaCm2);
    }

    public Curve withId(String newId) {
        return new Curve(
                newId,
                voltageV,
                currentA,
                temperatureC,
                cellsInSeries,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                cellAreaCm2,
                wafer,
                timeS,
                monitorWm2,
                temperatureAssumed);
    }

    /** Other readings of the same device under the same conditions. The time stamps and the monitor do not carry over. */
    public Curve withPoints(double[] volts, double[] amperes) {
        return withReadings(volts, amperes, null, null);
    }

    /** The same readings, converted or calibrated. They keep their time stamps and monitor. */
    public Curve withValues(double[] volts, double[] amperes) {
        return withReadings(volts, amperes, timeS, monitorWm2);
    }

    public Curve withTimeS(double @Nullable [] seconds) {
        return withReadings(voltageV, currentA, seconds, monitorWm2);
    }

    public Curve withMonitorWm2(double @Nullable [] monitor) {
        return withReadings(voltageV, currentA, timeS, monitor);
    }

    public Curve withTemperatureC(double measuredC) {
        return new Curve(
                id,
                voltageV,
                currentA,
                measuredC,
                cellsInSeries,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                cellAreaCm2,
                wafer,
                timeS,
                monitorWm2,
                null);
    }

    public Curve withCellsInSeries(int cells) {
        return new Curve(
                id,
                voltageV,
                currentA,
                temperatureC,
                cells,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                cellAreaCm2,
                wafer,
                timeS,
                monitorWm2,
                temperatureAssumed);
    }

    public Curve withWafer(@Nullable Wafer other) {
        return new Curve(
                id,
                voltageV,
                currentA,
                temperatureC,
                cellsInSeries,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                cellAreaCm2,
                other,
                timeS,
                monitorWm2,
                temperatureAssumed);
    }

    /** With a measured irradiance, in place of any calibrated current. */
    public Curve withIrradianceWm2(double measuredWm2) {
        return withExposure(new Exposure(measuredWm2, areaCm2, null, cellAreaCm2));
    }

    public Curve withAreaCm2(double deviceCm2) {
        return withExposure(new Exposure(irradianceWm2, deviceCm2, calibratedIscA, cellAreaCm2));
    }

    public Curve withCellAreaCm2(double cellCm2) {
        return withExposure(new Exposure(irradianceWm2, areaCm2, calibratedIscA, cellCm2));
    }

    public Curve withExposure(Exposure exposure) {
        return new Curve(
                id,
                voltageV,
                currentA,
                temperatureC,
                cellsInSeries,
                exposure.irradianceWm2(),
                exposure.areaCm2(),
                exposure.calibratedIscA(),
                exposure.cellAreaCm2(),
                wafer,
                timeS,
                monitorWm2,
                temperatureAssumed);
    }

    /** The readings at these ascending positions. */
    Curve select(int[] at) {
        return withReadings(
                pick(voltageV, at),
                pick(currentA, at),
                timeS == null ? null : pick(timeS, at),
                monitorWm2 == null ? null : pick(monitorWm2, at));
    }

    private static double[] pick(double[] values, int[] at) {
        return Vectors.of(at.length, k -> values[at[k]]);
    }

    private Curve withReadings(
            double[] volts, double[] amperes, double @Nullable [] seconds, double @Nullable [] monitor) {
        return new Curve(
                id,
                volts,
                amperes,
                temperatureC,
                cellsInSeries,
                irradianceWm2,
                areaCm2,
                calibratedIscA,
                cellAreaCm2,
                wafer,
                seconds,
                monitor,
                temperatureAssumed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Curve that && Arrays.deepEquals(components(), that.components()));
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(components());
    }

    /** Whether 25 °C was stated or assumed does not make it another curve. */
    private @Nullable Object[] components() {
        return new @Nullable Object[] {
            id, voltageV, currentA, temperatureC, cellsInSeries, exposure(), wafer, timeS, monitorWm2
        };
    }
}
