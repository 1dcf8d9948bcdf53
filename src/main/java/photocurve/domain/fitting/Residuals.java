package photocurve.domain.fitting;

import static photocurve.domain.fitting.Coordinates.D1;
import static photocurve.domain.fitting.Coordinates.D2;
import static photocurve.domain.fitting.Coordinates.G;
import static photocurve.domain.fitting.Coordinates.IPH;
import static photocurve.domain.fitting.Coordinates.RS;
import static photocurve.domain.fitting.Coordinates.U1;
import static photocurve.domain.fitting.Coordinates.U2;

import java.util.Arrays;
import photocurve.domain.Refusal;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/**
 * A trial circuit's current less the measured one at every point, with analytic derivatives. This is the fitter's
 * inner loop: it reuses its arrays, and starts each point from the current that the last trial gave it.
 */
final class Residuals {
    /** Newton stops at a step this small in the exponent; the second-order term then leaves an error under 1e-13. */
    private static final double LAST_STEP = 5e-5;

    /** The equation is convex, so Newton cannot leave the root's neighbourhood by a step this short. */
    private static final double LONGEST_STEP = 2;

    private static final int MAX_STEPS = 8;

    private final Coordinates coordinates;
    private final Sweep sweep;
    private final double[] v;
    private final double[] measured;
    private final double[] values;
    private final double[] first;
    private final double[] second;
    private final double[] junction;
    private final double[][] jacobian;
    private final Trial trial = new Trial();

    /** The trial circuit, in the form that the inner loop needs. */
    private static final class Trial {
        private double[] x = {};
        private double b1;
        private double b2;
        private double anchor1;
        private double anchor2;
        private double atZero1;
        private double atZero2;
        private double source;
        private boolean differentiated;
    }

    Residuals(Sweep sweep, Coordinates coordinates) {
        this.coordinates = coordinates;
        this.sweep = sweep;
        v = Vectors.of(sweep.size(), k -> sweep.voltageV(k) / sweep.scaleV());
        measured = Vectors.of(sweep.size(), k -> sweep.currentA(k) / sweep.scaleA());
        values = new double[v.length];
        first = new double[v.length];
        second = new double[v.length];
        junction = new double[v.length];
        jacobian = new double[Coordinates.SIZE][v.length];
    }

    double[] voltages() {
        return v;
    }

    double[] currents() {
        return measured;
    }

    /** The residuals of the last trial; the next one overwrites them. */
    double[] values() {
        return values;
    }

    /** Solves every point; false if the circuit is beyond the range of numbers. */
    boolean solve(double[] x) {
        if (Arrays.equals(x, trial.x)) {
            return true;
        }
        prepare(x);
        try {
            for (int k = 0; k < v.length; k++) {
                if (!newton(k, measured[k] + values[k]) && !newton(k, brent(k))) {
                    throw Refusal.notFinite();
                }
            }
            return true;
        } catch (Refusal outOfRange) {
            Arrays.fill(values, 0);
            trial.x = new double[0];
            return false;
        }
    }

    /** The derivatives of the last trial's residuals, a row for each coordinate, by implicit differentiation. */
    double[][] jacobian() {
        if (trial.differentiated) {
            return jacobian;
        }
        Trial t = trial;
        double rs = t.x[RS];
        double g1 = t.x[D1] * t.b1;
        double g2 = t.x[D2] * t.b2;
        double shunt = t.x[G];
        double[] gains = jacobian[IPH];
        for (int k = 0; k < v.length; k++) {
            double current = measured[k] + values[k];
            double conductance = g1 * first[k] + g2 * second[k] + shunt;
            junction[k] = v[k] + rs * current;
            gains[k] = 1 / (1 + rs * conductance);
            jacobian[RS][k] = -gains[k] * conductance * current;
            jacobian[G][k] = -gains[k] * junction[k];
        }
        differentiateDiode(D1, first, t.anchor1, t.atZero1);
        if (coordinates.hasSecondDiode()) {
            differentiateDiode(D2, second, t.anchor2, t.atZero2);
        }
        trial.differentiated = true;
        return jacobian;
    }

    private void differentiateDiode(int diode, double[] exponentials, double anchor, double atZero) {
        double[] gains = jacobian[IPH];
        double[] byCurrent = jacobian[diode];
        double[] byIdeality = jacobian[diode + 1];
        double scale = -trial.x[diode] * coordinates.span();
        for (int k = 0; k < gains.length; k++) {
            byCurrent[k] = gains[k] * (atZero - exponentials[k]);
            byIdeality[k] = gains[k] * scale * ((junction[k] - anchor) * exponentials[k] + anchor * atZero);
        }
    }

    private void prepare(double[] x) {
        trial.x = x.clone();
        trial.differentiated = false;
        trial.b1 = x[U1] * coordinates.span();
        trial.b2 = coordinates.hasSecondDiode() ? x[U2] * coordinates.span() : 0;
        trial.anchor1 = coordinates.anchor(D1);
        trial.anchor2 = coordinates.anchor(D2);
        trial.atZero1 = Math.exp(-trial.b1 * trial.anchor1);
        trial.atZero2 = Math.exp(-trial.b2 * trial.anchor2);
        trial.source = x[IPH] + x[D1] * trial.atZero1 + x[D2] * trial.atZero2;
    }

    /** Newton's method on the junction voltage, from a guess at the current; false if the guess was too far off. */
    private boolean newton(int k, double guess) {
        Trial t = trial;
        double[] x = t.x;
        double steepest = Math.max(t.b1, t.b2);
        double vj = v[k] + x[RS] * guess;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            double e1 = Math.exp(t.b1 * (vj - t.anchor1));
            double e2 = t.b2 == 0 ? 1 : Math.exp(t.b2 * (vj - t.anchor2));
            double g1 = x[D1] * t.b1 * e1;
            double g2 = x[D2] * t.b2 * e2;
            double conductance = g1 + g2 + x[G];
            double current = t.source - x[D1] * e1 - x[D2] * e2 - x[G] * vj;
            double gain = 1 / (1 + x[RS] * conductance);
            double step = (v[k] + x[RS] * current - vj) * gain;
            if (Math.abs(step * steepest) < LAST_STEP) {
                double bend = (g1 * t.b1 + g2 * t.b2) * gain * step / 2;
                values[k] = current - (conductance + bend) * step - measured[k];
                first[k] = e1 * (1 + t.b1 * step);
                second[k] = e2 * (1 + t.b2 * step);
                return true;
            }
            if (!(Math.abs(step * steepest) < LONGEST_STEP)) {
                return false;
            }
            vj += step;
        }
        return false;
    }

    private double brent(int k) {
        return coordinates.circuit(trial.x).currentA(sweep.voltageV(k)) / sweep.scaleA();
    }
}
