package photocurve.domain.fitting;

import static photocurve.domain.junction.Axes.D1;
import static photocurve.domain.junction.Axes.D2;
import static photocurve.domain.junction.Axes.DEFECTS;
import static photocurve.domain.junction.Axes.G;
import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;
import static photocurve.domain.junction.Axes.U1;
import static photocurve.domain.junction.Axes.U2;

import java.util.Arrays;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.JunctionLaw;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Quadratic;
import photocurve.domain.numerics.Vectors;

/**
 * Starts from the data alone. Once Rs and the ideality factors are chosen, the measured current gives the junction
 * voltage, and what remains is a linear problem in Iph and the currents of the diodes, the defects and the shunt.
 */
final class Starts {
    private static final int SAMPLES = 32;

    /** Trial values of Rs, as shares of the curve's own resistance at its forward end, which Rs cannot exceed. */
    private static final double[] RS_SHARES = {0, 0.25, 0.5, 0.7, 0.85, 0.95};

    /** Once a trial Rs fits this many times worse than a smaller one, larger ones only fit worse. */
    private static final double PAST_THE_BEST = 2;

    /** Keeps the squares of a stray reading's diode current finite. */
    private static final double HIGHEST_EXPONENT = 100;

    private final double[] v;
    private final double[] i;
    private final double[] rootWeights;
    private final int[] linear;
    private final JunctionLaw law;
    private final double[][] terms;
    private final double endResistance;

    Starts(SweepProblem problem) {
        Coordinates coordinates = problem.coordinates();
        double[] allV = problem.voltages();
        double[] allI = problem.currents();
        double[] allWeights = problem.loss().asSquares().weights();
        int last = allV.length - 1;
        int size = Math.min(allV.length, SAMPLES);
        int[] sample = new int[size];
        Arrays.setAll(sample, k -> (int) ((long) k * last / (size - 1)));
        v = Vectors.of(size, k -> allV[sample[k]]);
        i = Vectors.of(size, k -> allI[sample[k]]);
        rootWeights = Vectors.of(size, k -> Math.sqrt(allWeights[sample[k]]));
        linear = coordinates.wafer() != null
                ? new int[] {IPH, G, D1, D2, DEFECTS}
                : coordinates.hasSecondDiode() ? new int[] {IPH, G, D1, D2} : new int[] {IPH, G, D1};
        law = coordinates.law(size);
        terms = new double[coordinates.box().lower().length][size];
        int before = last - 1;
        while (before > 0
                && (allI[before] - allI[last] < 0.15 * (allI[0] - allI[last]) || allV[before] == allV[last])) {
            before--;
        }
        endResistance = (allV[last] - allV[before]) / Math.max(allI[before] - allI[last], 1e-3);
    }

    /** The best start with these ideality factors, or the nearest that the box allows. */
    double[] withIdeality(double n1, double n2, Box box) {
        double[] wanted = new double[Axes.WITH_WAFER];
        wanted[U1] = 1 / n1;
        wanted[U2] = 1 / n2;
        wanted[Axes.THICKNESS] = 1;
        double[] best = {};
        double lowest = Double.POSITIVE_INFINITY;
        for (double share : RS_SHARES) {
            wanted[RS] = share * endResistance;
            double[] x = box.clamp(Arrays.copyOf(wanted, terms.length));
            Quadratic model = linearProblem(x);
            double[] solution = model.minimum(box, 1e-12);
            double value = model.value() - model.fallTo(solution);
            if (value < lowest || best.length == 0) {
                lowest = Double.isNaN(value) ? lowest : value;
                best = solution;
            } else if (value > PAST_THE_BEST * lowest) {
                break;
            }
        }
        return best;
    }

    /** The model is level along every coordinate but the linear ones, so its minimum leaves the others as they are. */
    private Quadratic linearProblem(double[] x) {
        double[] junction = new double[v.length];
        double[] factors = new double[v.length];
        for (int k = 0; k < v.length; k++) {
            terms[IPH][k] = rootWeights[k] * gain(k, x[RS]);
            factors[k] = -terms[IPH][k];
            junction[k] = v[k] + x[RS] * i[k];
        }
        double highest = 1 + HIGHEST_EXPONENT / law.prepare(x);
        for (int k = 0; k < v.length; k++) {
            junction[k] = junction[k] < highest ? junction[k] : highest;
        }
        law.evaluate(junction);
        law.differentiate(junction, factors, terms);
        double[] residuals = new double[v.length];
        for (int k = 0; k < v.length; k++) {
            residuals[k] = (x[IPH] - law.current()[k] - i[k]) * terms[IPH][k];
        }
        Quadratic model = Quadratic.flat(x, Vectors.dot(residuals, residuals) / 2);
        for (int a = 0; a < linear.length; a++) {
            model.gradient()[linear[a]] = Vectors.dot(terms[linear[a]], residuals);
            model.addCurvature(terms[linear[a]], terms, linear, a);
        }
        return model;
    }

    /**
     * The share of an error at the junction that Rs lets through to the terminals, 1/(1 + Rs·G). The conductance G
     * grows with the current that the junction takes, up to what the forward end shows.
     */
    private double gain(int k, double rs) {
        double taken = Math.max(0, i[0] - i[k]) / Math.max(i[0] - i[i.length - 1], 1e-3);
        return 1 / (1 + rs * taken / Math.max(endResistance - rs, 0.02 * endResistance));
    }
}
