package photocurve.domain.screening;

import java.util.List;
import photocurve.domain.Default;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;

/**
 * One way to fit a lot.
 *
 * @param optimizer How to descend.
 * @param model The circuit to fit.
 * @param objective What to minimise.
 * @param pooling The start: each cell's own points (INDEPENDENT), the mean cell, or shared ideality factors.
 */
public record FitMethod(
        @Default("LEVENBERG_MARQUARDT") Optimizer optimizer,
        @Default("SINGLE_DIODE") Model model,
        @Default("CHI_SQUARE") Objective objective,
        @Default("INDEPENDENT") Pooling pooling) {

    /** The rows of Appelbaum's Table IV, in his order. */
    static final List<FitMethod> TABLE_IV = List.of(
            new FitMethod(Optimizer.QUASI_NEWTON, Model.DOUBLE_DIODE, Objective.AREA, Pooling.INDEPENDENT),
            new FitMethod(Optimizer.SIMPLEX, Model.DOUBLE_DIODE, Objective.CHI_SQUARE, Pooling.INDEPENDENT),
            new FitMethod(Optimizer.SIMPLEX, Model.DOUBLE_DIODE, Objective.AREA, Pooling.INDEPENDENT),
            new FitMethod(Optimizer.QUASI_NEWTON, Model.DOUBLE_DIODE, Objective.CHI_SQUARE, Pooling.INDEPENDENT),
            new FitMethod(Optimizer.QUASI_NEWTON, Model.DOUBLE_DIODE_FIXED, Objective.CHI_SQUARE, Pooling.INDEPENDENT),
            new FitMethod(Optimizer.SIMPLEX, Model.DOUBLE_DIODE_FIXED, Objective.AREA, Pooling.INDEPENDENT));

    FitOptions fitting() {
        return FitOptions.of(model, objective).withOptimizer(optimizer);
    }
}
