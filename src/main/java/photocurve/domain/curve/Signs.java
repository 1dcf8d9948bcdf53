package photocurve.domain.curve;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.numerics.Vectors;

/**
 * The factors, each 1 or −1, that turn a station's readings into the convention used here: forward voltage and
 * generated current positive, so that the current falls as the voltage rises.
 *
 * @param voltage The factor for voltages; −1 where the leads were swapped.
 * @param current The factor for currents.
 */
public record Signs(int voltage, int current) {

    /** A sweep whose currents all lie within this share of the largest has no trend to go by. */
    private static final double LEVEL = 0.2;

    /** On a level sweep, the ends show the knee if their currents differ by this share. */
    private static final double KNEE = 0.03;

    /** For a light curve, the only one of the four choices that has it fall through the first quadrant. */
    public static Signs ofLight(Curve curve) {
        return ofLight(Points.sorted(curve.voltageV(), curve.currentA()).withoutBlanks());
    }

    static Signs ofLight(Points all) {
        Points steady = all.steady();
        double[] v = steady.v();
        double[] i = steady.i();
        double lowest = StatUtils.min(i);
        double highest = StatUtils.max(i);
        if (highest - lowest < LEVEL * Math.max(highest, -lowest)) {
            return new Signs(forwardOfLevel(all, steady, highest), sign(highest));
        }
        // Falling fixes the product of the signs. The side that delivers power then fixes each.
        int product = -sign(trend(v, i));
        double forwardPower = 0;
        for (int k = 0; k < v.length; k++) {
            forwardPower += product * v[k] * i[k] > 0 ? product * Math.abs(v[k]) * i[k] : 0;
        }
        return new Signs(sign(forwardPower), product * sign(forwardPower));
    }

    /** Forward is the end at which the current falls, if three points lie on each side, and else the longer side. */
    private static int forwardOfLevel(Points all, Points steady, double levelA) {
        double[] v = all.v();
        if (v.length >= 5 && v[2] <= 0 && v[v.length - 3] >= 0) {
            for (Points points : List.of(steady, all)) {
                double fall = (points.i()[0] - points.i()[points.size() - 1]) / levelA;
                if (Math.abs(fall) > KNEE) {
                    return sign(fall);
                }
            }
        }
        return sign(v[0] + v[v.length - 1]);
    }

    /** For a dark curve, forward is the side on which the device conducts best. */
    public static Signs ofDark(Curve curve) {
        Points all = Points.sorted(curve.voltageV(), curve.currentA());
        Points steady = all.steady();
        int voltage = forwardOfDark(isOhmic(steady) ? all : steady);
        return new Signs(voltage, -voltage * sign(trend(steady.v(), steady.i())));
    }

    /** Whether both ends conduct about alike, so that only a reading beyond them can show the diode. */
    private static boolean isOhmic(Points points) {
        int last = points.size() - 1;
        double ratio = Math.abs(points.i()[0] * points.v()[last] / (points.i()[last] * points.v()[0]));
        return points.v()[0] < 0 && points.v()[last] > 0 && ratio > 1.0 / 3 && ratio < 3;
    }

    private static int forwardOfDark(Points points) {
        double[] v = points.v();
        double[] i = points.i();
        double reach = Math.min(StatUtils.max(v), -StatUtils.min(v));
        double span = Vectors.largestMagnitude(v);
        int longer = sign(StatUtils.min(v) + StatUtils.max(v));
        // The sides compare at equal voltage, which a short excursion past 0 V is too ohmic for.
        double[] largest = new double[3];
        for (int k = 0; k < v.length; k++) {
            int part = longer * v[k] < 0 ? 0 : longer * v[k] <= reach ? 1 : 2;
            largest[part] = Math.max(largest[part], Math.abs(i[k]));
        }
        boolean shorterConducts = largest[0] > 2 * largest[1] && largest[0] * span > largest[2] * reach;
        return shorterConducts ? -longer : longer;
    }

    /** The same points in the same order, in the convention used here. */
    public Curve applyTo(Curve curve) {
        return isPlain() ? curve : curve.withValues(times(voltage, curve.voltageV()), times(current, curve.currentA()));
    }

    boolean isPlain() {
        return voltage == 1 && current == 1;
    }

    private static double[] times(int factor, double[] values) {
        return Vectors.map(values, value -> factor * value + 0.0); // Adding zero turns −0 into 0.
    }

    /** The covariance of voltage and current, times the number of points. */
    private static double trend(double[] v, double[] i) {
        return Vectors.dot(v, i) - StatUtils.sum(v) * StatUtils.sum(i) / v.length;
    }

    private static int sign(double value) {
        return value < 0 ? -1 : 1;
    }
}
