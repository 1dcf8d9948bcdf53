package photocurve.web;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Model;
import photocurve.domain.grading.Verdict;
import photocurve.domain.screening.Screening;

/** Counts what became of requests and curves. Spring counts and times the requests themselves. */
@Component
@Internal
public final class Metrics {
    private final MeterRegistry registry;
    private final ThreadLocal<Boolean> paused = ThreadLocal.withInitial(() -> false);

    /** Every series is there from the start, since Prometheus cannot see the rise that brings one into being. */
    Metrics(MeterRegistry registry) {
        this.registry = registry;
        for (Model model : Model.values()) {
            Stream.of("converged", "not_converged", "rejected").forEach(outcome -> fits(model, outcome));
        }
        for (Problem.Code code : Problem.Code.values()) {
            Stream.of("request", "curve").forEach(scope -> rejections(scope, code));
        }
        Stream.of(Verdict.values()).forEach(this::verdicts);
    }

    /** A time in which this thread's work is the service's own, and is not counted. */
    public interface Pause extends AutoCloseable {
        @Override
        void close();
    }

    public Pause pause() {
        paused.set(true);
        return paused::remove;
    }

    /** Runs a fit and counts its outcome. */
    public <T> T fit(Model model, Supplier<T> work, Function<T, List<Warning>> warnings) {
        try {
            T result = work.get();
            fitted(model, warnings.apply(result));
            return result;
        } catch (Refusal refusal) {
            count(fits(model, "rejected"));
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
    public void verdict(Verdict verdict) {
        count(verdicts(verdict));
    }

    public void refused(Problem problem) {
        count(rejections("request", problem.code()));
    }

    /** Counts a curve that was fitted. */
    public void fitted(Model model, List<Warning> warnings) {
        boolean stuck = warnings.stream().anyMatch(warning -> warning.code() == Warning.Code.NOT_CONVERGED);
        count(fits(model, stuck ? "not_converged" : "converged"));
    }

    /** Counts a curve of a lot that has no fit. */
    public void rejected(Model model, Problem problem) {
        count(fits(model, "rejected"));
        count(rejections("curve", problem.code()));
    }

    private void count(Counter counter) {
        counter.increment(paused.get() ? 0 : 1);
    }

    private Counter verdicts(Verdict verdict) {
        return registry.counter("photocurve.verdicts", "verdict", verdict.name());
    }

    private Counter fits(Model model, String outcome) {
        return registry.counter("photocurve.fits", "model", model.name(), "outcome", outcome);
    }

    private Counter rejections(String scope, Problem.Code code) {
        return registry.counter("photocurve.rejections", "scope", scope, "code", code.name());
    }
}
