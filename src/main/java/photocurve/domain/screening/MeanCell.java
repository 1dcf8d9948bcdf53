package photocurve.domain.screening;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.numerics.Vectors;

/**
 * Appelbaum's mean cell: the circuit that follows the average of many fitted curves.
 *
 * @param average The averaged currents, at equal steps from 0 V to the cells' mean Voc.
 */
record MeanCell(Fit fit, Sweep average) {
    private static final int GRID_POINTS = 101;

    /** Far past its Voc a circuit is a guess, so no cell adds more than this many photocurrents of forward current. */
    private static final double MOST_FORWARD = 10;

    /** An average of circuits is never quite a circuit. A misfit under this share of the current is no news. */
    private static final double EXPECTED_MISFIT = 0.002;

    private static final Set<Warning.Code> TELLING =
            Set.of(Warning.Code.NOT_CONVERGED, Warning.Code.ON_BOUND, Warning.Code.IMPLAUSIBLE);

    static MeanCell of(List<Cell> cells, FitOptions options) {
        return of(cells.stream().map(Cell::circuit).toList(), exposure(cells), options);
    }

    static MeanCell of(List<Circuit> circuits, Exposure exposure, FitOptions options) {
        try {
            Sweep average = average(circuits, exposure);
            return new MeanCell(trimmed(Fitter.fit(average, options.withVoltageRange(VoltageRange.DEFAULT))), average);
        } catch (Refusal refusal) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "The average of the fitted curves gives no mean cell. %s",
                    refusal.problem().detail());
        }
    }

    /** A stored mean cell, whose errors say how far these cells' average lies from it. */
    static MeanCell stored(Circuit reference, List<Cell> cells) {
        List<Circuit> circuits = cells.isEmpty()
                ? List.of(reference)
                : cells.stream().map(Cell::circuit).toList();
        try {
            Sweep average = average(circuits, exposure(cells));
            return new MeanCell(trimmed(Fitter.judge(reference, average)), average);
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    "reference",
                    "cannot be the mean cell of these curves. %s",
                    refusal.problem().detail());
        }
    }

    Circuit circuit() {
        return fit.circuit();
    }

    /** Measures how far a circuit's curve lies from this one. It depends on nothing but the two circuits. */
    ToDoubleFunction<Circuit> deviation(Metric metric) {
        double[] voltagesV = Vectors.evenlySpaced(0, fit.keyPoints().vocV(), GRID_POINTS);
        double[] meanA = circuit().currentsA(voltagesV);
        double area = Vectors.absoluteArea(voltagesV, meanA);
        return other -> {
            double[] otherA = other.currentsA(voltagesV);
            double[] gapA = Vectors.of(GRID_POINTS, k -> otherA[k] - meanA[k]);
            return switch (metric) {
                case AREA -> Vectors.absoluteArea(voltagesV, gapA) / area;
                case CHI_SQUARE -> Vectors.rms(gapA) / circuit().iphA();
            };
        };
    }

    private static Sweep average(List<Circuit> circuits, Exposure exposure) {
        double vocV = circuits.stream()
                .mapToDouble(circuit -> circuit.voltageV(0))
                .average()
                .orElseThrow();
        double[] voltagesV = Vectors.evenlySpaced(0, vocV, GRID_POINTS);
        List<double[]> curves = Parallel.map(circuits, circuit -> {
            double highestV = circuit.voltageV(-MOST_FORWARD * circuit.iphA());
            return circuit.currentsA(Vectors.map(voltagesV, v -> Math.min(v, highestV)));
        });
        double[] currentsA = Vectors.of(
                GRID_POINTS,
                k -> curves.stream().mapToDouble(i -> i[k]).average().orElseThrow());
        double temperatureC = Vectors.median(Vectors.of(circuits, Circuit::temperatureC));
        Curve curve = new Curve(
                null, voltagesV, currentsA, temperatureC, circuits.get(0).cellsInSeries(), null, null, null);
        return Sweep.light(curve.withExposure(exposure));
    }

    private static Exposure exposure(List<Cell> cells) {
        return new Exposure(
                Likeness.middle(cells, cell -> cell.keyPoints().irradianceWm2()),
                Likeness.middle(cells, cell -> cell.curve().areaCm2()),
                null);
    }

    /** Without standard errors and the warnings that presume noise, of which an average of circuits has none. */
    private static Fit trimmed(Fit fit) {
        boolean misfit = fit.errors().chiSquare() > EXPECTED_MISFIT;
        List<Warning> warnings = fit.warnings().stream()
                .filter(warning ->
                        TELLING.contains(warning.code()) || (misfit && warning.code() == Warning.Code.MODEL_MISMATCH))
                .toList();
        return new Fit(
                fit.circuit(),
                fit.keyPoints(),
                fit.errors(),
                Parameters.NONE,
                fit.converged(),
                fit.pointsUsed(),
                fit.details(),
                warnings);
    }
}
