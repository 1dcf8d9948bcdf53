package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.curve.Lot;
import photocurve.domain.screening.Matching;
import photocurve.domain.screening.MethodComparison;
import photocurve.domain.screening.MethodsInput;
import photocurve.domain.screening.Screening;
import photocurve.domain.screening.StringsInput;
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

    /** Compares ways of fitting a lot. Appelbaum's sensitivity, cell frequency and figure of merit, best first. */
    @PostMapping(path = "screen/methods")
    @StationUpTo(kiB = 0)
    MethodComparison screenMethods(@RequestBody MethodsInput input) {
        return MethodComparison.of(input);
    }

    /** Groups a lot into series strings. Finds strings with little mismatch loss, beside those from sorting by Imp. */
    @PostMapping(path = "screen/strings")
    Matching screenStrings(@RequestBody StringsInput input) {
        return Matching.of(input);
    }
}
