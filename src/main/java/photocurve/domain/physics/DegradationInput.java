package photocurve.domain.physics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.Lot;
import photocurve.domain.extraction.ThreePoints;

/**
 * One type of cell measured at several fluences, as curves or as key points, and the fluences to predict it at.
 *
 * @param fluencePerCm2 The fluence of each curve or set of key points, in particles/cm²; 0 before irradiation. From 2 to
 *     1000, in any order. Measurements at one fluence are averaged.
 * @param curves The light curves, all under the same light and temperature. Send these or key points.
 * @param keyPoints The short-circuit, open-circuit and maximum power points.
 * @param temperatureC The cell temperature of the key points, in °C; 25 if left out.
 * @param cellsInSeries The number of cells in series for the key points; 1 if left out.
 * @param predictFluencePerCm2 The fluences to predict, in particles/cm²; 200 at most.
 * @param points The number of points of each predicted curve, from 2 to 1000.
 */
public record DegradationInput(
        double[] fluencePerCm2,
        @Nullable Lot curves,
        @Nullable List<ThreePoints> keyPoints,
        @Nullable Double temperatureC,
        @Nullable Integer cellsInSeries,
        double @Nullable [] predictFluencePerCm2,
        @Default("51") int points) {
    private static final int MOST_MEASUREMENTS = 1000;
    private static final int MOST_PREDICTIONS = 200;
    private static final int MOST_POINTS = 1000;

    public DegradationInput {
        curves = curves == null || curves.entries().isEmpty() ? null : curves;
        keyPoints = keyPoints == null || keyPoints.isEmpty() ? null : List.copyOf(keyPoints);
        Require.notBoth("keyPoints", keyPoints, "curves", curves);
        Require.notBoth("temperatureC", temperatureC, "curves, which have their own", curves);
        Require.notBoth("cellsInSeries", cellsInSeries, "curves, which have their own", curves);
        Require.temperatureC(temperatureC);
        Require.cellsInSeries(cellsInSeries);
        int size = curves != null
                ? curves.entries().size()
                : Require.present("keyPoints", keyPoints, "where there are no curves")
                        .size();
        if (fluencePerCm2.length != size) {
            throw Refusal.invalid("fluencePerCm2", "has %s values for %s measurements", fluencePerCm2.length, size);
        }
        Require.count("fluencePerCm2", size, 2, MOST_MEASUREMENTS);
        requireFluences("fluencePerCm2", fluencePerCm2);
        for (int k = 0; keyPoints != null && k < size; k++) {
            Require.present("keyPoints/" + k + "/impA", keyPoints.get(k).impA(), "for the maximum power point");
            Require.present("keyPoints/" + k + "/vmpV", keyPoints.get(k).vmpV(), "for the maximum power point");
        }
        predictFluencePerCm2 = Samples.orAbsent(predictFluencePerCm2);
        if (predictFluencePerCm2 != null) {
            Require.count("predictFluencePerCm2", predictFluencePerCm2.length, 1, MOST_PREDICTIONS);
            requireFluences("predictFluencePerCm2", predictFluencePerCm2);
        }
        Require.between("points", points, 2, MOST_POINTS);
    }

    private static void requireFluences(String field, double[] fluences) {
        for (int k = 0; k < fluences.length; k++) {
            Require.nonNegative(field + "/" + k, fluences[k]);
            Require.positive(field + "/" + k, fluences[k] == 0 ? null : fluences[k]);
        }
    }
}
