package photocurve.domain.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Warning;

/**
 * The clearest split of a lot in two by one quantity.
 *
 * @param separation The distance between the two means, in their r.m.s. standard deviation (Ashman's D).
 */
record Populations(CellQuantity quantity, int lowerCells, double lower, double upper, double separation) {
    /** One normal population, split in two, has a separation of about 3, and an evenly spread one 3.5. */
    private static final double DISTINCT = 3.9;

    /** Chance adds less than this, over the size of the lot, in 499 of 500 normal lots. */
    private static final double CHANCE = 50;

    /** Each population has this share of the lot at least. Fewer cells are outliers. */
    private static final double LEAST_SHARE = 0.15;

    private static final int FEWEST_CELLS = 4;

    /** This share at each end has no say, since a few outliers would blur either population. */
    private static final double TRIMMED = 0.05;

    /** Populations whose means agree within this share are one for every purpose. */
    private static final double ALIKE = 0.002;

    static Optional<Warning> warning(List<Cell> cells) {
        return Stream.of(CellQuantity.ISC, CellQuantity.VOC, CellQuantity.FILL_FACTOR)
                .flatMap(quantity -> split(quantity, Cell.known(cells, cell -> quantity.of(cell, null))).stream())
                .filter(split -> split.separation > DISTINCT + CHANCE / cells.size())
                .filter(split -> split.upper > (1 + ALIKE) * split.lower)
                .max(Comparator.comparingDouble(Populations::separation))
                .map(split -> Warning.of(
                        Warning.Code.MIXED_LOT,
                        "The lot has two populations: %s cells with %s about %s, and %s about %s. No one mean cell stands for both, so screen them apart.",
                        split.lowerCells,
                        split.quantity,
                        split.lower,
                        cells.size() - split.lowerCells,
                        split.upper));
    }

    private static Optional<Populations> split(CellQuantity quantity, double[] ascending) {
        int size = ascending.length;
        int from = (int) (TRIMMED * size);
        int fewest = Math.max(FEWEST_CELLS, (int) (LEAST_SHARE * size));
        Sums sums = Sums.of(ascending);
        int to = size - from;
        return IntStream.rangeClosed(fewest, size - fewest)
                .boxed()
                .min(Comparator.comparingDouble(cut -> sums.scatter(from, cut) + sums.scatter(cut, to)))
                .map(cut -> {
                    double lower = sums.mean(from, cut);
                    double upper = sums.mean(cut, to);
                    double variance =
                            (sums.scatter(from, cut) / (cut - from - 1) + sums.scatter(cut, to) / (to - cut - 1)) / 2;
                    return new Populations(quantity, cut, lower, upper, (upper - lower) / Math.sqrt(variance));
                });
    }

    /** Running sums about the middle value, which give any run's mean and scatter at once. */
    private record Sums(double middle, double[] values, double[] squares) {
        static Sums of(double[] x) {
            Sums sums =
                    new Sums(x.length == 0 ? 0 : x[x.length / 2], new double[x.length + 1], new double[x.length + 1]);
            for (int k = 0; k < x.length; k++) {
                double gap = x[k] - sums.middle;
                sums.values[k + 1] = sums.values[k] + gap;
                sums.squares[k + 1] = sums.squares[k] + gap * gap;
            }
            return sums;
        }

        double mean(int from, int to) {
            return middle + (values[to] - values[from]) / (to - from);
        }

        /** The sum of squares about the mean. */
        double scatter(int from, int to) {
            double sum = values[to] - values[from];
            return Math.max(0, squares[to] - squares[from] - sum * sum / (to - from));
        }
    }
}
