package photocurve.web;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Model;
import photocurve.domain.screening.Screening;

/** Counts what became of requests and curves. Spring counts and times the requests themselves. */
@Component
@Internal
public final class Metrics {
    private final MeterRegistry registry;

    Metrics(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Runs a fit and counts its outcome. */
    public <T> T fit(Model model, Supplier<T> work, Function<T, List<Warning>> warnings) {
        try {
            T result = work.get();
            fitted(model, warnings.apply(result));
            return result;
        } catch (Refusal refusal) {
            fits(model, "rejected");
            throw refusal;
        }
    }

    public Batch count(Model model, Batch batch) {
        for (Batch.BatchResult result : batch.results()) {
            if (result.fit() != null) {
                fitted(model, result.fit().warnings());
            } else if (result.problem() != null) {
                rejected(model, result.problem());
            }
        }
        return batch;
    }

    public Screening count(Model model, Screening screening) {
        screening.ranking().forEach(cell -> fitted(model, cell.warnings()));
        screening.rejected().forEach(rejection -> rejected(model, rejection.problem()));
        return screening;
    }

    /** Counts a graded cell. */
    public void verdict(Enum<?> verdict) {
        registry.counter("photocurve.verdicts", "verdict", verdict.name()).increment();
    }

    public void refused(Problem problem) {
        rejections("request", problem);
    }

    /** Counts a curve that was fitted. */
    public void fitted(Model model, List<Warning> warnings) {
        boolean stuck = warnings.stream().anyMatch(warning -> warning.code() == Warning.Code.NOT_CONVERGED);
        fits(model, stuck ? "not_converged" : "converged");
    }

    /** Counts a curve of a lot that has no fit. */
    public void rejected(Model model, Problem problem) {
        fits(model, "rejected");
        rejections("curve", problem);
    }

    private void fits(Model model, String outcome) {
        registry.counter("photocurve.fits", "model", model.name(), "outcome", outcome)
                .increment();
    }

    private void rejections(String scope, Problem problem) {
        registry.counter(
                        "photocurve.rejections",
                        "scope",
                        scope,
                        "code",
                        problem.code().name())
                .increment();
    }
}
