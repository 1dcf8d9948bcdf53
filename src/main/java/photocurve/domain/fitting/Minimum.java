package photocurve.domain.fitting;

/** Where an optimiser stopped, and whether that was because it could get no lower. */
record Minimum(double[] x, double value, boolean converged) {}
