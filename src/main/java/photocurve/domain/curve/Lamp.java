package photocurve.domain.curve;

import java.util.List;
import java.util.stream.IntStream;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;

/** Takes a lamp's wandering out of a curve. Only the photocurrent follows the light: I + Iph·(1 − G/G0) at equal u. */
final class Lamp {
    /** A correction of more than this share is a translation, and needs the cell's own coefficients. */
    private static final double LARGE = 0.2;

    private Lamp() {}

    /** G/G0 at each reading; 1 without a monitor. */
    static double[] light(Curve curve) {
        double[] monitor = curve.monitorWm2();
        if (monitor == null) {
            return Vectors.of(curve.size(), k -> 1);
        }
        Double irradianceWm2 = curve.irradianceWm2();
        return Vectors.over(monitor, irradianceWm2 == null ? Vectors.median(monitor) : irradianceWm2);
    }

    /** Says how far the monitor was from the level that the currents are corrected to. */
    static Warning corrected(double[] light) {
        double furthest = Vectors.largestMagnitude(Vectors.map(light, share -> share - 1));
        boolean far = Math.abs(Vectors.median(light) - 1) > LARGE;
        return Warning.doubtIf(
                far,
                far ? Code.EXTRAPOLATED : Code.CORRECTED,
                "The currents are corrected for the lamp, which was up to %s %% off its level.",
                100 * furthest);
    }

    /** The curve under steady light, in the same order, for a sweep that needs no other correction. */
    static Curve steadied(Curve curve, List<Warning> warnings) {
        if (curve.monitorWm2() == null) {
            return curve;
        }
        double[] light = light(curve);
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        Outline outline = Outline.of(Points.sorted(v, Vectors.of(v.length, k -> i[k] / light[k])));
        double[] lackingA = Vectors.map(light, share -> outline.iscA() * (1 - share));
        double rsOhm = resistanceOhm(v, i, light, outline);
        warnings.add(corrected(light));
        return curve.withMonitorWm2(null)
                .withValues(
                        Vectors.of(v.length, k -> v[k] - rsOhm * lackingA[k]),
                        Vectors.of(v.length, k -> i[k] + lackingA[k]));
    }

    /** From V = a − Rs·I + B·ln(Iph − I) past the knee. It only moves the voltages by Rs·ΔI, so a rough one will do. */
    private static double resistanceOhm(double[] v, double[] i, double[] light, Outline outline) {
        double[] share = Vectors.over(i, outline.iscA());
        int[] past = IntStream.range(0, v.length)
                .filter(k -> v[k] > outline.vocV() / 2 && share[k] < 0.9 * light[k] && share[k] > -1)
                .toArray();
        return Regression.of(
                        k -> new double[] {1, -i[past[k]], Math.log(light[past[k]] - share[past[k]])},
                        Vectors.of(past.length, k -> v[past[k]]))
                .map(fit -> Math.max(0, Math.min(fit.coefficients()[1], outline.vocV() / outline.iscA())))
                .orElse(0.0);
    }
}
