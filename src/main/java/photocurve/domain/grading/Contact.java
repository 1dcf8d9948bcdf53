package photocurve.domain.grading;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Text;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** Finds a loose probe by what no cell does. Thresholds are shares of the curve's current and voltage. */
final class Contact {
    private static final double JUMP = 0.02;

    /** A jump stands out of the steps nearby by this many times their median scatter: five standard deviations. */
    private static final double SIGNIFICANT = 7.4;

    private static final int NEARBY = 8;

    /** Readings this close in voltage are neighbours on the curve. */
    private static final double CLOSE = 0.02;

    private Contact() {}

    /**
     * Looks at the readings in the order of measurement, before any correction. Stored charge and the lamp move the
     * current smoothly, and a crack's step lowers it towards higher voltages. A reading that drops out and comes back
     * has one abrupt edge the other way, in whichever direction the sweep runs.
     *
     * @param signed With forward voltage and generated current positive.
     */
    static void requireNoDropout(Curve signed) {
        double[] v = signed.voltageV();
        double[] i = signed.currentA();
        double topV = StatUtils.max(v);
        double closeV = CLOSE * topV;
        // Above half the voltage, the charge of a fast sweep can exceed the cell's own current.
        double scaleA = IntStream.range(0, v.length)
                .filter(k -> v[k] < topV / 2)
                .mapToDouble(k -> i[k])
                .max()
                .orElse(StatUtils.max(i));
        double leastA = Math.max(JUMP * scaleA, SIGNIFICANT * scatterA(steps(i, 1, i.length)));
        for (int k = 1; k < v.length; k++) {
            double higherA = Math.max(i[k], i[k - 1]);
            if (Math.abs(i[k] - i[k - 1]) <= leastA || higherA <= 0 || Math.min(v[k], v[k - 1]) < closeV) {
                continue;
            }
            boolean close = Math.abs(v[k] - v[k - 1]) <= closeV;
            double advanceV = close ? v[Math.min(k + 3, v.length - 1)] - v[Math.max(k - 4, 0)] : v[k] - v[k - 1];
            boolean rises = advanceV * (i[k] - i[k - 1]) > 0;
            boolean vanishes = close && higherA > 0.5 * scaleA && Math.abs(Math.min(i[k], i[k - 1])) < JUMP * scaleA;
            if ((rises || vanishes) && isAbrupt(i, k, leastA)) {
                throw loose(Text.format("jumps from %s A to %s A at reading %s", i[k - 1], i[k], k));
            }
        }
    }

    /** A contact that fades and recovers leaves a corrected curve whose current rises with the voltage. */
    static void requireFalling(Sweep sweep) {
        double leastA = Math.max(JUMP * sweep.scaleA(), 10 * sweep.noiseA());
        // The correction of a fast sweep makes the knee far noisier than the plateau.
        double[] i = sweep.currentsA();
        IntToDoubleFunction steadyA =
                k -> Vectors.median(Arrays.copyOfRange(i, Math.max(0, k - 3), Math.min(i.length, k + 4)));
        int lowest = 0;
        int behind = 0;
        for (int k = 0; k < i.length && sweep.voltageV(k) < sweep.scaleV(); k++) {
            // Noise on the voltage can swap neighbours.
            for (; sweep.voltageV(behind) < sweep.voltageV(k) - CLOSE * sweep.scaleV(); behind++) {
                lowest = i[behind] < i[lowest] ? behind : lowest;
            }
            if (i[k] > i[lowest] + leastA && steadyA.applyAsDouble(k) > steadyA.applyAsDouble(lowest) + leastA) {
                throw loose(Text.format("rises from %s A to %s A at %s V", i[lowest], i[k], sweep.voltageV(k)));
            }
        }
    }

    private static boolean isAbrupt(double[] i, int k, double leastA) {
        double[] steps = steps(i, Math.max(1, k - NEARBY), Math.min(i.length, k + NEARBY + 1));
        double usualA = Vectors.median(steps);
        double stepA = i[k] - i[k - 1];
        // Where the curve bends sharply, the step on one side or the other is like this one.
        double besideA =
                Math.max(k > 1 ? (i[k - 1] - i[k - 2]) / stepA : 0, k + 1 < i.length ? (i[k + 1] - i[k]) / stepA : 0);
        return besideA < 0.5 && Math.abs(stepA - usualA) > Math.max(leastA, SIGNIFICANT * scatterA(steps));
    }

    private static double[] steps(double[] i, int from, int to) {
        return Vectors.of(to - from, k -> i[from + k] - i[from + k - 1]);
    }

    /** The median noise of a step. It is taken from one step to the next, so that the knee's bend does not pass for it. */
    private static double scatterA(double[] steps) {
        return Vectors.median(Vectors.map(steps(steps, 1, steps.length), Math::abs)) / Math.sqrt(3);
    }

    private static Stop loose(String evidence) {
        return new Stop(
                Reason.Code.LOOSE_CONTACT,
                "The current %s, as no cell's does. Check the probes and the lamp.",
                evidence);
    }
}
