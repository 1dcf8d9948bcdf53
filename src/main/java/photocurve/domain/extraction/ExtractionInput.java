package photocurve.domain.extraction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.Curve;

/**
 * Key points, a curve, or both. With both, the constants come from the key points and are compared with the curve.
 *
 * @param keyPoints The points to go through.
 * @param curve A light curve.
 * @param temperatureC The cell temperature, in °C, where there is no curve; 25 if left out.
 * @param cellsInSeries The number of cells in series, where there is no curve; 1 if left out.
 * @param slopeAPerV dI/dV at short circuit, in A/V, zero or negative. It corrects the photocurrent, which is otherwise Isc.
 * @param kneePoints Two points on the knee, in place of the maximum , best one on each side of it.
 * @param readingError The error of each reading, for the worst-case errors.
 */
public record ExtractionInput(
        @Nullable ThreePoints keyPoints,
        @Nullable Curve curve,
        @Nullable Double temperatureC,
        @Nullable Integer cellsInSeries,
        @Default("0") double slopeAPerV,
        @Nullable List<OperatingPoint> kneePoints,
        @Nullable ReadingError readingError) {
    public ExtractionInput {
        if (curve == null && keyPoints == null) {
            throw Refusal.invalid("keyPoints", "is required where there is no curve");
        }
        Require.notBoth("temperatureC", temperatureC, "curve, which has its own", curve);
        Require.notBoth("cellsInSeries", cellsInSeries, "curve, which has its own", curve);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        Require.between("slopeAPerV", slopeAPerV, -Require.LARGEST, 0);
        // Generated clients send an empty list for one that was never set.
        kneePoints = kneePoints == null || kneePoints.isEmpty() ? null : List.copyOf(kneePoints);
        if (kneePoints != null) {
            Require.count("kneePoints", kneePoints.size(), 2, 2);
        }
    }
}
