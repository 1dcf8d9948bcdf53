package photocurve.domain.extraction;

import static java.util.Objects.requireNonNullElse;

import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/**
 * The currents at each point fitted, by ascending voltage . Forward current is negative, so plot the
 * magnitudes. The shunt, recombination and diffusion currents add up to the fitted one.
 *
 * @param voltageV The terminal voltage, in V.
 * @param junctionV The voltage across the junction , which is V + I·Rs, in V.
 * @param measuredA The measured current, in A.
 * @param fittedA The circuit's current, in A.
 * @param shuntA The current through the shunt, in A.
 * @param recombinationA The current through the second diode, in A; zeros for a model with one diode.
 * @param diffusionA The current through the first diode, and in the wafer for SILICON, in A.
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
        Circuit junction = circuit.with(Parameter.RS, 0).with(Parameter.RSH, Double.POSITIVE_INFINITY);
        Circuit secondDiode = new Circuit(
                0,
                requireNonNullElse(circuit.i02A(), 0.0),
                requireNonNullElse(circuit.n2(), 2.0),
                null,
                null,
                0,
                null,
                circuit.temperatureC(),
                circuit.cellsInSeries());
        return new DarkCurrents(
                voltageV,
                junctionV,
                sweep.currentsA(),
                fittedA,
                Vectors.map(junctionV, v -> rshOhm == null ? 0 : -v / rshOhm),
                secondDiode.currentsA(junctionV),
                (circuit.i02A() == null ? junction : junction.with(Parameter.I02, 0)).currentsA(junctionV),
                single.currentsA(voltageV));
    }
}
