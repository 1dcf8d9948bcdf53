package photocurve.domain.fitting;

import java.util.List;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;

/**
 * What the fitter finds for any sweep, lit or dark.
 *
 * @param circuit The best circuit.
 * @param residualsA The fitted current less the measured one at each point, in A.
 * @param standardErrors One standard deviation of each fitted parameter.
 * @param correlations One for each pair of fitted parameters, if details were asked for.
 * @param converged Whether the optimiser reached a minimum.
 * @param warnings About the parameters and the model.
 */
public record Estimate(
        Circuit circuit,
        double[] residualsA,
        Parameters standardErrors,
        List<Correlation> correlations,
        boolean converged,
        List<Warning> warnings) {}
