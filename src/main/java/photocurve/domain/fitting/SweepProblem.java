package photocurve.domain.fitting;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Sweep;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Area;
import photocurve.domain.numerics.Block;
import photocurve.domain.numerics.Landscape;
import photocurve.domain.numerics.Loss;
import photocurve.domain.numerics.Prior;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/** The fit of one sweep: its residuals under a loss and, for a model with a wafer, what is believed of that. */
final class SweepProblem {
    /** Residuals this small, in units of the current, are rounding error. */
    private static final double ROUNDING = 1e-14;

    private final Coordinates coordinates;
    private final SweepResiduals residuals;
    private final Loss loss;
    private final double negligible;
    private final double priorWeight;
    private final Landscape landscape;

    private SweepProblem(Coordinates coordinates, SweepResiduals residuals, Loss loss, double priorWeight) {
        this.coordinates = coordinates;
        this.residuals = residuals;
        this.loss = loss;
        this.priorWeight = priorWeight;
        negligible = loss.value(residuals.currents()) * Math.pow(ROUNDING, loss.degree());
        landscape = under(loss, priorWeight);
    }

    static SweepProblem of(Sweep sweep, FitOptions options) {
        return of(
                sweep,
                options,
                switch (options.objective()) {
                    case CHI_SQUARE -> Squares.plain(sweep.size());
                    case SIGMA -> Squares.relative(Vectors.over(sweep.currentsA(), sweep.scaleA()));
                    case AREA -> new Area(Vectors.over(sweep.voltagesV(), sweep.scaleV()), 0);
                });
    }

    static SweepProblem of(Sweep sweep, FitOptions options, Loss loss) {
        Coordinates coordinates = new Coordinates(sweep, options);
        long needed = 1;
        for (Parameter parameter : options.model().parameters()) {
            needed += options.adjusts(parameter) ? 1 : 0;
        }
        if (sweep.distinctVoltages() < needed) {
            throw new Refusal(
                    Problem.Code.TOO_FEW_POINTS,
                    "%s needs at least %s points at different voltages, and the range fitted has %s.",
                    options.model(),
                    needed,
                    sweep.distinctVoltages());
        }
        SweepResiduals residuals = new SweepResiduals(
                coordinates, coordinates.law(sweep.size()), sweep.voltagesV(), sweep.currentsA(), Axes.IPH, Axes.RS);
        return new SweepProblem(coordinates, residuals, loss, 0);
    }

    /** With the wafer's priors weighed against the noise, for which the misfit at this point stands. */
    SweepProblem believingWafer(double[] x) {
        double noise = misfit(x) * Math.pow(kneeNoise(), loss.degree()) + negligible;
        return new SweepProblem(coordinates, residuals, loss, noise * loss.degree() / (2 * residuals.values().length));
    }

    /** The noise where the junction takes the current, which is where the wafer shows, over that of all points. */
    private double kneeNoise() {
        double[] i = residuals.currents();
        double[] r = residuals.values();
        double[] weights = loss.asSquares().weights();
        double[] taken = Vectors.map(i, current -> Math.min(1, Math.abs(i[0] - current)));
        double[] squares = Vectors.of(i.length, k -> weights[k] * r[k] * r[k]);
        double ratio = Vectors.dot(taken, squares) / StatUtils.sum(taken) / StatUtils.mean(squares);
        return ratio > 1 ? Math.sqrt(ratio) : 1;
    }

    Landscape landscape() {
        return landscape;
    }

    /** The same fit under another loss, near which this one's priors keep their weight. */
    Landscape under(Loss other) {
        return under(other, other.degree() == loss.degree() ? priorWeight : 0);
    }

    private Landscape under(Loss other, double weight) {
        List<Block> blocks = new ArrayList<>(List.of(new Block(residuals, other)));
        NominalWafer wafer = coordinates.wafer();
        if (wafer != null && weight > 0) {
            blocks.addAll(wafer.priors(weight));
            // A flash shows Rs in how the junction lags, which the corrected curve no longer does.
            double ohm = coordinates.scaleOhm();
            coordinates
                    .sweep()
                    .correction()
                    .filter(found -> found.rsErrorOhm() > 0 && Double.isFinite(found.rsErrorOhm()))
                    .ifPresent(found ->
                            blocks.add(Prior.on(Axes.RS, found.rsOhm() / ohm, found.rsErrorOhm() / ohm, weight)));
        }
        return new Landscape(
                blocks, other.degree() == loss.degree() ? negligible : ROUNDING * ROUNDING, coordinates.curved());
    }

    /** The loss alone, without priors. */
    double misfit(double[] x) {
        return residuals.solve(x) ? loss.value(residuals.values()) : Double.POSITIVE_INFINITY;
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
}
