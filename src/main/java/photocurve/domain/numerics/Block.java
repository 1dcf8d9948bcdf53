package photocurve.domain.numerics;

import photocurve.domain.Internal;

/** One term of an objective: a measurement's residuals, and what they cost. */
@Internal
public record Block(Residuals residuals, Loss loss) {}
