package photocurve.domain.screening;

import photocurve.domain.Internal;

/**
 * A value with one standard uncertainty.
 *
 * @param inverse Whether the error is that of 1/value. A curve shows a shunt as a conductance and a lifetime as a rate,
 *     so either may be unbounded above and still be well bounded below.
 */
@Internal
public record Uncertain(double value, double error, boolean inverse) {

    public static Uncertain of(double value, double error) {
        return new Uncertain(value, error, false);
    }

    /** So many standard uncertainties higher; lower if negative. */
    public double plus(double errors) {
        if (errors == 0 || !inverse) {
            return value + errors * error;
        }
        return 1 / Math.max(0, 1 / value - errors * error);
    }

    /** In the value's own unit. */
    public double standardUncertainty() {
        return inverse ? error * value * value : error;
    }
}
