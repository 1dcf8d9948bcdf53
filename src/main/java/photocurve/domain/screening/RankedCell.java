package photocurve.domain.screening;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.FitErrors;

/**
 * An accepted cell.
 *
 * @param id The curve's id, or its position from 0.
 * @param deviation How far its fitted curve lies from the mean cell's, by the metric, as a fraction.
 * @param circuit Its fitted circuit.
 * @param keyPoints Its measured key points, after any translation.
 * @param errors How far the circuit lies from its measured points.
 * @param standardScores Each parameter's signed distance from the mean cell's, in standard deviations of the lot.
 * @param bin The index of its bin, if there are bins.
 * @param binValue The value that it was binned by, in that quantity's unit.
 * @param warnings What is wrong with its sweep, was left out or is poorly determined.
 */
public record RankedCell(
        String id,
        double deviation,
        Circuit circuit,
        KeyPoints keyPoints,
        FitErrors errors,
        Parameters standardScores,
        @Nullable Integer bin,
        @Nullable Double binValue,
        List<Warning> warnings) {

    static RankedCell of(Cell cell, ParameterSpread spread, @Nullable Binning bins) {
        Double value = bins == null ? null : bins.valueOf(cell);
        return new RankedCell(
                cell.id(),
                Objects.requireNonNull(cell.deviation()),
                cell.circuit(),
                cell.keyPoints(),
                cell.fit().errors(),
                spread.distance(cell.circuit()),
                bins == null || value == null ? null : bins.binOf(value),
                value == null || value.isInfinite() ? null : value,
                cell.warnings());
    }
}
