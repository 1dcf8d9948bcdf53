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
import photocurve.domain.curve.Reach;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Squares;
import photocurve.domain.plausibility.Plausibility;

/** Says where a fit should not be taken at its word. */
final class Diagnosis {
    /** A parameter is not determined once its 95 % interval reaches zero. */
    static final double UNDETERMINED = 0.5;

    /** A pattern in the residuals below this share of the current is too faint to matter. */
    private static final double FAINT = 1e-4;

    /** The fewest points on the bend that fix a diode and a series resistance. */
    private static final int FEWEST_ON_KNEE = 3;

    /** One below this is within an ordinary tester's own errors, and gets only a note. So does a shunt this weak. */
    static final double SLIGHT = 0.002;

    private Diagnosis() {}

    /** About the parameters and the model. The problem was last visited at the minimum. */
    static List<Warning> ofEstimate(
            Search.Result found, Circuit circuit, Parameters standardErrors, FitOptions options) {
        SweepProblem problem = found.problem();
        List<Warning> warnings = ofCircuit(
                problem.coordinates(),
                circuit,
                standardErrors,
                options,
                found.minimum().converged());
        if (warnings.stream().noneMatch(warning -> warning.code() == Code.MODEL_MISMATCH)) {
            pattern(problem.residuals(), problem.currents(), problem.loss().asSquares(), SLIGHT)
                    .ifPresent(warnings::add);
        }
        if (options.adjusts(Parameter.I02)
                && circuit.wafer() == null
                && secondDiodeIsIdle(found, circuit, standardErrors, options)) {
            warnings.add(Warning.note(
                    Code.SECOND_DIODE_UNNEEDED,
                    "One diode follows this curve as well as two, within its noise. Use SINGLE_DIODE."));
        }
        return warnings;
    }

    /** About a minimum, whatever it was fitted to. */
    static List<Warning> ofCircuit(
            Coordinates coordinates,
            Circuit circuit,
            Parameters standardErrors,
            FitOptions options,
            boolean converged) {
        List<Warning> warnings = new ArrayList<>();
        if (!converged) {
            warnings.add(
                    Warning.of(Code.NOT_CONVERGED, "%s stopped before it reached a minimum.", options.optimizer()));
        }
        warnings.addAll(ofParameters(circuit, standardErrors, options, coordinates.sweep()));
        warnings.addAll(SiliconWarnings.of(coordinates, circuit, standardErrors));
        return warnings;
    }

    private static List<Warning> ofParameters(
            Circuit circuit, Parameters standardErrors, FitOptions options, Sweep sweep) {
        List<Warning> warnings = new ArrayList<>();
        List<String> onBound = new ArrayList<>();
        List<String> undetermined = new ArrayList<>();
        for (Parameter parameter : options.model().parameters()) {
            if (!options.adjusts(parameter)
                    || (circuit.wafer() != null && SiliconWarnings.INTERCHANGEABLE.contains(parameter))) {
                continue;
            }
            Double value = circuit.parameters().get(parameter);
            Double error = standardErrors.get(parameter);
            if (value == null) {
                warnings.add(Warning.note(Code.ON_BOUND, "The curve shows no shunt, so rshOhm is left out."));
            } else if (isOnBound(parameter, value, circuit)) {
                onBound.add(Text.format("%s (%s)", parameter.field(), value));
            } else if (error == null || error > UNDETERMINED * value) {
                if (parameter == Parameter.RSH && sweep.scaleV() / value < SLIGHT * circuit.iphA()) {
                    warnings.add(Warning.note(
                            Code.POORLY_DETERMINED,
                            "The shunt is too weak to measure, so rshOhm says only that it is high."));
                } else {
                    undetermined.add(parameter.field());
                }
            }
        }
        if (!onBound.isEmpty()) {
            boolean manyCells = circuit.n1() == Coordinates.HIGHEST_N
                    && Plausibility.exceedsOneJunction(sweep.scaleV() / circuit.cellsInSeries());
            warnings.add(Warning.of(
                    Code.ON_BOUND,
                    "Stopped by a bound and not by the data: %s.%s",
                    String.join(", ", onBound),
                    manyCells ? " Check cellsInSeries." : ""));
        }
        if (!undetermined.isEmpty()) {
            warnings.add(Warning.of(
                    Code.POORLY_DETERMINED,
                    "The data do not determine %s: the standard error is over half the value.",
                    String.join(", ", undetermined)));
        }
        return warnings;
    }

    /** About how much of the curve the sweep shows. */
    static List<Warning> ofCoverage(Sweep sweep, KeyPoints fitted) {
        List<Warning> warnings = new ArrayList<>(Reach.warnings(sweep));
        double lowestA = sweep.currentA(sweep.size() - 1);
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

    /** Noise is not correlated from one point to the next, and the misfit of a wrong model is. A slight one is a note. */
    static Optional<Warning> pattern(double[] residuals, double[] currents, Squares squares, double slight) {
        double[] weights = squares.weights();
        double together = 0;
        double chance = 0;
        for (int k = 1; k < residuals.length; k++) {
            double product = Math.sqrt(weights[k - 1] * weights[k]) * residuals[k - 1] * residuals[k];
            together += product;
            chance += product * product;
        }
        double correlation = together / squares.value(residuals);
        double share = Math.sqrt(together / squares.value(currents));
        // A fit leaves noise a little anti-correlated, so 2.5 standard deviations are seldom passed by chance.
        // The second test holds where a few noisy points near Voc outweigh all the rest.
        boolean correlated =
                correlation > Math.max(0.2, 2.5 / Math.sqrt(residuals.length)) && together > 2.5 * Math.sqrt(chance);
        if (share > FAINT && correlated) {
            return Optional.of(Warning.doubtIf(
                    share > slight,
                    Code.MODEL_MISMATCH,
                    "The circuit misses the points in a pattern, by about %s %% of the current. %s",
                    100 * share,
                    share > slight
                            ? "Its parameters may be much further off than their standard errors say."
                            : "That is slight, though the standard errors do not cover it."));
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
