package photocurve.domain.fitting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.Parallel;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Simplex;
import photocurve.domain.numerics.Vectors;

/**
 * Finds the ideality factors that suit a whole lot. A single curve can trade them against Rs and the saturation
 * currents almost freely; many curves cannot, so those come out much truer.
 */
public final class SharedIdeality {
    private static final int MAX_STEPS = 100;
    private static final double TOLERANCE = 1e-7;

    private SharedIdeality() {}

    /**
     * The options with n1 and n2 held at the values that minimise the sum of the cells' objectives. The search is
     * over those two alone, with each cell's fit nested inside, so its cost is linear in the lot.
     *
     * @param guess A circuit with typical ideality factors.
     */
    public static FitOptions of(List<Sweep> sweeps, Circuit guess, FitOptions options) {
        List<Parameter> shared =
                Stream.of(Parameter.N1, Parameter.N2).filter(options::adjusts).toList();
        if (shared.isEmpty()) {
            return options;
        }
        List<Sweep> used = sweeps.stream()
                .map(sweep -> sweep.within(options.voltageRange()))
                .toList();
        double[] start = Vectors.of(
                shared, n -> Math.log(requireNonNull(guess.parameters().get(n))));
        // The first simplex steps upwards, which must not lead it out of bounds.
        double[] inside = Vectors.map(start, log -> Math.min(log, Math.log(Coordinates.HIGHEST_N) - 0.2));
        double[] best =
                Simplex.run(logs -> total(used, holding(options, shared, logs)), inside, 0.1, TOLERANCE, MAX_STEPS);
        return holding(options, shared, best);
    }

    private static FitOptions holding(FitOptions options, List<Parameter> shared, double[] logs) {
        Parameters fixed = options.fixed();
        for (int k = 0; k < logs.length; k++) {
            boolean isFirst = shared.get(k) == Parameter.N1;
            double low = requireNonNullElse(isFirst ? null : fixed.n1(), Coordinates.LOWEST_N);
            double high = requireNonNullElse(isFirst ? fixed.n2() : null, Coordinates.HIGHEST_N);
            fixed = fixed.with(shared.get(k), Math.max(low, Math.min(high, Math.exp(logs[k]))));
        }
        return options.withFixed(fixed);
    }

    private static double total(List<Sweep> sweeps, FitOptions options) {
        FitOptions nested = options.withOptimizer(Optimizer.LEVENBERG_MARQUARDT);
        List<Double> values = Parallel.map(
                sweeps,
                sweep -> Search.global(SweepProblem.of(sweep, nested), nested)
                        .minimum()
                        .value());
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}
