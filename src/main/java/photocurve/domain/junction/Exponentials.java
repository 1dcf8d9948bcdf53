package photocurve.domain.junction;

import photocurve.domain.numerics.Vectors;

/**
 * Many exponentials at once, within two units in the last place and three times as fast as {@link Math#exp}. Each is a
 * tabled one times a short series (Tang 1989), and the series is a loop that the compiler turns into vector instructions.
 */
final class Exponentials {
    private static final int LOWEST = -96;
    private static final int HIGHEST = 48;
    private static final int STEPS_PER_UNIT = 32;

    /** Doubles of this size lie one step apart, so adding it rounds to a step, and leaves the steps in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52 / STEPS_PER_UNIT;

    private static final long FIRST_BITS = Double.doubleToRawLongBits(ROUNDER + LOWEST);
    private static final double[] TABLE =
            Vectors.of((HIGHEST - LOWEST) * STEPS_PER_UNIT, k -> StrictMath.exp(LOWEST + (double) k / STEPS_PER_UNIT));

    private final double[] values;
    private final double[] rests;

    Exponentials(int points) {
        values = new double[points];
        rests = new double[points];
    }

    /** Those last computed. */
    double[] values() {
        return values;
    }

    /** exp(slope·u + offset) for each u, in an array that the next call overwrites. */
    double[] of(double slope, double[] u, double offset) {
        double[] e = values;
        double[] r = rests;
        for (int k = 0; k < u.length; k++) {
            double exponent = slope * u[k] + offset;
            double rounded = exponent + ROUNDER;
            long entry = Double.doubleToRawLongBits(rounded) - FIRST_BITS;
            if (entry >= 0 && entry < TABLE.length) {
                e[k] = TABLE[(int) entry];
                r[k] = exponent - (rounded - ROUNDER);
            } else {
                e[k] = Math.exp(exponent);
                r[k] = 0;
            }
        }
        for (int k = 0; k < u.length; k++) {
            double z = r[k];
            e[k] *= 1 + z * (1 + z * (1. / 2 + z * (1. / 6 + z * (1. / 24 + z * (1. / 120 + z * (1. / 720))))));
        }
        return e;
    }
}
