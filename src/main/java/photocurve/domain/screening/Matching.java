package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Parallel;
import photocurve.domain.Warning;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * A lot grouped into series strings. A mismatch loss is the share of the cells' own maximum powers that is lost because
 * they carry one current. It is computed from the fitted circuits, without bypass diodes.
 *
 * @param strings The most powerful first.
 * @param mismatchLoss The loss of all strings together, averaged over the light levels, as a fraction.
 * @param impSortedMismatchLoss The same for strings filled in descending order of fitted Imp. It is never lower.
 * @param levels Both losses at each light level.
 * @param leftOver The ids of the usable cells that are in no string.
 * @param rejected The other cells, each with its reason.
 * @param warnings About the lot as a whole, and a count of each kind of warning that its usable cells have.
 */
public record Matching(
        List<SeriesString> strings,
        double mismatchLoss,
        double impSortedMismatchLoss,
        List<LevelLoss> levels,
        List<String> leftOver,
        List<Rejection> rejected,
        List<Warning> warnings) {

    /**
     * Cells to connect in series.
     *
     * @param ids The cells.
     * @param mismatchLoss Its loss, averaged over the light levels, as a fraction.
     * @param pmpW Its maximum power at each light level, in W.
     */
    public record SeriesString(List<String> ids, double mismatchLoss, double[] pmpW) {}

    /**
     * The losses at one light level.
     *
     * @param suns The light, as a multiple of that of the curves.
     * @param mismatchLoss The loss of the matched strings, as a fraction.
     * @param impSortedMismatchLoss The loss of the strings sorted by Imp, as a fraction.
     */
    public record LevelLoss(double suns, double mismatchLoss, double impSortedMismatchLoss) {}

    public static Matching of(StringsInput input) {
        double[] suns = input.suns();
        int size = input.cellsPerString();
        ScreenOptions options = ScreenOptions.DEFAULT
                .withPooling(input.pooling())
                .withTranslation(input.translation())
                .withMaxChiSquare(input.maxChiSquare());
        FittedLot lot = FittedLot.of(input.curves(), FitOptions.of(input.model(), Objective.CHI_SQUARE), options)
                .pooled();
        List<Cell> cells = lot.atLeast(size);
        List<List<CellAtLight>> levels = Arrays.stream(suns)
                .mapToObj(
                        light -> Parallel.<Cell, CellAtLight>map(cells, cell -> CellAtLight.of(cell.circuit(), light)))
                .toList();

        StringLayout sorted = StringLayout.byCurrent(
                Vectors.of(cells, cell -> cell.fit().keyPoints().impA()), levels, size);
        StringLayout matched = StringLayout.matched(levels, size);
        // The grouping works on a quadratic estimate of the loss, and the exact one has the last word.
        StringLayout chosen = matched.loss() < sorted.loss() ? matched : sorted;

        List<SeriesString> strings = IntStream.range(0, chosen.strings().size())
                .mapToObj(g -> new SeriesString(
                        ids(Arrays.stream(chosen.strings().get(g)), cells),
                        chosen.lossOfString(g),
                        chosen.powersW().get(g)))
                .sorted(Comparator.comparingDouble(string -> -string.pmpW()[0]))
                .toList();
        BitSet unused = new BitSet();
        unused.set(0, cells.size());
        chosen.strings().stream().flatMapToInt(Arrays::stream).forEach(unused::clear);
        return new Matching(
                strings,
                chosen.loss(),
                sorted.loss(),
                IntStream.range(0, suns.length)
                        .mapToObj(k -> new LevelLoss(suns[k], chosen.lossAtLevel(k), sorted.lossAtLevel(k)))
                        .toList(),
                ids(unused.stream(), cells),
                lot.rejected(),
                warnings(input, lot));
    }

    private static List<String> ids(IntStream places, List<Cell> cells) {
        return places.mapToObj(k -> cells.get(k).id())
                .sorted(Rejection.ID_ORDER)
                .toList();
    }

    private static List<Warning> warnings(StringsInput input, FittedLot lot) {
        List<Warning> warnings = new ArrayList<>(input.curves().warnings());
        warnings.addAll(LotWarnings.ofConditions(lot.cells(), null));
        warnings.addAll(Plausibility.ofSuns("The highest of suns", StatUtils.max(input.suns())));
        if (Arrays.stream(input.suns()).anyMatch(suns -> suns < 0.1 || suns > 2)) {
            warnings.add(
                    Warning.of(
                            Warning.Code.EXTRAPOLATED,
                            "Below 0.1 and above 2 times the light of the curves, losses rest on parameters that those curves hardly show."));
        }
        warnings.addAll(lot.warningCounts());
        return List.copyOf(warnings);
    }
}
