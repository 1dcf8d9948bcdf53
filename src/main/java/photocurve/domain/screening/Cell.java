package photocurve.domain.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.translation.Translated;

/**
 * One cell of a lot. It keeps no sweep, so that a large lot needs little more memory than its curves.
 *
 * @param curve As measured, or as translated.
 * @param keyPoints Read from the curve, not from the circuit.
 * @param curveWarnings Those that do not depend on the fit.
 * @param deviation From the mean cell, once that is known.
 */
record Cell(
        String id,
        Curve curve,
        KeyPoints keyPoints,
        List<Warning> curveWarnings,
        Fit fit,
        double fittedFromV,
        double fittedToV,
        @Nullable Double deviation) {

    /** An order that depends on the cells and not on their places in the lot, so that sums round alike. */
    static final Comparator<Cell> CONTENT_ORDER = Comparator.<Cell>comparingDouble(
                    cell -> cell.circuit().iphA())
            .thenComparingDouble(cell -> cell.fit.keyPoints().pmpW())
            .thenComparingDouble(cell -> cell.fit.errors().rmseA())
            .thenComparingDouble(cell -> cell.circuit().i01A())
            .thenComparing(Cell::id, Rejection.ID_ORDER);

    private static final Set<Warning.Code> FAULTS = Set.of(
            Warning.Code.STEP,
            Warning.Code.S_SHAPE,
            Warning.Code.SPIKES,
            Warning.Code.HEAVY_NOISE,
            Warning.Code.HYSTERESIS);

    /** A circuit speaks for its cell up to this share of Voc beyond the fitted points. */
    private static final double REACH = 0.02;

    static Cell of(String id, Curve measured, FitOptions fitting, ScreenOptions options) {
        Sweep sent = Sweep.light(measured);
        Translated translated =
                options.translation() == null ? null : options.translation().apply(sent.usedCurve());
        Curve curve = translated == null ? measured : translated.curve();
        Sweep sweep = translated == null ? sent : Sweep.light(curve);
        Sweep used = sweep.within(fitting.voltageRange());
        Fit fit = requireClose(Fitter.fit(sweep, fitting), options.maxChiSquare());
        double fromV = used.voltageV(0);
        double toV = used.voltageV(used.size() - 1);
        if (translated != null) {
            List<Warning> warnings = Stream.concat(sent.warnings().stream(), translated.warnings().stream())
                    .distinct()
                    .toList();
            return new Cell(id, curve, translated.keyPoints(), warnings, fit, fromV, toV, null);
        }
        Characteristics read = Characteristics.of(sweep);
        return new Cell(id, curve, read.keyPoints(), read.warnings(), fit, fromV, toV, null);
    }

    Cell refitted(Function<Sweep, Fit> fitter, double maxChiSquare) {
        Fit other = requireClose(fitter.apply(Sweep.light(curve)), maxChiSquare);
        return new Cell(id, curve, keyPoints, curveWarnings, other, fittedFromV, fittedToV, null);
    }

    Cell withDeviation(double value) {
        return new Cell(id, curve, keyPoints, curveWarnings, fit, fittedFromV, fittedToV, value);
    }

    Circuit circuit() {
        return fit.circuit();
    }

    /** The fitted current, unless the voltage lies where nothing was fitted. */
    @Nullable
    Double currentA(double voltageV) {
        double reachV = REACH * keyPoints.vocV();
        return voltageV < fittedFromV - reachV || voltageV > fittedToV + reachV
                ? null
                : circuit().currentA(voltageV);
    }

    List<Warning> warnings() {
        return Stream.concat(curveWarnings.stream(), fit.warnings().stream())
                .distinct()
                .toList();
    }

    private static Fit requireClose(Fit fit, double maxChiSquare) {
        if (fit.errors().chiSquare() > maxChiSquare) {
            throw new Refusal(
                    Problem.Code.POOR_FIT,
                    "The fitted circuit misses the curve by %s %% of its photocurrent, and maxChiSquare allows %s %%.%s",
                    100 * fit.errors().chiSquare(),
                    100 * maxChiSquare,
                    fit.warnings().stream()
                            .filter(warning -> FAULTS.contains(warning.code()))
                            .map(warning -> " " + warning.message())
                            .collect(Collectors.joining()));
        }
        return fit;
    }
}
