package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** What a model misses one measurement by, as a function of coordinates. It reuses its arrays, so it is for one thread. */
@Internal
public interface Residuals {

    /** Computes the residuals at a point; false if they are beyond the range of numbers. */
    boolean solve(double[] x);

    /** The residuals at the point last solved. */
    double[] values();

    /** Their derivatives there, a row for each coordinate. */
    double[][] jacobian();
}
