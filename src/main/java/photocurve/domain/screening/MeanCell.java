package photocurve.domain.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import photocurve.domain.silicon.Wafer;

/**
 * Appelbaum's mean cell: the circuit that follows the average of many fitted curves.
 *
 * @param average The averaged currents, at equal steps from 0 V to the cells' mean Voc.
 * @param members The number of curves in that average.
 */
record MeanCell(Fit fit, Sweep average, int members) {
    /** An average of circuits is never quite a circuit. A misfit under this share of the current is no news. */
    private static final double EXPECTED_MISFIT = 0.002;

    private static final Set<Warning.Code> TELLING =
            Set.of(Warning.Code.NOT_CONVERGED, Warning.Code.ON_BOUND, Warning.Code.IMPLAUSIBLE);

    /** Of a lot's cells, less its outliers. */
    static MeanCell of(List<Cell> cells, FitOptions options) {
        return of(curves(cells).withoutOutliers(), exposure(cells), options);
    }

    static MeanCell of(FittedCurves curves, Exposure exposure, FitOptions options) {
        try {
            Sweep average = average(curves, exposure);
            Fit fit = Fitter.fit(average, options.withVoltageRange(VoltageRange.DEFAULT));
            return new MeanCell(trimmed(fit), average, curves.circuits().size());
        } catch (Refusal refusal) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "The average of the fitted curves gives no mean cell. %s",
                    refusal.problem().detail());
        }
    }

    /** A stored mean cell, whose errors say how far these cells' average lies from it. */
    static MeanCell stored(Circuit reference, List<Cell> cells) {
        try {
            FittedCurves curves = cells.isEmpty()
                    ? FittedCurves.of(List.of(reference))
                    : curves(cells).withoutOutliers();
            Sweep average = average(curves, exposure(cells));
            return new MeanCell(
                    trimmed(Fitter.judge(reference, average)),
                    average,
                    curves.circuits().size());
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

    private static FittedCurves curves(List<Cell> cells) {
        return FittedCurves.of(cells.stream().map(Cell::circuit).toList());
    }

    private static Sweep average(FittedCurves curves, Exposure exposure) {
        List<Circuit> circuits = curves.circuits();
        return Sweep.steady(Curve.of(curves.voltagesV(), curves.meanA())
                .withTemperatureC(Vectors.median(Vectors.of(circuits, Circuit::temperatureC)))
                .withCellsInSeries(circuits.get(0).cellsInSeries())
                .withExposure(exposure)
                .withWafer(middleWafer(circuits)));
    }

    /** The median thickness and doping among the wafers of the commoner type. */
    private static @Nullable Wafer middleWafer(List<Circuit> circuits) {
        List<Wafer> all = circuits.stream()
                .map(Circuit::wafer)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Wafer::type))
                .toList();
        if (all.isEmpty()) {
            return null;
        }
        Wafer.WaferType type = all.get(all.size() / 2).type();
        List<Wafer> alike = all.stream().filter(wafer -> wafer.type() == type).toList();
        return new Wafer(
                Vectors.median(Vectors.of(alike, Wafer::thicknessUm)),
                Vectors.median(Vectors.of(alike, Wafer::dopingCm3)),
                type);
    }

    private static Exposure exposure(List<Cell> cells) {
        return new Exposure(
                Cell.middle(cells, cell -> cell.keyPoints().irradianceWm2()),
                Cell.middle(cells, cell -> cell.measured().exposure().areaCm2()),
                null,
                Cell.middle(cells, cell -> cell.measured().exposure().cellAreaCm2()));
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
