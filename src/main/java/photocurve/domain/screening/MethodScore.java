package photocurve.domain.screening;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.FitErrors;
import photocurve.domain.numerics.Vectors;

/**
 * How consistently one method fits a lot.
 *
 * @param method The method.
 * @param figureOfMerit How consistent it is: each parameter's sensitivity times the number of cells within one
 *     standard deviation of the mean cell's value, summed. It is 0 if there is a problem.
 * @param cells The number of cells that take part.
 * @param meanCell The mean cell's circuit.
 * @param spread The standard deviation of each parameter about the mean cell's.
 * @param sensitivity How much a step of 1 % in each parameter of the mean cell raises the objective, as a fraction of
 *     the largest such rise.
 * @param table Cell frequencies and the figure of merit at 0.5, 1, 1.5, 2 and 2.5 standard deviations.
 * @param medianChiSquare The median r.m.s. error of the cells' fits, as a fraction of the photocurrent. A method can be
 *     consistent and still fit badly.
 * @param rejected The cells that this method leaves out, apart from those that every method does.
 * @param problem Why the method has no score.
 * @param warnings A count of each kind of warning that the cells have under this method.
 */
public record MethodScore(
        FitMethod method,
        double figureOfMerit,
        int cells,
        @Nullable Circuit meanCell,
        Parameters spread,
        Parameters sensitivity,
        List<MeritRow> table,
        @Nullable Double medianChiSquare,
        List<Rejection> rejected,
        @Nullable Problem problem,
        List<Warning> warnings) {

    /** Two cells always lie 0.71 standard deviations from their mean. */
    static final int FEWEST_CELLS = 3;

    private static final double STEP = 0.01;

    static MethodScore of(FitMethod method, FittedLot lot) {
        List<Cell> cells = lot.atLeast(FEWEST_CELLS);
        List<Circuit> circuits = cells.stream().map(Cell::circuit).toList();
        MeanCell mean = lot.meanCell();
        ParameterSpread spread = ParameterSpread.of(circuits, mean.circuit());
        Parameters sensitivity = sensitivity(mean, method);
        DoubleFunction<MeritRow> row = distance -> MeritRow.of(circuits, spread, sensitivity, distance);
        return new MethodScore(
                method,
                row.apply(1).figureOfMerit(),
                cells.size(),
                mean.circuit(),
                spread.deviations(),
                sensitivity,
                DoubleStream.of(0.5, 1, 1.5, 2, 2.5).mapToObj(row).toList(),
                Vectors.median(Vectors.of(cells, cell -> cell.fit().errors().chiSquare())),
                lot.rejected(),
                null,
                lot.warningCounts());
    }

    static MethodScore failed(FitMethod method, Problem problem) {
        return new MethodScore(
                method, 0, 0, null, Parameters.NONE, Parameters.NONE, List.of(), null, List.of(), problem, List.of());
    }

    MethodScore apartFrom(Set<String> ids) {
        List<Rejection> own =
                rejected.stream().filter(cell -> !ids.contains(cell.id())).toList();
        return new MethodScore(
                method,
                figureOfMerit,
                cells,
                meanCell,
                spread,
                sensitivity,
                table,
                medianChiSquare,
                own,
                problem,
                warnings);
    }

    /** The derivative of Appelbaum's Eq. 6 is zero at an optimum, so this takes a finite step to each side. */
    private static Parameters sensitivity(MeanCell mean, FitMethod method) {
        ToDoubleFunction<Circuit> objective =
                circuit -> FitErrors.of(mean.average(), circuit).by(method.objective());
        Circuit circuit = mean.circuit();
        double lowest = objective.applyAsDouble(circuit);
        Map<Parameter, Double> rises = new EnumMap<>(Parameter.class);
        for (Parameter parameter : method.model().parameters()) {
            double value = Objects.requireNonNullElse(circuit.parameters().get(parameter), Double.POSITIVE_INFINITY);
            double up = objective.applyAsDouble(circuit.with(parameter, value * (1 + STEP)));
            double down = objective.applyAsDouble(circuit.with(parameter, value * (1 - STEP)));
            rises.put(parameter, (Math.abs(up - lowest) + Math.abs(down - lowest)) / 2);
        }
        double largest = Collections.max(rises.values());
        rises.replaceAll((parameter, rise) -> largest > 0 ? rise / largest : 0);
        return Parameters.of(rises::get);
    }
}
