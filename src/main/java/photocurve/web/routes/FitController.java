package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.Default;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.extraction.JointFit;
import photocurve.domain.extraction.JointInput;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.RepeatedFit;
import photocurve.domain.fitting.Repeats;
import photocurve.domain.screening.Stability;
import photocurve.domain.screening.StabilityInput;
import photocurve.web.Metrics;
import photocurve.web.Routes;
import photocurve.web.StationUpTo;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Inline;

/** Circuits fitted to whole curves. */
@Routes
@Tag(name = "Fitting")
final class FitController {
    /**
     * A curve, and how to fit it.
     *
     * @param curve A light curve.
     */
    record FitInput(Curve curve, @Inline FitOptions options) {}

    /**
     * Many curves, and how to fit each.
     *
     * @param curves Light curves, with different ids.
     */
    record BatchInput(Lot curves, @Inline FitOptions options) {}

    /**
     * Repeated sweeps of one device. There is no objective, since the noise sets the weights.
     *
     * @param curves Two or more light curves under the same conditions. Their ids may repeat.
     * @param model The circuit to fit.
     * @param details Whether to return the fitted curve, the residuals and the correlations.
     */
    record RepeatsInput(
            Lot curves,
            @Default("SINGLE_DIODE") Model model,
            @Inline Descent descent,
            @Default("false") boolean details) {}

    private final Metrics metrics;

    FitController(Metrics metrics) {
        this.metrics = metrics;
    }

    /** Fits a curve. Finds the best circuit with no start needed, with standard errors and warnings. */
    @PostMapping(path = "fit")
    Fit fit(@RequestBody FitInput input) {
        return metrics.fit(input.options().model(), () -> Fitter.fit(input.curve(), input.options()), Fit::warnings);
    }

    /** Fits many curves. Each gets a fit or its own problem, in the order of the request. */
    @PostMapping(
            path = "fit/batch",
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    Batch fitBatch(@RequestBody BatchInput input) {
        return metrics.count(input.options().model(), Batch.fit(input.curves(), input.options()));
    }

    /** Fits repeated sweeps of one device. Estimates the noise on voltage and current, and weights the points by it. */
    @PostMapping(path = "fit/repeats")
    RepeatedFit fitRepeats(@RequestBody RepeatsInput input) {
        FitOptions options = input.descent().options(input.model(), Objective.CHI_SQUARE, input.details());
        return metrics.fit(input.model(), () -> Repeats.fit(input.curves(), options), RepeatedFit::warnings);
    }

    /** Fits several measurements together. Finds one circuit for light curves at any levels, a dark curve and Suns-Voc. */
    @PostMapping(path = "fit/joint")
    JointFit fitJoint(@RequestBody JointInput input) {
        return metrics.fit(input.model(), () -> JointFit.of(input), JointFit::warnings);
    }

    /** Fits a curve from many random starts. Appelbaum's Table II: each fit, their mean cell and their spread. */
    @PostMapping(path = "fit/stability")
    @StationUpTo(kiB = 0)
    Stability fitStability(@RequestBody StabilityInput input) {
        return Stability.of(input);
    }
}
