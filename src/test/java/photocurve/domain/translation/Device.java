package photocurve.domain.translation;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;

/**
 * A silicon device whose curve is known under any conditions. Its temperature law is written out here, apart from the
 * product's: Iph rises 0.06 % a kelvin, and I0 goes with (T³·exp(−Eg/kT))^(1/n).
 */
record Device(double iphA, double i0A, double n, double rsOhm, double rshOhm, int cells, double gapEv) {
    static final Device CELL = new Device(9.8, 2e-10, 1.1, 3e-3, 100, 1, 1.2);
    static final Device MODULE = new Device(9.8, 2e-10, 1.1, 0.3, 5000, 60, 1.2);
    static final Conditions STC = new Conditions(1000, 25);

    Circuit at(Conditions conditions) {
        double kelvin = conditions.temperatureC() + 273.15;
        double growth = Math.pow(kelvin / 298.15, 3) * Math.exp(gapEv * 11604.518 * (1 / 298.15 - 1 / kelvin));
        double light = conditions.irradianceWm2() / 1000 * (1 + 6e-4 * (kelvin - 298.15));
        return new Circuit(
                iphA * light,
                i0A * Math.pow(growth, 1 / n),
                n,
                null,
                null,
                rsOhm,
                rshOhm,
                conditions.temperatureC(),
                cells);
    }

    KeyPoints keyPoints(double irradianceWm2, double temperatureC) {
        return at(new Conditions(irradianceWm2, temperatureC)).keyPoints();
    }

    Curve sweep(double irradianceWm2, double temperatureC) {
        return Cells.sweep(at(new Conditions(irradianceWm2, temperatureC)), 100)
                .withExposure(new Exposure(irradianceWm2, null, null));
    }

    /** dVoc/dT by a central difference about 25 °C. */
    double betaVPerK(double irradianceWm2) {
        return (keyPoints(irradianceWm2, 26).vocV()
                        - keyPoints(irradianceWm2, 24).vocV())
                / 2;
    }

    /** The κ that moves the maximum power point's voltage by what β leaves over. */
    double kappaOhmPerK() {
        KeyPoints points = keyPoints(1000, 25);
        double alpha = 6e-4 * iphA;
        double slopeWPerK = (keyPoints(1000, 26).pmpW() - keyPoints(1000, 24).pmpW()) / 2;
        double shiftedWPerK = points.vmpV() * alpha + points.impA() * (betaVPerK(1000) - rsOhm * alpha);
        return (shiftedWPerK - slopeWPerK) / (points.impA() * points.impA());
    }

    /** For every method at once, for a target of 1000 W/m². B1 is n·kT/q over Voc, B2 its square, and ε is Eg + 3·kT/q. */
    Coefficients coefficients() {
        double vocV = keyPoints(1000, 25).vocV();
        double b1 = n * cells * 0.025693 / vocV;
        return new Coefficients(
                6e-4 * iphA,
                betaVPerK(1000),
                rsOhm,
                kappaOhmPerK(),
                6e-4,
                betaVPerK(1000) / vocV,
                b1,
                b1 * b1,
                gapEv + 3 * 0.025693,
                null,
                null);
    }

    /** As outdoors: the brighter the warmer, on no grid. */
    List<Curve> outdoors(int size, Random random) {
        return Stream.generate(() -> {
                    double irradiance = 400 + 800 * random.nextDouble();
                    return sweep(irradiance, 0.025 * irradiance + 25 * random.nextDouble());
                })
                .limit(size)
                .toList();
    }

    /** The curve with other conditions written on it. */
    static Curve labelled(Curve curve, double irradianceWm2, double temperatureC) {
        return new Curve(
                curve.id(),
                curve.voltageV(),
                curve.currentA(),
                temperatureC,
                curve.cellsInSeries(),
                irradianceWm2,
                null,
                null);
    }
}
