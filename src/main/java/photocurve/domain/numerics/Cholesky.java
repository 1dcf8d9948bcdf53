package photocurve.domain.numerics;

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

    /** The lower triangle, row by row, with each diagonal element inverted. */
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
        factor = new double[start(size)];
        for (int row = 0; row < size; row++) {
            double[] elements = matrix[rows[row]];
            int own = start(row);
            double diagonal = elements[rows[row]];
            double pivot = diagonal + damping * diagonal;
            for (int column = 0; column < row; column++) {
                int other = start(column);
                double rest = elements[rows[column]];
                for (int k = 0; k < column; k++) {
                    rest -= factor[own + k] * factor[other + k];
                }
                rest *= factor[other + column];
                factor[own + column] = rest;
                pivot -= rest * rest;
            }
            factor[own + row] = 1 / Math.sqrt(pivot > SMALLEST_PIVOT * diagonal ? pivot : SMALLEST_PIVOT * diagonal);
        }
    }

    private static int start(int row) {
        return row * (row + 1) / 2;
    }

    /** The matrix's inverse times a vector; zero in the rows that were not chosen. */
    double[] solve(double[] right) {
        return unwhiten(whiten(right));
    }

    /** Maps a gradient to the space in which the matrix's quadratic form is a sphere. It has an axis for each chosen row. */
    double[] whiten(double[] gradient) {
        double[] white = new double[size];
        for (int row = 0; row < size; row++) {
            int own = start(row);
            double rest = gradient[rows[row]];
            for (int k = 0; k < row; k++) {
                rest -= factor[own + k] * white[k];
            }
            white[row] = rest * factor[own + row];
        }
        return white;
    }

    /** The same for each column of a Jacobian. */
    double[][] whiten(double[][] jacobian) {
        double[][] white = new double[size][];
        for (int row = 0; row < size; row++) {
            int own = start(row);
            white[row] = new double[jacobian[rows[row]].length];
            Vectors.addTo(white[row], factor[own + row], jacobian[rows[row]]);
            for (int k = 0; k < row; k++) {
                Vectors.addTo(white[row], -factor[own + row] * factor[own + k], white[k]);
            }
        }
        return white;
    }

    /** Maps a step back from that space, and uses it up. */
    double[] unwhiten(double[] white) {
        double[] solution = new double[rows.length];
        for (int row = size - 1; row >= 0; row--) {
            int own = start(row);
            double value = white[row] * factor[own + row];
            solution[rows[row]] = value;
            for (int k = 0; k < row; k++) {
                white[k] -= factor[own + k] * value;
            }
        }
        return solution;
    }
}
