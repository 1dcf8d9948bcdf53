package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Constants;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/**
 * Tells why a sweep shows no light curve: a shorted or dead cell, or a tester that measured none. It takes the cell's
 * area to know what a cell's current is, and without that it blames the tester.
 *
 * @param raw With either sign.
 */
record Silence(Curve raw) {
    /** A current under this, for each W/m² and cm², is a fortieth of a silicon cell's, and may be a meter's offset. */
    private static final double FAINT_A = 1e-6;

    /** A current of this many faint ones is a good part of a cell's own. */
    private static final double STRONG = 10;

    /** No diode conducts below this voltage, in V. */
    private static final double LOW_V = 0.3;

    boolean isFaint(double currentA) {
        return currentA < faintA();
    }

    /** Only a cell that conducts is known to be there, and only a monitor shows that the lamp fired. */
    Stop explained() {
        boolean diode = faintA() > 0
                && Vectors.largestMagnitude(raw.currentA()) > STRONG * faintA()
                && Vectors.largestMagnitude(currentsA(0, LOW_V)) < STRONG * faintA();
        if (diode && raw.monitorWm2() != null) {
            return new Stop(Reason.Code.NO_POWER, "The cell conducts and the lamp is lit, but it delivers no power.");
        }
        return unlessShorted(
                Reason.Code.NO_CURRENT,
                diode
                        ? "The cell conducts, but delivers no power. Check that the lamp fired."
                        : "No current is generated. Check that the nest holds a cell, the probes and the lamp.");
    }

    Stop unlessShorted(Reason.Code code, String message) {
        return isShorted() ? new Stop(Reason.Code.NO_POWER, "The cell is shorted.") : new Stop(code, "%s", message);
    }

    /** Whether a strong current builds up from 0 V, far below any diode's knee, and never lets up. */
    boolean isShorted() {
        double[] low = currentsA(0, LOW_V);
        double[] beyond = currentsA(LOW_V / 2, Double.POSITIVE_INFINITY);
        if (faintA() == 0 || low.length == 0 || beyond.length == 0) {
            return false;
        }
        double leastA = Math.max(StatUtils.min(beyond), -StatUtils.max(beyond));
        return leastA > STRONG * faintA() && StatUtils.max(low) - StatUtils.min(low) > leastA;
    }

    /** Between two magnitudes of the voltage of one cell. */
    private double[] currentsA(double fromV, double toV) {
        double[] cellV = Vectors.map(raw.voltageV(), v -> Math.abs(v) / raw.cellsInSeries());
        double[] i = raw.currentA();
        return IntStream.range(0, i.length)
                .filter(k -> cellV[k] >= fromV && cellV[k] < toV)
                .mapToDouble(k -> i[k])
                .toArray();
    }

    private double faintA() {
        double areaCm2 = requireNonNullElse(raw.areaCm2(), 0.0) / raw.cellsInSeries();
        return FAINT_A * areaCm2 * requireNonNullElse(raw.irradianceWm2(), Constants.STC_IRRADIANCE_WM2);
    }
}
