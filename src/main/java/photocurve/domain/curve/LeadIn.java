package photocurve.domain.curve;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

/** Finds the readings that a field tracer takes near 0 V before its load has settled. */
final class LeadIn {
    private static final int MOST_READINGS = 3;

    /** They lie between these shares of Voc. A bypass diode's step comes later, and breakdown earlier. */
    private static final double EARLIEST = -0.05;

    private static final double LATEST = 0.13;

    /** The plateau that they are held against runs to this share of Voc, or on a sparse sweep to the second at most. */
    private static final double PLATEAU = 0.35;

    private static final double LONGEST_PLATEAU = 0.55;
    private static final int FEWEST_ON_PLATEAU = 5;
    private static final int ENOUGH_ON_PLATEAU = 15;

    /** Shares of Isc: the first of them is off the plateau by this at least, and the last by the second at most. */
    private static final double LEAST_OFFSET = 0.005;

    private static final double MOST_OFFSET = 0.3;

    /** In standard deviations: each of them lies off by more than the first, and their mean by the second. */
    private static final double SUSPECT = 2.5;

    private static final double CLEAR = 5;

    /** Their offset ends abruptly, falling by this factor at least. A curve that bends towards 0 V does so smoothly. */
    private static final double ABRUPT = 3.5;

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
        if (v[0] < EARLIEST * outline.vocV()) {
            return 0;
        }
        for (int count = Math.min(MOST_READINGS, v.length); count > 0; count--) {
            if (v[count - 1] <= LATEST * outline.vocV() && breakOff(points, count, outline)) {
                return count;
            }
        }
        return 0;
    }

    private static boolean breakOff(Points points, int count, Outline outline) {
        SimpleRegression plateau = plateau(points, count, outline);
        if (plateau.getN() < FEWEST_ON_PLATEAU) {
            return false;
        }
        double[] offsetsA = Vectors.of(count + 1, k -> Math.abs(points.i()[k] - plateau.predict(points.v()[k])));
        double lastA = offsetsA[count - 1];
        double iscA = plateau.getIntercept();
        double scatterA = Math.max(outline.noiseA(), Math.sqrt(plateau.getMeanSquareError()));
        // The line's own error at 0 V, which a gap before the plateau enlarges.
        double meanV = StatUtils.mean(points.v(), count, (int) plateau.getN());
        double leverage = 1.0 / plateau.getN() + meanV * meanV / plateau.getXSumSquares();
        return offsetsA[0] > LEAST_OFFSET * iscA
                && Math.min(offsetsA[0], lastA) > SUSPECT * scatterA
                && lastA <= MOST_OFFSET * iscA
                && offsetsA[count] <= Math.max(lastA / ABRUPT, CLEAR * outline.noiseA())
                && StatUtils.mean(offsetsA, 0, count) > CLEAR * scatterA * Math.sqrt(1.0 / count + leverage);
    }

    private static SimpleRegression plateau(Points points, int first, Outline outline) {
        double[] v = points.v();
        SimpleRegression plateau = new SimpleRegression();
        for (int k = first; k < v.length; k++) {
            if (v[k] > (plateau.getN() < ENOUGH_ON_PLATEAU ? LONGEST_PLATEAU : PLATEAU) * outline.vocV()) {
                break;
            }
            plateau.addData(v[k], points.steadyCurrent(k));
        }
        return plateau;
    }
}
