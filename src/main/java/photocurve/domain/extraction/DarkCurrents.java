package photocurve.domain.extraction;

import static java.util.Objects.requireNonNullElse;

import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/**
 * The currents at each point fitted, by ascending voltage (Mártil's Fig. 5). Forward current is negative, so plot the
 * magnitudes. The shunt, recombination and diffusion currents add up to the fitted one.
 *
 * @param voltageV The terminal voltage, in V.
 * @param junctionV The voltage across the junction (Eq. 4), in V.
 * @param measuredA The measured current, in A.
 * @param fittedA The circuit's current, in A.
 * @param shuntA The current through the shunt, in A.
 * @param recombinationA The current through the second diode, in A; zeros for a model with one diode.
 * @param diffusionA The current through the first diode, in A.
 * @param singleExponentialA The current of the single-exponential fit, in A.
 */
public record DarkCurrents(
        double[] voltageV,
        double[] junctionV,
        double[] measuredA,
        double[] fittedA,
        double[] shuntA,
        double[] recombinationA,
        double[] diffusionA,
        double[] singleExponentialA) {

    static DarkCurrents of(Sweep sweep, Circuit circuit, Circuit single) {
        double[] voltageV = sweep.voltagesV();
        double[] fittedA = circuit.currentsA(voltageV);
        double[] junctionV = Vectors.of(voltageV.length, k -> voltageV[k] + circuit.rsOhm() * fittedA[k]);
        Double rshOhm = circuit.rshOhm();
        return new DarkCurrents(
                voltageV,
                junctionV,
                sweep.currentsA(),
                fittedA,
                Vectors.map(junctionV, v -> rshOhm == null ? 0 : -v / rshOhm),
                diodeA(
                        circuit,
                        requireNonNullElse(circuit.i02A(), 0.0),
                        requireNonNullElse(circuit.n2(), 2.0),
                        junctionV),
                diodeA(circuit, circuit.i01A(), circuit.n1(), junctionV),
                single.currentsA(voltageV));
    }

    private static double[] diodeA(Circuit circuit, double i0A, double n, double[] junctionV) {
        return new Circuit(0, i0A, n, null, null, 0, null, circuit.temperatureC(), circuit.cellsInSeries())
                .currentsA(junctionV);
    }
}
