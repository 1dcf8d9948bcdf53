package photocurve.domain.physics;

import photocurve.domain.Require;

/**
 * Where in a cell light makes carriers, and how many of them reach the junction. Between depths the generation is taken
 * as exponential, as absorption makes it, and the probability as linear.
 *
 * @param depthUm The depths, ascending, in µm; from 2 to 100,000.
 * @param generationPerCm3S The generation rate at each depth, in pairs/(cm³·s).
 * @param collectionProbability The share of the carriers made at each depth that is collected, as a fraction.
 */
public record GenerationProfile(double[] depthUm, double[] generationPerCm3S, double[] collectionProbability) {
    /** Below this change in ln G over a step, the closed form cancels and a straight line is as good. */
    private static final double LEVEL = 1e-5;

    public GenerationProfile {
        Require.count("depthUm", depthUm.length, 2, Samples.MOST);
        Require.ascending("depthUm", depthUm);
        Require.sameLength("generationPerCm3S", generationPerCm3S, "depthUm", depthUm);
        Require.sameLength("collectionProbability", collectionProbability, "depthUm", depthUm);
        Samples.requireBetween("generationPerCm3S", generationPerCm3S, 0, Require.LARGEST, "");
        Samples.requireBetween("collectionProbability", collectionProbability, 0, 1, ": send fractions, not percent");
    }

    /** ∫G·CP dx, with the depth in µm. */
    double collected() {
        double sum = 0;
        for (int k = 1; k < depthUm.length; k++) {
            sum += (depthUm[k] - depthUm[k - 1])
                    * mean(
                            generationPerCm3S[k - 1],
                            generationPerCm3S[k],
                            collectionProbability[k - 1],
                            collectionProbability[k]);
        }
        return sum;
    }

    /** The mean of G·CP over a step. No exponential reaches zero, so a step that does is a straight line. */
    private static double mean(double g0, double g1, double p0, double p1) {
        double growth = Math.log(g1) - Math.log(g0);
        if (!Double.isFinite(growth) || Math.abs(growth) < LEVEL) {
            return (g0 * (2 * p0 + p1) + g1 * (p0 + 2 * p1)) / 6;
        }
        double centroid = -1 / Math.expm1(-growth) - 1 / growth;
        return (g1 - g0) / growth * (p0 + (p1 - p0) * centroid);
    }
}
