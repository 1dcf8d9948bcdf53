package photocurve.domain.extraction;

import photocurve.domain.Require;

/**
 * How far off any one reading may be.
 *
 * @param currentA For a current, in A.
 * @param voltageV For a voltage, in V.
 */
public record ReadingError(double currentA, double voltageV) {
    public ReadingError {
        Require.nonNegative("currentA", currentA);
        Require.nonNegative("voltageV", voltageV);
    }
}
