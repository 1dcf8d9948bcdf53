package photocurve.domain.grading;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.curve.Curve;

/**
 * What a tester measured on one cell. Send the readings raw, in the order of measurement.
 *
 * @param id A name for the cell, of 200 characters at most. It defaults to the position, from 0, and may repeat.
 * @param light The light sweep of the front.
 * @param dark A dark sweep, for REVERSE_CURRENT and PSEUDO_FILL_FACTOR. For the first, reverse readings are enough.
 * @param rear A light sweep of the rear, for bifaciality.
 */
public record TestedCell(
        @Nullable String id,
        Curve light,
        @Nullable Curve dark,
        @Nullable Curve rear) {

    public TestedCell {
        if (id != null && id.length() > Curve.LONGEST_ID) {
            throw Refusal.invalid("id", "must have %s characters at most", Curve.LONGEST_ID);
        }
    }

    /** A cell with a light sweep alone, named as that is. */
    public static TestedCell of(Curve light) {
        return new TestedCell(light.id(), light, null, null);
    }

    public TestedCell withDark(Curve sweep) {
        return new TestedCell(id, light, sweep, rear);
    }

    public TestedCell withRear(Curve sweep) {
        return new TestedCell(id, light, dark, sweep);
    }
}
