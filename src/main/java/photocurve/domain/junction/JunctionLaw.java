package photocurve.domain.junction;

import java.util.Arrays;
import java.util.List;
import photocurve.domain.Internal;

/** The current that a trial junction loses at many voltages: through its shunt and its paths. It reuses its arrays. */
@Internal
public final class JunctionLaw {
    private final List<Path> paths;
    private final double[] current;
    private final double[] conductance;
    private final double[] bend;
    private double shunt;

    public JunctionLaw(List<Path> paths, int points) {
        this.paths = paths;
        current = new double[points];
        conductance = new double[points];
        bend = new double[points];
    }

    /** Takes the coordinates of a trial. Returns the most factors of e that a path grows by per unit of voltage. */
    public double prepare(double[] x) {
        shunt = x[Axes.G];
        double steepest = 0;
        for (Path path : paths) {
            steepest = Math.max(steepest, path.prepare(x));
        }
        return steepest;
    }

    public void evaluate(double[] u) {
        for (int k = 0; k < u.length; k++) {
            current[k] = shunt * u[k];
        }
        Arrays.fill(conductance, shunt);
        Arrays.fill(bend, 0);
        for (Path path : paths) {
            path.addTo(u, current, conductance, bend);
        }
    }

    public double[] current() {
        return current;
    }

    /** The current's derivative by the voltage. */
    public double[] conductance() {
        return conductance;
    }

    /** Its second derivative. */
    public double[] bend() {
        return bend;
    }

    /** Fills the rows of the shunt and the paths with the derivatives of the current, each times its point's factor. */
    public void differentiate(double[] u, double[] factors, double[][] jacobian) {
        double[] byShunt = jacobian[Axes.G];
        for (int k = 0; k < u.length; k++) {
            byShunt[k] = factors[k] * u[k];
        }
        for (Path path : paths) {
            path.differentiate(u, factors, jacobian);
        }
    }
}
