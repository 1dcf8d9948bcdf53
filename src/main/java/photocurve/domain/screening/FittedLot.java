package photocurve.domain.screening;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.SharedIdeality;

/**
 * A lot on its way through screening. Neither list's order depends on the lot's.
 *
 * @param cells Those that are still in.
 * @param rejected Those that dropped out, with what was known of them by then.
 * @param fitting How its cells were fitted, with whatever they share held fixed.
 */
record FittedLot(List<Cell> cells, List<Rejection> rejected, FitOptions fitting, ScreenOptions options) {
    /** More cells than this would add time to the search for shared ideality factors, and little precision. */
    private static final int IDEALITY_SAMPLE = 500;

    private record Outcome(@Nullable Cell cell, @Nullable Rejection rejection) {}

    /** Fits each cell on its own, and rejects those that fit badly or are another kind of device. */
    static FittedLot of(Lot lot, FitOptions fitting, ScreenOptions options) {
        lot.requireDistinctIds();
        return of(lot.entries(), curve -> PreparedCell.of(Sweep.light(curve), options.translation()), fitting, options);
    }

    /** The same, where cells are prepared in another way, or have been. */
    static <T> FittedLot of(
            List<Lot.Entry<T>> entries, Function<T, PreparedCell> prepare, FitOptions given, ScreenOptions options) {
        FitOptions plain = new FitOptions(
                given.model(),
                given.objective(),
                given.optimizer(),
                given.start(),
                given.fixed(),
                given.voltageRange(),
                false);
        Circuit reference = options.reference();
        FitOptions fitting = reference != null && options.pooling() == Pooling.SHARED_IDEALITY
                ? withIdealityOf(reference, plain)
                : plain;
        FittedLot none = new FittedLot(List.of(), List.of(), fitting, options);
        FittedLot fitted = none.with(Parallel.map(entries, entry -> none.fit(entry.then(prepare))))
                .closelyFitted();
        DeviceKind kind = reference == null ? DeviceKind.ofMajority(fitted.atLeast(1)) : DeviceKind.of(reference);
        return fitted.then(kind::require);
    }

    private Outcome fit(Lot.Entry<PreparedCell> entry) {
        PreparedCell prepared = entry.value();
        if (prepared == null) {
            return new Outcome(null, Rejection.of(entry));
        }
        try {
            Cell cell = Cell.of(entry.id(), prepared, entry.warnings(), fitting);
            return new Outcome(options.pooling() == Pooling.INDEPENDENT ? cell.withoutSweep() : cell, null);
        } catch (Refusal refusal) {
            List<Warning> warnings = Stream.concat(entry.warnings().stream(), prepared.warnings().stream())
                    .toList();
            return new Outcome(
                    null, new Rejection(entry.id(), refusal.problem(), prepared.keyPoints(), null, null, warnings));
        }
    }

    /** Fits the cells again with what the lot, or the reference, says about them. */
    FittedLot pooled() {
        Circuit reference = options.reference();
        if (options.pooling() == Pooling.INDEPENDENT || cells.isEmpty()) {
            return this;
        }
        if (options.pooling() == Pooling.MEAN_CELL_START) {
            Circuit start = reference == null ? meanCell().circuit() : reference;
            return refitted(sweep -> Fitter.fitFrom(start, sweep, fitting));
        }
        // A reference's factors are held already, as are those of a model that fixes them.
        if (!fitting.adjusts(Parameter.N1) && !fitting.adjusts(Parameter.N2)) {
            return this;
        }
        FitOptions shared = SharedIdeality.of(sample(), meanCell().circuit(), fitting);
        return new FittedLot(cells, rejected, shared, options).refitted(sweep -> Fitter.fit(sweep, shared));
    }

    /** Takes every cell through one more step, on all cores; a refusal rejects that cell. */
    FittedLot then(UnaryOperator<Cell> step) {
        return with(Parallel.map(cells, cell -> {
            try {
                return new Outcome(step.apply(cell), null);
            } catch (Refusal refusal) {
                return new Outcome(null, cell.rejected(refusal.problem()));
            }
        }));
    }

    FittedLot withinLimits(Predicate<CellQuantity> checked) {
        return options.limits().isEmpty() ? this : then(cell -> options.withinLimits(cell, checked));
    }

    /** The number of curves that were sent. */
    int size() {
        return cells.size() + rejected.size();
    }

    /** The cells; refused if there are too few. */
    List<Cell> atLeast(int fewest) {
        Lot.requireUsable(cells.size(), rejected, fewest);
        return cells;
    }

    MeanCell meanCell() {
        return MeanCell.of(atLeast(1), fitting);
    }

    /** A count of each kind of warning that the cells have. The lot names its files' warnings itself. */
    List<Warning> warningCounts() {
        return Warning.summary(cells.stream()
                .map(cell -> {
                    List<Warning> own = new ArrayList<>(cell.warnings());
                    own.removeAll(cell.measured().fileWarnings());
                    return own;
                })
                .map(List::copyOf)
                .toList());
    }

    private FittedLot refitted(Function<Sweep, Fit> fitter) {
        return then(cell -> cell.refitted(fitter)).closelyFitted();
    }

    private FittedLot closelyFitted() {
        return then(cell -> cell.requireClose(options.maxChiSquare()));
    }

    private FittedLot with(List<Outcome> outcomes) {
        return new FittedLot(
                outcomes.stream()
                        .map(Outcome::cell)
                        .filter(Objects::nonNull)
                        .sorted(Cell.CONTENT_ORDER)
                        .toList(),
                Stream.concat(
                                rejected.stream(),
                                outcomes.stream().map(Outcome::rejection).filter(Objects::nonNull))
                        .sorted(Comparator.comparing(Rejection::id, Rejection.ID_ORDER))
                        .toList(),
                fitting,
                options);
    }

    /** Evenly spread over the range of photocurrent. */
    private List<Sweep> sample() {
        int size = Math.min(cells.size(), IDEALITY_SAMPLE);
        return IntStream.range(0, size)
                .mapToObj(k -> requireNonNull(
                        cells.get((int) ((k + 0.5) * cells.size() / size)).sweep()))
                .toList();
    }

    private static FitOptions withIdealityOf(Circuit reference, FitOptions fitting) {
        Parameters fixed = fitting.fixed();
        for (Parameter n : List.of(Parameter.N1, Parameter.N2)) {
            if (fitting.adjusts(n)) {
                Double value = reference.parameters().get(n);
                fixed = fixed.with(
                        n, Require.present("reference/" + n.field(), value, "to share it in " + fitting.model()));
            }
        }
        try {
            return fitting.withFixed(fixed);
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    "reference",
                    "has ideality factors that a fit cannot hold: %s",
                    refusal.problem().detail());
        }
    }
}
