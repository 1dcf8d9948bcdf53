package photocurve.domain.circuit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * A circuit's curve.
 *
 * @param curve The points, in the order of the request.
 * @param keyPoints The circuit's exact key points, unless it is in the dark.
 * @param approximationError How far the approximation lies from the exact curve, for PICCIANO.
 * @param warnings What the approximation leaves out, and what is implausible.
 */
public record Simulation(
        Curve curve,
        @Nullable KeyPoints keyPoints,
        @Nullable ApproximationError approximationError,
        List<Warning> warnings) {
    private static final int DEFAULT_POINTS = 101;

    /** An approximation that is off by this share of the photocurrent gets a warning. */
    private static final double ROUGH = 0.01;

    /**
     * The difference between approximate and exact currents, over the points returned.
     *
     * @param largestA Its largest magnitude, in A.
     * @param rmseA Its r.m.s. value, in A.
     */
    public record ApproximationError(double largestA, double rmseA) {}

    public static Simulation of(SimulationInput input) {
        Circuit circuit = input.circuit();
        Exposure exposure =
                new Exposure(input.irradianceWm2(), input.areaCm2(), input.calibratedIscA(), circuit.cellAreaCm2());
        KeyPoints keyPoints = circuit.iphA() == 0 ? null : circuit.keyPoints(exposure);
        Curve exact = exact(input, keyPoints).withExposure(exposure).withWafer(circuit.wafer());
        List<Warning> warnings = new ArrayList<>(SentCircuit.warnings(circuit, exposure));
        warnings.addAll(Plausibility.ofVoltages(input.voltageV(), circuit.cellsInSeries()));
        warnings.addAll(Plausibility.ofCurrents(input.currentA(), circuit.iphA()));
        if (input.method() == SimulationInput.SimulationMethod.EXACT) {
            return new Simulation(exact, keyPoints, null, List.copyOf(warnings));
        }
        double[] exactA = exact.currentA();
        double[] roughA = Vectors.map(exact.voltageV(), v -> explicitA(circuit, v));
        double[] errorsA = Vectors.of(roughA.length, k -> roughA[k] - exactA[k]);
        ApproximationError error = new ApproximationError(Vectors.largestMagnitude(errorsA), Vectors.rms(errorsA));
        if (circuit.rshOhm() != null || circuit.i02A() != null || circuit.wafer() != null) {
            warnings.add(Warning.of(Warning.Code.ASSUMED, "This approximation has no shunt, second diode or wafer."));
        }
        if (error.largestA() > ROUGH * Math.max(circuit.iphA(), Vectors.largestMagnitude(exactA))) {
            warnings.add(Warning.of(
                    Warning.Code.BEYOND_METHOD_RANGE,
                    "The approximation is off by up to %s A. It holds while Rs·I is well below n·kT/q.",
                    error.largestA()));
        }
        return new Simulation(exact.withPoints(exact.voltageV(), roughA), keyPoints, error, List.copyOf(warnings));
    }

    private static Curve exact(SimulationInput input, @Nullable KeyPoints keyPoints) {
        Circuit circuit = input.circuit();
        double[] currentsA = input.currentA();
        if (currentsA != null) {
            return circuit.curve(new double[0]).withPoints(Vectors.map(currentsA, circuit::voltageV), currentsA);
        }
        if (input.voltageV() != null || keyPoints == null) {
            return circuit.curve(Require.present("voltageV", input.voltageV(), "for a circuit in the dark"));
        }
        return circuit.curve(
                Vectors.evenlySpaced(0, keyPoints.vocV(), requireNonNullElse(input.points(), DEFAULT_POINTS)));
    }

    /** Picciano's Eq. 11, in which E = exp((V − A)/B). */
    private static double explicitA(Circuit circuit, double voltageV) {
        double bV = circuit.n1() * circuit.thermalVoltageV();
        double eA = Math.exp(voltageV / bV + Math.log(circuit.i01A()));
        double ilA = circuit.iphA() + circuit.i01A();
        double currentA = eA > 1
                ? (ilA / eA - 1) / (1 / eA + circuit.rsOhm() / bV)
                : (ilA - eA) / (1 + circuit.rsOhm() * eA / bV);
        return Junction.inRange(currentA);
    }
}
