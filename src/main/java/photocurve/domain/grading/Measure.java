package photocurve.domain.grading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;

/**
 * Something that a recipe judges a cell by.
 *
 * @param quantity The quantity.
 * @param voltageV The voltage that a current is taken at, in V.
 */
public record Measure(CellQuantity quantity, @Nullable Double voltageV) {

    static Measure of(Edge edge) {
        return new Measure(edge.quantity(), edge.voltageV());
    }

    /** The ends of a list of limits that stands at {@code pointer} in the recipe. */
    static List<Edge> edges(String pointer, List<CellLimit> limits) {
        List<Edge> edges = new ArrayList<>();
        for (int k = 0; k < limits.size(); k++) {
            edges.addAll(limits.get(k).edges(pointer + "/" + k));
        }
        return edges;
    }
}
