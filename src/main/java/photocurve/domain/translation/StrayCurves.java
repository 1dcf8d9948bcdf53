package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.curve.Lot;
import photocurve.domain.numerics.Vectors;

/** Finds the curves that do not belong in a set: another device's, a shaded one, or one taken as a cloud passed. */
final class StrayCurves {
    /** A stray lies off the set's trend by this many median deviations (six standard ones), and by this share. */
    private static final double MEDIAN_DEVIATIONS = 9;

    private static final double LEAST_SHARE = 0.02;

    /** Fewer curves than this have no trend to stray from. */
    private static final int FEWEST_CURVES = 8;

    private static final int MOST_ROUNDS = 10;

    private StrayCurves() {}

    /** The same entries, with a problem in place of each stray. */
    static List<Lot.Entry<Measurement>> rejected(List<Lot.Entry<Measurement>> entries) {
        List<Lot.Entry<Measurement>> kept = ofOneDevice(entries);
        int before = Integer.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && usable(kept).size() < before; round++) {
            Parallel.stopIfInterrupted();
            before = usable(kept).size();
            kept = onTrend(kept, "Isc", measured -> measured.keyPoints().iscA() / measured.irradianceWm2());
            kept = onTrend(kept, "Voc", measured -> measured.keyPoints().vocV());
            kept = onTrend(
                    kept, "The fill factor", measured -> measured.keyPoints().fillFactor());
        }
        return kept;
    }

    private static List<Lot.Entry<Measurement>> ofOneDevice(List<Lot.Entry<Measurement>> entries) {
        int usual = (int) StatUtils.mode(Vectors.of(Lot.values(entries, 1), Measurement::cellsInSeries))[0];
        return entries.stream()
                .map(entry -> entry.<Measurement>then(measured -> {
                    if (measured.cellsInSeries() != usual) {
                        throw new Refusal(
                                Problem.Code.NOT_COMPARABLE,
                                "cellsInSeries is %s, where most curves have %s.",
                                measured.cellsInSeries(),
                                usual);
                    }
                    return measured;
                }))
                .toList();
    }

    private static List<Lot.Entry<Measurement>> onTrend(
            List<Lot.Entry<Measurement>> entries, String name, ToDoubleFunction<Measurement> quantity) {
        List<Measurement> set = usable(entries);
        if (set.size() < FEWEST_CURVES) {
            return entries;
        }
        ConditionSpread spread = new ConditionSpread(set);
        double[] residuals = ConditionSpread.residuals(
                Vectors.of(set, measured -> Math.log(quantity.applyAsDouble(measured))),
                List.of(spread.temperaturesC(), spread.logLight(), Vectors.of(set, Measurement::irradianceWm2)));
        // A gross stray drags the trend off the good curves, so only the worst go in one round.
        double limit = Math.max(
                Math.max(LEAST_SHARE, Vectors.largestMagnitude(residuals) / 2),
                MEDIAN_DEVIATIONS * Vectors.median(Vectors.map(residuals, Math::abs)));
        Iterator<Double> next = Arrays.stream(residuals).iterator();
        List<Lot.Entry<Measurement>> kept = new ArrayList<>();
        for (Lot.Entry<Measurement> entry : entries) {
            kept.add(entry.then(measured -> {
                double residual = next.next();
                if (Math.abs(residual) > limit) {
                    throw new Refusal(
                            Problem.Code.NOT_COMPARABLE,
                            "%s is %s %% off the trend of the other curves. Check this one's irradiance, temperature and shading.",
                            name,
                            100 * Math.expm1(residual));
                }
                return measured;
            }));
        }
        return kept;
    }

    private static List<Measurement> usable(List<Lot.Entry<Measurement>> entries) {
        return Lot.values(entries, 0);
    }
}
