package photocurve.domain.extraction;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.Estimate;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * What a dark curve shows of a cell, after Mártil and González Díaz.
 *
 * @param circuit The circuit with the least relative errors. Its first diode stands for diffusion, and its second for
 *     recombination in the junction.
 * @param standardErrors One standard deviation of each fitted parameter.
 * @param sigma The r.m.s. relative error of the current, as a fraction.
 * @param converged Whether the optimiser reached a minimum.
 * @param pointsUsed The number of points fitted.
 * @param stepwise Rougher estimates without a fit, each from its own part of the curve.
 * @param singleExponential The best circuit with one diode, for comparison.
 * @param currents The measured and fitted currents, and the parts of the fitted one.
 * @param localIdeality The ideality factor against voltage.
 * @param superposition How well the dark circuit predicts the light curve, if one was sent.
 * @param warnings What is wrong with the sweep, was left out or is poorly determined.
 */
public record DarkFit(
        Circuit circuit,
        Parameters standardErrors,
        double sigma,
        boolean converged,
        int pointsUsed,
        StepwiseEstimates stepwise,
        SingleExponential singleExponential,
        DarkCurrents currents,
        LocalIdeality localIdeality,
        @Nullable Superposition superposition,
        List<Warning> warnings) {

    /** The relative error that the first pass expects, and the least that the second does. */
    private static final double USUAL_ERROR = 0.01;

    private static final double LEAST_ERROR = 0.001;

    /** A circuit that misses by this share of the current does not describe the device. */
    private static final double POOR_FIT = 0.1;

    /** The diodes, and the first alone, have hardly turned on below these shares of the highest current. */
    private static final double LITTLE_KNEE = 0.5;

    private static final double LITTLE_DIFFUSION = 0.25;

    /**
     * A fit of one exponential with a free ideality factor, Rs and a shunt .
     *
     * @param circuit The circuit.
     * @param standardErrors One standard deviation of each fitted parameter.
     * @param sigma The r.m.s. relative error of the current, as a fraction.
     */
    public record SingleExponential(Circuit circuit, Parameters standardErrors, double sigma) {}

    public static DarkFit of(DarkInput input) {
        DarkReadings readings =
                DarkReadings.of(input.curve(), requireNonNullElse(input.voltageRange(), VoltageRange.DEFAULT));
        Sweep sweep = readings.sweep();
        double cornerA = cornerA(readings, input.model());
        double[] scalesA = readings.scalesA(cornerA);
        Estimate joint = fit(sweep, scalesA, input.model());
        Estimate single = input.model() == Model.SINGLE_DIODE ? joint : fit(sweep, scalesA, Model.SINGLE_DIODE);
        double sigma = sigma(joint, scalesA);
        DarkCurrents currents = DarkCurrents.of(sweep, joint.circuit(), single.circuit());

        List<Warning> warnings = new ArrayList<>(sweep.warnings());
        warnings.addAll(joint.warnings());
        warnings.addAll(doubts(readings, currents, sigma));
        warnings.addAll(Plausibility.ofDarkIdeality(
                single.circuit().n1(), single.circuit().cellsInSeries()));
        StepwiseEstimates stepwise = StepwiseEstimates.of(readings, scalesA, warnings);
        Curve light = input.light();
        Superposition superposition = light == null
                ? null
                : Refusal.under("/light", () -> Superposition.of(light, sweep, joint.circuit(), warnings));
        return new DarkFit(
                joint.circuit(),
                joint.standardErrors(),
                sigma,
                joint.converged(),
                sweep.size(),
                stepwise,
                new SingleExponential(single.circuit(), single.standardErrors(), sigma(single, scalesA)),
                currents,
                LocalIdeality.of(readings, joint.circuit()),
                superposition,
                List.copyOf(warnings));
    }

    /** The current below which the meter's floor outweighs the relative error, which a first fit measures. */
    private static double cornerA(DarkReadings readings, Model model) {
        Sweep sweep = readings.sweep();
        double firstA = readings.floorA() / USUAL_ERROR;
        double[] residualsA = fit(sweep, readings.scalesA(firstA), model).residualsA();
        double[] errors = IntStream.range(0, sweep.size())
                .filter(k -> Math.abs(sweep.currentA(k)) > firstA)
                .mapToDouble(k -> residualsA[k] / sweep.currentA(k))
                .toArray();
        return errors.length == 0 ? firstA : readings.floorA() / Math.max(LEAST_ERROR, Vectors.rms(errors));
    }

    private static Estimate fit(Sweep sweep, double[] scalesA, Model model) {
        FitOptions dark = FitOptions.of(model, Objective.SIGMA).withFixed(Parameters.NONE.with(Parameter.IPH, 0.0));
        return Fitter.weighted(sweep, scalesA, dark);
    }

    private static double sigma(Estimate estimate, double[] scalesA) {
        return Vectors.rms(Vectors.of(scalesA.length, k -> estimate.residualsA()[k] / scalesA[k]));
    }

    private static List<Warning> doubts(DarkReadings readings, DarkCurrents currents, double sigma) {
        Curve curve = readings.sweep().curve();
        List<Warning> doubts = new ArrayList<>(Plausibility.ofTemperature("temperatureC", curve.temperatureC()));
        if (curve.temperatureAssumed() != null) {
            doubts.add(
                    Warning.note(
                            Warning.Code.ASSUMED,
                            "The curve has no temperatureC, so 25 °C is taken. Saturation currents and ideality factors depend on it."));
        }
        long buried = Arrays.stream(currents.measuredA())
                .filter(i -> Math.abs(i) < 3 * readings.floorA())
                .count();
        if (buried > 0.1 * currents.measuredA().length) {
            doubts.add(Warning.note(
                    Warning.Code.HEAVY_NOISE,
                    "%s readings are lost in the meter's noise or offset of about %s A, and count for little.",
                    buried,
                    readings.floorA()));
        }
        int last = currents.voltageV().length - 1;
        if (Math.abs(currents.shuntA()[last]) > (1 - LITTLE_KNEE) * Math.abs(currents.fittedA()[last])) {
            doubts.add(Warning.of(
                    Warning.Code.LITTLE_KNEE,
                    "The shunt still carries most of the current at %s V. Sweep further to fix the diodes and Rs.",
                    currents.voltageV()[last]));
        } else if (Math.abs(currents.diffusionA()[last]) < LITTLE_DIFFUSION * Math.abs(currents.fittedA()[last])) {
            doubts.add(Warning.of(
                    Warning.Code.LITTLE_KNEE,
                    "The first diode still carries little of the current at %s V, so i01A and rsOhm can stand in for"
                            + " each other. Sweep further.",
                    currents.voltageV()[last]));
        }
        if (sigma > POOR_FIT) {
            doubts.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "The circuit misses the readings by %s %% (r.m.s.), so do not rely on its parameters. Check"
                            + " cellsInSeries and temperatureC, or try another model or voltageRange.",
                    100 * sigma));
        }
        return doubts;
    }
}
