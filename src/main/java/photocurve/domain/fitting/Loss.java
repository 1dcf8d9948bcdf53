package photocurve.domain.fitting;

/** An objective, as a convex function of the residuals. */
sealed interface Loss permits Squares, Area {

    double value(double[] residuals);

    /**
     * Fills in the derivatives by the residuals. The second derivatives are tridiagonal: {@code coupling[k]} joins
     * residual k to residual k + 1.
     */
    void differentiate(double[] residuals, double[] slope, double[] curvature, double[] coupling);

    /** The weighted sum of squares that is most like this loss. */
    Squares asSquares();

    /** The variance of each residual that standard errors should assume. */
    double[] variances(double[] residuals, int parameters);

    /** The power of the residuals that the value grows with. */
    int degree();
}
