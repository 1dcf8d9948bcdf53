package photocurve.domain;

import org.jspecify.annotations.Nullable;

/** Checks on input. Each names its field in the refusal, and lets an absent optional value pass. */
public final class Require {
    /** No reading or setting comes near this, and products of a few such numbers stay finite. */
    public static final double LARGEST = 1e30;

    private static final double SMALLEST = 1e-30;

    /** The least and the most that a number or a count may be. The OpenAPI document takes its ranges from these. */
    @Internal
    public record Range(double low, double high) {
        /** As {@link Refusal#invalid}, for a value outside this range. */
        public Refusal refuse(String field, String pattern, Object... values) {
            return new Refusal(Refusal.invalid(field, pattern, values).problem(), this);
        }
    }

    private Require() {}

    public static <T> T present(String field, @Nullable T value, String reason) {
        if (value == null) {
            throw Refusal.invalid(field, "is required %s", reason);
        }
        return value;
    }

    public static void between(String field, @Nullable Number value, double low, double high) {
        if (value != null && !(value.doubleValue() >= low && value.doubleValue() <= high)) {
            throw new Range(low, high).refuse(field, "must be from %s to %s, not %s", low, high, value);
        }
    }

    public static void finite(String field, @Nullable Double value) {
        between(field, value, -LARGEST, LARGEST);
    }

    public static void finite(String field, double[] values) {
        for (int k = 0; k < values.length; k++) {
            if (!(Math.abs(values[k]) <= LARGEST)) {
                throw new Range(-LARGEST, LARGEST)
                        .refuse(field + "/" + k, "must be a finite number, of magnitude %s at most", LARGEST);
            }
        }
    }

    public static void nonNegative(String field, @Nullable Double value) {
        if (value != null && value < 0) {
            throw Refusal.invalid(field, "must not be negative, and is %s", value);
        }
        between(field, value, 0, LARGEST);
    }

    public static void positive(String field, @Nullable Double value) {
        if (value != null && value <= 0) {
            throw Refusal.invalid(field, "must be positive, not %s", value);
        }
        between(field, value, SMALLEST, LARGEST);
    }

    public static void positive(String field, double[] values) {
        for (int k = 0; k < values.length; k++) {
            positive(field + "/" + k, values[k]);
        }
    }

    public static void ascending(String field, double[] values) {
        finite(field, values);
        for (int k = 1; k < values.length; k++) {
            if (values[k] <= values[k - 1]) {
                throw Refusal.invalid(field + "/" + k, "must be greater than the value before it");
            }
        }
    }

    public static void count(String field, int count, int least, int most) {
        if (count < least || count > most) {
            throw new Range(least, most).refuse(field, "must have from %s to %s entries, not %s", least, most, count);
        }
    }

    public static void sameLength(String field, double[] values, String otherField, double[] other) {
        if (values.length != other.length) {
            throw Refusal.invalid(field, "has %s values, but %s has %s", values.length, otherField, other.length);
        }
    }

    /** Refuses two fields that exclude each other. */
    public static void notBoth(String field, @Nullable Object value, String otherField, @Nullable Object other) {
        if (value != null && other != null) {
            throw Refusal.invalid(field, "cannot be sent together with %s", otherField);
        }
    }

    public static void temperatureC(@Nullable Double temperatureC) {
        between("temperatureC", temperatureC, -273, 1000);
    }

    public static void cellsInSeries(@Nullable Integer cellsInSeries) {
        between("cellsInSeries", cellsInSeries, 1, 100_000);
    }
}
