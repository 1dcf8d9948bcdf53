package photocurve.domain.circuit;

import static java.util.Objects.requireNonNull;

import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * How a semiconductor answers temperature. The defaults are silicon's.
 *
 * @param bandGapEv The band gap extrapolated linearly to 0 K, in eV; for stacked junctions, their mean.
 * @param gamma The power of the temperature in the saturation current.
 * @param alphaPerK The relative temperature coefficient of the photocurrent at 25 °C, in 1/K.
 */
public record Material(
        @Default("1.2") double bandGapEv,
        @Default("3") double gamma,
        @Default("0.0006") double alphaPerK) {
    public static final Material SILICON = new Material(1.2, 3, 0.0006);

    public Material {
        Require.between("bandGapEv", bandGapEv, 0.1, 7);
        Require.between("gamma", gamma, 0, 10);
        Require.between("alphaPerK", alphaPerK, -0.005, 0.005);
    }

    /** The same device at another temperature. Resistances and ideality factors stay as they are. */
    public Circuit at(Circuit circuit, double temperatureC) {
        Require.temperatureC(temperatureC);
        double from = circuit.temperatureC();
        Double i02A = circuit.i02A();
        double iphA = circuit.iphA() * photocurrent(temperatureC) / photocurrent(from);
        Circuit moved = circuit.withTemperatureC(temperatureC)
                .with(Parameter.IPH, inRange(iphA, circuit.iphA()))
                .with(Parameter.I01, saturationA(circuit.i01A(), circuit.n1(), from, temperatureC));
        return i02A == null
                ? moved
                : moved.with(Parameter.I02, saturationA(i02A, requireNonNull(circuit.n2()), from, temperatureC));
    }

    private double photocurrent(double temperatureC) {
        return 1 + alphaPerK * (temperatureC - Constants.STC_TEMPERATURE_C);
    }

    /** The change in ln(ni²) between two temperatures, by the lecture's T^γ·exp(−Eg/kT). */
    public double logIntrinsicSquaredRatio(double fromC, double toC) {
        double power = gamma * Math.log(Constants.kelvin(toC) / Constants.kelvin(fromC));
        return power + bandGapEv * (1 / Constants.thermalVoltageV(fromC, 1) - 1 / Constants.thermalVoltageV(toC, 1));
    }

    /** An ideal diode's saturation current goes with ni², and that of ideality n with its n-th root. */
    private double saturationA(double i0A, double n, double fromC, double toC) {
        return inRange(i0A * Math.exp(logIntrinsicSquaredRatio(fromC, toC) / n), i0A);
    }

    private static double inRange(double movedA, double originalA) {
        if (originalA > 0 && !(movedA >= Double.MIN_NORMAL && movedA <= Require.LARGEST)) {
            throw Refusal.notFinite();
        }
        return originalA > 0 ? movedA : 0;
    }
}
