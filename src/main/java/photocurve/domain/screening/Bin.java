package photocurve.domain.screening;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The accepted cells between two edges.
 *
 * @param index The bin's number, from 0.
 * @param from The lower edge, which belongs to the bin. The first bin has none.
 * @param to The upper edge. The last bin has none.
 * @param cells The number of cells in it.
 * @param ids Their ids, closest to the mean cell first.
 */
public record Bin(
        int index, @Nullable Double from, @Nullable Double to, int cells, List<String> ids) {}
