package photocurve.domain.fitting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static photocurve.domain.junction.Axes.D1;
import static photocurve.domain.junction.Axes.D2;
import static photocurve.domain.junction.Axes.DEFECTS;
import static photocurve.domain.junction.Axes.DOPING;
import static photocurve.domain.junction.Axes.G;
import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;
import static photocurve.domain.junction.Axes.THICKNESS;
import static photocurve.domain.junction.Axes.U1;
import static photocurve.domain.junction.Axes.U2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.Wafers;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.DiodePath;
import photocurve.domain.junction.Exponent;
import photocurve.domain.junction.JunctionLaw;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.junction.Path;
import photocurve.domain.junction.WaferPath;
import photocurve.domain.numerics.Box;
import photocurve.domain.silicon.Bulk;

/** A model's parameters as a point on the {@link Axes}, in the units of one sweep, and the bounds that they keep. */
final class Coordinates {
    static final double LOWEST_N = 0.5;
    static final double HIGHEST_N = 10;

    /** Past this Voc/(n·kT/q), I0 is too small for a double. */
    private static final double STEEPEST = 600;

    /** A path that carries less than this share of the current is rounding error. */
    private static final double IDLE = 1e-14;

    private final Sweep sweep;
    private final FitOptions options;
    private final double span;
    private final @Nullable NominalWafer wafer;
    private final int size;
    private final Box box;

    Coordinates(Sweep sweep, FitOptions options) {
        this.sweep = sweep;
        this.options = options;
        span = span(sweep.curve().temperatureC());
        List<Parameter> parameters = options.model().parameters();
        wafer = parameters.contains(Parameter.LIFETIME) ? silicon(sweep, options) : null;
        size = wafer != null ? Axes.WITH_WAFER : parameters.contains(Parameter.I02) ? Axes.TWO_DIODES : Axes.ONE_DIODE;
        box = bounds();
        if (span * box.lower()[U1] > STEEPEST) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "At %s °C this circuit needs a saturation current too small to compute. Check temperatureC.",
                    sweep.curve().temperatureC());
        }
    }

    private static NominalWafer silicon(Sweep sweep, FitOptions options) {
        NominalWafer wafer = Wafers.of(sweep.curve(), sweep.scaleA(), sweep.scaleV());
        // A dark sweep's highest voltage includes the drop over Rs, so it says nothing of the junction.
        boolean dark = Double.valueOf(0).equals(options.fixed().iphA());
        if (!Bulk.holdsAt(wafer.temperatureC()) || (!dark && wafer.exceedsSilicon())) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No silicon cell gives %s V at %s °C. Check cellsInSeries and temperatureC, or choose a diode model.",
                    sweep.scaleV() / sweep.curve().cellsInSeries(),
                    wafer.temperatureC());
        }
        return wafer;
    }

    Sweep sweep() {
        return sweep;
    }

    Box box() {
        return box;
    }

    double scaleA() {
        return sweep.scaleA();
    }

    double scaleV() {
        return sweep.scaleV();
    }

    double scaleOhm() {
        return sweep.scaleV() / sweep.scaleA();
    }

    /** Voc in units of kT/q. */
    double span() {
        return span;
    }

    private double span(double temperatureC) {
        return sweep.scaleV()
                / Constants.thermalVoltageV(temperatureC, sweep.curve().cellsInSeries());
    }

    boolean hasSecondDiode() {
        return size > Axes.ONE_DIODE;
    }

    @Nullable
    NominalWafer wafer() {
        return wafer;
    }

    /** The coordinates that bend the valley. */
    int[] curved() {
        return wafer != null ? new int[] {THICKNESS, DOPING} : hasSecondDiode() ? new int[] {U1, U2} : new int[] {U1};
    }

    JunctionLaw law(int points) {
        return law(points, sweep.curve().temperatureC(), 0);
    }

    /** The law at another temperature, at which ln(ni²) is greater by {@code warming}. */
    JunctionLaw law(int points, double temperatureC, double warming) {
        double slope = span(temperatureC);
        List<Path> paths = new ArrayList<>();
        for (int diode = D1; diode < Math.min(size, Axes.TWO_DIODES); diode += 2) {
            paths.add(new DiodePath(diode, new Exponent(slope, warming - span * anchor(diode)), points));
        }
        if (wafer != null) {
            paths.add(new WaferPath(wafer, new Exponent(slope, warming - span), points));
        }
        return new JunctionLaw(paths, points);
    }

    /** The voltage at which a diode's current is its coordinate: Voc, or 0 where I0 itself is held. */
    private double anchor(int diode) {
        return options.fixed().get(diode == D1 ? Parameter.I01 : Parameter.I02) == null ? 1 : 0;
    }

    /** The saturation current per unit of a diode's coordinate, in A. */
    double saturationA(double[] x, int diode) {
        return scaleA() * Math.exp(-x[diode + 1] * span * anchor(diode));
    }

    /** Whether the diodes may cross over during a search, to be put back in order after it. */
    boolean diodesInterchange() {
        return hasSecondDiode() && box.isFree(D1) && box.isFree(U1) && box.isFree(D2) && box.isFree(U2);
    }

    /** Whether a point in the box keeps n1 ≤ n2, or need not. */
    boolean allows(double[] x) {
        return !hasSecondDiode() || x[U1] >= x[U2] || diodesInterchange();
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
        Double shuntOhm = x[G] < IDLE ? null : scaleOhm() / x[G];
        Double lifetimeS = wafer == null || x[DEFECTS] < IDLE ? null : wafer.storageS() / x[DEFECTS];
        return new Circuit(
                requireNonNullElse(fixed.iphA(), x[IPH] * scaleA()),
                requireNonNullElse(fixed.i01A(), x[D1] * saturationA(x, D1)),
                requireNonNullElse(fixed.n1(), 1 / x[U1]),
                hasSecondDiode() ? requireNonNullElse(fixed.i02A(), x[D2] * saturationA(x, D2)) : null,
                hasSecondDiode() ? requireNonNullElse(fixed.n2(), 1 / x[U2]) : null,
                requireNonNullElse(fixed.rsOhm(), x[RS] * scaleOhm()),
                fixed.rshOhm() == null ? shuntOhm : fixed.rshOhm(),
                sweep.curve().temperatureC(),
                sweep.curve().cellsInSeries(),
                wafer == null ? null : wafer.at(x),
                wafer == null ? null : wafer.areaCm2(),
                fixed.lifetimeS() == null ? lifetimeS : fixed.lifetimeS());
    }

    /** The nearest allowed point to a circuit. Each diode keeps its current at Voc if its ideality must move. */
    double[] of(Circuit circuit) {
        double[] x = new double[Axes.WITH_WAFER];
        x[IPH] = circuit.iphA() / scaleA();
        x[RS] = circuit.rsOhm() / scaleOhm();
        x[G] = scaleOhm() / requireNonNullElse(circuit.rshOhm(), Double.POSITIVE_INFINITY);
        x[U1] = 1 / circuit.n1();
        x[D1] = circuit.i01A() / scaleA() * Math.exp(Math.min(x[U1] * span, STEEPEST));
        x[U2] = 1 / requireNonNullElse(circuit.n2(), 2.0);
        x[D2] = requireNonNullElse(circuit.i02A(), 0.0) / scaleA() * Math.exp(Math.min(x[U2] * span, STEEPEST));
        if (wafer != null) {
            x[DEFECTS] = wafer.storageS() / requireNonNullElse(circuit.lifetimeS(), Double.POSITIVE_INFINITY);
            wafer.place(requireNonNullElse(circuit.wafer(), wafer.wafer()), x);
        }
        return box.clamp(Arrays.copyOf(x, size));
    }

    private Box bounds() {
        double[] lower = new double[size];
        double[] upper = new double[size];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int u = U1; u < Math.min(size, Axes.TWO_DIODES); u += 2) {
            lower[u] = 1 / HIGHEST_N;
            upper[u] = Math.min(1 / LOWEST_N, STEEPEST / span);
        }
        for (Parameter parameter : Parameter.values()) {
            if (axis(parameter) < size && !options.adjusts(parameter)) {
                lower[axis(parameter)] = held(parameter);
                upper[axis(parameter)] = held(parameter);
            }
        }
        if (hasSecondDiode()) {
            upper[U2] = Math.min(upper[U2], upper[U1]);
            lower[U1] = Math.max(lower[U1], lower[U2]);
        }
        if (wafer != null) {
            wafer.bound(lower, upper);
        }
        return new Box(lower, upper);
    }

    static int axis(Parameter parameter) {
        return switch (parameter) {
            case IPH -> IPH;
            case I01 -> D1;
            case N1 -> U1;
            case I02 -> D2;
            case N2 -> U2;
            case RS -> RS;
            case RSH -> G;
            case LIFETIME -> DEFECTS;
        };
    }

    /** The coordinate of a parameter that the caller holds, or that the model does. */
    private double held(Parameter parameter) {
        Double value = options.fixed().get(parameter);
        return switch (parameter) {
            case IPH, I01, I02 -> requireNonNullElse(value, 0.0) / scaleA();
            case N1 -> 1 / requireNonNullElse(value, 1.0);
            case N2 -> 1 / requireNonNullElse(value, 2.0);
            case RS -> requireNonNullElse(value, 0.0) / scaleOhm();
            case RSH -> value == null ? 0 : scaleOhm() / value;
            case LIFETIME -> requireNonNull(wafer).storageS() / requireNonNull(value);
        };
    }
}
