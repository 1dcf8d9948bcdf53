package photocurve.domain.fitting;

import static photocurve.domain.fitting.Coordinates.D1;
import static photocurve.domain.fitting.Coordinates.D2;
import static photocurve.domain.fitting.Coordinates.G;
import static photocurve.domain.fitting.Coordinates.IPH;
import static photocurve.domain.fitting.Coordinates.RS;
import static photocurve.domain.fitting.Coordinates.SIZE;
import static photocurve.domain.fitting.Coordinates.U1;
import static photocurve.domain.fitting.Coordinates.U2;

import java.util.Arrays;
import photocurve.domain.numerics.Vectors;

/**
 * Starts from the data alone. Once Rs and the ideality factors are chosen, the measured current gives the junction
 * voltage, and what remains is a linear problem in Iph, the diode currents and the shunt.
 */
final class Starts {
    private static final int SAMPLES = 32;

    /** Trial values of Rs, as shares of the curve's own resistance at its forward end, which Rs cannot exceed. */
    private static final double[] RS_SHARES = {0, 0.25, 0.5, 0.7, 0.85, 0.95};

    private final Coordinates coordinates;
    private final double[] v;
    private final double[] i;
    private final double[] rootWeights;
    private final int[] linear;
    private final double[][] terms;
    private final double endResistance;

    Starts(Landscape landscape) {
        coordinates = landscape.coordinates();
        double[] allV = landscape.voltages();
        double[] allI = landscape.currents();
        double[] allWeights = landscape.loss().asSquares().weights();
        int last = allV.length - 1;
        int size = Math.min(allV.length, SAMPLES);
        int[] sample = new int[size];
        Arrays.setAll(sample, k -> (int) ((long) k * last / (size - 1)));
        v = Vectors.of(size, k -> allV[sample[k]]);
        i = Vectors.of(size, k -> allI[sample[k]]);
        rootWeights = Vectors.of(size, k -> Math.sqrt(allWeights[sample[k]]));
        linear = coordinates.hasSecondDiode() ? new int[] {IPH, D1, D2, G} : new int[] {IPH, D1, G};
        terms = new double[SIZE][size];
        int before = last - 1;
        while (before > 0
                && (allI[before] - allI[last] < 0.15 * (allI[0] - allI[last]) || allV[before] == allV[last])) {
            before--;
        }
        endResistance = (allV[last] - allV[before]) / Math.max(allI[before] - allI[last], 1e-3);
    }

    /** The best start with these ideality factors, or the nearest that the box allows. */
    double[] withIdeality(double n1, double n2, Box box) {
        double[] best = {};
        double lowest = Double.POSITIVE_INFINITY;
        for (double share : RS_SHARES) {
            double[] x = box.clamp(new double[] {0, 0, 1 / n1, 0, 1 / n2, share * endResistance, 0});
            Quadratic model = linearProblem(x);
            double[] solution = model.minimum(box.holding(x, U1, U2, RS), 1e-12);
            double value = model.value() - model.fallTo(solution);
            if (value < lowest || best.length == 0) {
                lowest = Double.isNaN(value) ? lowest : value;
                best = solution;
            }
        }
        return best;
    }

    private Quadratic linearProblem(double[] x) {
        double[] vj = new double[v.length];
        double[] residuals = new double[v.length];
        for (int k = 0; k < v.length; k++) {
            double scale = rootWeights[k] * gain(k, x[RS]);
            vj[k] = v[k] + x[RS] * i[k];
            terms[IPH][k] = scale;
            terms[G][k] = -vj[k] * scale;
            residuals[k] = -i[k] * scale;
        }
        fillDiodeTerm(x, D1, vj);
        if (coordinates.hasSecondDiode()) {
            fillDiodeTerm(x, D2, vj);
        }
        for (int a : linear) {
            for (int k = 0; x[a] != 0 && k < v.length; k++) {
                residuals[k] += x[a] * terms[a][k];
            }
        }
        double[] gradient = new double[SIZE];
        double[][] curvature = new double[SIZE][SIZE];
        for (int a : linear) {
            gradient[a] = Vectors.dot(terms[a], residuals);
            for (int b : linear) {
                curvature[a][b] = b < a ? curvature[b][a] : Vectors.dot(terms[a], terms[b]);
            }
        }
        return new Quadratic(x, Vectors.dot(residuals, residuals) / 2, gradient, curvature);
    }

    private void fillDiodeTerm(double[] x, int diode, double[] vj) {
        double b = x[diode + 1] * coordinates.span();
        double anchor = coordinates.anchor(diode);
        double atZero = Math.exp(-b * anchor);
        for (int k = 0; k < vj.length; k++) {
            terms[diode][k] = (atZero - Math.exp(Math.min(b * (vj[k] - anchor), 300))) * terms[IPH][k];
        }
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
