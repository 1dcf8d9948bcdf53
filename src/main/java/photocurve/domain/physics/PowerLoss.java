package photocurve.domain.physics;

import org.jspecify.annotations.Nullable;
import photocurve.domain.curve.KeyPoints;

/**
 * What one element of a circuit costs: the difference from the same circuit without it.
 *
 * @param powerW The power lost, in W.
 * @param share The power lost over the power without the element, as a fraction.
 * @param approximateShare The first-order estimate of that share: rs for the series resistance, 1/rsh for the shunt. Left
 *     out where it reaches 1.
 * @param fillFactor The fill factor lost, as a difference of fractions.
 * @param vocV The open-circuit voltage lost, in V.
 */
public record PowerLoss(
        double powerW, double share, @Nullable Double approximateShare, double fillFactor, double vocV) {

    static PowerLoss of(KeyPoints with, KeyPoints without, @Nullable Double approximateShare) {
        // An element too small to matter must not show its rounding as a gain.
        double powerW = Math.max(0, without.pmpW() - with.pmpW());
        return new PowerLoss(
                powerW,
                powerW / without.pmpW(),
                approximateShare != null && approximateShare < 1 ? approximateShare : null,
                without.fillFactor() - with.fillFactor(),
                Math.max(0, without.vocV() - with.vocV()));
    }
}
