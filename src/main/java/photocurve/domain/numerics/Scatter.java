package photocurve.domain.numerics;

/** The noise of each point, from the residuals around it. No law is assumed for how it varies along the data. */
final class Scatter {
    /** A point that the fit passes through shows nothing of its noise, so this many to each side speak for it. */
    private static final int NEIGHBOURS = 2;

    private Scatter() {}

    /** MacKinnon and White's HC3, r²/(1 − h)², with each side of the fraction summed over the neighbours. */
    static double[] variances(double[] residuals, double[] leverages) {
        double[] variances = new double[residuals.length];
        for (int k = 0; k < variances.length; k++) {
            double squares = 0;
            double freedom = Double.MIN_NORMAL;
            for (int j = Math.max(0, k - NEIGHBOURS); j <= Math.min(variances.length - 1, k + NEIGHBOURS); j++) {
                squares += residuals[j] * residuals[j];
                freedom += (1 - leverages[j]) * (1 - leverages[j]);
            }
            variances[k] = squares / freedom;
        }
        return variances;
    }

    /** The mean magnitude of the residuals within {@code reach} points of each. */
    static double[] magnitudes(double[] residuals, int reach) {
        return Vectors.of(residuals.length, k -> {
            int from = Math.max(0, k - reach);
            int to = Math.min(residuals.length, k + reach + 1);
            double sum = 0;
            for (int j = from; j < to; j++) {
                sum += Math.abs(residuals[j]);
            }
            return sum / (to - from);
        });
    }
}
