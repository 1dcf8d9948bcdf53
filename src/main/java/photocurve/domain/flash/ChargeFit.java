package photocurve.domain.flash;

import static photocurve.domain.flash.Balance.DRIFT;
import static photocurve.domain.flash.Balance.FIXED_CAPACITANCE;
import static photocurve.domain.flash.Balance.HASTE;
import static photocurve.domain.flash.Balance.INDUCTANCE;
import static photocurve.domain.flash.Balance.SKEW;
import static photocurve.domain.junction.Axes.DOPING;
import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;
import static photocurve.domain.junction.Axes.THICKNESS;
import static photocurve.domain.junction.Axes.U1;
import static photocurve.domain.junction.Axes.U2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Block;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Covariance;
import photocurve.domain.numerics.Landscape;
import photocurve.domain.numerics.LevenbergMarquardt;
import photocurve.domain.numerics.Prior;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/** Fits a silicon cell and its stored charge to a fast sweep. Two directions show the charge; one needs the wafer held. */
@Internal
public final class ChargeFit {
    private static final double ROUGHLY = 1e-2;
    private static final double CLOSELY = 1e-3;

    /** The steady model misses the cell where its residuals are this many times their noise. */
    private static final double MISFIT = 2;

    /** One leg has no other to vouch for its charge, which is in doubt from this misfit on. */
    private static final double CLEAR_MISFIT = 4;

    /** A device that the model misses, and whose lag only a wafer thinner than this would give, is a thin film. */
    private static final double THINNEST_CELL_UM = 30;

    /** A misfit does not average out as noise does: it counts as this many independent readings. */
    private static final double INDEPENDENT_MISFITS = 10;

    /** One standard deviation of an unmonitored lamp's change during a flash. */
    private static final double USUAL_DRIFT = 0.02;

    /** One standard deviation of the leads' inductance: about 0.3 µH on a full-size cell. */
    private static final double USUAL_INDUCTANCE = 5;

    /** Bounds that keep another kind of hysteresis from passing for a lamp, a clock or a capacitor. */
    private static final double MOST_DRIFT = 0.1;

    private static final double MOST_SKEW = 0.9;
    private static final double MOST_FIXED_CAPACITANCE = 0.01;

    /** Legs ran at different speeds if they show it by this share, and by this many standard errors. */
    private static final double CLEAR_SKEW = 0.08;

    private static final double SIGNIFICANT = 4;

    /** With neither wafer nor clock to go by, a cell whose ideality at Voc is above this is taken for a thin film. */
    private static final double SILICON_IDEALITY = 1.35;

    /** Without noise Rs would still be unsure by this share, since a real lifetime changes with injection. */
    private static final double RS_DOUBT = 0.015;

    private final Motion motion;
    private final NominalWafer wafer;
    private final boolean twoWay;
    private final Balance balance;
    private final boolean timed;
    private final Box bounds;

    /** The present solution, with the coordinates that were free for it and the objective that it minimises. */
    private double[] x;

    private Box box;
    private Landscape landscape;

    private ChargeFit(List<Leg> legs, NominalWafer wafer, boolean timed, double lightError) {
        motion = new Motion(legs, lightError);
        this.wafer = wafer;
        twoWay = Leg.runBothWays(legs);
        balance = new Balance(motion, wafer);
        this.timed = timed;
        bounds = bounds();
        x = start();
        box = bounds.holding(x, INDUCTANCE, SKEW);
        // The first weights come from the readings alone: a diode's conductance grows with the current that it takes.
        landscape = landscape(Vectors.map(motion.i, i -> 10 * motion.currentNoise + 0.02 * Math.abs(1 - i)), List.of());
    }

    /**
     * Empty where no silicon cell comes near the readings.
     *
     * @param timed Whether the time stamps are real. If not, only their ratios count.
     * @param lightError The noise in the legs' light, as a share.
     */
    public static Optional<Charge> of(List<Leg> legs, NominalWafer wafer, boolean timed, double lightError) {
        try {
            return new ChargeFit(legs, wafer, timed, lightError).fit();
        } catch (Refusal outOfRange) {
            return Optional.empty();
        }
    }

    private Optional<Charge> fit() {
        descend(ROUGHLY);
        reweigh();
        if (twoWay && !timed) {
            seekSkew();
        }
        if (twoWay && misfit() > MISFIT) {
            // Inductance delays the current much as charge does, so it is sought only where charge alone fails.
            box = bounds.holding(x, SKEW);
            reweigh();
        }
        double misfit = misfit();
        if (!timed && !wafer.known() && balance.ideality(wafer.span()) > SILICON_IDEALITY) {
            return Optional.empty();
        }
        if (twoWay && misfit > MISFIT) {
            matchLegs(misfit);
            if (!wafer.known() && wafer.at(x).thicknessUm() < THINNEST_CELL_UM) {
                return Optional.empty();
            }
        }
        boolean missed = misfit > CLEAR_MISFIT;
        if (!twoWay && missed && misfitWithoutCharge() < misfit / 2) {
            return Optional.empty();
        }
        double rsError = twoWay && misfit <= MISFIT
                ? Math.hypot(new Covariance(landscape, x, box).standardError(RS), RS_DOUBT * x[RS])
                : Double.POSITIVE_INFINITY;
        return Optional.of(new Charge(motion, balance, x, wafer, twoWay, missed, rsError));
    }

    /** The steps of a staircase can settle, and then hold none of the charge that the clock implies. */
    private double misfitWithoutCharge() {
        double[] settled = start();
        settled[HASTE] = 0;
        Box held = bounds.holding(settled, INDUCTANCE, SKEW, HASTE);
        balance.solve(
                LevenbergMarquardt.minimise(landscape, settled, held, CLOSELY).x());
        double misfit = misfit();
        balance.solve(x);
        return misfit;
    }

    private void reweigh() {
        landscape = landscape(balance.deviations(), List.of());
        descend(CLOSELY);
    }

    /** Only the shape of the steady curve tells the legs' speeds apart, so they are equal unless it clearly says not. */
    private void seekSkew() {
        double[] equal = x;
        double before = misfit();
        box = bounds.holding(x, INDUCTANCE);
        reweigh();
        reweigh();
        // A misfit is the same from one reading to the next, so it says less than its standard error claims.
        double error = new Covariance(landscape, x, box).standardError(SKEW) * Math.max(1, misfit());
        if (Math.abs(x[SKEW]) < Math.max(CLEAR_SKEW, SIGNIFICANT * error) || misfit() > Math.max(MISFIT, before / 2)) {
            x = equal;
            box = bounds.holding(x, INDUCTANCE, SKEW);
            balance.solve(x);
        }
    }

    /** Where the steady model misses the cell, as it does a cracked one, the charge is what makes the legs agree. */
    private void matchLegs(double misfit) {
        double distrust = misfit * Math.sqrt(motion.size() / INDEPENDENT_MISFITS);
        for (int pass = 0; pass < 2; pass++) {
            Gap gap = new Gap(balance, motion);
            double[] deviations = balance.deviations();
            Block legsAgree = new Block(gap, Squares.forNoise(gap.deviations(deviations)));
            landscape = landscape(Vectors.over(deviations, 1 / distrust), List.of(legsAgree));
            descend(CLOSELY);
        }
    }

    /** The r.m.s. residual over its noise, at the point last solved. */
    private double misfit() {
        return Math.sqrt(Squares.forNoise(balance.deviations()).value(balance.values()) / motion.size());
    }

    private void descend(double tolerance) {
        x = LevenbergMarquardt.minimise(landscape, x, box, tolerance).x();
        if (!Double.isFinite(landscape.value(x))) {
            throw Refusal.notFinite();
        }
    }

    private Landscape landscape(double[] deviations, List<Block> others) {
        List<Block> blocks = new ArrayList<>(others);
        blocks.add(new Block(balance, Squares.forNoise(deviations)));
        blocks.addAll(wafer.priors(1));
        blocks.add(Prior.on(DRIFT, 0, USUAL_DRIFT, 1));
        blocks.add(Prior.on(INDUCTANCE, 0, USUAL_INDUCTANCE, 1));
        return new Landscape(blocks, CLOSELY, RS, THICKNESS, DOPING, INDUCTANCE, SKEW);
    }

    /** Rs starts at half of what the sweep's forward end shows, which the diode's own resistance shares. */
    private double[] start() {
        double[] start = new double[Balance.SIZE];
        start[IPH] = 1;
        start[Axes.D1] = 0.5;
        start[THICKNESS] = 1;
        start[HASTE] = 1;
        start[RS] =
                motion.legs.stream().mapToDouble(ChargeFit::endResistance).min().orElseThrow() / 2;
        return bounds.clamp(start);
    }

    private static double endResistance(Leg leg) {
        int end = leg.isForward() ? leg.size() - 1 : 0;
        int inwards = leg.isForward() ? -1 : 1;
        int k = end + inwards;
        while (k != leg.size() - 1 - end && leg.i()[k] - leg.i()[end] < 0.5) {
            k += inwards;
        }
        return Math.abs(leg.v()[end] - leg.v()[k]) / Math.max(0.5, leg.i()[k] - leg.i()[end]);
    }

    private Box bounds() {
        double[] lower = new double[Balance.SIZE];
        double[] upper = new double[Balance.SIZE];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        lower[DRIFT] = -MOST_DRIFT;
        upper[DRIFT] = MOST_DRIFT;
        lower[SKEW] = -MOST_SKEW;
        upper[SKEW] = MOST_SKEW;
        upper[FIXED_CAPACITANCE] = MOST_FIXED_CAPACITANCE;
        wafer.bound(lower, upper);
        double[] held = new double[Balance.SIZE];
        held[U1] = 1;
        held[U2] = 0.5;
        held[THICKNESS] = 1;
        held[HASTE] = 1;
        Box free = new Box(lower, upper).holding(held, U1, U2);
        if (!twoWay) {
            return free.holding(held, THICKNESS, DOPING, HASTE, FIXED_CAPACITANCE, DRIFT);
        }
        // Only legs that both run along the plateau tell a drift and a fixed capacitance from the photocurrent.
        List<Leg> onPlateau = motion.legs.stream().filter(Leg::showsPlateau).toList();
        Box lit = Leg.runBothWays(onPlateau) ? free : free.holding(held, DRIFT, FIXED_CAPACITANCE);
        return timed ? lit.holding(held, HASTE) : lit;
    }
}
