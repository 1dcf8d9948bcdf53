package photocurve.domain.screening;

import java.util.List;
import java.util.Objects;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;

/**
 * How many cells have parameters near the mean cell's, and the score that this gives a method.
 *
 * @param standardDeviations How far from the mean cell's a parameter may lie, in standard deviations.
 * @param cellFrequency For each parameter of the model, the number of cells within that distance.
 * @param figureOfMerit The sum over the parameters of sensitivity times cell frequency.
 */
public record MeritRow(double standardDeviations, Parameters cellFrequency, double figureOfMerit) {

    /** The row for the parameters that have a sensitivity. */
    static MeritRow of(
            List<Circuit> circuits, ParameterSpread spread, Parameters sensitivity, double standardDeviations) {
        Parameters frequency = Parameters.of(parameter -> sensitivity.get(parameter) == null
                ? null
                : (double) spread.frequency(circuits, parameter, standardDeviations));
        return of(standardDeviations, frequency, sensitivity);
    }

    /** Appelbaum's Eq. 9. */
    static MeritRow of(double standardDeviations, Parameters frequency, Parameters sensitivity) {
        double merit = 0;
        for (Parameter parameter : Parameter.values()) {
            merit += Objects.requireNonNullElse(sensitivity.get(parameter), 0.0)
                    * Objects.requireNonNullElse(frequency.get(parameter), 0.0);
        }
        return new MeritRow(standardDeviations, frequency, merit);
    }
}
