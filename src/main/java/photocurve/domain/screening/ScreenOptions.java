package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.translation.Translation;

/**
 * How to screen a lot.
 *
 * @param select How many of the closest cells to select. Left out, all accepted cells are.
 * @param metric How to measure a cell's deviation from the mean cell.
 * @param pooling What a cell's fit takes from its lot.
 * @param reference The circuit of a mean cell from an earlier lot, to grade against in place of this lot's own.
 * @param bins How to sort the accepted cells into bins.
 * @param limits Up to 50 ranges that a cell must lie in.
 * @param translation How to bring the curves to common conditions first.
 * @param maxChiSquare The largest r.m.s. error of a cell's fit, as a fraction of its photocurrent. A cell above it is
 *     rejected, since its circuit does not stand for it.
 */
public record ScreenOptions(
        @Nullable Integer select,
        @Default("AREA") Metric metric,
        @Default("INDEPENDENT") Pooling pooling,
        @Nullable Circuit reference,
        @Nullable Binning bins,
        @Default("[]") List<CellLimit> limits,
        @Nullable Translation translation,
        @Default("0.01") double maxChiSquare) {

    public static final ScreenOptions DEFAULT =
            new ScreenOptions(null, Metric.AREA, Pooling.INDEPENDENT, null, null, List.of(), null, 0.01);

    private static final int MOST_LIMITS = 50;

    public ScreenOptions {
        Require.between("select", select, 0, Integer.MAX_VALUE);
        Require.count("limits", limits.size(), 0, MOST_LIMITS);
        Require.positive("maxChiSquare", maxChiSquare);
        if (reference != null) {
            Require.positive("reference/iphA", reference.iphA());
        }
        limits = List.copyOf(limits);
    }

    /** The model to fit where a request names none: the reference's, so that a cell is fitted as its lot was. */
    public Model defaultModel() {
        return reference == null ? FitOptions.DEFAULT.model() : Model.of(reference);
    }

    public ScreenOptions withSelect(@Nullable Integer other) {
        return new ScreenOptions(other, metric, pooling, reference, bins, limits, translation, maxChiSquare);
    }

    public ScreenOptions withMetric(Metric other) {
        return new ScreenOptions(select, other, pooling, reference, bins, limits, translation, maxChiSquare);
    }

    public ScreenOptions withPooling(Pooling other) {
        return new ScreenOptions(select, metric, other, reference, bins, limits, translation, maxChiSquare);
    }

    public ScreenOptions withReference(@Nullable Circuit other) {
        return new ScreenOptions(select, metric, pooling, other, bins, limits, translation, maxChiSquare);
    }

    public ScreenOptions withBins(@Nullable Binning other) {
        return new ScreenOptions(select, metric, pooling, reference, other, limits, translation, maxChiSquare);
    }

    public ScreenOptions withLimits(List<CellLimit> other) {
        return new ScreenOptions(select, metric, pooling, reference, bins, other, translation, maxChiSquare);
    }

    public ScreenOptions withTranslation(@Nullable Translation other) {
        return new ScreenOptions(select, metric, pooling, reference, bins, limits, other, maxChiSquare);
    }

    public ScreenOptions withMaxChiSquare(double other) {
        return new ScreenOptions(select, metric, pooling, reference, bins, limits, translation, other);
    }

    /** The ends of every limit, and the edges of the bins. */
    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int k = 0; k < limits.size(); k++) {
            edges.addAll(limits.get(k).edges("/limits/" + k));
        }
        if (bins != null) {
            edges.addAll(bins.lowerEdges());
        }
        return edges;
    }

    void checkModel(Model model) {
        if (bins != null) {
            bins.quantity().checkScreenable("bins/quantity", model);
        }
        for (int k = 0; k < limits.size(); k++) {
            limits.get(k).quantity().checkScreenable("limits/" + k + "/quantity", model);
        }
    }

    /** The cell, unless it breaks a limit on one of these quantities. */
    Cell withinLimits(Cell cell, Predicate<CellQuantity> checked) {
        Problem.FieldError[] breaches = IntStream.range(0, limits.size())
                .filter(k -> checked.test(limits.get(k).quantity()))
                .mapToObj(k -> limits.get(k).breach(cell, "/limits/" + k))
                .flatMap(Optional::stream)
                .toArray(Problem.FieldError[]::new);
        if (breaches.length > 0) {
            String detail =
                    Arrays.stream(breaches).map(Problem.FieldError::detail).collect(Collectors.joining(" "));
            throw new Refusal(Problem.of(Problem.Code.OUT_OF_LIMITS, detail, breaches));
        }
        return cell;
    }
}
