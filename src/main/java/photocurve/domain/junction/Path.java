package photocurve.domain.junction;

import photocurve.domain.Internal;

/** One way in which a junction loses current, over its own coordinates and for many voltages at once. */
@Internal
public sealed interface Path permits DiodePath, WaferPath {

    /** Takes the coordinates of a trial. Returns how many factors of e its current grows by per unit of voltage. */
    double prepare(double[] x);

    /** Adds its current at each voltage, and the first two derivatives by the voltage. */
    void addTo(double[] u, double[] current, double[] conductance, double[] bend);

    /** Fills the rows of its coordinates with the derivatives of those currents, each times its point's factor. */
    void differentiate(double[] u, double[] factors, double[][] jacobian);
}
