package photocurve.domain.fitting;

import static photocurve.domain.fitting.Coordinates.D1;
import static photocurve.domain.fitting.Coordinates.D2;
import static photocurve.domain.fitting.Coordinates.SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.numerics.Vectors;

/**
 * The covariance of a fit, to first order. With Jacobian J, weights W and noise variances U it is A⁻¹·JᵀWUWJ·A⁻¹,
 * where A = JᵀWJ; for plain least squares that is the familiar s²·(JᵀJ)⁻¹.
 */
final class Uncertainty {
    private final Coordinates coordinates;
    private final double[] x;
    private final Circuit circuit;
    private final boolean[] fitted = new boolean[SIZE];

    /** For each parameter, how it answers each point's noise, in units of {@link #unit}; empty if it is not fitted. */
    private final double[][] responses = new double[SIZE][0];

    Uncertainty(Landscape landscape, double[] x) {
        this.coordinates = landscape.coordinates();
        this.x = x;
        this.circuit = coordinates.circuit(x);
        Squares squares = landscape.loss().asSquares();
        // A second diode that carries nothing has no ideality to speak of, and would only blur the first.
        boolean idle = x[D2] == 0 && coordinates.box().isFree(Coordinates.U2);
        Box box = idle ? coordinates.box().holding(x, D2, Coordinates.U2) : coordinates.box();
        double[][] curvature = landscape.under(squares).expand(x, box).curvature();
        for (int k = 0; k < SIZE; k++) {
            fitted[k] = curvature[k][k] > 0;
        }
        Cholesky inverse = new Cholesky(curvature, fitted, 0);
        double[][] jacobian = landscape.jacobian();
        double[] variances = landscape.loss().variances(landscape.residuals(), box.free().length);
        double[] pull = Vectors.of(variances.length, k -> 2 * squares.weights()[k] * Math.sqrt(variances[k]));
        for (int k = 0; k < SIZE; k++) {
            if (fitted[k]) {
                responses[k] = response(inverse.solve(direction(k)), jacobian, pull);
            }
        }
    }

    Parameters standardErrors() {
        return Parameters.of(parameter -> {
            double error = isReported(parameter) ? Math.abs(unit(parameter)) * norm(parameter) : Double.NaN;
            return Double.isFinite(error) ? error : null;
        });
    }

    List<Correlation> correlations() {
        List<Parameter> reported = Stream.of(Parameter.values())
                .filter(p -> isReported(p) && norm(p) > 0)
                .toList();
        List<Correlation> correlations = new ArrayList<>();
        for (int a = 0; a < reported.size(); a++) {
            for (Parameter second : reported.subList(a + 1, reported.size())) {
                Parameter first = reported.get(a);
                double cosine = Vectors.dot(response(first), response(second)) / norm(first) / norm(second);
                double signed = Math.signum(unit(first)) * Math.signum(unit(second)) * cosine;
                correlations.add(new Correlation(first.field(), second.field(), Math.max(-1, Math.min(1, signed))));
            }
        }
        return correlations;
    }

    private boolean isReported(Parameter parameter) {
        return fitted[Coordinates.index(parameter)] && circuit.parameters().get(parameter) != null;
    }

    private double[] response(Parameter parameter) {
        return responses[Coordinates.index(parameter)];
    }

    private double norm(Parameter parameter) {
        return Math.sqrt(Vectors.dot(response(parameter), response(parameter)));
    }

    private static double[] response(double[] combination, double[][] jacobian, double[] pull) {
        double[] response = new double[pull.length];
        for (int j = 0; j < SIZE; j++) {
            for (int k = 0; combination[j] != 0 && k < pull.length; k++) {
                response[k] += combination[j] * jacobian[j][k] * pull[k];
            }
        }
        return response;
    }

    /** A parameter's gradient by the coordinates, over its {@link #unit}. Only I0 depends on two of them. */
    private double[] direction(int k) {
        double[] direction = new double[SIZE];
        direction[k] = 1;
        if (k == D1 || k == D2) {
            direction[k + 1] = -x[k] * coordinates.span();
        }
        return direction;
    }

    /** A parameter's derivative by its own coordinate. It is kept apart because I0 squared could underflow. */
    private double unit(Parameter parameter) {
        int k = Coordinates.index(parameter);
        return switch (parameter) {
            case IPH -> coordinates.scaleA();
            case I01, I02 -> coordinates.saturationA(x, k);
            case N1, N2 -> -1 / (x[k] * x[k]);
            case RS -> coordinates.scaleOhm();
            case RSH, LIFETIME -> -coordinates.scaleOhm() / (x[k] * x[k]);
        };
    }
}
