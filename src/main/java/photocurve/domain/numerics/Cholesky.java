package photocurve.domain.numerics;

import java.util.Arrays;

/**
 * Solves with the chosen rows and columns of a small positive semi-definite matrix. Unlike the library's, it goes on
 * where the matrix is singular, as it is whenever the data cannot separate two parameters.
 */
final class Cholesky {
    /** A pivot is kept above this share of its diagonal element, which is about where rounding leaves it. */
    private static final double SMALLEST_PIVOT = 1e-15;

    /** The chosen rows, in order. */
    private final int[] rows;

    private final int size;
    private final double[] factor;

    Cholesky(double[][] matrix, boolean[] chosen, double damping) {
        rows = new int[chosen.length];
        int count = 0;
        for (int k = 0; k < chosen.length; k++) {
            if (chosen[k]) {
                rows[count++] = k;
            }
        }
        size = count;
        factor = new double[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double element = matrix[rows[row]][rows[column]];
                double rest = element;
                for (int k = 0; k < column; k++) {
                    rest -= factor[row * size + k] * factor[column * size + k];
                }
                factor[row * size + column] = column == row
                        ? Math.sqrt(Math.max(rest + damping * element, SMALLEST_PIVOT * element))
                        : rest / factor[column * size + column];
            }
        }
    }

    int[] rows() {
        return Arrays.copyOf(rows, size);
    }

    /** The matrix's inverse times a vector; zero in the rows that were not chosen. */
    double[] solve(double[] right) {
        return unwhiten(whiten(right));
    }

    /** Maps a gradient to the space in which the matrix's quadratic form is a sphere. */
    double[] whiten(double[] gradient) {
        double[] white = new double[rows.length];
        for (int row = 0; row < size; row++) {
            double rest = gradient[rows[row]];
            for (int k = 0; k < row; k++) {
                rest -= factor[row * size + k] * white[rows[k]];
            }
            white[rows[row]] = rest / factor[row * size + row];
        }
        return white;
    }

    /** The same for each column of a Jacobian. The rows that were not chosen are left empty. */
    double[][] whiten(double[][] jacobian) {
        double[][] white = new double[rows.length][0];
        for (int row = 0; row < size; row++) {
            double[] rest = new double[jacobian[rows[row]].length];
            double inverse = 1 / factor[row * size + row];
            Vectors.addTo(rest, inverse, jacobian[rows[row]]);
            for (int k = 0; k < row; k++) {
                Vectors.addTo(rest, -inverse * factor[row * size + k], white[rows[k]]);
            }
            white[rows[row]] = rest;
        }
        return white;
    }

    /** Maps a step back from that space. */
    double[] unwhiten(double[] white) {
        double[] solution = new double[rows.length];
        for (int row = size - 1; row >= 0; row--) {
            double rest = white[rows[row]];
            for (int k = row + 1; k < size; k++) {
                rest -= factor[k * size + row] * solution[rows[k]];
            }
            solution[rows[row]] = rest / factor[row * size + row];
        }
        return solution;
    }
}
