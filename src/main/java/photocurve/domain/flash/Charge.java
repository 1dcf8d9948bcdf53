package photocurve.domain.flash;

import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;

import java.util.Arrays;
import photocurve.domain.Internal;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/** What stored charge did to a sweep, and how surely that is known. Currents are in units of Isc, voltages of Voc. */
@Internal
public final class Charge {
    /** The knee is where the steady power is within this share of its maximum. */
    private static final double KNEE = 0.03;

    private final Motion motion;
    private final double[] x;
    private final NominalWafer nominal;
    private final double rsError;

    /** What each reading of the motion lacks of the steady current, the monitored lamp apart. */
    private final double[] lacking;

    private final double[] inductiveDrops;
    private final double powerError;
    private final Trust trust;

    Charge(
            Motion motion,
            Balance balance,
            double[] x,
            NominalWafer nominal,
            boolean twoWay,
            boolean missed,
            double rsError) {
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
        trust = twoWay
                ? Trust.ofTwoWay(balance, new Gap(balance, motion), steady, knee)
                : Trust.ofOneWay(balance, nominal, missed, knee);
    }

    private static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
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

    /** How many times faster the forward legs ran than the reverse ones, beyond what their time stamps say. */
    public double speedRatio() {
        return (1 + x[Balance.SKEW]) / (1 - x[Balance.SKEW]);
    }

    /** The share by which the highest power of the uncorrected readings exceeds the steady one. */
    public double powerError() {
        return powerError;
    }

    public Trust trust() {
        return trust;
    }
}
