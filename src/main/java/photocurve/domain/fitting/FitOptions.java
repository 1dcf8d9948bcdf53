package photocurve.domain.fitting;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.VoltageRange;

/**
 * How to fit a curve.
 *
 * @param model The circuit to fit.
 * @param objective What to minimise.
 * @param optimizer How to descend.
 * @param start A circuit to try as a start, beside the fitter's own.
 * @param fixed Parameters to hold at these values.
 * @param voltageRange The part of the sweep to fit.
 * @param details Whether to return the fitted curve, the residuals and the correlations.
 */
public record FitOptions(
        @Default("SINGLE_DIODE") Model model,
        @Default("CHI_SQUARE") Objective objective,
        @Default("LEVENBERG_MARQUARDT") Optimizer optimizer,
        @Nullable Circuit start,
        @Default("{}") Parameters fixed,
        @Default("{}") VoltageRange voltageRange,
        @Default("false") boolean details) {

    public static final FitOptions DEFAULT = of(Model.SINGLE_DIODE, Objective.CHI_SQUARE);

    public FitOptions {
        for (Parameter parameter : Parameter.values()) {
            String field = "fixed/" + parameter.field();
            Double value = fixed.get(parameter);
            if (value != null && !model.parameters().contains(parameter)) {
                throw Refusal.invalid(field, "is not a parameter that %s fits", model);
            }
            switch (parameter) {
                case N1, N2 -> Require.between(field, value, Coordinates.LOWEST_N, Coordinates.HIGHEST_N);
                case RSH, LIFETIME -> Require.positive(field, value);
                default -> Require.nonNegative(field, value);
            }
        }
        if (fixed.n1() != null && fixed.n2() != null && fixed.n2() < fixed.n1()) {
            throw Refusal.invalid("fixed/n2", "must not be less than n1");
        }
    }

    public static FitOptions of(Model model, Objective objective) {
        return new FitOptions(
                model, objective, Optimizer.LEVENBERG_MARQUARDT, null, Parameters.NONE, VoltageRange.DEFAULT, false);
    }

    public FitOptions withOptimizer(Optimizer other) {
        return new FitOptions(model, objective, other, start, fixed, voltageRange, details);
    }

    public FitOptions withStart(Circuit other) {
        return new FitOptions(model, objective, optimizer, other, fixed, voltageRange, details);
    }

    public FitOptions withFixed(Parameters other) {
        return new FitOptions(model, objective, optimizer, start, other, voltageRange, details);
    }

    public FitOptions withVoltageRange(VoltageRange other) {
        return new FitOptions(model, objective, optimizer, start, fixed, other, details);
    }

    public FitOptions withDetails() {
        return new FitOptions(model, objective, optimizer, start, fixed, voltageRange, true);
    }

    /** Whether the fit adjusts this parameter. */
    public boolean adjusts(Parameter parameter) {
        return model.parameters().contains(parameter) && fixed.get(parameter) == null;
    }
}
