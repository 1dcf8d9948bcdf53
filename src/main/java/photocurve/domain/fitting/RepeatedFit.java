package photocurve.domain.fitting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Rejection;

/**
 * One circuit fitted to repeated sweeps of a device, with each point weighted by the noise that was found.
 *
 * @param circuit The best circuit.
 * @param keyPoints The circuit's exact key points.
 * @param errors How far the circuit lies from the points of all sweeps, unweighted.
 * @param standardErrors One standard deviation of each fitted parameter. Held and absent parameters are left out.
 * @param converged Whether the optimiser reached a minimum.
 * @param pointsUsed The number of points fitted, over all sweeps.
 * @param noise The noise on current and voltage.
 * @param details The fitted curve, residuals and correlations, on request.
 * @param rejected The sweeps that were left out, with reasons.
 * @param warnings What is wrong with the sweeps, was left out or is poorly determined.
 */
public record RepeatedFit(
        Circuit circuit,
        KeyPoints keyPoints,
        FitErrors errors,
        Parameters standardErrors,
        boolean converged,
        int pointsUsed,
        Noise noise,
        @Nullable FitDetails details,
        List<Rejection> rejected,
        List<Warning> warnings) {}
