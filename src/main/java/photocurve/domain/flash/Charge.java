package photocurve.domain.flash;

import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;

import java.util.Arrays;
import photocurve.domain.Internal;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/** What stored charge did to a sweep, and how surely that is known. Currents are in units of Isc, voltages of Voc. */
@Internal
public final class Charge {
    /** The knee is where the steady power is within this share of its maximum. */
    private static final double KNEE = 0.03;

    /** The legs are compared down to this steady current, past which no key point is read. */
    private static final double LOWEST_CURRENT = -0.3;

    /** The charge explains a gap if it leaves no more than this share of it, or than this many times the noise. */
    private static final double UNEXPLAINED = 0.15;

    private static final double NOISE = 2;

    /** The gap is more than noise from this χ² on. */
    private static final double SIGNIFICANT = 50;

    private final Motion motion;
    private final double[] x;
    private final NominalWafer nominal;
    private final double rsError;

    /** What each reading of the motion lacks of the steady current, the monitored lamp apart. */
    private final double[] lacking;

    private final double[] inductiveDrops;
    private final double powerError;
    private final double powerDoubt;
    private final boolean seen;
    private final boolean explainsGap;

    Charge(Motion motion, Balance balance, double[] x, NominalWafer nominal, boolean twoWay, double rsError) {
        this.motion = motion;
        this.x = x;
        this.nominal = nominal;
        this.rsError = rsError;
        double[] charging = balance.charging();
        double[] u = balance.junction();
        lacking = Vectors.of(u.length, k -> charging[k] - x[Balance.DRIFT] * motion.progress[k]);
        double[] lit = Vectors.of(u.length, k -> motion.i[k] + x[IPH] * (1 - motion.light[k]));
        double[] steady = Vectors.of(u.length, k -> lit[k] + lacking[k]);
        double[] power = Vectors.of(u.length, k -> (u[k] - x[RS] * steady[k]) * steady[k]);
        double most = highest(power);
        inductiveDrops = Vectors.of(u.length, balance::inductiveDrop);
        double[] knee = Vectors.map(power, p -> p >= (1 - KNEE) * most ? 1 : 0);
        powerError = highest(Vectors.of(u.length, k -> (u[k] - x[RS] * lit[k]) * lit[k])) / most - 1;
        if (twoWay) {
            Gap gap = new Gap(balance, motion);
            double[] deviations = gap.deviations(balance.deviations());
            double[] currents = gap.along(steady);
            double[] weights = Vectors.of(
                    currents.length, k -> currents[k] < LOWEST_CURRENT ? 0 : 1 / (deviations[k] * deviations[k]));
            Squares squares = new Squares(weights);
            double explained = squares.value(gap.across(charging));
            double left = squares.value(gap.across(balance.values()));
            long pairs = Arrays.stream(weights).filter(weight -> weight > 0).count();
            if (System.getenv("DBG")!=null) System.err.printf("rho %.4f c %.3f gap %.4f L %.1f left %.1f%n", Math.sqrt(Math.max(0,left-pairs)/explained), atKnee(knee, Vectors.map(charging, Math::abs)), atKnee(gap.along(knee), gap.across(balance.values())), x[Balance.INDUCTANCE], left/pairs);
            seen = explained > SIGNIFICANT;
            explainsGap = pairs > 0 && left <= UNEXPLAINED * UNEXPLAINED * explained + NOISE * NOISE * pairs;
            powerDoubt = Math.hypot(
                    atKnee(gap.along(knee), gap.across(balance.values())) / 2,
                    SHAPE_DOUBT * atKnee(knee, Vectors.map(charging, Math::abs)));
        } else {
            double[] byDoping = Vectors.of(u.length, balance::chargingByDoping);
            seen = true;
            explainsGap = true;
            powerDoubt = Math.hypot(
                    nominal.thicknessDoubt() * atKnee(knee, charging), nominal.dopingDoubt() * atKnee(knee, byDoping));
        }
    }

    private static final double SHAPE_DOUBT = 0.005;

    private static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static double atKnee(double[] inKnee, double[] values) {
        return Vectors.dot(inKnee, values) / Math.max(1, Vectors.dot(inKnee, inKnee));
    }

    /** A leg, by its place among those fitted, with each reading moved to the steady state at its own junction voltage. */
    public Leg corrected(int place, Leg leg) {
        double[] lacks = perReading(lacking, place, leg);
        double[] drops = perReading(inductiveDrops, place, leg);
        double[] steps = Vectors.of(leg.size(), k -> lacks[k] + x[IPH] * (1 - leg.light()[k]));
        return new Leg(
                leg.timeS(),
                Vectors.of(leg.size(), k -> leg.v()[k] + drops[k] - x[RS] * steps[k]),
                Vectors.of(leg.size(), k -> leg.i()[k] + steps[k]),
                Vectors.of(leg.size(), k -> 1));
    }

    private double[] perReading(double[] fitted, int place, Leg leg) {
        double[] fittedS = motion.legs.get(place).timeS();
        double[] own = Arrays.copyOfRange(fitted, motion.starts[place], motion.starts[place + 1]);
        return own.length == leg.size() ? own : Vectors.map(leg.timeS(), t -> Vectors.interpolate(fittedS, own, t));
    }

    public double seriesResistance() {
        return x[RS];
    }

    /** Infinite where the model misses the cell, or the wafer was held. */
    public double seriesResistanceError() {
        return rsError;
    }

    public Wafer wafer() {
        return nominal.at(x);
    }

    /** How many standard deviations the wafer found lies from the nominal one. */
    public double waferSurprise() {
        return Math.hypot((x[Axes.THICKNESS] - 1) / nominal.thicknessDoubt(), x[Axes.DOPING] / nominal.dopingDoubt());
    }

    /** The change of the lamp over the sweep that was found without a monitor, as a share. */
    public double drift() {
        return x[Balance.DRIFT];
    }

    /** The share by which the highest power of the uncorrected readings exceeds the steady one. */
    public double powerError() {
        return powerError;
    }

    /** One standard deviation of the corrected Pmp, as a share, from what is unsure in the correction. */
    public double powerDoubt() {
        return powerDoubt;
    }

    /** Whether the charge stands out of the noise. */
    public boolean isSeen() {
        return seen;
    }

    /** Whether the corrected legs agree. */
    public boolean explainsGap() {
        return explainsGap;
    }
}
