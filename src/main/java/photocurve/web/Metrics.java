package photocurve.web;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Model;

/** Counts what became of requests and curves. Spring counts and times the requests themselves. */
@Component
final class Metrics {
    private final MeterRegistry registry;

    Metrics(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Counts a fit, or the want of one, and passes it on. */
    <T> T fit(Model model, Supplier<T> work, Predicate<T> converged) {
        try {
            T result = work.get();
            fits(model, converged.test(result) ? "converged" : "not_converged", 1);
            return result;
        } catch (Refusal refusal) {
            fits(model, "rejected", 1);
            throw refusal;
        }
    }

    Batch count(Model model, Batch batch) {
        for (Batch.BatchResult result : batch.results()) {
            if (result.fit() != null) {
                fits(model, result.fit().converged() ? "converged" : "not_converged", 1);
            } else if (result.problem() != null) {
                rejected(model, result.problem());
            }
        }
        return batch;
    }

    void refused(Problem problem) {
        rejections("request", problem);
    }

    private void rejected(Model model, Problem problem) {
        fits(model, "rejected", 1);
        rejections("curve", problem);
    }

    private void fits(Model model, String outcome, int count) {
        registry.counter("photocurve.fits", "model", model.name(), "outcome", outcome).increment(count);
    }

    private void rejections(String scope, Problem problem) {
        registry.counter("photocurve.rejections", "scope", scope, "code", problem.code().name()).increment();
    }
}
