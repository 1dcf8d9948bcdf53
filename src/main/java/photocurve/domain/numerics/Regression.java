package photocurve.domain.numerics;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A linear least-squares fit.
 *
 * @param coefficients One for each column of the design.
 * @param standardErrors Of the coefficients; zero where no degree of freedom is left to estimate them.
 */
public record Regression(double[] coefficients, double[] standardErrors) {
    private static final double SINGULAR = 1e-11;

    /** Fits {@code y[k]} by the terms of {@code row(k)}; empty if the data cannot tell the terms apart. */
    public static Optional<Regression> of(IntFunction<double[]> row, double[] y) {
        double[][] rows = IntStream.range(0, y.length).mapToObj(row).toArray(double[][]::new);
        if (rows.length == 0 || rows.length < rows[0].length) {
            return Optional.empty();
        }
        RealMatrix design = new Array2DRowRealMatrix(rows, false);
        int terms = design.getColumnDimension();
        double[] norms = new double[terms];
        for (int j = 0; j < terms; j++) {
            norms[j] = design.getColumnVector(j).getNorm();
            if (!(norms[j] > 0 && Double.isFinite(norms[j]))) {
                return Optional.empty();
            }
            design.setColumnVector(j, design.getColumnVector(j).mapDivide(norms[j]));
        }
        QRDecomposition qr = new QRDecomposition(design, SINGULAR);
        DecompositionSolver solver = qr.getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector observed = new ArrayRealVector(y, false);
        RealVector solution = solver.solve(observed);
        int freedom = y.length - terms;
        double scatter = freedom == 0 ? 0 : design.operate(solution).getDistance(observed) / Math.sqrt(freedom);
        RealMatrix inverse = MatrixUtils.inverse(qr.getR().getSubMatrix(0, terms - 1, 0, terms - 1));
        return Optional.of(new Regression(
                Vectors.of(terms, j -> solution.getEntry(j) / norms[j]),
                Vectors.of(terms, j -> scatter * inverse.getRowVector(j).getNorm() / norms[j])));
    }
}
