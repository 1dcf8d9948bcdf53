package photocurve.domain.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;

/**
 * A module with physics that a device lacks: Hecht's collection and a shunt that is not ohmic. It shares no code with
 * the service.
 *
 * @param drift The carriers' drift length at short circuit over the absorber's thickness.
 */
record SimulatedModule(
        MaterialName name, double cellVocV, double gapEv, double n, double drift, double builtInV, double rsPerK) {
    static final int CELLS = 100;
    static final SimulatedModule SILICON = new SimulatedModule(MaterialName.SILICON, 0.66, 1.2, 1, 1e9, 9, 0.004);
    static final SimulatedModule CDTE = new SimulatedModule(MaterialName.CDTE, 0.84, 1.55, 1.6, 40, 1, -0.004);
    static final SimulatedModule AMORPHOUS =
            new SimulatedModule(MaterialName.AMORPHOUS_SILICON, 0.86, 1.8, 1.5, 12, 1.05, -0.002);

    static List<SimulatedModule> all() {
        return List.of(SILICON, CDTE, AMORPHOUS);
    }

    Material material() {
        return Material.of(name);
    }

    /** The 22 conditions of IEC 61853-1, with errors of the lamp and of the thermometer in proportion to noise. */
    List<MatrixPoint> matrix(double noise) {
        Random random = new Random(61853);
        List<MatrixPoint> matrix = new ArrayList<>();
        for (int g : new int[] {100, 200, 400, 600, 800, 1000, 1100}) {
            for (int t : new int[] {15, 25, 50, 75}) {
                if ((t == 15 && g == 1100) || (t == 50 && g < 400) || (t == 75 && g < 600)) {
                    continue;
                }
                MatrixPoint p = at(g * (1 + noise * random.nextGaussian()), t + 100 * noise * random.nextGaussian());
                matrix.add(new MatrixPoint(g, t, p.iscA(), p.vocV(), p.impA(), p.vmpV(), null));
            }
        }
        return matrix;
    }

    double pmpW(double irradianceWm2, double temperatureC) {
        MatrixPoint point = at(irradianceWm2, temperatureC);
        return point.impA() * point.vmpV();
    }

    MatrixPoint at(double irradianceWm2, double temperatureC) {
        double kelvin = temperatureC + 273.15;
        double vt = 8.617333e-5 * kelvin;
        double vt0 = 8.617333e-5 * 298.15;
        double growth = 3 * Math.log(kelvin / 298.15) + gapEv * (1 / vt0 - 1 / vt) - cellVocV / vt0;
        double iph = 2e-3 * irradianceWm2 * (1 + 4e-4 * (temperatureC - 25));
        double rs = 0.03 * cellVocV * (1 + rsPerK * (temperatureC - 25));
        DoubleUnaryOperator current = u -> {
            double x = drift * (1 - u / builtInV);
            return iph * x * -Math.expm1(-1 / x)
                    - 1.8 * Math.exp(growth / n) * Math.expm1(u / n / vt)
                    - 0.2 * Math.exp(growth / (n + 1)) * Math.expm1(u / (n + 1) / vt)
                    - 0.012 * u * (1 + u * u);
        };
        DoubleUnaryOperator power = u -> current.applyAsDouble(u) * (u - rs * current.applyAsDouble(u));
        double voc = zero(current, 0.99);
        double peak = zero(u -> power.applyAsDouble(u + 1e-6) - power.applyAsDouble(u - 1e-6), voc);
        double isc = current.applyAsDouble(zero(u -> rs * current.applyAsDouble(u) - u, voc));
        double imp = current.applyAsDouble(peak);
        return new MatrixPoint(irradianceWm2, temperatureC, isc, CELLS * voc, imp, CELLS * (peak - rs * imp), null);
    }

    private static double zero(DoubleUnaryOperator falling, double high) {
        double low = 0;
        for (double step = high / 2; step > 1e-13; step /= 2) {
            low += falling.applyAsDouble(low + step) > 0 ? step : 0;
        }
        return low;
    }
}
