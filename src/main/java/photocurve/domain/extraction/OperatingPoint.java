package photocurve.domain.extraction;

import photocurve.domain.Require;

/**
 * A point of a light curve at which the device delivers power.
 *
 * @param voltageV The voltage, in V.
 * @param currentA The current, in A.
 */
public record OperatingPoint(double voltageV, double currentA) {
    public OperatingPoint {
        Require.positive("voltageV", voltageV);
        Require.positive("currentA", currentA);
    }
}
