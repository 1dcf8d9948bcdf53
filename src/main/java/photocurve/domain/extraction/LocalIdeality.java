package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.numerics.Vectors;

/**
 * The slope of the forward curve as an ideality factor per cell, dV/d(ln I) over kT/q. It tends to 2 where
 * recombination rules and to 1 where diffusion does; a shunt makes a hump at low voltage, and Rs a rise at the top.
 *
 * @param voltageV The terminal voltage, in V, ascending; 200 values at most.
 * @param measured From a straight line through ln I of the readings around each voltage.
 * @param fitted From the same line through the circuit's currents at those readings.
 */
public record LocalIdeality(double[] voltageV, double[] measured, double[] fitted) {
    private static final int MOST_VALUES = 200;

    /** A line takes the next voltage on each side, and all within this share of kT/q. */
    private static final double REACH = 0.5;

    /** Readings within this share of kT/q are at one voltage, and a slope among them would be all noise. */
    private static final double APART = 0.1;

    static LocalIdeality of(DarkReadings readings, Circuit circuit) {
        int[] forward = readings.forward();
        double[] v = Vectors.of(forward.length, k -> readings.sweep().voltageV(forward[k]));
        double[] measuredLog =
                Vectors.of(v.length, k -> Math.log(-readings.sweep().currentA(forward[k])));
        double[] fittedLog = Vectors.map(circuit.currentsA(v), i -> Math.log(-i));
        double thermalV = circuit.thermalVoltageV();
        List<double[]> rows = new ArrayList<>();
        int stride = 1 + (v.length - 1) / MOST_VALUES;
        for (int centre = 1; centre < v.length - 1; centre += stride) {
            int from = end(v, centre, -1, thermalV);
            int to = end(v, centre, 1, thermalV);
            if (from == centre || to == centre) {
                continue;
            }
            // A line's slope is that of the curve at the mean of its voltages.
            double atV = StatUtils.mean(v, from, to + 1 - from);
            double measured = 1 / (thermalV * slope(v, measuredLog, from, to));
            double fitted = 1 / (thermalV * slope(v, fittedLog, from, to));
            boolean advances = rows.isEmpty() || atV > rows.get(rows.size() - 1)[0];
            if (advances && measured > 0 && fitted > 0 && Double.isFinite(measured + fitted)) {
                rows.add(new double[] {atV, measured, fitted});
            }
        }
        return new LocalIdeality(
                Vectors.of(rows, row -> row[0]), Vectors.of(rows, row -> row[1]), Vectors.of(rows, row -> row[2]));
    }

    /** The line's last reading, downwards for a step of −1 and upwards for 1. */
    private static int end(double[] v, int centre, int step, double thermalV) {
        int next = lastWithin(v, centre, step, APART * thermalV) + step;
        if (next < 0 || next == v.length) {
            return centre;
        }
        return lastWithin(
                v, centre, step, Math.max(REACH * thermalV, Math.abs(v[next] - v[centre]) + APART * thermalV));
    }

    private static int lastWithin(double[] v, int centre, int step, double reachV) {
        int last = centre;
        while (last + step >= 0 && last + step < v.length && Math.abs(v[last + step] - v[centre]) <= reachV) {
            last += step;
        }
        return last;
    }

    private static double slope(double[] x, double[] y, int from, int to) {
        SimpleRegression line = new SimpleRegression();
        for (int k = from; k <= to; k++) {
            line.addData(x[k], y[k]);
        }
        return line.getSlope();
    }
}
