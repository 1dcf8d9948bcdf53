package photocurve.domain.fitting;

import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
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
        Landscape landscape = Landscape.of(used, options);
        return Fit.of(used, estimate(landscape, Search.global(landscape, options), options), options.details());
    }

    /** The minimum that the optimiser reaches from one start, which need not be the best. */
    public static Fit fitFrom(Circuit start, Sweep sweep, FitOptions options) {
        Sweep used = sweep.within(options.voltageRange());
        Landscape landscape = Landscape.of(used, options);
        return Fit.of(used, estimate(landscape, Search.from(start, landscape, options), options), options.details());
    }

    /**
     * Least squares on every point of the sweep, in place of the options' objective.
     *
     * @param noise The standard deviation of each current, up to a common factor.
     */
    public static Estimate weighted(Sweep sweep, double[] noise, FitOptions options) {
        Landscape landscape = new Landscape(sweep, options, Squares.forNoise(noise));
        return estimate(landscape, Search.global(landscape, options), options);
    }

    /** How well a given circuit follows a sweep, with nothing adjusted. */
    public static Fit judge(Circuit circuit, Sweep sweep) {
        double[] residualsA = FitErrors.residualsA(sweep, circuit);
        return Fit.of(sweep, new Estimate(circuit, residualsA, Parameters.NONE, List.of(), true, List.of()), false);
    }

    private static Estimate estimate(Landscape landscape, Search.Result found, FitOptions options) {
        Coordinates coordinates = landscape.coordinates();
        double[] x = coordinates.inOrder(found.minimum().x());
        if (!Double.isFinite(landscape.value(x))) {
            throw Refusal.notFinite();
        }
        Circuit circuit = coordinates.circuit(x);
        Uncertainty uncertainty = new Uncertainty(landscape, x);
        Parameters standardErrors = uncertainty.standardErrors();
        return new Estimate(
                circuit,
                Vectors.map(landscape.residuals(), residual -> residual * coordinates.scaleA()),
                standardErrors,
                options.details() ? uncertainty.correlations() : List.of(),
                found.minimum().converged(),
                Diagnosis.ofEstimate(landscape, found, circuit, standardErrors, options));
    }
}
