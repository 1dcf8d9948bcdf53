package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;

/**
 * How to sort accepted cells into bins. Bin 0 lies below the first edge; a value on an edge goes to the bin above it.
 *
 * @param quantity What to sort by.
 * @param edges From 1 to 200 ascending boundaries, in the quantity's unit.
 * @param voltageV The voltage for CURRENT_AT_VOLTAGE, in V.
 */
public record Binning(
        @Default("DEVIATION") CellQuantity quantity,
        double[] edges,
        @Nullable Double voltageV) {
    private static final int MOST_EDGES = 200;

    public Binning {
        Require.count("edges", edges.length, 1, MOST_EDGES);
        Require.ascending("edges", edges);
        quantity.checkVoltage(voltageV);
        edges = edges.clone();
    }

    @Nullable
    Double valueOf(Cell cell) {
        return quantity.of(cell, voltageV);
    }

    List<Edge> lowerEdges() {
        return IntStream.range(0, edges.length)
                .mapToObj(k -> new Edge(quantity, voltageV, true, edges[k], "/bins/edges/" + k))
                .toList();
    }

    int binOf(double value) {
        return (int) Arrays.stream(edges).filter(edge -> edge <= value).count();
    }

    /** Every bin, empty ones too. */
    List<Bin> sort(List<RankedCell> ranking) {
        List<Bin> bins = new ArrayList<>();
        for (int k = 0; k <= edges.length; k++) {
            Integer index = k;
            List<String> ids = ranking.stream()
                    .filter(cell -> index.equals(cell.bin()))
                    .map(RankedCell::id)
                    .toList();
            bins.add(new Bin(k, k == 0 ? null : edges[k - 1], k == edges.length ? null : edges[k], ids.size(), ids));
        }
        return List.copyOf(bins);
    }
}
