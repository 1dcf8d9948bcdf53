package photocurve.domain.fitting;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;

/**
 * A circuit fitted to a light curve.
 *
 * @param circuit The best circuit.
 * @param keyPoints The circuit's exact key points.
 * @param errors How far the circuit lies from the points used.
 * @param standardErrors One standard deviation of each fitted parameter. Held and absent parameters are left out.
 * @param converged Whether the optimiser reached a minimum.
 * @param pointsUsed The number of points fitted.
 * @param details The fitted curve, residuals and correlations, on request.
 * @param warnings What is wrong with the sweep, was left out or is poorly determined.
 */
public record Fit(
        Circuit circuit,
        KeyPoints keyPoints,
        FitErrors errors,
        Parameters standardErrors,
        boolean converged,
        int pointsUsed,
        @Nullable FitDetails details,
        List<Warning> warnings) {

    public Fit {
        warnings = List.copyOf(warnings);
    }

    static Fit of(Sweep sweep, Estimate estimate, boolean withDetails) {
        Circuit circuit = estimate.circuit();
        if (circuit.iphA() == 0
                || (circuit.i01A() + requireNonNullElse(circuit.i02A(), 0.0) == 0
                        && circuit.wafer() == null
                        && circuit.rshOhm() == null)) {
            throw new Refusal(
                    Problem.Code.NO_KNEE,
                    "No circuit with a short-circuit current and an open-circuit voltage follows this curve. %s",
                    sweep.lagWarnings().stream()
                            .findFirst()
                            .map(Warning::message)
                            .orElse("Sweep from 0 V through the knee."));
        }
        KeyPoints keyPoints = circuit.keyPoints(sweep.curve().exposure());
        List<Warning> warnings = new ArrayList<>(sweep.warnings());
        warnings.addAll(Diagnosis.ofCoverage(sweep, keyPoints));
        warnings.addAll(keyPoints.doubts(sweep.curve()));
        warnings.addAll(estimate.warnings());
        return new Fit(
                circuit,
                keyPoints,
                FitErrors.of(sweep, estimate.residualsA(), circuit.iphA()),
                estimate.standardErrors(),
                estimate.converged(),
                sweep.size(),
                withDetails ? FitDetails.of(sweep, estimate) : null,
                warnings);
    }
}
