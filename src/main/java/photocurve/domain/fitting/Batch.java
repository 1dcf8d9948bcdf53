package photocurve.domain.fitting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Lot;

/**
 * The fits of many curves.
 *
 * @param results One for each curve, in the order of the request.
 * @param warnings What was guessed or assumed in reading files. Each fit has warnings of its own.
 */
public record Batch(List<BatchResult> results, List<Warning> warnings) {

    /**
     * One curve's fit, or why it has none.
     *
     * @param id The curve's id, or its position from 0.
     * @param fit The fit, unless there is a problem.
     * @param problem Why there is no fit.
     * @param warnings What was guessed or assumed in reading its file.
     */
    public record BatchResult(
            String id, @Nullable Fit fit, @Nullable Problem problem, List<Warning> warnings) {

        public BatchResult(String id, @Nullable Fit fit, @Nullable Problem problem) {
            this(id, fit, problem, List.of());
        }
    }

    /** Details are three numbers a point, which for a whole lot would outgrow the lot itself. */
    private static final int MOST_DETAILED_POINTS = 1_000_000;

    /** Fits each curve on its own, on all cores. */
    public static Batch fit(Lot lot, FitOptions options) {
        lot.requireDistinctIds();
        if (options.details() && lot.points() > MOST_DETAILED_POINTS) {
            throw new Refusal(
                    Problem.Code.LIMIT_EXCEEDED,
                    "With details, a batch may have %s points in all.",
                    MOST_DETAILED_POINTS);
        }
        return new Batch(
                lot.map(curve -> Fitter.fit(curve, options)).stream()
                        .map(entry -> new BatchResult(entry.id(), entry.value(), entry.problem(), entry.warnings()))
                        .toList(),
                lot.warnings());
    }
}
