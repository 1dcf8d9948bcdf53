package photocurve.domain.flash;

import java.util.Arrays;
import photocurve.domain.Internal;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/**
 * How far a correction for stored charge can be trusted.
 *
 * @param seen Whether the charge stands out of the noise.
 * @param explainsReadings Whether it is seen, and the corrected legs agree.
 * @param strained Whether the readings depart from its law by enough to put Pmp in doubt.
 * @param tooLarge Whether a wafer's usual spread alone does that.
 * @param powerDoubt One standard deviation of the corrected Pmp, as a share.
 */
@Internal
public record Trust(boolean seen, boolean explainsReadings, boolean strained, boolean tooLarge, double powerDoubt) {
    /** The legs are compared down to this steady current, past which no key point is read. */
    private static final double LOWEST_CURRENT = -0.3;

    /** The charge explains a gap if it leaves no more than this share of it, and this many times the noise. */
    private static final double UNEXPLAINED = 0.15;

    private static final double NOISE = 2;

    /** The gap is more than noise from this χ² on. */
    private static final double SIGNIFICANT = 50;

    /** What noise alone could leave, up to this many standard deviations, is no doubt of the correction. */
    private static final double CHANCE = 3;

    /** Legs that agree still leave this share of the correction in doubt. */
    private static final double LEAST_DOUBT = 0.002;

    /** Pmp is in doubt from this standard deviation on: where the law fails, and where the wafer is only the product's. */
    private static final double DOUBTFUL_BY_LAW = 1e-3;

    private static final double DOUBTFUL_BY_WAFER = 0.02;

    /** One leg is only as sure as the wafer that it was given. {@code knee} is 1 for the points near Pmp, else 0. */
    static Trust ofOneWay(Balance balance, NominalWafer wafer, boolean missed, double[] knee) {
        double correction = Math.abs(mean(balance.charging(), knee));
        double byDoping = wafer.dopingDoubt() * mean(Vectors.of(knee.length, balance::chargingByDoping), knee);
        double byWafer = Math.hypot(wafer.thicknessDoubt() * correction, byDoping);
        double byLaw = missed ? UNEXPLAINED * correction : 0;
        return new Trust(true, true, byLaw > DOUBTFUL_BY_LAW, byWafer > DOUBTFUL_BY_WAFER, Math.hypot(byWafer, byLaw));
    }

    /**
     * What two legs share cannot be seen in their gap. A series resistance that differs across the cell leaves such an
     * error, of second order in the charge; the share of the gap that stays unexplained is a measure of it.
     */
    static Trust ofTwoWay(Balance balance, Gap gap, double[] steady, double[] knee) {
        double[] deviations = gap.deviations(balance.deviations());
        double[] currents = gap.along(steady);
        double[] weights = Vectors.of(
                currents.length, k -> currents[k] < LOWEST_CURRENT ? 0 : 1 / (deviations[k] * deviations[k]));
        long pairs = Arrays.stream(weights).filter(weight -> weight > 0).count();
        double[] remaining = gap.across(balance.values());
        double explained = new Squares(weights).value(gap.across(balance.charging()));
        double left = new Squares(weights).value(remaining);
        double unexplained = Math.sqrt(
                Math.max(0, left - pairs - CHANCE * Math.sqrt(2.0 * pairs)) / Math.max(explained, SIGNIFICANT));
        double correction = mean(Vectors.map(balance.charging(), Math::abs), knee);
        double[] onKnee = gap.along(knee);
        double noise = mean(deviations, onKnee) / Math.sqrt(Math.max(1, Vectors.dot(onKnee, onKnee)));
        double apart = Math.max(0, Math.abs(mean(remaining, onKnee)) - CHANCE * noise);
        boolean seen = explained > SIGNIFICANT;
        boolean agree = left <= UNEXPLAINED * UNEXPLAINED * explained + NOISE * NOISE * pairs;
        double byLaw = Math.hypot(apart / 2, (LEAST_DOUBT + unexplained) * correction);
        return new Trust(seen, seen && agree, byLaw > DOUBTFUL_BY_LAW, false, byLaw);
    }

    private static double mean(double[] values, double[] chosen) {
        return Vectors.dot(chosen, values) / Math.max(1, Vectors.dot(chosen, chosen));
    }
}
