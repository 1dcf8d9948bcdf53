package photocurve.domain.fitting;

import static photocurve.domain.junction.Axes.D1;
import static photocurve.domain.junction.Axes.D2;
import static photocurve.domain.junction.Axes.U1;
import static photocurve.domain.junction.Axes.U2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.junction.Axes;
import photocurve.domain.numerics.Area;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Landscape;
import photocurve.domain.numerics.LevenbergMarquardt;
import photocurve.domain.numerics.Minimum;
import photocurve.domain.numerics.QuasiNewton;
import photocurve.domain.numerics.Simplex;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/** Finds the lowest minimum: it scouts from a few starts that differ in ideality, and finishes the best. */
final class Search {
    private static final double SCOUTING = 1e-5;
    private static final double FINISHING = 1e-11;
    private static final double LEAST_ROUNDING = 1e-5;

    /** Another optimiser has converged if Levenberg-Marquardt can lower its value by no more than this share. */
    private static final double AGREEMENT = 1e-4;

    private static final double[] SINGLE_IDEALITIES = {1.5, 0.6, 3.5, 9};

    private static final double[] PARTNER_IDEALITIES = {Coordinates.LOWEST_N, Coordinates.HIGHEST_N};

    private static final double STEEP_SHARE = 0.3;

    /** One diode that follows the curve to this share of its current has no rival minimum. */
    private static final double CLOSE_FIT = 0.01;

    /** Each pass weighs the wafer's priors against a better estimate of the noise. */
    private static final int WAFER_PASSES = 6;

    /** Starts for n1 and n2, as multiples of the single diode's n. The bounds cut the extreme ones short. */
    private static final double[][] DOUBLE_IDEALITIES = {{0.6, 1.4}, {0.9, 2.5}, {0.9, 20}, {0.05, 1.1}, {0.4, 3}};

    /**
     * @param oneDiodeValue The lowest value without the second diode; infinite where that was not tried.
     */
    record Result(SweepProblem problem, Minimum minimum, double oneDiodeValue) {}

    private record Scout(double[] start, Minimum end) {}

    private final List<Scout> scouts = new ArrayList<>();
    private final Trails trails = new Trails();
    private boolean followsTrails;
    private SweepProblem problem;
    private Landscape landscape;
    private final Box box;

    private Search(SweepProblem problem) {
        this.problem = problem;
        landscape = problem.landscape();
        box = problem.coordinates().box();
    }

    static Result global(SweepProblem problem, FitOptions options) {
        Search search = new Search(problem);
        Starts starts = new Starts(problem);
        double oneDiodeValue = Double.POSITIVE_INFINITY;
        if (!options.adjusts(Parameter.N1) && !options.adjusts(Parameter.N2)) {
            double[] start = starts.withIdeality(1, 2, search.box);
            search.scout(start, search.holdingWafer(start));
        } else if (problem.coordinates().hasSecondDiode()) {
            oneDiodeValue = search.scoutTwoDiodes(starts);
        } else {
            search.scoutOneDiode(starts, search.box);
        }
        if (options.start() != null) {
            double[] start = problem.coordinates().of(options.start());
            search.scout(start, search.holdingWafer(start));
        }
        Minimum minimum = search.finish(search.best(), options.optimizer());
        return new Result(search.problem, minimum, oneDiodeValue);
    }

    static Result from(Circuit start, SweepProblem problem, FitOptions options) {
        Search search = new Search(problem);
        double[] x = problem.coordinates().of(start);
        Minimum minimum = search.finish(new Scout(x, new Minimum(x, problem.misfit(x), false)), options.optimizer());
        return new Result(search.problem, minimum, Double.POSITIVE_INFINITY);
    }

    /** Scouts hold the wafer: its priors have no weight until a misfit shows the noise. */
    private Box holdingWafer(double[] x) {
        return problem.coordinates().wafer() == null ? box : box.holding(x, Axes.THICKNESS, Axes.DOPING);
    }

    private Minimum freeWafer(double[] start) {
        Minimum end = new Minimum(start, problem.misfit(start), false);
        for (int pass = 0; pass < WAFER_PASSES; pass++) {
            double before = problem.misfit(end.x());
            problem = problem.believingWafer(end.x());
            landscape = problem.landscape();
            end = descend(end.x(), box, SCOUTING);
            if (problem.misfit(end.x()) > before / 2) {
                break;
            }
        }
        return end;
    }

    private void scoutOneDiode(Starts starts, Box within) {
        for (double n : SINGLE_IDEALITIES) {
            Minimum end = scout(starts.withIdeality(n, Coordinates.HIGHEST_N, within), within);
            if (isBeyondDoubt(end)) {
                return;
            }
        }
    }

    private double scoutTwoDiodes(Starts starts) {
        double n = 1.5;
        double oneDiodeValue = Double.POSITIVE_INFINITY;
        if (box.isFree(D2) && box.isFree(U1)) {
            scoutOneDiode(starts, box.holding(box.lower(), D2, U2));
            n = 1 / best().end().x()[U1];
            oneDiodeValue = best().end().value();
        }
        double[] single = scouts.isEmpty() ? null : best().end().x();
        // A curve that one diode misses by far has minima side by side, which no trail may hide.
        followsTrails = single != null && problem.coordinates().diodesInterchange() && isBeyondDoubt(best().end());
        for (double[] multiples : DOUBLE_IDEALITIES) {
            scout(starts.withIdeality(n * multiples[0], n * multiples[1], box), box);
        }
        if (single != null && problem.coordinates().diodesInterchange()) {
            reviveIdleDiode(single);
        }
        return oneDiodeValue;
    }

    /**
     * A diode that carries nothing has no gradient in its ideality, so a descent cannot see that a faint diode of quite
     * another ideality would help. This offers the best single diode such partners.
     */
    private void reviveIdleDiode(double[] single) {
        for (double n : PARTNER_IDEALITIES) {
            double[] start = single.clone();
            start[U2] = 1 / n;
            double[] allowed = box.clamp(start);
            scouts.add(new Scout(allowed, explore(allowed, box)));
        }
        followsTrails = false;
        // A steep partner pays only together with a larger Rs, so it is made to carry its share while Rs adapts.
        double[] shared = single.clone();
        shared[U2] = 1 / Coordinates.LOWEST_N;
        shared[D2] = STEEP_SHARE * single[D1];
        shared[D1] -= shared[D2];
        double[] allowed = box.clamp(shared);
        scout(
                minimise(problem.under(problem.loss().asSquares()), allowed, box.holding(allowed, D2, U2), 1e-2)
                        .x(),
                box);
    }

    /** Whether a single diode fits closely, with its ideality inside the bounds, on a sweep that shows the knee. */
    private boolean isBeyondDoubt(Minimum end) {
        double[] currents = problem.currents();
        double[] x = end.x();
        return end.converged()
                && x[U1] > box.lower()[U1]
                && x[U1] < box.upper()[U1]
                && currents[currents.length - 1] < 0.5
                && end.value() < problem.loss().value(Vectors.map(currents, i -> CLOSE_FIT * i));
    }

    private Minimum scout(double[] start, Box within) {
        for (Scout earlier : scouts) {
            if (Arrays.equals(earlier.start(), start)) {
                return earlier.end();
            }
        }
        Minimum end = explore(nearer(start, within), within);
        scouts.add(new Scout(start, end));
        return end;
    }

    /** A scout's descent, which ends where it meets an earlier one's trail. */
    private Minimum explore(double[] start, Box within) {
        Minimum end = descend(start, within, SCOUTING);
        trails.end(end.value());
        return end;
    }

    /** Levenberg-Marquardt. It comes down on the area by way of ever less rounded ones, so as not to stick. */
    private Minimum descend(double[] start, Box within, double tolerance) {
        double[] x = start;
        if (problem.loss() instanceof Area area) {
            double least = Math.max(LEAST_ROUNDING, 100 * tolerance);
            for (double share = 0.1; share >= least && Double.isFinite(landscape.value(x)); share /= 8) {
                Landscape rounded = problem.under(area.rounded(share, problem.residuals()));
                x = minimise(rounded, x, within, Math.max(tolerance, 1e-4 * share))
                        .x();
            }
            x = landscape.value(start) < landscape.value(x) ? start : x;
        }
        return minimise(landscape, x, within, tolerance);
    }

    private Minimum minimise(Landscape objective, double[] start, Box within, double tolerance) {
        if (trails.isMet()) {
            return new Minimum(start, objective.value(start), false);
        }
        boolean squares = objective.blocks().get(0).loss() instanceof Squares;
        return LevenbergMarquardt.minimise(
                objective, start, within, tolerance, x -> followsTrails && trails.meets(x, problem.misfit(x), squares));
    }

    /** The area is nearly flat far from its minimum, so least squares covers most of the way. */
    private double[] nearer(double[] start, Box within) {
        if (problem.loss() instanceof Area area) {
            return minimise(problem.under(area.asSquares()), start, within, 1e-2)
                    .x();
        }
        return start;
    }

    /** The lowest so far, and the earliest among equals. */
    private Scout best() {
        return Collections.min(
                scouts, Comparator.comparingDouble(scout -> scout.end().value()));
    }

    /** Appelbaum's optimisers make the whole descent themselves, from the start that proved best. */
    private Minimum finish(Scout found, Optimizer optimizer) {
        if (!Double.isFinite(found.end().value())) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No circuit comes near the curve. Check it for stray readings, and the units of any start or fixed parameter.");
        }
        Scout scout = problem.coordinates().wafer() == null
                ? found
                : new Scout(found.start(), freeWafer(found.end().x()));
        return switch (optimizer) {
            case LEVENBERG_MARQUARDT -> descend(scout.end().x(), box, FINISHING);
            case QUASI_NEWTON -> follow(scout, start -> QuasiNewton.minimise(landscape, start, box, 1e-9));
            case SIMPLEX -> follow(scout, start -> Simplex.minimise(landscape, start, box, 1e-7));
        };
    }

    /** An optimiser that strays into a higher minimum than the scout's starts again from where the scout ended. */
    private Minimum follow(Scout scout, UnaryOperator<double[]> optimizer) {
        double[] x = optimizer.apply(scout.start());
        if (landscape.value(x) > (1 + AGREEMENT) * scout.end().value() + landscape.negligible()) {
            x = optimizer.apply(scout.end().x());
        }
        return verified(x);
    }

    private Minimum verified(double[] x) {
        double value = landscape.value(x);
        Minimum further = descend(x, box, FINISHING);
        double slack = AGREEMENT * value + 100 * landscape.negligible();
        return new Minimum(x, value, further.converged() && value - further.value() <= slack);
    }
}
