package photocurve.domain.curve;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.silicon.Wafer;

/**
 * What the correction of a fast sweep found, beside the steady curve.
 *
 * @param wafer The wafer that two timed legs show, or the one that was given.
 * @param rsOhm The series resistance, which the lag of the junction behind the terminals helps to fix.
 * @param rsErrorOhm Its standard error; infinite where the sweep does not show it.
 * @param pmpDoubt One standard deviation of Pmp, as a share, from what is unsure in the correction.
 */
@Internal
public record Correction(@Nullable Wafer wafer, double rsOhm, double rsErrorOhm, double pmpDoubt) {}
