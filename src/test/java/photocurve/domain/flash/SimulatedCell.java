package photocurve.domain.flash;

import java.util.function.DoubleUnaryOperator;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/**
 * A silicon cell from other laws than the service fits: a fixed ni of 8.6e9, Kerr and Cuevas's Auger rate, and an edge
 * diode of n = 1.8. It is several patches in parallel, each behind a resistance of its own. Units are A, V, cm and s.
 *
 * @param spread How far the patches' resistances lie to each side of their mean, as a share of it.
 * @param cracked The share of the area that a crack leaves behind a far higher resistance.
 */
public record SimulatedCell(Wafer wafer, double lifetimeS, double j0, double rsOhmCm2, double spread, double cracked) {
    public static final double AREA_CM2 = 300;

    public static final SimulatedCell PERC =
            new SimulatedCell(new Wafer(170, 1.3e16, Wafer.WaferType.P), 6e-4, 6e-14, 0.6, 0, 0);
    public static final SimulatedCell TOPCON =
            new SimulatedCell(new Wafer(125, 5.5e15, Wafer.WaferType.N), 5e-3, 1.4e-14, 0.45, 0, 0);
    public static final SimulatedCell HETEROJUNCTION =
            new SimulatedCell(new Wafer(115, 2.5e15, Wafer.WaferType.N), 9e-3, 4e-15, 0.5, 0, 0);

    private static final double Q = 1.602176634e-19;
    private static final double THERMAL_V = 0.0256926;
    private static final double NI2 = 8.6e9 * 8.6e9;
    private static final double JPH = 0.0405;
    private static final int PATCHES = 5;

    public SimulatedCell withSpread(double share) {
        return new SimulatedCell(wafer, lifetimeS, j0, rsOhmCm2, share, cracked);
    }

    public SimulatedCell withCrack(double share) {
        return new SimulatedCell(wafer, lifetimeS, j0, rsOhmCm2, spread, share);
    }

    public double rsOhm() {
        return rsOhmCm2 / AREA_CM2;
    }

    int patches() {
        return spread == 0 && cracked == 0 ? 1 : PATCHES;
    }

    double areaCm2(int patch) {
        if (cracked == 0) {
            return AREA_CM2 / patches();
        }
        return AREA_CM2 * (patch == 0 ? cracked : (1 - cracked) / (PATCHES - 1));
    }

    double ohmCm2(int patch) {
        return cracked > 0 && patch == 0 ? 8 : rsOhmCm2 * (1 + spread * (2.0 * patch / (PATCHES - 1) - 1));
    }

    private double excess(double u) {
        double doping = wafer.dopingCm3();
        return (Math.sqrt(doping * doping + 4 * NI2 * Math.exp(u / THERMAL_V)) - doping) / 2;
    }

    double chargePerCm2(double u) {
        return Q * wafer.thicknessUm() * 1e-4 * excess(u) + 6e-8 * u;
    }

    double currentPerCm2(double u, double suns) {
        double dn = excess(u);
        double lowInjection = (wafer.type() == Wafer.WaferType.N ? 1.8e-24 : 6e-25) * Math.pow(wafer.dopingCm3(), 0.65);
        double rate = dn / lifetimeS + dn * (dn + wafer.dopingCm3()) * (lowInjection + 3e-27 * Math.pow(dn, 0.8));
        double diodes = j0 * Math.expm1(u / THERMAL_V) + 2e-10 * Math.expm1(u / (1.8 * THERMAL_V));
        return JPH * suns - Q * wafer.thicknessUm() * 1e-4 * rate - diodes - u / 6e4;
    }

    /** The steady current at one sun. */
    public double currentA(double voltageV) {
        double sum = 0;
        for (int patch = 0; patch < patches(); patch++) {
            double ohm = ohmCm2(patch);
            sum += areaCm2(patch) * (root(u -> (u - voltageV) / ohm - currentPerCm2(u, 1)) - voltageV) / ohm;
        }
        return sum;
    }

    public double vocV() {
        return root(u -> -currentPerCm2(u, 1));
    }

    public double pmpW() {
        double most = 0;
        for (double v : Vectors.evenlySpaced(0.75 * vocV(), 0.92 * vocV(), 150)) {
            most = Math.max(most, v * currentA(v));
        }
        return most;
    }

    /** By bisection, for a rising function of the junction voltage. */
    static double root(DoubleUnaryOperator function) {
        double low = -0.2;
        double high = 0.9;
        for (int halving = 0; halving < 36; halving++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
