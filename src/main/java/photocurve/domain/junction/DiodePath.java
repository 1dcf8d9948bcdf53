package photocurve.domain.junction;

import photocurve.domain.Internal;

/** A diode, whose coordinates are its current and, next to that, 1/n. */
@Internal
public final class DiodePath implements Path {
    private final int axis;
    private final Exponent exponent;
    private final Exponentials exponentials;
    private double size;
    private double inverseN;
    private double atZero;

    public DiodePath(int axis, Exponent exponent, int points) {
        this.axis = axis;
        this.exponent = exponent;
        exponentials = new Exponentials(points);
    }

    @Override
    public double prepare(double[] x) {
        size = x[axis];
        inverseN = x[axis + 1];
        atZero = Math.exp(inverseN * exponent.offset());
        return inverseN * exponent.slope();
    }

    @Override
    public void addTo(double[] u, double[] current, double[] conductance, double[] bend) {
        double slope = inverseN * exponent.slope();
        double[] e = exponentials.of(slope, u, inverseN * exponent.offset());
        double scale = size;
        double zero = atZero;
        for (int k = 0; k < u.length; k++) {
            current[k] += scale * (e[k] - zero);
            conductance[k] += scale * slope * e[k];
            bend[k] += scale * slope * slope * e[k];
        }
    }

    @Override
    public void differentiate(double[] u, double[] factors, double[][] jacobian) {
        double[] e = exponentials.values();
        double[] byCurrent = jacobian[axis];
        double[] byIdeality = jacobian[axis + 1];
        double zero = atZero;
        double slope = size * exponent.slope();
        double offset = size * exponent.offset();
        for (int k = 0; k < u.length; k++) {
            byCurrent[k] = factors[k] * (e[k] - zero);
            byIdeality[k] = factors[k] * slope * u[k] * e[k] + offset * byCurrent[k];
        }
    }
}
