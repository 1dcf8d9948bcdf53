package photocurve.files.devices;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.modules.MatrixPoint;

/**
 * The matrix that a table holds.
 *
 * @param matrix For fit/matrix.
 * @param cellsInSeries The number of cells in series, if the file states it.
 * @param warnings Which units were assumed, and what was left out.
 */
public record ImportedMatrix(
        List<MatrixPoint> matrix, @Nullable Integer cellsInSeries, List<Warning> warnings) {}
