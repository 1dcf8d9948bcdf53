package photocurve.domain.extraction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Joint;
import photocurve.domain.fitting.Joint.Readings;
import photocurve.domain.fitting.MeasurementKind;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

/**
 * One circuit fitted to light curves, a dark curve and Suns-Voc together.
 *
 * @param circuit The best circuit, in the light and at the temperature of the brightest curve.
 * @param standardErrors One standard deviation of each fitted parameter. Held and absent parameters are left out.
 * @param keyPoints The circuit's exact key points.
 * @param darkRsOhm The series resistance in the dark, in Ω. Its current takes another path, so it is usually lower.
 * @param darkRsStandardErrorOhm One standard deviation of that, in Ω.
 * @param pseudoFillFactor The fill factor that the circuit would have without series resistance, as a fraction.
 * @param misfits One for each measurement: the light curves, brightest first, then the dark curve and Suns-Voc.
 * @param converged Whether the optimiser reached a minimum.
 * @param rejected The light curves that were left out, with reasons.
 * @param warnings What is wrong with the measurements, was left out or is poorly determined.
 */
public record JointFit(
        Circuit circuit,
        Parameters standardErrors,
        KeyPoints keyPoints,
        @Nullable Double darkRsOhm,
        @Nullable Double darkRsStandardErrorOhm,
        double pseudoFillFactor,
        List<Misfit> misfits,
        boolean converged,
        List<Rejection> rejected,
        List<Warning> warnings) {

    /** Each point has a derivative by every parameter and every curve's own light. */
    private static final int MOST_POINTS = 200_000;

    /** Temperatures within this many kelvin are the same; further apart than the second, the material's law shows. */
    private static final double SAME_K = 0.2;

    private static final double NEAR_K = 5;

    /** A dark reading's error is relative down to this multiple of the meter's floor. */
    private static final double CORNER = 100;

    /**
     * How far the circuit lies from one measurement.
     *
     * @param measurement Which kind it is.
     * @param id A light curve's id, or its position from 0.
     * @param points The number of points fitted.
     * @param rms The r.m.s. error of the current, as a fraction: of Isc for a light curve, and else of each current.
     */
    public record Misfit(
            MeasurementKind measurement, @Nullable String id, int points, double rms) {}

    public static JointFit of(JointInput input) {
        FitOptions options = FitOptions.of(input.model(), Objective.CHI_SQUARE).withFixed(input.fixed());
        List<Lot.Entry<Sweep>> entries =
                input.light().map(curve -> Sweep.light(curve).within(VoltageRange.DEFAULT));
        Lot.values(entries, 1);
        List<Lot.Entry<Sweep>> lights = entries.stream()
                .filter(entry -> entry.value() != null)
                .sorted(Comparator.comparingDouble(
                        entry -> -requireNonNull(entry.value()).scaleA()))
                .toList();
        Sweep reference = requireNonNull(lights.get(0).value());
        List<Warning> warnings = new ArrayList<>(input.light().warnings());
        List<Readings> readings = new ArrayList<>();
        for (Lot.Entry<Sweep> light : lights) {
            Sweep sweep = requireNonNull(light.value());
            double[] scalesA = Vectors.of(sweep.size(), k -> sweep.scaleA());
            readings.add(readings(
                    "Light curve " + Text.quote(light.id()),
                    MeasurementKind.LIGHT,
                    sweep,
                    scalesA,
                    reference,
                    warnings));
        }
        Curve dark = input.dark();
        if (dark != null) {
            DarkReadings found = Refusal.under("/dark", () -> DarkReadings.of(dark, VoltageRange.DEFAULT));
            readings.add(readings(
                    "Dark curve",
                    MeasurementKind.DARK,
                    found.sweep(),
                    found.scalesA(CORNER * found.floorA()),
                    reference,
                    warnings));
        }
        if (input.iscVoc() != null) {
            readings.add(sunsVoc(input.iscVoc(), reference));
        }
        if (readings.stream().mapToLong(one -> one.voltagesV().length).sum() > MOST_POINTS) {
            throw new Refusal(Problem.Code.LIMIT_EXCEEDED, "A joint fit may have %s points in all.", MOST_POINTS);
        }
        Joint.Result result = Joint.fit(reference, readings, options, input.material());
        Fit fit = result.fit();
        warnings.addAll(0, fit.warnings());
        return new JointFit(
                fit.circuit(),
                fit.standardErrors(),
                fit.keyPoints(),
                result.darkRsOhm(),
                result.darkRsErrorOhm(),
                fit.circuit().with(Parameter.RS, 0).keyPoints().fillFactor(),
                IntStream.range(0, readings.size())
                        .mapToObj(m -> new Misfit(
                                readings.get(m).kind(),
                                m < lights.size() ? lights.get(m).id() : null,
                                readings.get(m).voltagesV().length,
                                result.misfits()[m]))
                        .toList(),
                fit.converged(),
                Rejection.among(entries),
                List.copyOf(warnings));
    }

    private static Readings readings(
            String name, MeasurementKind kind, Sweep sweep, double[] scalesA, Sweep reference, List<Warning> warnings) {
        Curve curve = sweep.curve();
        if (curve.cellsInSeries() != reference.curve().cellsInSeries()) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "%s has cellsInSeries %s, and the brightest light curve %s.",
                    name,
                    curve.cellsInSeries(),
                    reference.curve().cellsInSeries());
        }
        if (!sweep.equals(reference)) {
            sweep.warnings().forEach(warning -> warnings.add(warning.about(name)));
        }
        double warmerK = curve.temperatureC() - reference.curve().temperatureC();
        if (Math.abs(warmerK) > SAME_K) {
            boolean assumed =
                    curve.temperatureAssumed() != null || reference.curve().temperatureAssumed() != null;
            warnings.add(Warning.doubtIf(
                            assumed || Math.abs(warmerK) > NEAR_K,
                            Warning.Code.MIXED_CONDITIONS,
                            "It is at %s °C and the brightest light curve at %s °C%s. The material's law bridges that,"
                                    + " and each kelvin that is wrong moves the voltages by about 2 mV a cell.",
                            curve.temperatureC(),
                            reference.curve().temperatureC(),
                            assumed ? ", one of which is only assumed" : "")
                    .about(name));
        }
        return new Readings(name, kind, curve.temperatureC(), sweep.voltagesV(), sweep.currentsA(), scalesA);
    }

    /** At open circuit the junction takes all the photocurrent, so the pairs are a dark curve with no resistance. */
    private static Readings sunsVoc(IscVoc pairs, Sweep reference) {
        JunctionTrace trace = JunctionTrace.of(pairs);
        double[] iscA = trace.junctionA();
        double[] vocV = trace.voltageV();
        int[] lit = IntStream.range(0, iscA.length)
                .filter(k -> iscA[k] > 1e-9 * reference.scaleA() && vocV[k] > 0)
                .toArray();
        if (lit.length < 3 || vocV[lit[lit.length - 1]] > 2 * reference.scaleV()) {
            throw Refusal.invalid("iscVoc", "needs three levels with light, in A and V as the light curves are");
        }
        return new Readings(
                "Suns-Voc",
                MeasurementKind.ISC_VOC,
                reference.curve().temperatureC(),
                Vectors.of(lit.length, k -> vocV[lit[k]]),
                Vectors.of(lit.length, k -> -iscA[lit[k]]),
                Vectors.of(lit.length, k -> iscA[lit[k]]));
    }
}
