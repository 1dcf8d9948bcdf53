package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A lot in figures.
 *
 * @param cells The number of curves sent.
 * @param accepted The number that were ranked.
 * @param yieldFraction The accepted cells over those sent.
 * @param quantities The distribution of each quantity that the accepted cells have.
 */
public record LotStatistics(int cells, int accepted, double yieldFraction, List<QuantityStatistics> quantities) {

    /**
     * The distribution of one quantity, in its own unit.
     *
     * @param quantity Which one.
     * @param cells The number of accepted cells that have a value for it.
     * @param mean The arithmetic mean.
     * @param standardDeviation The sample standard deviation about that mean; left out for one cell.
     * @param min The lowest value.
     * @param median The middle value.
     * @param max The highest value.
     */
    public record QuantityStatistics(
            CellQuantity quantity,
            int cells,
            double mean,
            @Nullable Double standardDeviation,
            double min,
            double median,
            double max) {}

    static LotStatistics of(int sent, List<Cell> accepted) {
        List<QuantityStatistics> quantities = new ArrayList<>();
        for (CellQuantity quantity : CellQuantity.values()) {
            double[] values = Cell.known(accepted, cell -> quantity.of(cell, null));
            if (values.length > 0) {
                quantities.add(new QuantityStatistics(
                        quantity,
                        values.length,
                        StatUtils.mean(values),
                        values.length < 2 ? null : Math.sqrt(Math.max(0, StatUtils.variance(values))),
                        values[0],
                        (values[(values.length - 1) / 2] + values[values.length / 2]) / 2,
                        values[values.length - 1]));
            }
        }
        return new LotStatistics(sent, accepted.size(), (double) accepted.size() / sent, List.copyOf(quantities));
    }
}
