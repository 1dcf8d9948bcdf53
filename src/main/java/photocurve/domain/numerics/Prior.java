package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** What is believed of one coordinate before the data. Its residual is the distance from there, in standard deviations. */
@Internal
public final class Prior implements Residuals {
    private final int coordinate;
    private final double expected;
    private final double deviation;
    private final double[] values = new double[1];
    private double[][] jacobian = {};

    private Prior(int coordinate, double expected, double deviation) {
        this.coordinate = coordinate;
        this.expected = expected;
        this.deviation = deviation;
    }

    /** A block in which one standard deviation costs {@code weight}. */
    public static Block on(int coordinate, double expected, double deviation, double weight) {
        return new Block(new Prior(coordinate, expected, deviation), new Squares(new double[] {weight}));
    }

    @Override
    public boolean solve(double[] x) {
        values[0] = (x[coordinate] - expected) / deviation;
        if (jacobian.length != x.length) {
            jacobian = new double[x.length][1];
            jacobian[coordinate][0] = 1 / deviation;
        }
        return true;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] jacobian() {
        return jacobian;
    }
}
