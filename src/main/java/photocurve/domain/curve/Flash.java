package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import photocurve.domain.Warning;
import photocurve.domain.flash.Charge;
import photocurve.domain.flash.ChargeFit;
import photocurve.domain.flash.Leg;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Vectors;

/**
 * A sweep as the motion that a correction for stored charge needs: its legs on one clock, scaled by Isc and Voc.
 *
 * @param curve The curve as measured, with its signs settled.
 * @param legs Those that are long and dense enough to show how fast the junction moves.
 * @param timed Whether their time stamps are real. If not, the readings are taken to be equally spaced in time.
 * @param lightError The noise that the monitor leaves in each leg's light, as a share.
 * @param wafer The wafer that was given, or a typical one.
 * @param leftOut What is said of the readings that are in no leg, should the legs be used.
 */
record Flash(
        Curve curve,
        List<Leg> legs,
        boolean timed,
        double iscA,
        double vocV,
        double lightError,
        NominalWafer wafer,
        List<Warning> leftOut) {
    /** The voltage has turned once it has gone back by this share of its range: a leg need only return to the knee. */
    private static final double TURN = 0.05;

    private static final int SHORTEST_LEG = 12;

    /** Around the knee, the readings must lie closer than this many kT/q for their slopes to be known. */
    private static final double WIDEST_STEP = 1.6;

    /** A sweep is slow while the charge takes less than this share of the current at Voc, where it takes most. */
    private static final double SLOW = 2e-3;

    private static final double KNEE_FROM = 0.75;

    /** Stands in for a missing clock. Only the start of the fit depends on it. */
    private static final double USUAL_SWEEP_S = 0.04;

    static Flash of(Monitor monitor, Outline outline) {
        Curve curve = monitor.curve();
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        double[] light = Lamp.light(curve);
        Optional<double[]> clock = Clock.timesS(curve);
        double[] timeS = clock.orElseGet(() -> Vectors.evenlySpaced(0, USUAL_SWEEP_S, v.length));
        List<Warning> limits = new ArrayList<>();
        List<int[]> runs = runs(v, i, limits);
        double iscA = outline.iscA();
        double vocV = meanVocV(v, i, runs).orElse(outline.vocV());
        NominalWafer wafer = Wafers.of(curve, iscA, vocV);
        List<Leg> legs = runs.stream()
                .map(run -> new Leg(pick(timeS, run, 1), pick(v, run, vocV), pick(i, run, iscA), pick(light, run, 1)))
                .filter(leg -> resolvesKnee(leg, wafer.span()))
                .toList();
        int unused = v.length - legs.stream().mapToInt(Leg::size).sum();
        return new Flash(curve, legs, clock.isPresent(), iscA, vocV, monitor.error(), wafer, leftOut(limits, unused));
    }

    /** The positions of the usable readings in each direction that has enough of them. */
    private static List<int[]> runs(double[] v, double[] i, List<Warning> limits) {
        List<int[]> runs = new ArrayList<>();
        int from = 0;
        for (int turn : Legs.ends(v, TURN)) {
            int[] run = turn + 1 - from < SHORTEST_LEG ? new int[0] : regulated(v, i, from, turn + 1, limits);
            if (run.length >= SHORTEST_LEG) {
                runs.add(run);
            }
            from = turn + 1;
        }
        return runs;
    }

    /** Each leg crosses zero to its own side of Voc. */
    private static OptionalDouble meanVocV(double[] v, double[] i, List<int[]> runs) {
        return runs.stream()
                .map(run -> Points.sorted(pick(v, run, 1), pick(i, run, 1)))
                .filter(points -> points.i()[points.size() - 1] <= 0 && points.i()[0] > 0)
                .mapToDouble(Points::zeroCrossingV)
                .average();
    }

    private static List<Warning> leftOut(List<Warning> limits, int unused) {
        if (!limits.isEmpty() || unused == 0) {
            return limits.stream().limit(1).toList();
        }
        return List.of(Warning.note(
                Warning.Code.POINTS_LEFT_OUT,
                "Readings that are blank, or in a leg too short or sparse to be corrected, are left out: %s.",
                unused));
    }

    /** The positions in a run but those of blanks, and of readings at the source's current limit. */
    private static int[] regulated(double[] v, double[] i, int from, int to, List<Warning> warnings) {
        Points all = Points.sorted(Arrays.copyOfRange(v, from, to), Arrays.copyOfRange(i, from, to));
        Points kept = Plateau.dropFrom(all, warnings);
        double highestV = kept.v()[kept.size() - 1];
        return IntStream.range(from, to)
                .filter(k -> v[k] <= highestV && (i[k] != 0 || v[k] > Math.abs(highestV) / 2))
                .toArray();
    }

    private static double[] pick(double[] values, int[] at, double unit) {
        return Vectors.of(at.length, k -> values[at[k]] / unit);
    }

    private static boolean resolvesKnee(Leg leg, double span) {
        double[] v = leg.v();
        int steps = 0;
        double covered = 0;
        for (int k = 1; k < v.length; k++) {
            if (Math.max(v[k], v[k - 1]) > KNEE_FROM && Math.min(v[k], v[k - 1]) < 1) {
                steps++;
                covered += Math.abs(v[k] - v[k - 1]);
            }
        }
        return steps >= 3 && covered / steps * span < WIDEST_STEP;
    }

    /** The charge that a fit finds in the legs; empty where there can be none, or they cannot show it. */
    Optional<Charge> charge() {
        boolean shows = isTwoWay() || (timed && !legs.isEmpty());
        return shows && wafer.couldStoreCharge() && !isSlow()
                ? ChargeFit.of(legs, wafer, timed, lightError)
                : Optional.empty();
    }

    /** Whether the clock rules out any effect of stored charge. */
    boolean isSlow() {
        return timed && chargeShare() < SLOW;
    }

    /** Roughly the share of the current that the nominal wafer's charge takes at Voc. */
    double chargeShare() {
        return wafer.storageS() * wafer.span() * ratePerS();
    }

    /** How fast the voltage crosses the knee, in Voc a second: on the fastest leg, or without one over the whole sweep. */
    private double ratePerS() {
        return legs.stream()
                .mapToDouble(Flash::ratePerS)
                .max()
                .orElseGet(() -> Legs.lengths(curve.voltageV()).length / Clock.durationS(curve));
    }

    private static double ratePerS(Leg leg) {
        int[] knee = IntStream.range(0, leg.size())
                .filter(k -> leg.v()[k] > KNEE_FROM)
                .toArray();
        int first = Math.max(0, knee[0] - 1);
        int last = Math.min(leg.size() - 1, knee[knee.length - 1] + 1);
        return Math.abs(leg.v()[last] - leg.v()[first]) / (leg.timeS()[last] - leg.timeS()[first]);
    }

    boolean isTwoWay() {
        return Leg.runBothWays(legs);
    }

    /** Without a clock, two directions show the charge but not the wafer that holds it. */
    boolean showsWafer() {
        return timed && isTwoWay();
    }

    /** Each leg's readings moved to the steady state at their own junction voltages, so that a crack's step stays. */
    List<Points> corrected(Charge charge) {
        List<Points> corrected = new ArrayList<>();
        for (int place = 0; place < legs.size(); place++) {
            Leg leg = charge.corrected(place, legs.get(place));
            int[] kept = leg.settled(place + 1 < legs.size());
            corrected.add(Points.sorted(pick(leg.v(), kept, 1 / vocV), pick(leg.i(), kept, 1 / iscA)));
        }
        return corrected;
    }
}
