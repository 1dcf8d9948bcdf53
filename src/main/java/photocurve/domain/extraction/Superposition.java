package photocurve.domain.extraction;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/**
 * A light curve beside what the dark curve predicts for it , from 0 V to open circuit.
 *
 * @param keyPoints The light curve's measured key points.
 * @param predictedKeyPoints Those of the dark circuit, with the photocurrent that gives the measured Isc.
 * @param deviation The r.m.s. difference between predicted and measured current, over Isc, as a fraction.
 * @param shiftedDeviation The same for the dark curve merely shifted by Isc, which ignores the drop across Rs.
 * @param voltageV The light curve's voltages, ascending, in V.
 * @param measuredA The light curve's currents, in A.
 * @param predictedA The currents of the dark circuit with the photocurrent, in A.
 * @param shiftedA The currents of the dark circuit plus Isc, in A.
 */
public record Superposition(
        KeyPoints keyPoints,
        KeyPoints predictedKeyPoints,
        double deviation,
        double shiftedDeviation,
        double[] voltageV,
        double[] measuredA,
        double[] predictedA,
        double[] shiftedA) {
    /** Superposition holds if it gives Voc and Pmp to this share. */
    private static final double HOLDS = 0.01;

    private static final double SAME_TEMPERATURE_K = 1;

    static Superposition of(Curve light, Sweep dark, Circuit circuit, List<Warning> warnings) {
        if (light.cellsInSeries() != circuit.cellsInSeries()) {
            throw Refusal.invalid("cellsInSeries", "must be the same for the light curve as for the dark one");
        }
        Sweep all = lit(light);
        Characteristics measured = Characteristics.of(all);
        measured.warnings().forEach(warning -> warnings.add(warning.about("Light curve")));
        KeyPoints keyPoints = measured.keyPoints();
        double iscA = keyPoints.iscA();
        // At short circuit the junction sits at Rs·Isc, and takes its dark current out of the photocurrent.
        double iphA = iscA - circuit.with(Parameter.RS, 0).currentA(circuit.rsOhm() * iscA);
        if (!(iphA < 2 * iscA)
                || (circuit.i01A() + requireNonNullElse(circuit.i02A(), 0.0) == 0 && circuit.wafer() == null)) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "The dark circuit cannot deliver the light curve's %s A. Check that both are of one device, in amperes.",
                    iscA);
        }
        Circuit predicted = circuit.with(Parameter.IPH, iphA);
        Sweep steady = all.withoutSpikes();
        int[] used = IntStream.range(0, steady.size())
                .filter(k -> steady.voltageV(k) >= 0 && steady.voltageV(k) <= keyPoints.vocV())
                .toArray();
        if (used.length == 0) {
            throw Refusal.notFinite();
        }
        double[] v = Vectors.of(used.length, k -> steady.voltageV(used[k]));
        double[] measuredA = Vectors.of(used.length, k -> steady.currentA(used[k]));
        double[] predictedA = predicted.currentsA(v);
        double[] shiftedA = Vectors.map(circuit.currentsA(v), i -> i + iscA);
        ToDoubleFunction<double[]> deviation = a -> Vectors.rms(Vectors.of(v.length, k -> a[k] - measuredA[k])) / iscA;
        Superposition result = new Superposition(
                keyPoints,
                predicted.keyPoints(all.curve().exposure()),
                deviation.applyAsDouble(predictedA),
                deviation.applyAsDouble(shiftedA),
                v,
                measuredA,
                predictedA,
                shiftedA);
        warnings.addAll(result.doubts(light, dark));
        return result;
    }

    private static Sweep lit(Curve light) {
        try {
            return Sweep.light(light);
        } catch (Refusal refusal) {
            boolean dark = refusal.problem().code() == Problem.Code.DARK_CURVE;
            throw new Refusal(
                    refusal.problem().code(),
                    "Light curve: %s",
                    dark ? "It delivers no power." : refusal.problem().detail());
        }
    }

    private List<Warning> doubts(Curve light, Sweep dark) {
        List<Warning> doubts = new ArrayList<>();
        if (Math.abs(light.temperatureC() - dark.curve().temperatureC()) > SAME_TEMPERATURE_K) {
            doubts.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "The light curve is at %s °C and the dark one at %s °C. They are compared as they are.",
                    light.temperatureC(),
                    dark.curve().temperatureC()));
        }
        double reachedA = -StatUtils.min(dark.currentsA());
        if (reachedA < 0.9 * keyPoints.iscA()) {
            doubts.add(Warning.of(
                    Warning.Code.EXTRAPOLATED,
                    "The dark curve stops at %s A, short of Isc, so the predicted Voc is extrapolated.",
                    reachedA));
        }
        double voc = predictedKeyPoints.vocV() / keyPoints.vocV() - 1;
        double pmp = predictedKeyPoints.pmpW() / keyPoints.pmpW() - 1;
        if (Math.max(Math.abs(voc), Math.abs(pmp)) > HOLDS) {
            doubts.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "Superposition misses Voc by %s %% and Pmp by %s %%. The lamp may heat the cell, Rs may be higher"
                            + " under light, or the photocurrent may depend on the voltage.",
                    100 * voc,
                    100 * pmp));
        }
        return doubts;
    }
}
