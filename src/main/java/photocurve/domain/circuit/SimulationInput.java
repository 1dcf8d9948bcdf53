package photocurve.domain.circuit;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.Exposure;

/**
 * A circuit, and where to compute its curve: at voltages, at currents, or at equal steps from 0 V to open circuit.
 *
 * @param circuit The circuit.
 * @param voltageV The voltages at which to find the current, in V.
 * @param currentA The currents at which to find the voltage, in A.
 * @param points The number of equal steps' ends, from 2 to 100,000; 101 if no voltages or currents are sent.
 * @param method How to find the current.
 * @param irradianceWm2 The irradiance, in W/m², for the efficiency. It does not scale the photocurrent: predict does.
 * @param areaCm2 The area of the whole device, in cm², for Jsc and the efficiency.
 * @param calibratedIscA The device's short-circuit current at 1000 W/m², in A, in place of the irradiance.
 */
public record SimulationInput(
        Circuit circuit,
        double @Nullable [] voltageV,
        double @Nullable [] currentA,
        @Nullable Integer points,
        @Default("EXACT") SimulationMethod method,
        @Nullable Double irradianceWm2,
        @Nullable Double areaCm2,
        @Nullable Double calibratedIscA) {
    private static final int MOST_POINTS = 100_000;

    /** EXACT solves the circuit. PICCIANO is an explicit approximation, for one diode and a small Rs. */
    public enum SimulationMethod {
        EXACT,
        PICCIANO
    }

    public SimulationInput {
        Require.notBoth("currentA", currentA, "voltageV", voltageV);
        Require.notBoth("points", points, "voltageV", voltageV);
        Require.notBoth("points", points, "currentA", currentA);
        Require.between("points", points, 2, MOST_POINTS);
        new Exposure(irradianceWm2, areaCm2, calibratedIscA); // It checks all three.
        requireReadings("voltageV", voltageV);
        requireReadings("currentA", currentA);
        if (currentA != null && method == SimulationMethod.PICCIANO) {
            throw Refusal.invalid("currentA", "cannot be used with PICCIANO, which gives the current at a voltage");
        }
    }

    private static void requireReadings(String field, double @Nullable [] values) {
        if (values != null) {
            Require.count(field, values.length, 1, Integer.MAX_VALUE);
            Require.finite(field, values);
        }
    }
}
