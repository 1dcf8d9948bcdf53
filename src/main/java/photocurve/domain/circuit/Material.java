package photocurve.domain.circuit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * How a semiconductor answers temperature. What is left out takes the name's value, and without a name silicon's.
 *
 * @param bandGapEv The band gap extrapolated linearly to 0 K, in eV; for stacked junctions, their mean.
 * @param gamma The power of the temperature in the saturation current.
 * @param alphaPerK The relative temperature coefficient of the photocurrent at 25 °C, in 1/K.
 * @param name The kind of semiconductor.
 */
public record Material(
        @Default("1.2") double bandGapEv,
        @Default("3") double gamma,
        @Default("0.0006") double alphaPerK,
        @Nullable MaterialName name) {
    /** What is taken where no material is sent: silicon's values, without the name. */
    public static final Material SILICON = new Material(1.2, 3, 0.0006);

    public Material {
        Require.between("bandGapEv", bandGapEv, 0.1, 7);
        Require.between("gamma", gamma, 0, 10);
        Require.between("alphaPerK", alphaPerK, -0.005, 0.005);
    }

    /** A material without a name. */
    public Material(double bandGapEv, double gamma, double alphaPerK) {
        this(bandGapEv, gamma, alphaPerK, null);
    }

    public static Material of(MaterialName name) {
        return new Material(name.bandGapEv(), name.gamma(), name.alphaPerK(), name);
    }

    /** Whether it is named SILICON, or has no name and about silicon's band gap. */
    public boolean isSilicon() {
        return name == null ? Math.abs(bandGapEv - SILICON.bandGapEv) <= 0.1 : name == MaterialName.SILICON;
    }

    /** The least Voc of a working cell, in V. Dimmer light costs it that of an ideality factor of 2. */
    public double lowestVocV(double temperatureC, double suns) {
        MaterialName known = isSilicon() ? MaterialName.SILICON : name;
        double atStcV = known == null ? 0.3 * bandGapEv : known.lowestVocV() * bandGapEv / known.bandGapEv();
        return vocV(atStcV, temperatureC, suns < 1 ? suns * suns : suns);
    }

    /** A Voc that no cell passes, in V. */
    public double highestVocV(double temperatureC, double suns) {
        MaterialName known = isSilicon() ? MaterialName.SILICON : name;
        double atStcV =
                known == null ? 0.9 * bandGapEv : known.highestVocV() + Math.max(0, bandGapEv - known.bandGapEv());
        return vocV(atStcV, temperatureC, suns);
    }

    /** An ideal diode's Voc, moved from 25 °C and one sun. */
    private double vocV(double atStcV, double temperatureC, double suns) {
        double reduced = atStcV / Constants.thermalVoltageV(Constants.STC_TEMPERATURE_C, 1)
                - logIntrinsicSquaredRatio(Constants.STC_TEMPERATURE_C, temperatureC);
        return Constants.thermalVoltageV(temperatureC, 1) * (reduced + Math.log(suns));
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

    /** The change in ln(ni²) between two temperatures, which goes with T^γ·exp(−Eg/kT). */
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
