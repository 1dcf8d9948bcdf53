package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** What residuals cost: a convex function of them. */
@Internal
public sealed interface Loss permits Squares, Area {

    double value(double[] residuals);

    /** Adds this loss's gradient and Gauss-Newton curvature by the free coordinates to a model. */
    void expand(Residuals residuals, int[] free, Quadratic model);

    /** The weighted sum of squares that is most like this loss. */
    Squares asSquares();

    /** The weighted sum of squares whose minimum answers noise as this loss's does, where these residuals are left. */
    Squares linearised(double[] residuals);

    /**
     * The variance of each residual that standard errors should assume.
     *
     * @param leverages The share of each point's own noise that the fit has followed.
     */
    double[] variances(double[] residuals, double[] leverages);

    /** The power of the residuals that the value grows with. */
    int degree();
}
