package photocurve.domain.extraction;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;

/**
 * Points at which the junction takes the same current, and so has the same voltage. Their terminal voltages then fall on
 * a line against their terminal currents, and its slope is −Rs.
 */
record ResistanceLine(List<Point> points) {
    /**
     * One curve's point.
     *
     * @param currentA The terminal current.
     * @param lit Whether it was placed by two readings of current, Isc and its own, and not by one.
     * @param noiseA The scatter of a reading of current.
     */
    record Point(double currentA, JunctionTrace.Reading reading, boolean lit, double noiseA, double temperatureC) {
        double errorV() {
            return Math.max(reading.errorV(), noiseA * reading.slopeOhm());
        }
    }

    double rsOhm() {
        return -Vectors.dot(weights(), Vectors.of(points, point -> point.reading.voltageV()));
    }

    /** Picciano's Eq. 12 over every reading. A misread current moves the point along its curve. */
    double worstCaseOhm(ReadingError error) {
        double rsOhm = rsOhm();
        return Vectors.dot(Vectors.map(weights(), Math::abs), Vectors.of(points, point -> {
            double slopeOhm = point.reading.slopeOhm();
            return error.voltageV() + error.currentA() * (slopeOhm + (point.lit ? Math.abs(slopeOhm - rsOhm) : 0));
        }));
    }

    /** The standard deviation that the noise of the sweeps gives Rs, or the scatter about the line if that is more. */
    double scatterOhm() {
        double[] weights = weights();
        double[] noiseOhm =
                Vectors.of(weights.length, k -> weights[k] * points.get(k).errorV());
        return Math.max(
                Math.sqrt(Vectors.dot(noiseOhm, noiseOhm)),
                Regression.of(
                                k -> new double[] {1, points.get(k).currentA},
                                Vectors.of(points, point -> point.reading.voltageV()))
                        .map(line -> line.standardErrors()[1])
                        .orElse(0.0));
    }

    /** What the differences in temperature add to Rs, if the voltage has this coefficient. */
    double thermalErrorOhm(double slopeVPerK) {
        double firstC = points.get(0).temperatureC;
        return -slopeVPerK * Vectors.dot(weights(), Vectors.of(points, point -> point.temperatureC - firstC));
    }

    /** The derivative of the least-squares slope by each voltage: for two points, ±1/(I2 − I1). */
    private double[] weights() {
        double[] currentsA = Vectors.of(points, Point::currentA);
        double meanA = StatUtils.mean(currentsA);
        double[] centred = Vectors.map(currentsA, i -> i - meanA);
        double squares = Vectors.dot(centred, centred);
        return Vectors.map(centred, i -> i / squares);
    }
}
