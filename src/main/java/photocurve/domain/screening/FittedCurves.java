package photocurve.domain.screening;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Parallel;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.numerics.Vectors;

/**
 * Many circuits' currents at the same voltages: equal steps from 0 V to their mean Voc.
 *
 * @param currentsA For each circuit.
 */
record FittedCurves(List<Circuit> circuits, double[] voltagesV, List<double[]> currentsA) {
    static final int POINTS = 101;

    /** Far past its Voc a circuit is a guess, so no cell adds more than this many photocurrents of forward current. */
    private static final double MOST_FORWARD = 10;

    /** Five standard deviations of a normal scatter, in median distances. */
    private static final double OUTLYING = 7.4;

    /** A curve within this share of the median one's area is no outlier, however alike the others are. */
    private static final double CLOSE = 0.01;

    /** Fewer cells cannot outvote one of their number. */
    private static final int FEWEST_TO_JUDGE = 5;

    static FittedCurves of(List<Circuit> circuits) {
        double vocV = StatUtils.mean(Vectors.of(circuits, circuit -> circuit.voltageV(0)));
        double[] voltagesV = Vectors.evenlySpaced(0, vocV, POINTS);
        return new FittedCurves(circuits, voltagesV, Parallel.map(circuits, circuit -> {
            double highestV = circuit.voltageV(-MOST_FORWARD * circuit.iphA());
            return circuit.currentsA(Vectors.map(voltagesV, v -> Math.min(v, highestV)));
        }));
    }

    double[] meanA() {
        return Vectors.of(POINTS, k -> StatUtils.mean(at(k)));
    }

    /** Without the curves that lie far from the median one. */
    FittedCurves withoutOutliers() {
        int size = circuits.size();
        if (size < FEWEST_TO_JUDGE) {
            return this;
        }
        double[] medianA = Vectors.of(POINTS, k -> Vectors.median(at(k)));
        double[] distances =
                Vectors.of(currentsA, i -> Vectors.absoluteArea(voltagesV, Vectors.of(POINTS, k -> i[k] - medianA[k])));
        // A small lot's median distance may be small by chance.
        double reach = Math.max(
                OUTLYING * (1 + (double) FEWEST_TO_JUDGE / size) * Vectors.median(distances),
                CLOSE * Vectors.absoluteArea(voltagesV, medianA));
        List<Circuit> near = IntStream.range(0, size)
                .filter(k -> distances[k] <= reach)
                .mapToObj(circuits::get)
                .toList();
        return near.size() == size ? this : of(near);
    }

    private double[] at(int k) {
        return Vectors.of(currentsA, i -> i[k]);
    }
}
