package photocurve.domain.circuit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.plausibility.Plausibility;
import photocurve.domain.plausibility.VocRange;

/**
 * How a semiconductor answers temperature. What is left out takes the name's value, and without a name silicon's.
 *
 * @param bandGapEv The band gap extrapolated linearly to 0 K, in eV; for stacked junctions, their mean.
 * @param gamma The power of the temperature in the saturation current.
 * @param alphaPerK The relative temperature coefficient of the photocurrent at 25 °C, in 1/K.
 * @param name The kind of semiconductor.
 */
public record Material(
        @Default(value = "1.2", from = "name") double bandGapEv,
        @Default(value = "3", from = "name") double gamma,
        @Default(value = "0.0006", from = "name") double alphaPerK,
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
    @Internal
    public boolean isSilicon() {
        return name == null ? Math.abs(bandGapEv - SILICON.bandGapEv) <= 0.1 : name == MaterialName.SILICON;
    }

    /** What is implausible in a device's Voc if it is of this material, and in the material's own values. */
    @Internal
    public List<Warning> doubts(double vocV, int cells, @Nullable Double temperatureC, @Nullable Double irradianceWm2) {
        List<Warning> doubts =
                new ArrayList<>(Plausibility.ofCellVoltage(vocV, cells, temperatureC, irradianceWm2, vocRange()));
        doubts.addAll(Plausibility.ofAlpha("material/alphaPerK", alphaPerK));
        if (name != null && !isSilicon()) {
            doubts.addAll(Plausibility.ofOverriddenName(
                    name.name(), new Material(bandGapEv, gamma, alphaPerK).equals(SILICON)));
        }
        return doubts;
    }

    /** Whether silicon's band gap stands only because neither a name nor another gap was sent. */
    @Internal
    public boolean assumesSilicon() {
        return name == null && bandGapEv == SILICON.bandGapEv;
    }

    /** The open-circuit voltages that one of its junctions gives. */
    @Internal
    public VocRange vocRange() {
        MaterialName known = isSilicon() ? MaterialName.SILICON : name;
        return known == null ? VocRange.ofBandGap(bandGapEv) : known.vocRange().withBandGap(bandGapEv);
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
