package photocurve.domain.fitting;

import static java.util.Objects.requireNonNull;
import static photocurve.domain.junction.Axes.D1;
import static photocurve.domain.junction.Axes.D2;
import static photocurve.domain.junction.Axes.U2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Covariance;
import photocurve.domain.numerics.Landscape;

/** The covariance of a fit's coordinates, as errors of the circuit's parameters. */
final class Uncertainty {
    private final Coordinates coordinates;
    private final double[] x;
    private final Parameters values;
    private final Covariance covariance;

    Uncertainty(Coordinates coordinates, Landscape landscape, double[] x, Box box) {
        this.coordinates = coordinates;
        this.x = x;
        values = coordinates.circuit(x).parameters();
        // A second diode that carries nothing has no ideality to speak of, and would only blur the first.
        boolean idle = coordinates.hasSecondDiode() && x[D2] == 0 && box.isFree(U2);
        covariance = new Covariance(landscape, x, idle ? box.holding(x, D2, U2) : box);
    }

    Covariance covariance() {
        return covariance;
    }

    Parameters standardErrors() {
        return Parameters.of(parameter -> {
            double error = isReported(parameter) ? Math.abs(unit(parameter)) * deviation(parameter) : Double.NaN;
            return Double.isFinite(error) ? error : null;
        });
    }

    List<Correlation> correlations() {
        List<Parameter> reported = Stream.of(Parameter.values())
                .filter(p -> isReported(p) && deviation(p) > 0)
                .toList();
        List<Correlation> correlations = new ArrayList<>();
        for (int a = 0; a < reported.size(); a++) {
            for (Parameter second : reported.subList(a + 1, reported.size())) {
                Parameter first = reported.get(a);
                double cosine =
                        covariance.between(direction(first), direction(second)) / deviation(first) / deviation(second);
                double signed = Math.signum(unit(first)) * Math.signum(unit(second)) * cosine;
                correlations.add(new Correlation(first.field(), second.field(), Math.max(-1, Math.min(1, signed))));
            }
        }
        return correlations;
    }

    private boolean isReported(Parameter parameter) {
        return values.get(parameter) != null && covariance.isFitted(Coordinates.axis(parameter));
    }

    private double deviation(Parameter parameter) {
        return covariance.standardError(direction(parameter));
    }

    /** A parameter's gradient by the coordinates, over its {@link #unit}. Only I0 depends on two of them. */
    private double[] direction(Parameter parameter) {
        int k = Coordinates.axis(parameter);
        double[] direction = new double[x.length];
        direction[k] = 1;
        if (k == D1 || k == D2) {
            direction[k + 1] = -x[k] * coordinates.span();
        }
        return direction;
    }

    /** A parameter's derivative by its own coordinate. It is kept apart because I0 squared could underflow. */
    private double unit(Parameter parameter) {
        int k = Coordinates.axis(parameter);
        return switch (parameter) {
            case IPH -> coordinates.scaleA();
            case I01, I02 -> coordinates.saturationA(x, k);
            case RS -> coordinates.scaleOhm();
            case N1, N2, RSH, LIFETIME -> -requireNonNull(values.get(parameter)) / x[k];
        };
    }
}
