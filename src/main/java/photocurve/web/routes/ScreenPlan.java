package photocurve.web.routes;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;
import photocurve.web.Metrics;
import photocurve.web.json.Inline;

/**
 * How to fit and screen a lot.
 *
 * @param model The circuit to fit. Left out, it is that of the reference, or else SINGLE_DIODE.
 * @param objective What each fit minimises.
 * @param details Whether to return the mean cell's fitted curve, residuals and correlations.
 */
record ScreenPlan(
        @Nullable Model model,
        @Default("CHI_SQUARE") Objective objective,
        @Inline Descent descent,
        @Default("false") boolean details,
        @Inline ScreenOptions options) {
    Screening screen(Lot curves, Metrics metrics) {
        Model fitted = requireNonNullElse(model, options.defaultModel());
        return metrics.count(fitted, Screening.of(curves, descent.options(fitted, objective, details), options));
    }
}
