package photocurve.domain.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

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
 */
public record Curve(
        @Nullable String id,
        double[] voltageV,
        double[] currentA,
        @Default("25") double temperatureC,
        @Default("1") int cellsInSeries,
        @Nullable Double irradianceWm2,
        @Nullable Double areaCm2,
        @Nullable Double calibratedIscA) {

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
        Exposure.check(irradianceWm2, areaCm2, calibratedIscA);
        voltageV = voltageV.clone();
        currentA = currentA.clone();
    }

    /** One cell at 25 °C. */
    public static Curve of(double[] voltageV, double[] currentA) {
        return new Curve(null, voltageV, currentA, Constants.STC_TEMPERATURE_C, 1, null, null, null);
    }

    @Override
    public double[] voltageV() {
        return voltageV.clone();
    }

    @Override
    public double[] currentA() {
        return currentA.clone();
    }

    public int size() {
        return voltageV.length;
    }

    public Exposure exposure() {
        return new Exposure(irradianceWm2, areaCm2, calibratedIscA);
    }

    public Curve withId(String newId) {
        return new Curve(
                newId, voltageV, currentA, temperatureC, cellsInSeries, irradianceWm2, areaCm2, calibratedIscA);
    }

    /** Other readings of the same device under the same conditions. */
    public Curve withPoints(double[] volts, double[] amperes) {
        return new Curve(id, volts, amperes, temperatureC, cellsInSeries, irradianceWm2, areaCm2, calibratedIscA);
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
                exposure.calibratedIscA());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that && Arrays.deepEquals(components(), that.components());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(components());
    }

    private @Nullable Object[] components() {
        return new @Nullable Object[] {id, voltageV, currentA, temperatureC, cellsInSeries, exposure()};
    }
}
