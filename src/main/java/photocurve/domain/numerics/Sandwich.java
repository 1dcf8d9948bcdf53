package photocurve.domain.numerics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import photocurve.domain.Internal;

/** A linear regression at its solution, for standard errors that hold where some rows are noisier than others. */
@Internal
public record Sandwich(double[] values, double[][] jacobian) implements Residuals {

    /** Neighbouring rows should be alike in their noise. */
    public static double[] standardErrors(IntFunction<double[]> row, double[] y, double[] solution) {
        List<double[]> rows = IntStream.range(0, y.length).mapToObj(row).toList();
        Sandwich residuals = new Sandwich(
                Vectors.of(y.length, k -> Vectors.dot(rows.get(k), solution) - y[k]),
                IntStream.range(0, solution.length)
                        .mapToObj(j -> Vectors.of(rows, terms -> terms[j]))
                        .toArray(double[][]::new));
        Block block = new Block(residuals, new Squares(Vectors.map(y, any -> 1)));
        Box everywhere = new Box(
                Vectors.map(solution, any -> Double.NEGATIVE_INFINITY),
                Vectors.map(solution, any -> Double.POSITIVE_INFINITY));
        Covariance covariance = new Covariance(new Landscape(List.of(block), 0), solution, everywhere);
        return Vectors.of(solution.length, covariance::standardError);
    }

    @Override
    public boolean solve(double[] solution) {
        return true;
    }
}
