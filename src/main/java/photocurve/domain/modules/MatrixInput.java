package photocurve.domain.modules;

import java.util.List;
import photocurve.domain.Default;
import photocurve.domain.Internal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Material;

/**
 * One module measured at several irradiances and temperatures, as IEC 61853-1 asks.
 *
 * @param matrix From 3 to 2,000 points, in any order and on any grid.
 * @param cellsInSeries The number of cells, or of stacked junctions, in series: 72 for 144 half cells.
 * @param material It supplies what the matrix leaves open. Silicon, if left out.
 */
public record MatrixInput(
        List<MatrixPoint> matrix,
        int cellsInSeries,
        @Default("{}") Material material) {
    @Internal
    public static final int MOST = 2000;

    static final int FEWEST = 3;

    public MatrixInput {
        Require.count("matrix", matrix.size(), FEWEST, MOST);
        Require.cellsInSeries(cellsInSeries);
        matrix = List.copyOf(matrix);
    }
}
