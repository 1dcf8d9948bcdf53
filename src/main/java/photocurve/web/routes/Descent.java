package photocurve.web.routes;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;

/**
 * The options of a fit, for the routes that settle the others themselves.
 *
 * @param optimizer How to descend.
 * @param start A circuit to try as a start, beside the fitter's own.
 * @param fixed Parameters to hold at these values.
 * @param voltageRange The part of each sweep to fit.
 */
record Descent(
        @Default("LEVENBERG_MARQUARDT") Optimizer optimizer,
        @Nullable Circuit start,
        @Default("{}") Parameters fixed,
        @Default("{}") VoltageRange voltageRange) {
    FitOptions options(Model model, Objective objective, boolean details) {
        return new FitOptions(model, objective, optimizer, start, fixed, voltageRange, details);
    }
}
