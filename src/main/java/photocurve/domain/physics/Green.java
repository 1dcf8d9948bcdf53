package photocurve.domain.physics;

import java.util.List;
import photocurve.domain.Warning;

/** Green's empirical fill factor of a diode without resistances. */
final class Green {
    /** From here up, the formula is within 0.0002 of the exact fill factor. */
    private static final double LEAST_NORMALIZED_VOC = 10;

    private Green() {}

    static double fillFactor(double normalizedVoc, List<Warning> warnings) {
        if (normalizedVoc < LEAST_NORMALIZED_VOC) {
            warnings.add(Warning.note(
                    Warning.Code.BEYOND_METHOD_RANGE,
                    "Green's fill factor needs a normalised Voc above %s, and it is %s. Use the exact one.",
                    LEAST_NORMALIZED_VOC,
                    normalizedVoc));
        }
        return (normalizedVoc - Math.log(normalizedVoc + 0.72)) / (normalizedVoc + 1);
    }
}
