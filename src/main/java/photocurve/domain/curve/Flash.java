package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.flash.Charge;
import photocurve.domain.flash.Leg;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Vectors;

/**
 * A sweep as the motion that a correction for stored charge needs: its legs on one clock, scaled by Isc and Voc.
 *
 * @param curve The curve as measured, with its signs settled.
 * @param legs Those that are long and dense enough to show how fast the junction moves.
 * @param timed Whether their time stamps are real. If not, the readings are taken to be equally spaced in time.
 * @param wafer The wafer that was given, or a typical one.
 * @param leftOut What is said of the readings that are in no leg, should the legs be used.
 */
record Flash(
        Curve curve,
        List<Leg> legs,
        boolean timed,
        double iscA,
        double vocV,
        NominalWafer wafer,
        List<Warning> leftOut) {
    /** The voltage has turned once it has gone back by this share of its range: a leg need only return to the knee. */
    private static final double TURN = 0.05;

    private static final int SHORTEST_LEG = 12;

    /** Around the knee, the readings must lie closer than this many kT/q for their slopes to be known. */
    private static final double WIDEST_STEP = 1.6;

    /** At the turn the current swings faster than the readings can show, so this many to each side are dropped. */
    private static final int SETTLING = 2;

    /** They stay if Voc is read from them, which is down to this current. */
    private static final double PAST_OPEN_CIRCUIT = -0.3;

    private static final double KNEE_FROM = 0.75;

    /** Stands in for a missing clock. Only the start of the fit depends on it. */
    private static final double USUAL_SWEEP_S = 0.04;

    static Flash of(Curve curve, Outline outline) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        double[] light = Lamp.light(curve);
        double[] clock = clock(curve.timeS());
        double[] timeS = clock != null ? clock : Vectors.evenlySpaced(0, USUAL_SWEEP_S, v.length);
        List<Warning> limits = new ArrayList<>();
        List<int[]> runs = new ArrayList<>();
        int from = 0;
        for (int turn : Legs.ends(v, TURN)) {
            int[] run = turn + 1 - from < SHORTEST_LEG ? new int[0] : regulated(v, i, from, turn + 1, limits);
            if (run.length >= SHORTEST_LEG) {
                runs.add(run);
            }
            from = turn + 1;
        }
        // Each leg crosses zero to its own side of Voc.
        double vocV = runs.stream()
                .map(run -> Points.sorted(pick(v, run, 1), pick(i, run, 1)))
                .filter(points -> points.i()[points.size() - 1] <= 0 && points.i()[0] > 0)
                .mapToDouble(Points::zeroCrossingV)
                .average()
                .orElse(outline.vocV());
        NominalWafer wafer = Wafers.of(curve, outline.iscA(), vocV);
        List<Leg> legs = runs.stream()
                .map(run -> new Leg(
                        pick(timeS, run, 1), pick(v, run, vocV), pick(i, run, outline.iscA()), pick(light, run, 1)))
                .filter(leg -> resolvesKnee(leg, wafer.span()))
                .toList();
        int unused = v.length - legs.stream().mapToInt(Leg::size).sum();
        List<Warning> leftOut = new ArrayList<>(limits.subList(0, Math.min(1, limits.size())));
        if (unused > 0 && leftOut.isEmpty()) {
            leftOut.add(Warning.note(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Readings that are blank, or in a leg too short or sparse to be corrected, are left out: %s.",
                    unused));
        }
        return new Flash(curve, legs, clock != null, outline.iscA(), vocV, wafer, leftOut);
    }

    /** Strictly ascending times, or none. A clock too coarse to tick at every reading is read where it does tick. */
    private static double @Nullable [] clock(double @Nullable [] timeS) {
        if (timeS == null) {
            return null;
        }
        int[] ticks = IntStream.range(1, timeS.length)
                .filter(k -> timeS[k] > timeS[k - 1])
                .toArray();
        if (ticks.length == timeS.length - 1) {
            return Vectors.map(timeS, t -> t - timeS[0]);
        }
        if (ticks.length < 2) {
            return null;
        }
        double[] at = Vectors.of(ticks.length, k -> ticks[k]);
        double[] tickS = Vectors.of(ticks.length, k -> timeS[ticks[k]] - timeS[0]);
        double stepS = (tickS[at.length - 1] - tickS[0]) / (at[at.length - 1] - at[0]);
        return Vectors.of(
                timeS.length,
                k -> Vectors.interpolate(at, tickS, k) + stepS * (k - Math.max(at[0], Math.min(at[at.length - 1], k))));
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

    /** How fast the voltage crosses the knee, in Voc a second: on the fastest leg, or without one over the whole sweep. */
    double ratePerS() {
        double[] timeS = curve.timeS();
        if (legs.isEmpty() && timeS != null) {
            return Legs.lengths(curve.voltageV()).length / (timeS[timeS.length - 1] - timeS[0]);
        }
        return legs.stream().mapToDouble(Flash::ratePerS).max().orElse(0);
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
        return legs.stream().anyMatch(leg -> leg.isForward() != legs.get(0).isForward());
    }

    /** Each leg's readings moved to the steady state at their own junction voltages, so that a crack's step stays. */
    List<Points> corrected(Charge charge) {
        return IntStream.range(0, legs.size())
                .mapToObj(place -> corrected(charge, place))
                .toList();
    }

    private Points corrected(Charge charge, int place) {
        boolean forward = legs.get(place).isForward();
        Leg leg = charge.corrected(place, legs.get(place));
        int from = forward ? 0 : SETTLING;
        int to = forward && place + 1 < legs.size() ? leg.size() - SETTLING : leg.size();
        int[] kept = IntStream.range(0, leg.size())
                .filter(k -> (k >= from && k < to) || leg.i()[k] > PAST_OPEN_CIRCUIT)
                .toArray();
        return Points.sorted(pick(leg.v(), kept, 1 / vocV), pick(leg.i(), kept, 1 / iscA));
    }
}
