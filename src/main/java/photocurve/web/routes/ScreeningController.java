package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.screening.LotComparison;
import photocurve.domain.screening.Matching;
import photocurve.domain.screening.MethodComparison;
import photocurve.domain.screening.MethodsInput;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;
import photocurve.domain.screening.StringsInput;
import photocurve.domain.translation.Translation;
import photocurve.web.Metrics;
import photocurve.web.Routes;
import photocurve.web.StationUpTo;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Inline;

/** Lots of cells, judged against each other. */
@Routes
@Tag(name = "Screening")
final class ScreeningController {
    /**
     * A lot, and how to screen it.
     *
     * @param curves Light curves of cells of one kind, with different ids.
     */
    record ScreenInput(Lot curves, @Inline ScreenPlan plan) {}

    /**
     * Two lots, or one lot on two testers.
     *
     * @param before Light curves of two or more cells, with different ids.
     * @param after The same for the other lot. Where it has the same ids, each cell is compared with itself.
     * @param model The circuit to fit. SILICON tells recombination from series resistance in today's silicon cells.
     * @param objective What each fit minimises.
     * @param translation How to bring the curves to common conditions first.
     * @param maxChiSquare The largest r.m.s. error of a cell's fit, as a fraction of its photocurrent. A cell above it is
     *     rejected, since its circuit does not stand for it.
     */
    record CompareInput(
            Lot before,
            Lot after,
            @Default("SINGLE_DIODE") Model model,
            @Default("CHI_SQUARE") Objective objective,
            @Inline Descent descent,
            @Nullable Translation translation,
            @Default("0.01") double maxChiSquare) {
        CompareInput {
            Require.positive("maxChiSquare", maxChiSquare);
        }
    }

    private final Metrics metrics;

    ScreeningController(Metrics metrics) {
        this.metrics = metrics;
    }

    /** Screens a lot. Ranks cells by how closely their whole curves follow the mean cell's, with bins, limits and yield. */
    @PostMapping(
            path = "screen",
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    Screening screen(@RequestBody ScreenInput input) {
        return input.plan().screen(input.curves(), metrics);
    }

    /** Compares ways of fitting a lot. Scores how alike each makes the parameters of alike cells, best first. */
    @PostMapping(path = "screen/methods")
    @StationUpTo(kiB = 0)
    MethodComparison screenMethods(@RequestBody MethodsInput input) {
        return MethodComparison.of(input);
    }

    /** Compares two lots or testers. Says what changed, whether it is more than chance, and where the power went. */
    @PostMapping(path = "screen/compare")
    LotComparison screenCompare(@RequestBody CompareInput input) {
        return LotComparison.of(
                input.before(),
                input.after(),
                input.descent().options(input.model(), input.objective(), false),
                ScreenOptions.DEFAULT.withTranslation(input.translation()).withMaxChiSquare(input.maxChiSquare()));
    }

    /** Groups a lot into series strings. Finds strings with little mismatch loss, beside those from sorting by Imp. */
    @PostMapping(path = "screen/strings")
    Matching screenStrings(@RequestBody StringsInput input) {
        return Matching.of(input);
    }
}
