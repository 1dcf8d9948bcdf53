package photocurve.domain.curve;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import photocurve.domain.Warning;

/** Finds the readings that a field tracer takes near 0 V before its load has settled. */
final class LeadIn {
    private static final int MOST_READINGS = 3;

    /** They lie between these shares of Voc. A bypass diode's step comes later, and breakdown earlier. */
    private static final double EARLIEST = -0.05;

    private static final double LATEST = 0.13;

    /** The plateau that they are held against runs to this share of Voc, and has this many readings at least. */
    private static final double PLATEAU = 0.35;

    private static final int FEWEST_ON_PLATEAU = 5;

    /** The last of them is off the plateau by a share of Isc between these. */
    private static final double LEAST_OFFSET = 0.005;

    private static final double MOST_OFFSET = 0.3;

    private LeadIn() {}

    /** Drops the first readings where they break off from the straight plateau that follows, and says so. */
    static Points dropFrom(Points points, Outline outline, List<Warning> warnings) {
        int count = count(points, outline);
        // A lone reading that is far off may be a contact that dropped out.
        if (count == 0 || (count == 1 && Spikes.isSpike(points, 0, outline))) {
            return points;
        }
        warnings.add(Warning.note(
                Warning.Code.POINTS_LEFT_OUT,
                "The readings up to %s V lie off the plateau that follows, as a tracer's first ones do. They are left out: %s.",
                points.v()[count - 1],
                count));
        return points.where(k -> k >= count);
    }

    private static int count(Points points, Outline outline) {
        double[] v = points.v();
        double[] i = points.i();
        SimpleRegression plateau = new SimpleRegression();
        for (int k = MOST_READINGS; k < v.length && v[k] <= PLATEAU * outline.vocV(); k++) {
            plateau.addData(v[k], points.steadyCurrent(k));
        }
        if (v[0] < EARLIEST * outline.vocV() || plateau.getN() < FEWEST_ON_PLATEAU) {
            return 0;
        }
        double iscA = plateau.getIntercept();
        // A curve that bends smoothly towards 0 V misses the line at the first reading on it as well.
        double scatterA = Math.max(
                Math.max(outline.noiseA(), Math.sqrt(plateau.getMeanSquareError())),
                Math.abs(i[MOST_READINGS] - plateau.predict(v[MOST_READINGS])) / 2);
        for (int k = MOST_READINGS - 1; k >= 0; k--) {
            double offsetA = Math.abs(i[k] - plateau.predict(v[k]));
            if (offsetA > Math.max(LEAST_OFFSET * iscA, Quality.SIGNIFICANT * scatterA)) {
                boolean alone = k > 0 && Math.abs(i[0] - plateau.predict(v[0])) < LEAST_OFFSET * iscA;
                return v[k] <= LATEST * outline.vocV() && offsetA <= MOST_OFFSET * iscA && !alone ? k + 1 : 0;
            }
        }
        return 0;
    }
}
