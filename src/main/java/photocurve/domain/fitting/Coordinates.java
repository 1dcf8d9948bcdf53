package photocurve.domain.fitting;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;

/**
 * The space that the optimisers move in: seven numbers of order one, in the order of {@link Parameter}.
 *
 * <p>Currents are in units of Isc and voltages of Voc. A diode is given by its current at Voc and by 1/n, since I0
 * and n lie along a narrow curved valley and these two hardly affect each other. The shunt is a conductance, so that
 * no shunt is an ordinary point.
 */
final class Coordinates {
    static final int IPH = 0;
    static final int D1 = 1;
    static final int U1 = 2;
    static final int D2 = 3;
    static final int U2 = 4;
    static final int RS = 5;
    static final int G = 6;
    static final int SIZE = 7;

    static final double LOWEST_N = 0.5;
    static final double HIGHEST_N = 10;

    /** Past this Voc/(n·kT/q), I0 is too small for a double. */
    private static final double STEEPEST = 600;

    /** A shunt that carries less than this share of the current is rounding error. */
    private static final double NO_SHUNT = 1e-14;

    private final Sweep sweep;
    private final FitOptions options;
    private final boolean hasSecondDiode;
    private final double span;
    private final Box box;

    Coordinates(Sweep sweep, FitOptions options) {
        this.sweep = sweep;
        this.options = options;
        hasSecondDiode = options.model().parameters().contains(Parameter.I02);
        span = sweep.scaleV()
                / Constants.thermalVoltageV(
                        sweep.curve().temperatureC(), sweep.curve().cellsInSeries());
        box = bounds();
        if (span * Math.max(box.lower()[U1], box.lower()[U2]) > STEEPEST) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "At %s °C this circuit needs a saturation current too small to compute. Check temperatureC.",
                    sweep.curve().temperatureC());
        }
    }

    Box box() {
        return box;
    }

    double scaleA() {
        return sweep.scaleA();
    }

    double scaleOhm() {
        return sweep.scaleV() / sweep.scaleA();
    }

    /** Voc in units of kT/q. */
    double span() {
        return span;
    }

    boolean hasSecondDiode() {
        return hasSecondDiode;
    }

    /** The voltage at which a diode's current is its coordinate: Voc, or 0 where I0 itself is held. */
    double anchor(int diode) {
        return options.fixed().get(diode == D1 ? Parameter.I01 : Parameter.I02) == null ? 1 : 0;
    }

    /** The saturation current per unit of a diode's coordinate, in A. */
    double saturationA(double[] x, int diode) {
        return scaleA() * Math.exp(-x[diode + 1] * span * anchor(diode));
    }

    /** Whether the diodes may cross over during a search, to be put back in order after it. */
    boolean diodesInterchange() {
        return box.isFree(D1) && box.isFree(U1) && box.isFree(D2) && box.isFree(U2);
    }

    /** The same circuit with n1 ≤ n2. Where only one diode conducts, it is the first. */
    double[] inOrder(double[] x) {
        double[] ordered = x.clone();
        if (!diodesInterchange()) {
            return ordered;
        }
        if (x[D2] > 0 && (x[D1] == 0 || x[U1] < x[U2])) {
            System.arraycopy(x, D2, ordered, D1, 2);
            System.arraycopy(x, D1, ordered, D2, 2);
        }
        if (ordered[D2] == 0) {
            ordered[U2] = Math.max(box.lower()[U2], ordered[U1] / 2);
        }
        return ordered;
    }

    Circuit circuit(double[] x) {
        Parameters fixed = options.fixed();
        Double fittedShunt = x[G] < NO_SHUNT ? null : scaleOhm() / x[G];
        return new Circuit(
                requireNonNullElse(fixed.iphA(), x[IPH] * scaleA()),
                requireNonNullElse(fixed.i01A(), x[D1] * saturationA(x, D1)),
                requireNonNullElse(fixed.n1(), 1 / x[U1]),
                hasSecondDiode() ? requireNonNullElse(fixed.i02A(), x[D2] * saturationA(x, D2)) : null,
                hasSecondDiode() ? requireNonNullElse(fixed.n2(), 1 / x[U2]) : null,
                requireNonNullElse(fixed.rsOhm(), x[RS] * scaleOhm()),
                fixed.rshOhm() == null ? fittedShunt : fixed.rshOhm(),
                sweep.curve().temperatureC(),
                sweep.curve().cellsInSeries());
    }

    /** The nearest allowed point to a circuit. Each diode keeps its current at Voc if its ideality must move. */
    double[] of(Circuit circuit) {
        double u1 = 1 / circuit.n1();
        double u2 = 1 / requireNonNullElse(circuit.n2(), 2.0);
        return box.clamp(new double[] {
            circuit.iphA() / scaleA(),
            circuit.i01A() / scaleA() * Math.exp(Math.min(u1 * span, STEEPEST)),
            u1,
            requireNonNullElse(circuit.i02A(), 0.0) / scaleA() * Math.exp(Math.min(u2 * span, STEEPEST)),
            u2,
            circuit.rsOhm() / scaleOhm(),
            scaleOhm() / requireNonNullElse(circuit.rshOhm(), Double.POSITIVE_INFINITY)
        });
    }

    private Box bounds() {
        double[] lower = new double[SIZE];
        double[] upper = new double[SIZE];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int u : new int[] {U1, U2}) {
            lower[u] = 1 / HIGHEST_N;
            upper[u] = Math.min(1 / LOWEST_N, STEEPEST / span);
        }
        for (Parameter parameter : Parameter.values()) {
            if (parameter != Parameter.LIFETIME && !options.adjusts(parameter)) {
                lower[index(parameter)] = held(parameter);
                upper[index(parameter)] = held(parameter);
            }
        }
        if (hasSecondDiode()) {
            upper[U2] = Math.min(upper[U2], upper[U1]);
            lower[U1] = Math.max(lower[U1], lower[U2]);
        }
        return new Box(lower, upper);
    }

    static int index(Parameter parameter) {
        return switch (parameter) {
            case IPH -> IPH;
            case I01 -> D1;
            case N1 -> U1;
            case I02 -> D2;
            case N2 -> U2;
            case RS -> RS;
            case RSH, LIFETIME -> G;
        };
    }

    /** The coordinate of a parameter that the caller holds, or that the model does. */
    private double held(Parameter parameter) {
        Double value = options.fixed().get(parameter);
        return switch (parameter) {
            case IPH, I01, I02 -> requireNonNullElse(value, 0.0) / scaleA();
            case N1 -> 1 / requireNonNullElse(value, 1.0);
            case N2 -> 1 / requireNonNullElse(value, hasSecondDiode() ? 2.0 : HIGHEST_N);
            case RS -> requireNonNullElse(value, 0.0) / scaleOhm();
            case RSH, LIFETIME -> value == null ? 0 : scaleOhm() / value;
        };
    }
}
