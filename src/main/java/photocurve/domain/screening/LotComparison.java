package photocurve.domain.screening;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.numerics.Vectors;

/**
 * What changed from one lot to another, or from one tester to another. Every change is after less before.
 *
 * @param paired Whether cells were compared with themselves, as they are where most ids are in both lots. That shows
 *     far smaller changes.
 * @param differences The change in the mean of each quantity that every cell has.
 * @param causes Where the change in the fitted circuits' mean power comes from, largest in size first. The parts add up.
 * @param before The first lot.
 * @param after The second lot.
 * @param warnings About the comparison, and a count of each kind of warning that each lot's cells have.
 */
public record LotComparison(
        boolean paired,
        List<Difference> differences,
        List<PowerChange> causes,
        ComparedLot before,
        ComparedLot after,
        List<Warning> warnings) {

    /**
     * The change in one quantity, in its own unit.
     *
     * @param quantity Which one.
     * @param before Its mean in the first lot.
     * @param after Its mean in the second.
     * @param difference The second less the first.
     * @param standardError One standard deviation of that difference.
     * @param pValue The chance of so large a difference if nothing had changed.
     * @param significant Whether it is more than chance: pValue is under 0.05 over the number of quantities, so that of
     *     twenty comparisons of equal lots, one at most shows any change.
     */
    public record Difference(
            CellQuantity quantity,
            double before,
            double after,
            double difference,
            double standardError,
            double pValue,
            boolean significant) {}

    /**
     * One cause's part of the change in power.
     *
     * @param cause Which one.
     * @param pmpW What it adds to the mean cell's maximum power, in W; negative for a loss.
     * @param standardError One standard deviation of that part, in W.
     */
    public record PowerChange(Cause cause, double pmpW, double standardError) {}

    /**
     * One of the two lots.
     *
     * @param cells The number of its cells that were compared.
     * @param meanCell The circuit that follows the average of their fitted curves.
     * @param rejected The cells that could not be used, each with its reason.
     */
    public record ComparedLot(int cells, Circuit meanCell, List<Rejection> rejected) {}

    private static final double CHANCE = 0.05;

    /** One cell has no scatter to tell a change from. */
    private static final int FEWEST_CELLS = 2;

    /** Of the options, the translation and maxChiSquare apply. */
    public static LotComparison of(Lot before, Lot after, FitOptions fitting, ScreenOptions options) {
        ScreenOptions plain =
                ScreenOptions.DEFAULT.withTranslation(options.translation()).withMaxChiSquare(options.maxChiSquare());
        FittedLot first = fitted("before", before, fitting, plain);
        FittedLot second = fitted("after", after, fitting, plain);
        if (first.cells().get(0).circuit().cellsInSeries()
                != second.cells().get(0).circuit().cellsInSeries()) {
            throw new Refusal(Problem.Code.NOT_COMPARABLE, "The two lots differ in cellsInSeries.");
        }
        List<Warning> warnings = new ArrayList<>(LotWarnings.ofConditions(
                Stream.concat(first.cells().stream(), second.cells().stream()).toList(), null));
        warnings.addAll(warnings("Before", before, first));
        warnings.addAll(warnings("After", after, second));

        Set<String> common = names(before, first);
        common.retainAll(names(after, second));
        int larger = Math.max(first.cells().size(), second.cells().size());
        boolean paired = common.size() >= FEWEST_CELLS && 2 * common.size() > larger;
        List<Cell> earlier = paired ? among(first, common) : first.cells();
        List<Cell> later = paired ? among(second, common) : second.cells();
        if (paired && common.size() < larger) {
            warnings.add(Warning.note(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Only the %s cells whose ids are in both lots are compared.",
                    common.size()));
        }
        Circuit typical = MeanCell.of(earlier, first.fitting()).circuit();
        return new LotComparison(
                paired,
                differences(earlier, later, paired, fitting),
                causes(typical, earlier, later, paired),
                new ComparedLot(earlier.size(), typical, first.rejected()),
                new ComparedLot(
                        later.size(), MeanCell.of(later, second.fitting()).circuit(), second.rejected()),
                List.copyOf(warnings));
    }

    private static FittedLot fitted(String field, Lot lot, FitOptions fitting, ScreenOptions options) {
        lot.requireDistinctIds(field);
        try {
            FittedLot fitted = FittedLot.of(lot, fitting, options);
            fitted.atLeast(FEWEST_CELLS);
            return fitted;
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.problem().code(),
                    "In %s: %s",
                    field,
                    refusal.problem().detail());
        }
    }

    /** The ids of the usable cells, where they were given and are not mere positions. */
    private static Set<String> names(Lot lot, FittedLot fitted) {
        Set<String> names = fitted.cells().stream().map(Cell::id).collect(Collectors.toCollection(HashSet::new));
        lot.entries().stream()
                .filter(entry -> entry.value() != null && entry.value().id() == null)
                .forEach(entry -> names.remove(entry.id()));
        return names;
    }

    private static List<Cell> among(FittedLot lot, Set<String> ids) {
        return lot.cells().stream()
                .filter(cell -> ids.contains(cell.id()))
                .sorted(Comparator.comparing(Cell::id))
                .toList();
    }

    private static List<Difference> differences(
            List<Cell> before, List<Cell> after, boolean paired, FitOptions fitting) {
        Map<CellQuantity, Shift> shifts = new EnumMap<>(CellQuantity.class);
        for (CellQuantity quantity : CellQuantity.values()) {
            ToDoubleFunction<Cell> value = cell -> requireNonNullElse(quantity.of(cell, null), Double.NaN);
            Shift shift = Shift.of(Vectors.of(before, value), Vectors.of(after, value), paired);
            Parameter parameter = quantity.parameter();
            if (Double.isFinite(shift.difference() + shift.standardError())
                    && (parameter == null || fitting.adjusts(parameter))) {
                shifts.put(quantity, shift);
            }
        }
        List<Difference> differences = new ArrayList<>();
        shifts.forEach((quantity, shift) -> differences.add(new Difference(
                quantity,
                shift.before(),
                shift.after(),
                shift.difference(),
                shift.standardError(),
                shift.pValue(),
                shift.pValue() < CHANCE / shifts.size())));
        return List.copyOf(differences);
    }

    /** Every cell is set against one typical circuit, so that a fault of a few cells counts, and each part has an error. */
    private static List<PowerChange> causes(Circuit typical, List<Cell> before, List<Cell> after, boolean paired) {
        List<Map<Cause, Double>> first = Parallel.map(before, cell -> Cause.partsW(typical, cell.circuit()));
        List<Map<Cause, Double>> second = Parallel.map(after, cell -> Cause.partsW(typical, cell.circuit()));
        return Stream.of(Cause.values())
                .map(cause -> {
                    ToDoubleFunction<Map<Cause, Double>> part = parts -> requireNonNull(parts.get(cause));
                    Shift shift = Shift.of(Vectors.of(first, part), Vectors.of(second, part), paired);
                    return new PowerChange(cause, shift.difference(), shift.standardError());
                })
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.pmpW())))
                .toList();
    }

    private static List<Warning> warnings(String name, Lot lot, FittedLot fitted) {
        List<Warning> warnings = new ArrayList<>(lot.warnings());
        if (!fitted.rejected().isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.POINTS_LEFT_OUT,
                    "%s of %s cells are rejected, and whatever they lost is in no difference.",
                    fitted.rejected().size(),
                    fitted.size()));
        }
        Populations.warning(fitted.cells()).ifPresent(warnings::add);
        LimitWarnings.ofMisfit(
                        fitted.cells(),
                        fitted.fitting(),
                        "how the loss is split between recombination and series resistance")
                .ifPresent(warnings::add);
        warnings.addAll(fitted.warningCounts());
        return warnings.stream().map(warning -> warning.about(name)).toList();
    }
}
