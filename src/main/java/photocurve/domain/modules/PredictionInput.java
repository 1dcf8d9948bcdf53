package photocurve.domain.modules;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.Lot;

/**
 * A device, and the conditions to predict it at.
 *
 * @param device As extract/datasheet, fit/matrix or import/pan gave it.
 * @param conditions Such as the hours of a year. A bad one gets a problem, and costs no other its answer.
 * @param points Asks for curves, with this many points from 0 V to open circuit: 1,000 at most, and a million in all.
 */
public record PredictionInput(
        Device device,
        List<Lot.Entry<OperatingConditions>> conditions,
        @Nullable Integer points) {
    private static final int MOST_POINTS = 1_000_000;

    public PredictionInput {
        Require.count("conditions", conditions.size(), 1, Integer.MAX_VALUE);
        Require.between("points", points, 2, 1000);
        if (points != null && (long) points * conditions.size() > MOST_POINTS) {
            throw Refusal.invalid(
                    "points",
                    "must be %s at most for %s conditions",
                    MOST_POINTS / conditions.size(),
                    conditions.size());
        }
        conditions = List.copyOf(conditions);
    }

    /** Asks for key points and circuits, without curves. */
    public static PredictionInput of(Device device, List<OperatingConditions> conditions) {
        return new PredictionInput(
                device,
                IntStream.range(0, conditions.size())
                        .mapToObj(k -> new Lot.Entry<>(String.valueOf(k), conditions.get(k), null))
                        .toList(),
                null);
    }
}
