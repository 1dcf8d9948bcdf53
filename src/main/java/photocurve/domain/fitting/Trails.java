package photocurve.domain.fitting;

import static photocurve.domain.junction.Axes.D1;
import static photocurve.domain.junction.Axes.D2;
import static photocurve.domain.junction.Axes.U1;
import static photocurve.domain.junction.Axes.U2;

import java.util.ArrayList;
import java.util.List;

/**
 * Where earlier scouts of two diodes went. The two ideality factors all but fix the other parameters, so a scout that
 * meets another's trail in those, at about its height, would only follow it down the same long valley.
 */
final class Trails {
    /** Idealities within this share of a trail's, and a misfit within the second, are on it. */
    private static final double NEAR = 0.12;

    private static final double LEVEL = 0.15;

    /** The inverse idealities in order and the misfit, on the way to least squares or past them. */
    private record Mark(double steep, double shallow, double misfit, boolean squares) {
        boolean isNear(Mark other) {
            return squares == other.squares
                    && Math.abs(steep - other.steep) < NEAR * steep
                    && Math.abs(shallow - other.shallow) < NEAR * shallow
                    && Math.abs(misfit - other.misfit) < LEVEL * misfit;
        }
    }

    private record Trail(List<Mark> marks, double lowest) {}

    private final List<Trail> trails = new ArrayList<>();
    private List<Mark> present = new ArrayList<>();
    private boolean met;

    /** Whether the present scout has met a trail. */
    boolean isMet() {
        return met;
    }

    /** Marks the present scout's step, and says whether that meets a trail which ends lower. */
    boolean meets(double[] x, double misfit, boolean squares) {
        // A diode that carries nothing has no ideality to go by.
        if (x[D1] == 0 || x[D2] == 0) {
            return false;
        }
        Mark mark = new Mark(Math.max(x[U1], x[U2]), Math.min(x[U1], x[U2]), misfit, squares);
        present.add(mark);
        for (Trail trail : trails) {
            for (Mark earlier : trail.marks()) {
                met |= trail.lowest() < misfit && mark.isNear(earlier);
            }
        }
        return met;
    }

    /** Ends the present scout's trail. */
    void end(double misfit) {
        trails.add(new Trail(present, misfit));
        present = new ArrayList<>();
        met = false;
    }
}
