package photocurve.domain.curve;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.numerics.Smoothed;
import photocurve.domain.numerics.Vectors;

/**
 * Tells what a lamp did from what its monitor's meter did. The cell is the witness: it follows only the first.
 *
 * @param curve The readings taken while the lamp was on, with the monitor's own gaps and noise taken out.
 * @param error One standard deviation of what is left of that noise, as a share of the light.
 */
record Monitor(Curve curve, double error) {
    /** Under this share of its median the lamp is out, or the monitor is. */
    private static final double OUT = 0.5;

    /** A monitor further than this factor from irradianceWm2 is in another unit, or saw another flash. */
    private static final double FURTHEST = 3;

    /** A lamp that goes out takes at least this share of Isc with it, at any voltage. */
    private static final double DIMMED = 0.1;

    /** A monitor that jitters this many times as much as the current does so by itself. */
    private static final double RESTLESS = 2;

    private static final int FEWEST_WITNESSES = 8;

    /** The monitor's median stands in for an irradiance that is not given. */
    static Monitor of(Curve curve, Outline outline, List<Warning> warnings) {
        double[] read = curve.monitorWm2();
        if (read == null) {
            return new Monitor(curve, 0);
        }
        double median = Vectors.median(read);
        requireLevel(median, requireNonNullElse(curve.irradianceWm2(), median));
        double[] bridged = bridged(read, OUT * median, curve.currentA(), DIMMED * outline.iscA());
        int[] on = IntStream.range(0, read.length)
                .filter(k -> bridged[k] >= OUT * median)
                .toArray();
        Curve lit = curve.irradianceWm2() == null && curve.calibratedIscA() == null
                ? curve.withIrradianceWm2(median)
                : curve;
        if (!Arrays.equals(read, bridged)) {
            warnings.add(Warning.note(
                    Code.ASSUMED,
                    "monitorWm2 drops out while the cell stays lit. Its gaps are bridged by straight lines."));
            lit = lit.withMonitorWm2(bridged);
        }
        if (on.length < read.length) {
            warnings.add(Warning.note(
                    Code.POINTS_LEFT_OUT,
                    "Readings at which monitorWm2 shows under half the usual light are left out: %s.",
                    read.length - on.length));
            lit = lit.select(on);
        }
        return calmed(lit, Vectors.of(on.length, k -> bridged[on[k]] / median), median, outline);
    }

    private static void requireLevel(double medianWm2, double levelWm2) {
        if (!(medianWm2 > 0 && medianWm2 < FURTHEST * levelWm2 && FURTHEST * medianWm2 > levelWm2)) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "monitorWm2 reads about %s W/m², %s. Check the monitor and its unit, or leave it out.",
                    medianWm2,
                    medianWm2 > 0 ? "far from irradianceWm2" : "though the cell is lit");
        }
    }

    /** Draws a line across each gap in which the current does not dip below that on both sides. */
    private static double[] bridged(double[] read, double outWm2, double[] i, double dipA) {
        double[] bridged = read.clone();
        int before = -1;
        double lowestA = Double.POSITIVE_INFINITY;
        for (int k = 0; k < read.length; k++) {
            if (read[k] < outWm2) {
                lowestA = Math.min(lowestA, i[k]);
                continue;
            }
            if (before >= 0 && lowestA > Math.min(i[before], i[k]) - dipA) {
                for (int gap = before + 1; gap < k; gap++) {
                    bridged[gap] = read[before] + (read[k] - read[before]) * (gap - before) / (k - before);
                }
            }
            before = k;
            lowestA = Double.POSITIVE_INFINITY;
        }
        return bridged;
    }

    /** Smooths a monitor that jitters more than the current on the plateau does, which a flickering lamp cannot cause. */
    private static Monitor calmed(Curve curve, double[] light, double levelWm2, Outline outline) {
        double[] v = curve.voltageV();
        int[] plateau = IntStream.range(1, v.length - 1)
                .filter(k -> Math.abs(v[k]) < outline.vocV() / 2)
                .toArray();
        if (plateau.length < FEWEST_WITNESSES
                || jitter(light, plateau) <= RESTLESS * jitter(curve.currentA(), plateau) / outline.iscA()) {
            return new Monitor(curve, 0);
        }
        Smoothed smoothed = Smoothed.of(Vectors.of(light.length, k -> k), withoutGlitches(light));
        return new Monitor(
                curve.withMonitorWm2(Vectors.map(smoothed.values(), share -> levelWm2 * Math.max(OUT, share))),
                Vectors.rms(smoothed.valueErrors()));
    }

    /** The r.m.s. second difference. */
    private static double jitter(double[] values, int[] at) {
        return Vectors.rms(Vectors.of(at.length, k -> values[at[k] - 1] - 2 * values[at[k]] + values[at[k] + 1]));
    }

    /** A reading far from the median of the five around it gives way to that. */
    private static double[] withoutGlitches(double[] light) {
        double[] around = Vectors.of(light.length, k -> {
            int from = Math.max(0, Math.min(k - 2, light.length - 5));
            return Vectors.median(Arrays.copyOfRange(light, from, from + 5));
        });
        double usualStep = Vectors.median(Vectors.of(light.length - 1, k -> Math.abs(light[k + 1] - light[k])));
        return Vectors.of(
                light.length,
                k -> Math.abs(light[k] - around[k]) > Quality.SIGNIFICANT * usualStep ? around[k] : light[k]);
    }
}
