package photocurve.domain.fitting;

/**
 * Solves with the chosen rows and columns of a small positive semi-definite matrix. Unlike the library's, it goes on
 * where the matrix is singular, as it is whenever the data cannot separate two parameters.
 */
final class Cholesky {
    /** A pivot is kept above this share of its diagonal element, which is about where rounding leaves it. */
    private static final double SMALLEST_PIVOT = 1e-15;

    private final int size;
    private final boolean[] chosen;
    private final double[] factor;

    Cholesky(double[][] matrix, boolean[] chosen, double damping) {
        this.size = chosen.length;
        this.chosen = chosen;
        this.factor = new double[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; chosen[row] && column <= row; column++) {
                double rest = matrix[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row * size + k] * factor[column * size + k];
                }
                if (column == row) {
                    double diagonal = matrix[row][row];
                    factor[row * size + row] =
                            Math.sqrt(Math.max(rest + damping * diagonal, SMALLEST_PIVOT * diagonal));
                } else if (chosen[column]) {
                    factor[row * size + column] = rest / factor[column * size + column];
                }
            }
        }
    }

    /** The matrix's inverse times a vector; zero in the rows that were not chosen. */
    double[] solve(double[] right) {
        double[] half = new double[size];
        for (int row = 0; row < size; row++) {
            double rest = right[row];
            for (int k = 0; k < row; k++) {
                rest -= factor[row * size + k] * half[k];
            }
            half[row] = chosen[row] ? rest / factor[row * size + row] : 0;
        }
        return unwhiten(half);
    }

    /** Maps from the space in which the matrix's quadratic form is a sphere. */
    double[] unwhiten(double[] white) {
        double[] solution = new double[size];
        for (int row = size - 1; row >= 0; row--) {
            double rest = white[row];
            for (int k = row + 1; k < size; k++) {
                rest -= factor[k * size + row] * solution[k];
            }
            solution[row] = chosen[row] ? rest / factor[row * size + row] : 0;
        }
        return solution;
    }
}
