package photocurve.domain.screening;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;

/**
 * A curve to fit again and again, from random starts.
 *
 * @param curve A light curve.
 * @param model The circuit to fit.
 * @param objective What to minimise.
 * @param optimizer How to descend.
 * @param starts The number of random starts, from 2 to 200.
 * @param seed Chooses the starts. The same seed gives the same answer.
 * @param fixed Parameters to hold at these values.
 * @param voltageRange The part of the sweep to fit.
 */
public record StabilityInput(
        Curve curve,
        @Default("SINGLE_DIODE") Model model,
        @Default("CHI_SQUARE") Objective objective,
        @Default("LEVENBERG_MARQUARDT") Optimizer optimizer,
        @Default("10") int starts,
        @Default("1") int seed,
        @Nullable Parameters fixed,
        @Nullable VoltageRange voltageRange) {
    private static final int MOST_STARTS = 200;

    public StabilityInput {
        Require.between("starts", starts, 2, MOST_STARTS);
    }

    FitOptions fitting() {
        return FitOptions.of(model, objective)
                .withOptimizer(optimizer)
                .withFixed(Objects.requireNonNullElse(fixed, Parameters.NONE))
                .withVoltageRange(Objects.requireNonNullElse(voltageRange, VoltageRange.DEFAULT));
    }
}
