package photocurve.domain.grading;

import photocurve.domain.Require;
import photocurve.domain.curve.Lot;

/**
 * Sweeps of a certified reference cell on the tester.
 *
 * @param recipe The recipe to calibrate for. Its translation, wafer and window apply, and drift is measured against any
 *     calibration that it has.
 * @param curves From 1 to 200 raw light sweeps, taken as in production. Five or more show the repeatability; lift the
 *     probes between them.
 * @param certified The cell's certified values.
 */
public record ReferenceInput(Recipe recipe, Lot curves, Certified certified) {
    private static final int MOST_SWEEPS = 200;

    public ReferenceInput {
        Require.count("curves", curves.entries().size(), 1, MOST_SWEEPS);
    }
}
