package photocurve.domain.screening;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;

/**
 * A fitted cell.
 *
 * @param sweep Kept only for a second fit, so that a large lot needs little more memory than its curves.
 * @param deviation From the mean cell, once that is known.
 */
@Internal
public record Cell(
        String id,
        Measured measured,
        @Nullable Sweep sweep,
        Fit fit,
        @Nullable Double deviation) {

    /**
     * What does not depend on the fit.
     *
     * @param keyPoints Read from the curve, not from the circuit.
     * @param fileWarnings From reading its file.
     */
    record Measured(
            KeyPoints keyPoints,
            Exposure exposure,
            double fittedFromV,
            double fittedToV,
            List<Warning> fileWarnings,
            List<Warning> warnings) {}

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
            Warning.Code.HYSTERESIS,
            Warning.Code.FAST_SWEEP);

    /** A circuit speaks for its cell up to this share of Voc beyond the fitted points. */
    private static final double REACH = 0.02;

    /** The error of a slope over the flat 70 % of a sweep, in noise over Voc·√points: √12 / 0.7^1.5. */
    private static final double SLOPE_ERROR = 6;

    public static Cell of(String id, PreparedCell prepared, List<Warning> fileWarnings, FitOptions fitting) {
        Sweep sweep = prepared.sweep();
        Sweep used = sweep.within(fitting.voltageRange());
        Measured measured = new Measured(
                prepared.keyPoints(),
                sweep.curve().exposure(),
                used.voltageV(0),
                used.voltageV(used.size() - 1),
                fileWarnings,
                prepared.warnings());
        return new Cell(id, measured, sweep, Fitter.fit(sweep, fitting), null);
    }

    Cell withoutSweep() {
        return new Cell(id, measured, null, fit, deviation);
    }

    Cell refitted(Function<Sweep, Fit> fitter) {
        return new Cell(id, measured, null, fitter.apply(requireNonNull(sweep)), null);
    }

    public Cell withDeviation(double value) {
        return new Cell(id, measured, sweep, fit, value);
    }

    public KeyPoints keyPoints() {
        return measured.keyPoints;
    }

    public Circuit circuit() {
        return fit.circuit();
    }

    /** A parameter with its standard error. One that the fit could give none is taken to be unsure by its own size. */
    public Uncertain parameter(Parameter parameter) {
        double value = requireNonNullElse(circuit().parameters().get(parameter), Double.POSITIVE_INFINITY);
        double error = requireNonNullElse(fit.standardErrors().get(parameter), value);
        if (parameter != Parameter.RSH && parameter != Parameter.LIFETIME) {
            return Uncertain.of(value, error);
        }
        if (Double.isFinite(value)) {
            return new Uncertain(value, error / value / value, true);
        }
        double unseenS = SLOPE_ERROR * fit.errors().rmseA() / (keyPoints().vocV() * Math.sqrt(fit.pointsUsed()));
        return new Uncertain(value, parameter == Parameter.RSH ? unseenS : 0, true);
    }

    /** The fitted current, unless the voltage lies where nothing was fitted. */
    @Nullable
    Double currentA(double voltageV) {
        double reachV = REACH * keyPoints().vocV();
        return voltageV < measured.fittedFromV - reachV || voltageV > measured.fittedToV + reachV
                ? null
                : circuit().currentA(voltageV);
    }

    /** Whether the fit's residuals show that the model misses part of the device, and so biases its parameters. */
    public boolean isMisfitted() {
        return fit.warnings().stream().anyMatch(warning -> warning.code() == Warning.Code.MODEL_MISMATCH);
    }

    public List<Warning> warnings() {
        return Stream.of(measured.fileWarnings, measured.warnings, fit.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The cell, unless its circuit does not stand for it. */
    public Cell requireClose(double maxChiSquare) {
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
        return this;
    }

    Rejection rejected(Problem problem) {
        return new Rejection(id, problem, keyPoints(), circuit(), deviation, warnings());
    }

    /** The upper median of the values that are known, which is always some cell's own. */
    static @Nullable Double middle(List<Cell> cells, Function<Cell, @Nullable Double> trait) {
        double[] values = known(cells, trait);
        return values.length == 0 ? null : values[values.length / 2];
    }

    /** The finite values of a trait, ascending. */
    static double[] known(List<Cell> cells, Function<Cell, @Nullable Double> trait) {
        return cells.stream()
                .map(trait)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
