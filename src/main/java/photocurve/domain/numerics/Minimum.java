package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** Where an optimiser stopped, and whether that was because it could get no lower. */
@Internal
public record Minimum(double[] x, double value, boolean converged) {}
