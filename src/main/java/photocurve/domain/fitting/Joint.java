package photocurve.domain.fitting;

import static photocurve.domain.fitting.SweepResiduals.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Block;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Landscape;
import photocurve.domain.numerics.LevenbergMarquardt;
import photocurve.domain.numerics.Minimum;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/** Fits one junction to several measurements, each a block of residuals weighted by its own noise. A further
 * light curve has a photocurrent of its own, and the dark curve a series resistance. */
@Internal
public final class Joint {
    private static final int REWEIGHTINGS = 4;
    private static final double TOLERANCE = 1e-7;

    /** In χ², which counts standard deviations. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The first pass expects errors of this share of a reading's scale, and no pass trusts one beyond the second. */
    private static final double USUAL_ERROR = 3e-3;

    private static final double LEAST_ERROR = 3e-5;

    /** Without light, a quarter of a millivolt moves the current by this share. */
    private static final double SLIGHT_IN_THE_DARK = 0.01;

    /**
     * One measurement, with forward current in the dark negative.
     *
     * @param name What warnings call it.
     * @param scalesA What each error is a share of.
     */
    public record Readings(
            String name,
            MeasurementKind kind,
            double temperatureC,
            double[] voltagesV,
            double[] currentsA,
            double[] scalesA) {}

    /**
     * The joint minimum.
     *
     * @param misfits For each measurement, the r.m.s. of its errors over their scales.
     */
    public record Result(
            Fit fit, @Nullable Double darkRsOhm, @Nullable Double darkRsErrorOhm, double[] misfits) {}

    private final Sweep reference;
    private final FitOptions options;
    private final List<Readings> readings;
    private final Coordinates coordinates;
    private final int shared;
    private final List<SweepResiduals> residuals = new ArrayList<>();
    private final Box box;

    private Joint(Sweep reference, List<Readings> readings, FitOptions options, Material material) {
        this.reference = reference;
        this.readings = readings;
        this.options = options;
        coordinates = new Coordinates(reference, options);
        shared = coordinates.box().lower().length;
        double[] lower = Arrays.copyOf(coordinates.box().lower(), shared + readings.size());
        double[] upper = Arrays.copyOf(coordinates.box().upper(), lower.length);
        for (int m = 0; m < readings.size(); m++) {
            Readings one = readings.get(m);
            int own = shared + m;
            upper[own] = m == 0 || one.kind() == MeasurementKind.ISC_VOC ? 0 : Double.POSITIVE_INFINITY;
            double warming = material.logIntrinsicSquaredRatio(reference.curve().temperatureC(), one.temperatureC());
            residuals.add(new SweepResiduals(
                    coordinates,
                    coordinates.law(one.voltagesV().length, one.temperatureC(), warming),
                    one.voltagesV(),
                    one.currentsA(),
                    one.kind() != MeasurementKind.LIGHT ? NONE : m == 0 ? Axes.IPH : own,
                    one.kind() == MeasurementKind.LIGHT ? Axes.RS : one.kind() == MeasurementKind.DARK ? own : NONE));
        }
        box = new Box(lower, upper);
    }

    /**
     * The circuit is the one under the first measurement's conditions.
     *
     * @param reference The light sweep that the first of the readings are from.
     * @param material Moves the junction to each measurement's temperature.
     */
    public static Result fit(Sweep reference, List<Readings> readings, FitOptions options, Material material) {
        return new Joint(reference, readings, options, material).fit();
    }

    private Result fit() {
        Landscape rough = landscape(IntStream.range(0, readings.size())
                .mapToObj(m -> scales(m, USUAL_ERROR))
                .toList());
        Minimum minimum = starts().stream()
                .map(start -> LevenbergMarquardt.minimise(rough, start, box, TOLERANCE))
                .min(Comparator.comparingDouble(Minimum::value))
                .orElseThrow();
        if (!Double.isFinite(rough.value(minimum.x()))) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No circuit comes near all the measurements. Check that they are of one device, in the same units.");
        }
        Landscape landscape = rough;
        List<double[]> deviations = List.of();
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            deviations = IntStream.range(0, readings.size())
                    .mapToObj(this::deviations)
                    .toList();
            landscape = landscape(deviations);
            minimum = LevenbergMarquardt.minimise(landscape, coordinates.inOrder(minimum.x()), box, TOLERANCE);
            landscape.value(minimum.x());
        }
        return result(landscape, minimum, deviations);
    }

    /** The light curve's own best circuit; and, since that can put a free second diode anywhere, the textbook pair. */
    private List<double[]> starts() {
        List<double[]> starts =
                new ArrayList<>(List.of(start(Fitter.fit(reference, options).circuit())));
        if (options.model() == Model.DOUBLE_DIODE) {
            starts.add(start(Fitter.fit(reference, FitOptions.of(Model.DOUBLE_DIODE_FIXED, Objective.CHI_SQUARE))
                    .circuit()));
        }
        return starts;
    }

    private double[] start(Circuit circuit) {
        double[] x = Arrays.copyOf(coordinates.of(circuit), box.lower().length);
        for (int m = 0; m < readings.size(); m++) {
            x[shared + m] = readings.get(m).kind() == MeasurementKind.DARK
                    ? x[Axes.RS]
                    : residuals.get(m).currents()[0];
        }
        return box.clamp(x);
    }

    private double[] scales(int m, double share) {
        return Vectors.over(readings.get(m).scalesA(), coordinates.scaleA() / share);
    }

    /** From the residuals at the point last visited. */
    private double[] deviations(int m) {
        SweepResiduals block = residuals.get(m);
        double[] errors = block.values().clone();
        double[] fitted = Vectors.of(errors.length, k -> block.currents()[k] + errors[k]);
        double[] swings = Vectors.of(errors.length, k -> block.voltages()[k] * block.slope(k));
        return new Noise.Evidence(errors, fitted, swings, scales(m, Math.max(LEAST_ERROR, misfit(m) / 30)))
                .deviations();
    }

    private double misfit(int m) {
        double[] errors = residuals.get(m).values();
        double[] scales = scales(m, 1);
        return Vectors.rms(Vectors.of(errors.length, k -> errors[k] / scales[k]));
    }

    private Landscape landscape(List<double[]> deviations) {
        List<Block> blocks = new ArrayList<>();
        for (int m = 0; m < readings.size(); m++) {
            blocks.add(new Block(residuals.get(m), Squares.forNoise(deviations.get(m))));
        }
        NominalWafer wafer = coordinates.wafer();
        if (wafer != null) {
            blocks.addAll(wafer.priors(1));
        }
        return new Landscape(blocks, NEGLIGIBLE, coordinates.curved());
    }

    private Result result(Landscape landscape, Minimum minimum, List<double[]> deviations) {
        double[] x = coordinates.inOrder(minimum.x());
        Circuit circuit = coordinates.circuit(x);
        Uncertainty uncertainty = new Uncertainty(coordinates, landscape, x, box);
        Parameters errors = uncertainty.standardErrors();
        List<Warning> warnings = Diagnosis.ofCircuit(coordinates, circuit, errors, options, minimum.converged());
        for (int m = 0; m < readings.size(); m++) {
            double slight = readings.get(m).kind() == MeasurementKind.LIGHT ? Diagnosis.SLIGHT : SLIGHT_IN_THE_DARK;
            String name = readings.get(m).name();
            Diagnosis.pattern(
                            residuals.get(m).values(),
                            residuals.get(m).currents(),
                            Squares.forNoise(deviations.get(m)),
                            slight)
                    .ifPresent(pattern -> warnings.add(pattern.about(name)));
        }
        double[] residualsA = Vectors.over(residuals.get(0).values(), 1 / coordinates.scaleA());
        Estimate estimate = new Estimate(circuit, residualsA, errors, List.of(), minimum.converged(), warnings);
        int dark = shared + readings.stream().map(Readings::kind).toList().indexOf(MeasurementKind.DARK);
        return new Result(
                Fit.of(reference, estimate, false),
                dark < shared ? null : coordinates.scaleOhm() * x[dark],
                dark < shared
                        ? null
                        : coordinates.scaleOhm() * uncertainty.covariance().standardError(dark),
                Vectors.of(readings.size(), this::misfit));
    }
}
