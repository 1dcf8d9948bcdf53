package photocurve.domain.screening;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.SharedIdeality;

/**
 * A lot on its way through screening: each entry is a fitted cell, or the reason why it dropped out.
 *
 * @param fitting How its cells were fitted, with whatever they share held fixed.
 */
record FittedLot(List<Lot.Entry<Cell>> entries, FitOptions fitting, ScreenOptions options) {
    /** More cells than this would add time to the search for shared ideality factors, and little precision. */
    private static final int IDEALITY_SAMPLE = 500;

    /** Fits each cell on its own, and rejects those that fit badly or are another kind of device. */
    static FittedLot of(Lot lot, FitOptions given, ScreenOptions options) {
        lot.requireDistinctIds();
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
        FittedLot fitted = new FittedLot(
                Parallel.map(lot.entries(), entry -> entry.then(curve -> Cell.of(entry.id(), curve, fitting, options))),
                fitting,
                options);
        if (reference != null) {
            return fitted.then(Likeness.of(reference)::require);
        }
        return fitted.then(Likeness.ofMajority(fitted.atLeast(1))::require);
    }

    /** Fits the cells again with what the lot, or the reference, says about them. */
    FittedLot pooled() {
        Circuit reference = options.reference();
        if (options.pooling() == Pooling.INDEPENDENT || cells().isEmpty()) {
            return this;
        }
        if (options.pooling() == Pooling.MEAN_CELL_START) {
            Circuit start = reference == null ? meanCell().circuit() : reference;
            return then(cell -> cell.refitted(sweep -> Fitter.fitFrom(start, sweep, fitting), options.maxChiSquare()));
        }
        if (reference != null) {
            return this;
        }
        FitOptions shared = SharedIdeality.of(sample(), meanCell().circuit(), fitting);
        return new FittedLot(entries, shared, options)
                .then(cell -> cell.refitted(sweep -> Fitter.fit(sweep, shared), options.maxChiSquare()));
    }

    /** Takes every cell through one more step, on all cores; a refusal rejects that cell. */
    FittedLot then(UnaryOperator<Cell> step) {
        return new FittedLot(Parallel.map(entries, entry -> entry.then(step)), fitting, options);
    }

    FittedLot withinLimits(Predicate<CellQuantity> checked) {
        return then(cell -> options.withinLimits(cell, checked));
    }

    /** The cells that are still in, in an order that does not depend on the lot's. */
    List<Cell> cells() {
        return atLeast(0);
    }

    /** The same, but refused if there are too few. */
    List<Cell> atLeast(int fewest) {
        return Lot.values(entries, fewest).stream().sorted(Cell.CONTENT_ORDER).toList();
    }

    List<Rejection> rejected() {
        return Rejection.among(entries);
    }

    MeanCell meanCell() {
        return MeanCell.of(atLeast(1), fitting);
    }

    /** Evenly spread over the range of photocurrent. */
    private List<Sweep> sample() {
        List<Cell> cells = cells();
        int size = Math.min(cells.size(), IDEALITY_SAMPLE);
        return IntStream.range(0, size)
                .mapToObj(k -> Sweep.light(
                        cells.get((int) ((k + 0.5) * cells.size() / size)).curve()))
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
