package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;

/**
 * A lot ranked by how closely each cell's whole curve follows the mean cell's.
 *
 * @param meanCell The circuit that follows the average of the cells' fitted curves, outliers apart; or the
 *     reference, with its errors against that average. Store its circuit to grade later cells.
 * @param spread The standard deviation of each parameter about the mean cell's.
 * @param ranking The accepted cells, closest to the mean cell first.
 * @param selected The ids of the first cells of the ranking.
 * @param deviationCounts How many cells deviate by less than each whole percent.
 * @param bins The accepted cells by bin, if bins were asked for.
 * @param statistics The yield, and the distribution of each key point and parameter.
 * @param rejected The other cells, each with its reason and the numbers that could be found.
 * @param warnings About the lot as a whole, and a count of each kind of warning that its accepted cells have.
 */
public record Screening(
        Fit meanCell,
        Parameters spread,
        List<RankedCell> ranking,
        List<String> selected,
        List<DeviationCount> deviationCounts,
        List<Bin> bins,
        LotStatistics statistics,
        List<Rejection> rejected,
        List<Warning> warnings) {

    /** Details, if the fit options ask for them, come with the mean cell alone. */
    public static Screening of(Lot curves, FitOptions fit, ScreenOptions options) {
        options.checkModel(fit.model());
        if (curves.entries().isEmpty()) {
            throw new Refusal(Problem.Code.TOO_FEW_CURVES, "There are no curves to screen.");
        }
        List<Warning> warnings = new ArrayList<>(curves.warnings());

        // Each limit is applied as early as it can be, so that a cell outside it shapes nothing that follows.
        FittedLot fitted = FittedLot.of(curves, fit, options);
        FittedLot pooled = fitted.withinLimits(CellQuantity::isKeyPoint).pooled();
        FittedLot passed = pooled.withinLimits(quantity -> quantity != CellQuantity.DEVIATION);
        MeanCell mean = meanCell(fitted, passed, fit.details(), warnings);
        ToDoubleFunction<Circuit> deviation = options.metric().deviationFrom(mean.circuit());
        FittedLot graded = passed.then(cell -> cell.withDeviation(deviation.applyAsDouble(cell.circuit())));
        warnings.addAll(LotWarnings.ofConditions(fitted.cells(), options.reference()));
        warnings.addAll(LimitWarnings.of(options.edges(), pooled.cells(), pooled.fitting()));
        if (options.reference() == null) {
            warnings.addAll(LotWarnings.ofMeanCell(graded.cells(), mean, options.edges()));
        }
        return of(graded.withinLimits(CellQuantity.DEVIATION::equals), mean, warnings);
    }

    /** The warnings that concern every cell: not those of single files, nor the counts of the cells' own. */
    @Internal
    public List<Warning> sharedWarnings() {
        Set<Warning> shared = new LinkedHashSet<>(warnings);
        List<List<Warning>> own = ranking.stream()
                .map(cell -> cell.warnings().stream()
                        .filter(warning -> !shared.contains(warning))
                        .toList())
                .toList();
        Warning.summary(own).forEach(shared::remove);
        ranking.forEach(cell -> cell.warnings().forEach(shared::remove));
        rejected.forEach(cell -> cell.warnings().forEach(shared::remove));
        return List.copyOf(shared);
    }

    private static Screening of(FittedLot lot, MeanCell mean, List<Warning> warnings) {
        List<Cell> cells = lot.cells();
        Binning bins = lot.options().bins();
        ParameterSpread spread =
                ParameterSpread.of(cells.stream().map(Cell::circuit).toList(), mean.circuit());
        List<RankedCell> ranking = cells.stream()
                .map(cell -> RankedCell.of(cell, spread, bins))
                .sorted(Comparator.comparingDouble(RankedCell::deviation)
                        .thenComparing(RankedCell::id, Rejection.ID_ORDER))
                .toList();
        int select = Objects.requireNonNullElse(lot.options().select(), ranking.size());
        if (select > ranking.size()) {
            warnings.add(Warning.of(
                    Warning.Code.NOT_COMPUTED,
                    "%s cells were to be selected, but only %s are accepted.",
                    select,
                    ranking.size()));
        }
        long unbinned = ranking.stream().filter(cell -> cell.bin() == null).count();
        if (bins != null && unbinned > 0) {
            warnings.add(Warning.of(
                    Warning.Code.NOT_COMPUTED,
                    "%s cells have no bin: %s needs %s.",
                    unbinned,
                    bins.quantity(),
                    bins.quantity().needs()));
        }
        warnings.addAll(lot.warningCounts());
        return new Screening(
                mean.fit(),
                spread.deviations(),
                ranking,
                ranking.stream().limit(select).map(RankedCell::id).toList(),
                DeviationCount.of(ranking),
                bins == null ? List.of() : bins.sort(ranking),
                LotStatistics.of(lot.size(), cells),
                lot.rejected(),
                List.copyOf(warnings));
    }

    /** A yield of zero is an answer too, so it does not go without a mean cell. */
    private static MeanCell meanCell(FittedLot fitted, FittedLot passed, boolean details, List<Warning> warnings) {
        Circuit reference = passed.options().reference();
        List<Cell> cells = passed.cells();
        if (cells.isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.NOT_COMPUTED,
                    reference == null
                            ? "No cell is accepted, so the mean cell is that of the rejected cells. Do not store it."
                            : "No cell is accepted, so the errors of the mean cell say nothing of this lot."));
        }
        if (reference != null) {
            return MeanCell.stored(reference, cells);
        }
        FittedLot source = cells.isEmpty() ? fitted : passed;
        return MeanCell.of(source.cells(), details ? source.fitting().withDetails() : source.fitting());
    }
}
