package photocurve.domain.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;

/**
 * How the parameters of many circuits scatter about those of their mean cell (Appelbaum, Eqs. 7 and 8). A circuit
 * without a shunt has no Rsh to take part with.
 *
 * @param deviations The standard deviation of each parameter that the mean cell and two or more circuits have.
 */
record ParameterSpread(Parameters mean, Parameters deviations) {

    static ParameterSpread of(List<Circuit> circuits, Circuit meanCell) {
        Parameters mean = meanCell.parameters();
        return new ParameterSpread(mean, Parameters.of(parameter -> {
            double[] gaps = gaps(circuits, mean, parameter);
            // The squares of saturation currents can underflow.
            return gaps.length < 2 ? null : MathArrays.safeNorm(gaps) / Math.sqrt(gaps.length - 1);
        }));
    }

    /** Each parameter's signed distance from the mean cell's, in standard deviations (Fig. 8). */
    Parameters distance(Circuit circuit) {
        return Parameters.of(parameter -> {
            Double gap = gap(circuit, mean, parameter);
            Double deviation = deviations.get(parameter);
            return gap == null || deviation == null || deviation == 0 ? null : gap / deviation;
        });
    }

    /** The number of circuits within so many standard deviations. Where all agree exactly, all count. */
    int frequency(List<Circuit> circuits, Parameter parameter, double standardDeviations) {
        double reach = standardDeviations * Objects.requireNonNullElse(deviations.get(parameter), 0.0);
        return (int) Arrays.stream(gaps(circuits, mean, parameter))
                .filter(gap -> Math.abs(gap) < reach || gap == 0)
                .count();
    }

    private static double[] gaps(List<Circuit> circuits, Parameters mean, Parameter parameter) {
        return circuits.stream()
                .map(circuit -> gap(circuit, mean, parameter))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static @Nullable Double gap(Circuit circuit, Parameters mean, Parameter parameter) {
        Double own = circuit.parameters().get(parameter);
        Double centre = mean.get(parameter);
        return own == null || centre == null ? null : own - centre;
    }
}
