package photocurve.domain.extraction;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.curve.Chords;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.numerics.Vectors;

/**
 * The readings of a dark curve that a relative error means something for.
 *
 * @param sweep Without deep reverse bias, the readings next to 0 V and stray ones.
 * @param floorA The error of a reading however small its current: the meter's noise, offset and resolution.
 */
record DarkReadings(Sweep sweep, double floorA) {
    /** Within this share of kT/q of 0 V, a reading shows the meter's offsets more than the cell. */
    private static final double NEAR_ZERO = 0.25;

    /** A reading is stray if it lies outside the span of its neighbours by this share, and by more than noise. */
    private static final double STRAY = 0.3;

    /** With fewer readings than this, the bend of the curve cannot be told from noise. */
    private static final int FEWEST_FOR_SCATTER = 12;

    /** A fit needs this many forward readings, each this many times the floor. */
    private static final int FEWEST_FORWARD = 4;

    private static final double CLEAR = 10;

    /** An offset is read from this many chords, and believed from this many times the scatter. */
    private static final int CHORDS = 3;

    private static final double SIGNIFICANT = 3;

    private static final double ROUNDING = 1e-15;

    /** Below any junction's, even where cellsInSeries counts half cells. */
    static final double LEAST_IDEALITY = 0.5;

    static DarkReadings of(Curve curve, VoltageRange range) {
        Sweep all = withoutOffset(Sweep.dark(curve));
        // An upper end of its own keeps the readings whose current, by noise, exceeds the last one's.
        Sweep inRange = all.within(new VoltageRange(range.minV(), requireNonNullElse(range.maxV(), Require.LARGEST)));
        double nearV = NEAR_ZERO * thermalVoltageV(all);
        Sweep biased = inRange.where(k -> Math.abs(inRange.voltageV(k)) >= nearV);
        double floorA = Math.max(scatterA(inRange), Math.max(offsetA(all, nearV), wrongWayA(biased)));
        DarkReadings readings = new DarkReadings(withoutStrays(biased, floorA), floorA);
        if (readings.forward().length < FEWEST_FORWARD) {
            throw new Refusal(
                    Problem.Code.NO_KNEE,
                    "Fewer than %s readings show a forward current clear of the noise. Sweep further into forward bias.",
                    FEWEST_FORWARD);
        }
        return readings;
    }

    /** The indices of the readings in forward bias that stand clear of the floor. */
    int[] forward() {
        return IntStream.range(0, sweep.size())
                .filter(k -> sweep.voltageV(k) > 0 && -sweep.currentA(k) > CLEAR * floorA)
                .toArray();
    }

    /** What each error is divided by: the current, or where that is under {@code cornerA}, about that. */
    double[] scalesA(double cornerA) {
        double leastA = Math.max(cornerA, sweep.scaleA() / Require.LARGEST);
        return Vectors.map(sweep.currentsA(), i -> Math.hypot(i, leastA));
    }

    double thermalVoltageV() {
        return thermalVoltageV(sweep);
    }

    private static double thermalVoltageV(Sweep sweep) {
        return Constants.thermalVoltageV(
                sweep.curve().temperatureC(), sweep.curve().cellsInSeries());
    }

    /**
     * No current flows at 0 V in the dark, so what is read there is in every reading, and would pass for a shunt. Chords
     * through separate readings must agree on it, which a stray reading or the curve's own bend does not let them.
     */
    private static Sweep withoutOffset(Sweep sweep) {
        if (sweep.size() < FEWEST_FOR_SCATTER) {
            return sweep;
        }
        int[] near = nearestZero(sweep, IntStream.range(0, sweep.size()), 2 * CHORDS)
                .sorted()
                .toArray();
        double[] interceptsA = Vectors.of(CHORDS, chord -> {
            int a = near[chord];
            int b = near[chord + CHORDS];
            return (sweep.currentA(a) * sweep.voltageV(b) - sweep.currentA(b) * sweep.voltageV(a))
                    / (sweep.voltageV(b) - sweep.voltageV(a));
        });
        double offsetA = StatUtils.mean(interceptsA);
        boolean reachesZero = sweep.voltageV(near[0]) <= sweep.voltageV(near[CHORDS]) / 3;
        boolean agreed = Arrays.stream(interceptsA).allMatch(a -> Math.abs(a - offsetA) < Math.abs(offsetA) / 3);
        if (!reachesZero || !agreed || Math.abs(offsetA) <= SIGNIFICANT * scatterA(sweep) + ROUNDING * sweep.scaleA()) {
            return sweep;
        }
        Curve curve = sweep.curve();
        return Sweep.dark(curve.withPoints(curve.voltageV(), Vectors.map(curve.currentA(), i -> i - offsetA)))
                .warned(Warning.note(
                        Warning.Code.ASSUMED,
                        "The current at 0 V is %s A. It is taken for a meter's offset or stray light, and subtracted"
                                + " from every reading. If the offset is the voltmeter's, the saturation currents stay biased.",
                        offsetA));
    }

    /** From the distance of the readings nearest 0 V to the chord of their neighbours. */
    private static double scatterA(Sweep sweep) {
        if (sweep.size() < FEWEST_FOR_SCATTER) {
            return 0;
        }
        return Chords.noiseA(
                sweep.voltagesV(),
                sweep.currentsA(),
                nearestZero(sweep, IntStream.range(1, sweep.size() - 1), sweep.size() / 4));
    }

    private static IntStream nearestZero(Sweep sweep, IntStream indices, int count) {
        return indices.boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(sweep.voltageV(k))))
                .limit(count)
                .mapToInt(k -> k);
    }

    /** The current at 0 V, where the sweep has a reading next to it. One far above its neighbours is stray. */
    private static double offsetA(Sweep sweep, double nearV) {
        double[] v = sweep.voltagesV();
        boolean seen = v[0] <= 0 && Arrays.stream(v).anyMatch(voltage -> Math.abs(voltage) < nearV);
        double nearbyA = Vectors.median(nearestZero(sweep, IntStream.range(0, v.length), 3)
                .mapToDouble(k -> Math.abs(sweep.currentA(k)))
                .toArray());
        return seen ? Math.min(nearbyA, Math.abs(Vectors.interpolate(v, sweep.currentsA(), 0))) : 0;
    }

    /** No device in the dark delivers power or blocks all current, so a reading that does is all error. */
    private static double wrongWayA(Sweep sweep) {
        double resolutionA = Arrays.stream(sweep.currentsA())
                .map(Math::abs)
                .filter(i -> i > 0)
                .min()
                .orElse(0);
        double[] errorsA = IntStream.range(0, sweep.size())
                .filter(k -> sweep.voltageV(k) * sweep.currentA(k) >= 0)
                .mapToDouble(k -> Math.max(Math.abs(sweep.currentA(k)), resolutionA / 2))
                .toArray();
        // One or two are stray readings, and say nothing of the rest.
        return errorsA.length < 3 ? 0 : Vectors.median(errorsA);
    }

    private static Sweep withoutStrays(Sweep sweep, double floorA) {
        int last = sweep.size() - 1;
        double thermalV = thermalVoltageV(sweep);
        // Beyond the last reading stands the most that any diode could have risen to.
        double growth = Math.exp((sweep.voltageV(last) - sweep.voltageV(last - 1)) / (LEAST_IDEALITY * thermalV));
        double mostA = growth * (Math.max(-sweep.currentA(last - 1), -sweep.currentA(last - 2)) + CLEAR * floorA);
        IntPredicate stray = k -> {
            double currentA = sweep.currentA(k);
            double before = k == 0 ? Double.POSITIVE_INFINITY : sweep.currentA(k - 1);
            double after = k == last ? -mostA : sweep.currentA(k + 1);
            double steady = Math.max(Math.min(before, after), Math.min(Math.max(before, after), currentA));
            boolean wrongWay = sweep.voltageV(k) * currentA >= 0 && Math.abs(currentA) >= CLEAR * floorA;
            return wrongWay || Math.abs(currentA - steady) > STRAY * Math.abs(steady) + CLEAR * floorA;
        };
        int[] strays = IntStream.range(0, sweep.size()).filter(stray).toArray();
        if (strays.length == 0) {
            return sweep;
        }
        return sweep.where(stray.negate())
                .warned(Warning.note(
                        Warning.Code.SPIKES,
                        "Readings out of line with their neighbours are left out: %s, the first at %s V.",
                        strays.length,
                        sweep.voltageV(strays[0])));
    }
}
