package photocurve.domain.fitting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** An objective as a function of the coordinates, for one sweep. It belongs to one fit on one thread. */
final class Landscape {
    /** Residuals this small, in units of the current, are rounding error. */
    private static final double ROUNDING = 1e-14;

    private final Coordinates coordinates;
    private final Residuals residuals;
    private final Loss loss;
    private final double negligible;
    private final double[] slope;
    private final double[] curvature;
    private final double[] coupling;
    private final double[] product;
    private @Nullable Quadratic lastModel;
    private int[] lastFree = {};

    Landscape(Sweep sweep, FitOptions options, Loss loss) {
        this(new Coordinates(sweep, options), sweep, loss);
        int needed = coordinates.box().free().length + 1;
        if (sweep.distinctVoltages() < needed) {
            throw new Refusal(
                    Problem.Code.TOO_FEW_POINTS,
                    "%s needs at least %s points at different voltages, and the range fitted has %s.",
                    options.model(),
                    needed,
                    sweep.distinctVoltages());
        }
    }

    private Landscape(Coordinates coordinates, Sweep sweep, Loss loss) {
        this(coordinates, new Residuals(sweep, coordinates), loss);
    }

    private Landscape(Coordinates coordinates, Residuals residuals, Loss loss) {
        this.coordinates = coordinates;
        this.residuals = residuals;
        this.loss = loss;
        negligible = loss.value(Vectors.map(residuals.currents(), i -> ROUNDING * i));
        int size = residuals.values().length;
        slope = new double[size];
        curvature = new double[size];
        coupling = new double[size];
        product = new double[size];
    }

    static Landscape of(Sweep sweep, FitOptions options) {
        return new Landscape(
                sweep,
                options,
                switch (options.objective()) {
                    case CHI_SQUARE -> Squares.plain(sweep.size());
                    case SIGMA -> Squares.relative(Vectors.map(sweep.currentsA(), i -> i / sweep.scaleA()));
                    case AREA -> new Area(Vectors.map(sweep.voltagesV(), v -> v / sweep.scaleV()), 0);
                });
    }

    /** The same sweep under another loss. */
    Landscape under(Loss other) {
        return other.equals(loss) ? this : new Landscape(coordinates, residuals, other);
    }

    Coordinates coordinates() {
        return coordinates;
    }

    Loss loss() {
        return loss;
    }

    double[] voltages() {
        return residuals.voltages();
    }

    double[] currents() {
        return residuals.currents();
    }

    /** The residuals at the point last visited. */
    double[] residuals() {
        return residuals.values();
    }

    /** The Jacobian at the point last visited. */
    double[][] jacobian() {
        return residuals.jacobian();
    }

    /** A value, or a change in one, that cannot be told from rounding error. */
    double negligible() {
        return negligible;
    }

    /** The objective; infinite at a point that is not allowed or cannot be computed. */
    double value(double[] x) {
        Parallel.stopIfInterrupted();
        boolean crossed = x[Coordinates.U1] < x[Coordinates.U2] && !coordinates.diodesInterchange();
        return !crossed && residuals.solve(x) ? loss.value(residuals.values()) : Double.POSITIVE_INFINITY;
    }

    /** The Gauss-Newton model around a point of finite value, in the coordinates that are free in the box. */
    Quadratic expand(double[] x, Box box) {
        double value = value(x);
        if (!Double.isFinite(value)) {
            throw Refusal.notFinite();
        }
        int[] free = box.free();
        // One descent starts where another ended, and the standard errors where the last did.
        if (lastModel != null && Arrays.equals(x, lastModel.x()) && Arrays.equals(free, lastFree)) {
            return lastModel;
        }
        double[][] jacobian = residuals.jacobian();
        loss.differentiate(residuals.values(), slope, curvature, coupling);
        double[] gradient = new double[x.length];
        double[][] hessian = new double[x.length][x.length];
        for (int a = 0; a < free.length; a++) {
            gradient[free[a]] = Vectors.dot(slope, jacobian[free[a]]);
            curvatureTimes(jacobian[free[a]]);
            for (int b = 0; b <= a; b++) {
                hessian[free[a]][free[b]] = Vectors.dot(product, jacobian[free[b]]);
                hessian[free[b]][free[a]] = hessian[free[a]][free[b]];
            }
        }
        lastFree = free;
        lastModel = new Quadratic(x, value, gradient, hessian);
        return lastModel;
    }

    private void curvatureTimes(double[] row) {
        for (int k = 0; k < row.length; k++) {
            product[k] = curvature[k] * row[k];
        }
        for (int k = 0; loss instanceof Area && k + 1 < row.length; k++) {
            product[k] += coupling[k] * row[k + 1];
            product[k + 1] += coupling[k] * row[k];
        }
    }
}
