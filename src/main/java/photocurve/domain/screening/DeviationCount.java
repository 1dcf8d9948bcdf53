package photocurve.domain.screening;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How many cells lie within a given deviation from the mean cell.
 *
 * @param deviation A whole number of percent, as a fraction.
 * @param cells The number of accepted cells that deviate by less.
 */
public record DeviationCount(double deviation, int cells) {

    /** A row for each percent at which the count grows. */
    static List<DeviationCount> of(List<RankedCell> ranking) {
        Map<Double, DeviationCount> rows = new LinkedHashMap<>();
        for (int k = 0; k < ranking.size(); k++) {
            double bound = (Math.floor(100 * ranking.get(k).deviation()) + 1) / 100;
            rows.put(bound, new DeviationCount(bound, k + 1));
        }
        return List.copyOf(rows.values());
    }
}
