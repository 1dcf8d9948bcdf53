package photocurve.domain.fitting;

import java.util.Arrays;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.junction.JunctionLaw;
import photocurve.domain.numerics.Residuals;
import photocurve.domain.numerics.Vectors;

/**
 * A trial circuit's current less the measured one at every point of a steady sweep. This is the fitter's inner loop:
 * it solves all points together by Halley's method, each from the current that the last trial gave it.
 */
final class SweepResiduals implements Residuals {
    /** In place of an axis, for a measurement that has no photocurrent or no series resistance. */
    static final int NONE = -1;

    /** The last steps are this small in the exponent, all together; second order then leaves an error under 1e-12. */
    private static final double LAST_STEP = 1e-4;

    /** The equation is convex, so a step this short cannot leave the root's neighbourhood. */
    private static final double LONGEST_STEP = 1;

    /** From far above the root, each step gains only a factor of e or two. After this many passes, Brent takes over. */
    private static final int PATIENCE = 4;

    private static final int MAX_PASSES = 12;

    private final Coordinates coordinates;
    private final JunctionLaw law;
    private final int lightAxis;
    private final int resistanceAxis;
    private final double[] v;
    private final double[] measured;
    private final double[] junction;
    private final double[] steps;
    private final double[] factors;
    private final double[] values;
    private double[][] jacobian = {};
    private double[] x = {};
    private boolean differentiated;

    SweepResiduals(
            Coordinates coordinates,
            JunctionLaw law,
            double[] voltagesV,
            double[] currentsA,
            int lightAxis,
            int resistanceAxis) {
        this.coordinates = coordinates;
        this.law = law;
        this.lightAxis = lightAxis;
        this.resistanceAxis = resistanceAxis;
        v = Vectors.over(voltagesV, coordinates.scaleV());
        measured = Vectors.over(currentsA, coordinates.scaleA());
        junction = new double[v.length];
        steps = new double[v.length];
        factors = new double[v.length];
        values = new double[v.length];
    }

    double[] voltages() {
        return v;
    }

    double[] currents() {
        return measured;
    }

    /** dI/dV at a point of the last trial. */
    double slope(int k) {
        return factors[k] * law.conductance()[k];
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public boolean solve(double[] trial) {
        if (Arrays.equals(trial, x)) {
            return true;
        }
        if (!coordinates.allows(trial)) {
            return false;
        }
        x = trial.clone();
        differentiated = false;
        if (converge(law.prepare(x), at(lightAxis), at(resistanceAxis))) {
            return true;
        }
        Arrays.fill(values, 0);
        x = new double[0];
        return false;
    }

    private double at(int axis) {
        return axis == NONE ? 0 : x[axis];
    }

    private boolean converge(double steepest, double iph, double rs) {
        for (int k = 0; k < v.length; k++) {
            junction[k] = v[k] + rs * (measured[k] + values[k]);
        }
        double[] lost = law.current();
        double[] conductance = law.conductance();
        double[] bend = law.bend();
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            law.evaluate(junction);
            for (int k = 0; k < v.length; k++) {
                factors[k] = -1 / (1 + rs * conductance[k]);
                steps[k] = (junction[k] - v[k] - rs * (iph - lost[k])) * factors[k];
            }
            if (steepest * steepest * Vectors.dot(steps, steps) < LAST_STEP * LAST_STEP) {
                for (int k = 0; k < v.length; k++) {
                    double change = (conductance[k] - bend[k] * factors[k] * steps[k] / 2) * steps[k];
                    values[k] = iph - lost[k] - change - measured[k];
                }
                return true;
            }
            if (!advance(steepest, pass == PATIENCE ? LAST_STEP : LONGEST_STEP, iph, rs)) {
                return false;
            }
        }
        return false;
    }

    /** Halley's step at each point, or Brent's solution where Newton's step shows the guess to be too far off. */
    private boolean advance(double steepest, double longest, double iph, double rs) {
        double[] bend = law.bend();
        Circuit circuit = null;
        try {
            for (int k = 0; k < v.length; k++) {
                if (Math.abs(steepest * steps[k]) < longest) {
                    junction[k] += steps[k] / (1 - steps[k] * rs * bend[k] * factors[k] / 2);
                } else {
                    circuit = circuit == null ? circuit(iph, rs) : circuit;
                    junction[k] = v[k] + rs * circuit.currentA(v[k] * coordinates.scaleV()) / coordinates.scaleA();
                }
            }
            return true;
        } catch (Refusal outOfRange) {
            return false;
        }
    }

    private Circuit circuit(double iph, double rs) {
        return coordinates
                .circuit(x)
                .with(Parameter.IPH, iph * coordinates.scaleA())
                .with(Parameter.RS, rs * coordinates.scaleOhm());
    }

    /** By implicit differentiation: Rs lets 1/(1 + Rs·G) of a change at the junction through to the terminals. */
    @Override
    public double[][] jacobian() {
        if (differentiated) {
            return jacobian;
        }
        if (jacobian.length == 0) {
            jacobian = new double[x.length][];
            Arrays.setAll(jacobian, axis -> new double[v.length]);
        }
        law.differentiate(junction, factors, jacobian);
        if (lightAxis != NONE) {
            double[] byLight = jacobian[lightAxis];
            for (int k = 0; k < v.length; k++) {
                byLight[k] = -factors[k];
            }
        }
        if (resistanceAxis != NONE) {
            double[] byResistance = jacobian[resistanceAxis];
            double[] conductance = law.conductance();
            for (int k = 0; k < v.length; k++) {
                byResistance[k] = factors[k] * conductance[k] * (measured[k] + values[k]);
            }
        }
        differentiated = true;
        return jacobian;
    }
}
