package photocurve.domain.circuit;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Bulk;
import photocurve.domain.silicon.Wafer;

/**
 * The equivalent circuit of a cell or module, with one diode or two (Appelbaum, Eq. 1). With a wafer, the
 * recombination in its silicon is lost too.
 *
 * @param iphA The photocurrent, in A; 0 in the dark.
 * @param i01A The saturation current of the first diode, in A.
 * @param n1 The ideality factor of the first diode, per cell.
 * @param i02A The saturation current of the second diode, in A, if there is one.
 * @param n2 The ideality factor of the second diode, per cell, if there is one.
 * @param rsOhm The series resistance, in Ω.
 * @param rshOhm The shunt resistance, in Ω. Left out, there is no shunt.
 * @param temperatureC The cell temperature, in °C.
 * @param cellsInSeries The number of cells, or of stacked junctions, in series.
 * @param wafer The wafer of each cell, for the model SILICON.
 * @param cellAreaCm2 The area of one cell, in cm². A wafer needs it.
 * @param lifetimeS The lifetime that the wafer's defects allow its carriers, in s. Left out, they do not limit it.
 */
public record Circuit(
        double iphA,
        double i01A,
        double n1,
        @Nullable Double i02A,
        @Nullable Double n2,
        double rsOhm,
        @Nullable Double rshOhm,
        @Default("25") double temperatureC,
        @Default("1") int cellsInSeries,
        @Nullable Wafer wafer,
        @Nullable Double cellAreaCm2,
        @Nullable Double lifetimeS) {

    public Circuit {
        Require.nonNegative("iphA", iphA);
        Require.nonNegative("i01A", i01A);
        Require.positive("n1", n1);
        Require.nonNegative("i02A", i02A);
        Require.positive("n2", n2);
        Require.nonNegative("rsOhm", rsOhm);
        Require.positive("rshOhm", rshOhm);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        if ((i02A == null) != (n2 == null)) {
            throw Refusal.invalid(n2 == null ? "n2" : "i02A", "is required for a second diode");
        }
        Require.positive("cellAreaCm2", cellAreaCm2);
        Require.positive("lifetimeS", lifetimeS);
        if (wafer != null || lifetimeS != null) {
            Require.present("wafer", wafer, "with a lifetimeS");
            Require.present("cellAreaCm2", cellAreaCm2, "with a wafer");
            Require.between("temperatureC", temperatureC, Bulk.COLDEST_C, Bulk.HOTTEST_C);
        }
    }

    /** A circuit of diodes alone. */
    public Circuit(
            double iphA,
            double i01A,
            double n1,
            @Nullable Double i02A,
            @Nullable Double n2,
            double rsOhm,
            @Nullable Double rshOhm,
            double temperatureC,
            int cellsInSeries) {
        this(iphA, i01A, n1, i02A, n2, rsOhm, rshOhm, temperatureC, cellsInSeries, null, null, null);
    }

    /** One cell with one diode, at 25 °C. */
    public static Circuit singleDiode(double iphA, double i01A, double n1, double rsOhm, @Nullable Double rshOhm) {
        return new Circuit(iphA, i01A, n1, null, null, rsOhm, rshOhm, Constants.STC_TEMPERATURE_C, 1);
    }

    /** The current at a terminal voltage, in A. */
    public double currentA(double voltageV) {
        return new Junction(this).currentA(voltageV);
    }

    public double[] currentsA(double[] voltagesV) {
        return Vectors.map(voltagesV, new Junction(this)::currentA);
    }

    /** The terminal voltage at a current, in V. */
    public double voltageV(double currentA) {
        return new Junction(this).voltageV(currentA);
    }

    /** dI/dV at a point of the curve, in A/V. */
    public double slopeAPerV(double voltageV, double currentA) {
        return -1 / (rsOhm + 1 / new Junction(this).conductanceS(voltageV + rsOhm * currentA));
    }

    public KeyPoints keyPoints() {
        return keyPoints(Exposure.UNKNOWN);
    }

    /** The exact key points; refused for a circuit in the dark. */
    public KeyPoints keyPoints(Exposure exposure) {
        if (iphA == 0) {
            throw new Refusal(Problem.Code.NO_GENERATED_CURRENT, "The circuit has no photocurrent: iphA is 0.");
        }
        return new Junction(this).keyPoints(exposure);
    }

    /** The circuit's curve at the given voltages. */
    public Curve curve(double[] voltagesV) {
        Curve curve = new Curve(null, voltagesV, currentsA(voltagesV), temperatureC, cellsInSeries, null, null, null);
        return wafer == null || cellAreaCm2 == null
                ? curve
                : curve.withWafer(wafer).withCellAreaCm2(cellAreaCm2);
    }

    /** kT/q over all cells in series, in V. */
    public double thermalVoltageV() {
        return Constants.thermalVoltageV(temperatureC, cellsInSeries);
    }

    /** The same device under {@code factor} times the light, at the same temperature. */
    public Circuit withLight(double factor) {
        return with(Parameter.IPH, iphA * factor);
    }

    /** A copy with one parameter changed. An infinite value takes the shunt or the lifetime away. */
    public Circuit with(Parameter parameter, double value) {
        Double finite = Double.isInfinite(value) ? null : value;
        return new Circuit(
                parameter == Parameter.IPH ? value : iphA,
                parameter == Parameter.I01 ? value : i01A,
                parameter == Parameter.N1 ? value : n1,
                parameter == Parameter.I02 ? Double.valueOf(value) : i02A,
                parameter == Parameter.N2 ? Double.valueOf(value) : n2,
                parameter == Parameter.RS ? value : rsOhm,
                parameter == Parameter.RSH ? finite : rshOhm,
                temperatureC,
                cellsInSeries,
                wafer,
                cellAreaCm2,
                parameter == Parameter.LIFETIME ? finite : lifetimeS);
    }

    /** The same numbers at another temperature. {@link Material#at} moves the currents too. */
    Circuit withTemperatureC(double other) {
        return new Circuit(
                iphA, i01A, n1, i02A, n2, rsOhm, rshOhm, other, cellsInSeries, wafer, cellAreaCm2, lifetimeS);
    }

    public Parameters parameters() {
        return new Parameters(iphA, i01A, n1, i02A, n2, rsOhm, rshOhm, lifetimeS);
    }
}
