package photocurve.domain.flash;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/** Sweeps a simulated cell, by integrating its charge with BDF2 in several steps a reading. */
public final class FlashTester {
    private static final int SUBSTEPS = 4;

    private final double[] legsS;
    private int readings = 200;
    private double beyondVocV = 0.04;
    private double lowestV = -0.02;
    private double crowding;
    private double jitter;
    private double inductanceH;
    private double noise = 1;
    private DoubleUnaryOperator suns = share -> 1;

    /** The length of each leg in turn: positive towards open circuit, and negative back. */
    public FlashTester(double... legsS) {
        this.legsS = legsS;
    }

    public FlashTester readingsPerLeg(int count) {
        readings = count;
        return this;
    }

    public FlashTester from(double volts) {
        lowestV = volts;
        return this;
    }

    public FlashTester beyondVoc(double volts) {
        beyondVocV = volts;
        return this;
    }

    /** From 0, a straight ramp, to under 1, where the steps at the top shrink to nothing. The clock jitters as much. */
    public FlashTester uneven(double share) {
        crowding = share;
        jitter = share / 2;
        return this;
    }

    /** Between the cell and the voltmeter's probes. */
    public FlashTester inductance(double henries) {
        inductanceH = henries;
        return this;
    }

    /** A multiple of 0.03 % of Isc and 0.1 mV. */
    public FlashTester noise(double multiple) {
        noise = multiple;
        return this;
    }

    /** The light in suns, against the share of the flash that has passed. */
    public FlashTester lamp(DoubleUnaryOperator light) {
        suns = light;
        return this;
    }

    /** With time stamps, a monitor and the area. */
    public Curve sweep(SimulatedCell cell, Random random) {
        int size = readings * legsS.length;
        double topV = cell.vocV() + beyondVocV;
        double[] place = Vectors.of(size, k -> k == 0 ? 0 : (k + jitter * (random.nextDouble() - 0.5)) / readings);
        double totalS = timeS(legsS.length);
        double[] v = Vectors.map(place, at -> voltageV(at, topV));
        double[] i = new double[size];
        double[] rates = new double[size];
        for (int patch = 0; patch < cell.patches(); patch++) {
            integrate(cell, patch, place, topV, i, rates);
        }
        return Curve.of(
                        Vectors.of(size, k -> v[k] - inductanceH * rates[k] + 1e-4 * noise * random.nextGaussian()),
                        Vectors.map(i, current -> current + 3.6e-3 * noise * random.nextGaussian()))
                .withTemperatureC(25)
                .withIrradianceWm2(1000)
                .withAreaCm2(SimulatedCell.AREA_CM2)
                .withTimeS(Vectors.map(place, this::timeS))
                .withMonitorWm2(Vectors.map(place, at -> 1000 * suns.applyAsDouble(timeS(at) / totalS)));
    }

    private void integrate(SimulatedCell cell, int patch, double[] place, double topV, double[] i, double[] rates) {
        double ohm = cell.ohmCm2(patch);
        double totalS = timeS(legsS.length);
        double startV = voltageV(0, topV);
        double u = SimulatedCell.root(x -> (x - startV) / ohm - cell.currentPerCm2(x, suns.applyAsDouble(0)));
        double current = (u - startV) / ohm;
        double charge = cell.chargePerCm2(u);
        double earlier = charge;
        double lastS = Double.POSITIVE_INFINITY;
        i[0] += cell.areaCm2(patch) * current;
        for (int k = 1; k < place.length; k++) {
            double stride = (place[k] - place[k - 1]) / SUBSTEPS;
            double rate = 0;
            for (int step = 1; step <= SUBSTEPS; step++) {
                double at = place[k - 1] + step * stride;
                double stepS = timeS(at) - timeS(at - stride);
                double ratio = stepS / lastS;
                double known = (1 + ratio) * charge - ratio * ratio / (1 + ratio) * earlier;
                double v = voltageV(at, topV);
                double light = suns.applyAsDouble(timeS(at) / totalS);
                u = SimulatedCell.root(x -> ((1 + 2 * ratio) / (1 + ratio) * cell.chargePerCm2(x) - known) / stepS
                        + (x - v) / ohm
                        - cell.currentPerCm2(x, light));
                earlier = charge;
                charge = cell.chargePerCm2(u);
                lastS = stepS;
                rate = ((u - v) / ohm - current) / stepS;
                current = (u - v) / ohm;
            }
            i[k] += cell.areaCm2(patch) * current;
            rates[k] += cell.areaCm2(patch) * rate;
        }
    }

    /** A place counts legs: 1.5 is halfway through the second. */
    private double timeS(double place) {
        double sum = 0;
        for (int leg = 0; leg < legsS.length; leg++) {
            sum += Math.abs(legsS[leg]) * Math.max(0, Math.min(1, place - leg));
        }
        return sum;
    }

    private double voltageV(double place, double topV) {
        int leg = Math.min((int) place, legsS.length - 1);
        double up = legsS[leg] > 0 ? place - leg : 1 - (place - leg);
        return lowestV + (topV - lowestV) * (up + crowding * up * (1 - up));
    }
}
