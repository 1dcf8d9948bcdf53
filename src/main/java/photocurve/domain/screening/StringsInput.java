package photocurve.domain.screening;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Model;
import photocurve.domain.translation.Translation;

/**
 * A lot to group into series strings.
 *
 * @param curves Light curves of cells of one kind.
 * @param cellsPerString The number of cells in each string, from 2 to 1000.
 * @param suns Up to 8 light levels that the strings will work under, from 0.001 to 1000 times the light of the curves.
 * @param model The circuit to fit. Two diodes predict low light better, where the curves show both.
 * @param pooling What a cell's fit takes from its lot.
 * @param translation How to bring the curves to common conditions first.
 * @param maxChiSquare The largest r.m.s. error of a cell's fit, as a fraction of its photocurrent. A cell above it is
 *     rejected, since its circuit does not stand for it.
 */
public record StringsInput(
        Lot curves,
        int cellsPerString,
        @Default("[1]") double[] suns,
        @Default("SINGLE_DIODE") Model model,
        @Default("INDEPENDENT") Pooling pooling,
        @Nullable Translation translation,
        @Default("0.01") double maxChiSquare) {
    private static final int LONGEST_STRING = 1000;
    private static final int MOST_LEVELS = 8;

    public StringsInput {
        Require.between("cellsPerString", cellsPerString, 2, LONGEST_STRING);
        Require.count("suns", suns.length, 0, MOST_LEVELS);
        for (int k = 0; k < suns.length; k++) {
            Require.between("suns/" + k, suns[k], 1e-3, 1e3);
        }
        Require.positive("maxChiSquare", maxChiSquare);
        suns = suns.length == 0 ? new double[] {1} : suns.clone();
    }
}
