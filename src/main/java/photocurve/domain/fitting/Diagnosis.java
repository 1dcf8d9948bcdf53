package photocurve.domain.fitting;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Squares;

/** Says where a fit should not be taken at its word. */
final class Diagnosis {
    /** A parameter is not determined once its 95 % interval reaches zero. */
    static final double UNDETERMINED = 0.5;

    /** A pattern in the residuals below this share of the current is too faint to matter. */
    private static final double FAINT = 1e-4;

    /** The fewest points on the bend that fix a diode and a series resistance. */
    private static final int FEWEST_ON_KNEE = 3;

    /** No junction has an ideality factor under 1; this leaves room for a misread temperature or a drifting lamp. */
    private static final double LEAST_IDEALITY = 0.75;

    private Diagnosis() {}

    /** About the parameters and the model. The problem was last visited at the minimum. */
    static List<Warning> ofEstimate(
            Search.Result found, Circuit circuit, Parameters standardErrors, FitOptions options) {
        List<Warning> warnings = new ArrayList<>();
        if (!found.minimum().converged()) {
            warnings.add(
                    Warning.of(Code.NOT_CONVERGED, "%s stopped before it reached a minimum.", options.optimizer()));
        }
        List<String> onBound = new ArrayList<>();
        List<String> undetermined = new ArrayList<>();
        for (Parameter parameter : options.model().parameters()) {
            Double value = circuit.parameters().get(parameter);
            Double error = standardErrors.get(parameter);
            if (circuit.wafer() != null && SiliconWarnings.INTERCHANGEABLE.contains(parameter)) {
                continue;
            }
            if (options.adjusts(parameter) && (value == null || isOnBound(parameter, value, circuit))) {
                onBound.add(value == null ? "rshOhm (no shunt)" : Text.format("%s (%s)", parameter.field(), value));
            } else if (options.adjusts(parameter) && value != null && (error == null || error > UNDETERMINED * value)) {
                undetermined.add(parameter.field());
            }
        }
        if (!onBound.isEmpty()) {
            String hint = circuit.n1() == Coordinates.HIGHEST_N ? " Check cellsInSeries." : "";
            warnings.add(Warning.of(
                    Code.ON_BOUND, "Stopped by a bound and not by the data: %s.%s", String.join(", ", onBound), hint));
        }
        if (!undetermined.isEmpty()) {
            warnings.add(Warning.of(
                    Code.POORLY_DETERMINED,
                    "The data do not determine %s: the standard error is over half the value.",
                    String.join(", ", undetermined)));
        }
        if (options.adjusts(Parameter.N1)
                && circuit.cellsInSeries() > 1
                && circuit.n1() + 2 * requireNonNullElse(standardErrors.n1(), 0.0) < LEAST_IDEALITY
                && !options.adjusts(Parameter.I02)) {
            warnings.add(Warning.of(
                    Code.IMPLAUSIBLE,
                    "An ideality factor of %s is below any junction's. Check cellsInSeries: a module of 144 half cells"
                            + " has 72 in series.",
                    circuit.n1()));
        }
        warnings.addAll(SiliconWarnings.of(found.problem().coordinates(), circuit, standardErrors));
        if (warnings.stream().noneMatch(warning -> warning.code() == Code.MODEL_MISMATCH)) {
            pattern(found.problem()).ifPresent(warnings::add);
        }
        if (options.adjusts(Parameter.I02)
                && circuit.wafer() == null
                && secondDiodeIsIdle(found, circuit, standardErrors, options)) {
            warnings.add(Warning.of(
                    Code.SECOND_DIODE_UNNEEDED,
                    "One diode follows this curve as well as two, within its noise. Use SINGLE_DIODE."));
        }
        return warnings;
    }

    /** About how much of the curve the sweep shows. */
    static List<Warning> ofCoverage(Sweep sweep, KeyPoints fitted) {
        List<Warning> warnings = new ArrayList<>();
        if (!sweep.reachesShortCircuit()) {
            warnings.add(Warning.of(
                    Code.EXTRAPOLATED, "The sweep starts at %s V, so Isc is extrapolated.", sweep.voltageV(0)));
        }
        double lowestA = sweep.currentA(sweep.size() - 1);
        if (!sweep.reachesOpenCircuit()) {
            warnings.add(Warning.of(Code.EXTRAPOLATED, "The sweep stops at %s A, so Voc is extrapolated.", lowestA));
        }
        int onKnee = 0;
        for (int k = 0; k < sweep.size(); k++) {
            onKnee += sweep.voltageV(k) > 0.9 * fitted.vmpV() ? 1 : 0;
        }
        if (onKnee < FEWEST_ON_KNEE || lowestA > 0.6 * fitted.impA() || sweep.voltageV(0) > 0.9 * fitted.vmpV()) {
            warnings.add(Warning.of(
                    Code.LITTLE_KNEE,
                    "The sweep shows too little of the knee to fix the diode and Rs. Sweep from 0 V to open circuit."));
        }
        return warnings;
    }

    private static boolean isOnBound(Parameter parameter, double value, Circuit circuit) {
        boolean atEnd = value <= Coordinates.LOWEST_N || value >= Coordinates.HIGHEST_N;
        return switch (parameter) {
            case N1 -> atEnd;
            case N2 -> atEnd || value == circuit.n1();
            default -> value == 0;
        };
    }

    /** Noise is not correlated from one point to the next, and the misfit of a wrong model is. */
    private static Optional<Warning> pattern(SweepProblem problem) {
        double[] residuals = problem.residuals();
        Squares squares = problem.loss().asSquares();
        double[] weights = squares.weights();
        double together = 0;
        for (int k = 1; k < residuals.length; k++) {
            together += Math.sqrt(weights[k - 1] * weights[k]) * residuals[k - 1] * residuals[k];
        }
        double correlation = together / squares.value(residuals);
        double share = Math.sqrt(together / squares.value(problem.currents()));
        // A fit leaves noise a little anti-correlated, so 2.5 standard deviations are seldom passed by chance.
        if (share > FAINT && correlation > Math.max(0.2, 2.5 / Math.sqrt(residuals.length))) {
            return Optional.of(Warning.of(
                    Code.MODEL_MISMATCH,
                    "The residuals follow a pattern, of about %s %% of the current. The model misses part of this"
                            + " device, so its parameters are less sure than their standard errors say.",
                    100 * share));
        }
        return Optional.empty();
    }

    /** By the Bayesian information criterion where one diode was tried, and else by the diode's own error. */
    private static boolean secondDiodeIsIdle(
            Search.Result found, Circuit circuit, Parameters standardErrors, FitOptions options) {
        double i02A = requireNonNullElse(circuit.i02A(), 0.0);
        if (i02A == 0
                || found.oneDiodeValue() < 1e3 * found.problem().landscape().negligible()) {
            return true;
        }
        if (Double.isInfinite(found.oneDiodeValue())) {
            return !options.adjusts(Parameter.N2) && i02A < 2 * requireNonNullElse(standardErrors.i02A(), 0.0);
        }
        int points = found.problem().residuals().length;
        double evidence = points
                * Math.log(found.oneDiodeValue() / found.minimum().value())
                * 2
                / found.problem().loss().degree();
        return evidence < 2 * Math.log(points);
    }
}
