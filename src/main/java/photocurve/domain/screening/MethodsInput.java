package photocurve.domain.screening;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.curve.Lot;
import photocurve.domain.translation.Translation;

/**
 * A lot, and the ways of fitting it to compare.
 *
 * @param curves Light curves of three or more cells of one kind.
 * @param methods Up to 24 methods. Left out, they are six with two diodes: QUASI_NEWTON and SIMPLEX, with AREA and
 *     CHI_SQUARE, and free or fixed ideality factors.
 * @param translation How to bring the curves to common conditions first.
 * @param maxChiSquare The largest r.m.s. error of a cell's fit, as a fraction of its photocurrent. A cell above it
 *     scores nothing for that method.
 */
public record MethodsInput(
        Lot curves,
        @Default("[]") List<FitMethod> methods,
        @Nullable Translation translation,
        @Default("0.01") double maxChiSquare) {
    private static final int MOST_METHODS = 24;

    public MethodsInput {
        Require.count("methods", methods.size(), 0, MOST_METHODS);
        Require.positive("maxChiSquare", maxChiSquare);
        methods = methods.isEmpty() ? FitMethod.TABLE_IV : List.copyOf(methods);
    }
}
