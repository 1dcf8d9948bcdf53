package photocurve.domain.physics;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Require;

/** Checks on the arrays of a request. */
final class Samples {
    static final int MOST = 100_000;

    private Samples() {}

    /** A copy, or null for the empty array that generated clients send in place of none. */
    static double @Nullable [] orAbsent(double @Nullable [] values) {
        return values == null || values.length == 0 ? null : values.clone();
    }

    /** Refuses the first value out of range; the hint, if any, continues the sentence. */
    static void requireBetween(String field, double[] values, double low, double high, String hint) {
        for (int k = 0; k < values.length; k++) {
            if (!(values[k] >= low && values[k] <= high)) {
                throw new Require.Range(low, high)
                        .refuse(field + "/" + k, "must be from %s to %s, not %s%s", low, high, values[k], hint);
            }
        }
    }

    static void requireWavelengths(double[] wavelengthNm) {
        Require.count("wavelengthNm", wavelengthNm.length, 1, MOST);
        requireBetween("wavelengthNm", wavelengthNm, 50, 1e6, ": the unit is the nanometre");
    }
}
