package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Roots;
import photocurve.domain.numerics.Vectors;

/**
 * Procedure 3 of IEC 60891. Points that lie equally far below their curves' Isc have the same current in the junction,
 * and between such points voltage and current are linear in irradiance and temperature.
 */
final class Interpolation {
    /** Conditions within these of each other are the same, as far as a reference cell and a thermometer tell. */
    private static final double SAME_LIGHT = 0.02;

    private static final double SAME_K = 2;

    /** A temperature that misses the target by this much costs about 0.2 % of Pmp. */
    private static final double NOTABLE_K = 0.5;

    /** Shares that amplify errors by more than the first reach outside the curves, and past the second far outside. */
    private static final double OUTSIDE = 1.05;

    private static final double FAR_OUTSIDE = 3;

    /** The curves of one device agree on Isc over irradiance within this share, temperature included. */
    private static final double SAME_DEVICE = 0.1;

    private Interpolation() {}

    static Translated of(Curve curve, List<Curve> others, Conditions to) {
        List<Measurement> set = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (Curve sent : Stream.concat(Stream.of(curve), others.stream()).toList()) {
            String field = set.isEmpty() ? "curve" : "otherCurves/" + (set.size() - 1);
            Measurement measured = Refusal.under("/" + field, () -> Measurement.of(sent));
            set.add(measured);
            Stream.of(measured.warnings(), InputChecks.ofConditions(measured, to), ofDevice(measured, set.get(0)))
                    .flatMap(List::stream)
                    .forEach(warning -> warnings.add(warning.about(field)));
        }
        ToDoubleFunction<Measurement> light = from -> (1 / from.lightRatio(to) - 1) / SAME_LIGHT;
        ToDoubleFunction<Measurement> heat = from -> -from.warmingK(to) / SAME_K;
        ToDoubleFunction<Measurement> both = from -> heat.applyAsDouble(from) / from.lightRatio(to);
        Weights weights = Weights.toOrigin(set, List.of(light, heat));
        warnings.addAll(ofReach(weights, to));
        // Temperature changes Isc in proportion to the light, so Isc is linear in G and G·T rather than in G and T.
        Weights ofIsc = Weights.toOrigin(set, List.of(light, both));
        double iscA = ofIsc.mean(from -> from.keyPoints().iscA()) / ofIsc.mean(from -> 1 / from.lightRatio(to));

        Curve points = between(weights, iscA, to);
        Moved moved = Moved.of(points, set.get(0)).after(warnings);
        return new Translated(points, moved.keyPoints(), moved.warnings());
    }

    private static Curve between(Weights weights, double iscA, Conditions to) {
        Measurement first = weights.set().get(0);
        List<Path> paths =
                weights.set().stream().map(from -> Path.of(from, first)).toList();
        double start = StatUtils.max(Vectors.of(paths, path -> path.along[0]));
        double end = StatUtils.min(Vectors.of(paths, path -> path.along[path.along.length - 1]));
        double[] along = Arrays.stream(paths.get(0).along)
                .map(at -> Math.max(start, Math.min(end, at)))
                .distinct()
                .toArray();
        double[] v =
                Vectors.map(along, at -> Vectors.dot(weights.shares(), Vectors.of(paths, path -> path.voltageV(at))));
        return first.curveAt(to, v, Vectors.of(v.length, k -> iscA - along[k] + Path.tiltS(first) * v[k]));
    }

    /**
     * A curve's voltage against Isc − I, plus a small multiple of the voltage itself. On the plateau, where noise
     * outweighs the fall of the current, that pairs points by voltage instead.
     */
    private record Path(double[] along, double[] voltagesV) {
        private static final double TILT = 0.05;

        static Path of(Measurement from, Measurement first) {
            Sweep sweep = from.sweep().withoutSpikes();
            // A sweep that starts late goes on from its short-circuit point.
            int added = sweep.voltageV(0) > 0 ? 1 : 0;
            double[] v = Vectors.of(added + sweep.size(), k -> k < added ? 0 : sweep.voltageV(k - added));
            double[] along = Vectors.of(
                    v.length,
                    k -> k < added ? 0 : from.keyPoints().iscA() - sweep.currentA(k - added) + tiltS(first) * v[k]);
            Arrays.sort(along); // Noise can still swap neighbours.
            return new Path(along, v);
        }

        static double tiltS(Measurement first) {
            return TILT * first.keyPoints().iscA() / first.keyPoints().vocV();
        }

        /** By the cubic through the readings around, kept between the two nearest: a chord would cut the knee. */
        double voltageV(double at) {
            int found = Arrays.binarySearch(along, at);
            if (found >= 0) {
                return voltagesV[found];
            }
            int above = Math.max(1, Math.min(along.length - 1, -found - 1));
            int from = Math.max(0, Math.min(along.length - 4, above - 2));
            double[] v = Arrays.copyOfRange(voltagesV, from, from + 4);
            if (!MathArrays.isMonotonic(v, MathArrays.OrderDirection.INCREASING, true)) {
                return Vectors.interpolate(along, voltagesV, at);
            }
            double[] around = Arrays.copyOfRange(along, from, from + 4);
            return Roots.ofRising(
                    voltageV -> PolynomialFunctionLagrangeForm.evaluate(v, around, voltageV) - at,
                    voltagesV[above - 1],
                    voltagesV[above]);
        }
    }

    private static List<Warning> ofDevice(Measurement measured, Measurement first) {
        if (measured.cellsInSeries() != first.cellsInSeries()) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "The curves have %s and %s cellsInSeries. Send curves of one device.",
                    first.cellsInSeries(),
                    measured.cellsInSeries());
        }
        double off = measured.keyPoints().iscA()
                        * measured.lightRatio(first.conditions())
                        / first.keyPoints().iscA()
                - 1;
        return Math.abs(off) <= SAME_DEVICE
                ? List.of()
                : List.of(Warning.of(
                        Warning.Code.MIXED_CONDITIONS,
                        "Isc over irradiance is %s %% off the first curve's. Check the irradiances, and that the curves are of one device.",
                        100 * off));
    }

    /** Refuses a target that the curves do not reach: two reach only the line through their conditions. */
    private static List<Warning> ofReach(Weights weights, Conditions to) {
        double irradianceWm2 = weights.mean(Measurement::irradianceWm2);
        double temperatureC = weights.mean(Measurement::temperatureC);
        double missK = Math.abs(temperatureC - to.temperatureC());
        if (!(missK <= SAME_K && Math.abs(irradianceWm2 / to.irradianceWm2() - 1) <= SAME_LIGHT)) {
            throw new Refusal(
                    Problem.Code.UNDETERMINED,
                    "These curves' conditions lie on one line, which comes no nearer to the target than %s W/m² and %s °C. Add a curve off that line, or use another method.",
                    irradianceWm2,
                    temperatureC);
        }
        List<Warning> warnings = new ArrayList<>();
        if (missK > NOTABLE_K) {
            warnings.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "These curves reach %s °C and not the target's %s °C. Add a curve at another temperature.",
                    temperatureC,
                    to.temperatureC()));
        }
        if (weights.errorGain() > OUTSIDE) {
            warnings.add(Warning.doubtIf(
                    weights.errorGain() > FAR_OUTSIDE,
                    Warning.Code.EXTRAPOLATED,
                    "The target does not lie amid the curves' conditions, so their errors count up to %s times.",
                    weights.errorGain()));
        }
        return warnings;
    }
}
