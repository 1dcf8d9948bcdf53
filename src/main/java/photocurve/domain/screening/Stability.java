package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitErrors;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Objective;

/**
 * How much a fit depends on its start.
 *
 * @param fits One descent from each random start.
 * @param meanCell The mean cell of the descents that follow the curve, with its errors against the measured points.
 * @param spread The standard deviation of each of their parameters about the mean cell's.
 * @param best The ordinary fit, which needs no start.
 * @param reachedBest The number of descents whose objective is within 0.1 % of that fit's, or below it. With SILICON
 *     the margin is one reading's share, if that is more.
 * @param warnings What the descents show. The best fit has the warnings about the sweep.
 */
public record Stability(
        List<Descent> fits, Fit meanCell, Parameters spread, Fit best, int reachedBest, List<Warning> warnings) {

    /**
     * Where one start led.
     *
     * @param start The random start.
     * @param circuit Where the optimiser stopped, unless there is a problem.
     * @param errors How far that circuit lies from the points used.
     * @param converged Whether it is a minimum, which need not be the lowest.
     * @param problem Why there is no circuit.
     */
    public record Descent(
            Circuit start,
            @Nullable Circuit circuit,
            @Nullable FitErrors errors,
            boolean converged,
            @Nullable Problem problem) {

        static Descent from(Circuit start, Sweep sweep, FitOptions options) {
            try {
                Fit fit = Fitter.fitFrom(start, sweep, options);
                return new Descent(start, fit.circuit(), fit.errors(), fit.converged(), null);
            } catch (Refusal refusal) {
                return new Descent(start, null, null, false, refusal.problem());
            }
        }

        boolean isWithin(Objective criterion, double limit) {
            return errors != null && errors.by(criterion) <= limit;
        }
    }

    private static final double SAME_VALUE = 1e-3;

    /** Objectives are fractions, and below this they differ by rounding alone. */
    private static final double EXACT = 1e-9;

    public static Stability of(StabilityInput input) {
        FitOptions options = input.fitting();
        Sweep sweep = Refusal.under("/curve", () -> Sweep.light(input.curve()));
        Fit best = Fitter.fit(sweep, options);
        Random random = new Random(input.seed());
        List<Circuit> starts = Stream.generate(() -> randomStart(best, options, random))
                .limit(input.starts())
                .toList();
        List<Descent> fits = Parallel.map(starts, start -> Descent.from(start, sweep, options));

        double worstChiSquare =
                Math.max(ScreenOptions.DEFAULT.maxChiSquare(), 2 * best.errors().chiSquare());
        List<Circuit> close = fits.stream()
                .filter(fit -> fit.isWithin(Objective.CHI_SQUARE, worstChiSquare))
                .map(fit -> Objects.requireNonNull(fit.circuit()))
                .toList();
        if (close.isEmpty()) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No start led %s to the curve. Try more starts, or another optimizer.",
                    options.optimizer());
        }
        Circuit mean = MeanCell.of(FittedCurves.of(close), sweep.curve().exposure(), options)
                .circuit();
        // A wafer's prior is part of what is minimised, and may outweigh about one reading's misfit.
        double slack = best.circuit().wafer() == null ? SAME_VALUE : Math.max(SAME_VALUE, 1.0 / best.pointsUsed());
        double lowest = best.errors().by(options.objective()) * (1 + slack) + EXACT;
        int reached = (int) fits.stream()
                .filter(fit -> fit.isWithin(options.objective(), lowest))
                .count();
        return new Stability(
                fits,
                Fitter.judge(mean, sweep.within(options.voltageRange())),
                ParameterSpread.of(close, mean).deviations(),
                best,
                reached,
                warnings(fits.size(), close.size(), reached));
    }

    private static List<Warning> warnings(int starts, int close, int reached) {
        List<Warning> warnings = new ArrayList<>();
        if (reached < starts) {
            warnings.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "%s of the %s starts end above the best fit, so a single descent depends on its start.",
                    starts - reached,
                    starts));
        }
        if (close < starts) {
            warnings.add(Warning.of(
                    Warning.Code.NOT_CONVERGED,
                    "%s of the %s starts end far from the curve, and have no part in the mean cell or the spread.",
                    starts - close,
                    starts));
        }
        return List.copyOf(warnings);
    }

    /** A guess such as a person might make, knowing only Isc and Voc. */
    private static Circuit randomStart(Fit best, FitOptions options, Random random) {
        DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.nextDouble());
        Circuit kind = best.circuit();
        Parameters own = kind.parameters();
        ToDoubleBiFunction<Parameter, Double> unlessHeld = (parameter, drawn) ->
                options.adjusts(parameter) ? drawn : Objects.requireNonNullElse(own.get(parameter), drawn);
        double iscA = best.keyPoints().iscA();
        double ohm = best.keyPoints().vocV() / iscA;
        double span = best.keyPoints().vocV() / kind.thermalVoltageV();
        double n1 = unlessHeld.applyAsDouble(Parameter.N1, between.applyAsDouble(0.8, 1.8));
        double n2 = unlessHeld.applyAsDouble(Parameter.N2, between.applyAsDouble(1.8, 4));
        Circuit start = kind;
        for (Parameter parameter : options.model().parameters()) {
            double drawn = switch (parameter) {
                case IPH -> iscA * between.applyAsDouble(0.95, 1.05);
                case I01 -> iscA * between.applyAsDouble(0.3, 1.5) * Math.exp(-span / n1);
                case N1 -> n1;
                case I02 -> iscA * between.applyAsDouble(0.03, 0.7) * Math.exp(-span / n2);
                case N2 -> n2;
                case RS -> ohm * between.applyAsDouble(0.003, 0.1);
                case RSH -> ohm * between.applyAsDouble(5, 500);
                case LIFETIME -> between.applyAsDouble(1e-4, 1e-2);
            };
            start = options.adjusts(parameter) ? start.with(parameter, drawn) : start;
        }
        return start;
    }
}
