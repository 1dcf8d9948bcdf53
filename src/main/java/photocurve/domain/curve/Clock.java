package photocurve.domain.curve;

import java.util.Optional;
import java.util.stream.IntStream;
import photocurve.domain.numerics.Vectors;

/** Reads a curve's time stamps. */
final class Clock {
    private Clock() {}

    /** Strictly ascending times from 0, if there are any. A clock too coarse for every reading is read where it ticks. */
    static Optional<double[]> timesS(Curve curve) {
        double[] timeS = curve.timeS();
        if (timeS == null) {
            return Optional.empty();
        }
        int[] ticks = IntStream.range(1, timeS.length)
                .filter(k -> timeS[k] > timeS[k - 1])
                .toArray();
        if (ticks.length == timeS.length - 1) {
            return Optional.of(Vectors.map(timeS, t -> t - timeS[0]));
        }
        if (ticks.length < 2) {
            return Optional.empty();
        }
        double[] at = Vectors.of(ticks.length, k -> ticks[k]);
        double[] tickS = Vectors.of(ticks.length, k -> timeS[ticks[k]] - timeS[0]);
        int first = ticks[0];
        int last = ticks[ticks.length - 1];
        double stepS = (timeS[last] - timeS[first]) / (last - first);
        // Before the first tick and after the last, the readings keep their mean pace.
        return Optional.of(Vectors.of(
                timeS.length,
                k -> Vectors.interpolate(at, tickS, k) + stepS * (k - Math.max(first, Math.min(last, k)))));
    }

    /** From the first reading to the last; 0 without time stamps. */
    static double durationS(Curve curve) {
        double[] timeS = curve.timeS();
        return timeS == null ? 0 : timeS[timeS.length - 1] - timeS[0];
    }
}
