package photocurve.domain.fitting;

import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/** Fits equivalent circuits to curves. Every job that needs a circuit gets it here. */
public final class Fitter {
    private Fitter() {}

    /** The best circuit for a light curve, whatever the start. */
    public static Fit fit(Curve curve, FitOptions options) {
        return fit(Sweep.light(curve), options);
    }

    public static Fit fit(Sweep sweep, FitOptions options) {
        Sweep used = sweep.within(options.voltageRange());
        return Fit.of(
                used, estimate(Search.global(SweepProblem.of(used, options), options), options), options.details());
    }

    /** The minimum that the optimiser reaches from one start, which need not be the best. */
    public static Fit fitFrom(Circuit start, Sweep sweep, FitOptions options) {
        Sweep used = sweep.within(options.voltageRange());
        return Fit.of(
                used,
                estimate(Search.from(start, SweepProblem.of(used, options), options), options),
                options.details());
    }

    /**
     * Least squares on every point of the sweep, in place of the options' objective.
     *
     * @param noise The standard deviation of each current, up to a common factor.
     */
    public static Estimate weighted(Sweep sweep, double[] noise, FitOptions options) {
        Squares squares = Squares.forNoise(Vectors.over(noise, Vectors.largestMagnitude(noise)));
        return estimate(Search.global(SweepProblem.of(sweep, options, squares), options), options);
    }

    /** How well a given circuit follows a sweep, with nothing adjusted. */
    public static Fit judge(Circuit circuit, Sweep sweep) {
        double[] residualsA = FitErrors.residualsA(sweep, circuit);
        return Fit.of(sweep, new Estimate(circuit, residualsA, Parameters.NONE, List.of(), true, List.of()), false);
    }

    private static Estimate estimate(Search.Result found, FitOptions options) {
        SweepProblem problem = found.problem();
        Coordinates coordinates = problem.coordinates();
        double[] x = coordinates.inOrder(found.minimum().x());
        if (!Double.isFinite(problem.misfit(x))) {
            throw Refusal.notFinite();
        }
        Circuit circuit = coordinates.circuit(x);
        Uncertainty uncertainty = new Uncertainty(coordinates, problem.landscape(), x, coordinates.box());
        Parameters standardErrors = uncertainty.standardErrors();
        return new Estimate(
                circuit,
                Vectors.map(problem.residuals(), residual -> residual * coordinates.scaleA()),
                standardErrors,
                options.details() ? uncertainty.correlations() : List.of(),
                found.minimum().converged(),
                Diagnosis.ofEstimate(found, circuit, standardErrors, options));
    }
}
