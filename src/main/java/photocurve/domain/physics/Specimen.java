package photocurve.domain.physics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.extraction.Extraction;
import photocurve.domain.extraction.ExtractionInput;
import photocurve.domain.extraction.Picciano;
import photocurve.domain.extraction.ThreePoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * One measurement of an irradiated cell, reduced to Picciano's constants.
 *
 * @param exposure The irradiance and area, as far as they were stated.
 */
record Specimen(Picciano constants, double temperatureC, int cellsInSeries, Exposure exposure, List<Warning> warnings) {
    /** An equation that misses a curve by this share of the photocurrent does not describe it. */
    private static final double POOR_FIT = 0.02;

    /** Conditions that differ by more than these move the power by about 1 %. */
    private static final double SAME_TEMPERATURE_K = 2;

    private static final double SAME_LIGHT = 0.01;

    /** One entry for each measurement of the request, in its order. */
    static List<Lot.Entry<Specimen>> all(DegradationInput input, List<Warning> warnings) {
        Lot lot = input.curves();
        List<Lot.Entry<Specimen>> entries;
        if (lot != null) {
            lot.requireDistinctIds();
            warnings.addAll(lot.warnings());
            entries = lot.map(Specimen::of);
        } else {
            List<ThreePoints> sent = requireNonNull(input.keyPoints());
            entries = IntStream.range(0, sent.size())
                    .mapToObj(k -> new Lot.Entry<>(String.valueOf(k), sent.get(k), null)
                            .then(points -> of(points, input.temperatureC(), input.cellsInSeries())))
                    .toList();
        }
        List<Specimen> usable = Lot.values(entries, 2);
        warnings.addAll(Warning.summary(usable.stream().map(Specimen::warnings).toList()));
        compare(usable, warnings);
        return entries;
    }

    private static Specimen of(ThreePoints points, @Nullable Double temperatureC, @Nullable Integer cellsInSeries) {
        Extraction found = Extraction.of(new ExtractionInput(points, null, temperatureC, cellsInSeries, 0, null, null));
        Circuit circuit = found.circuit();
        return new Specimen(
                found.picciano(), circuit.temperatureC(), circuit.cellsInSeries(), Exposure.UNKNOWN, found.warnings());
    }

    /** Through the curve's key points, which keeps its power where a least-squares fit would move it. */
    private static Specimen of(Curve curve) {
        Sweep sweep = Sweep.light(curve);
        Characteristics measured = Characteristics.of(sweep);
        Specimen found = of(ThreePoints.of(measured.keyPoints()), curve.temperatureC(), curve.cellsInSeries());
        Circuit circuit = found.constants.circuit(curve.temperatureC(), curve.cellsInSeries());
        List<Warning> warnings = new ArrayList<>(measured.warnings());
        // The key points were judged with the curve's light and area, which three points lack.
        found.warnings.stream()
                .filter(warning -> warning.code() != Warning.Code.IMPLAUSIBLE)
                .forEach(warnings::add);
        double cellVocV = measured.keyPoints().vocV() / curve.cellsInSeries();
        warnings.addAll(Plausibility.ofIdeality(circuit.n1(), cellVocV, circuit.temperatureC(), warnings));
        Sweep quadrant = sweep.withoutSpikes();
        double[] missesA = IntStream.range(0, quadrant.size())
                .filter(k -> quadrant.voltageV(k) >= 0 && quadrant.currentA(k) >= 0)
                .mapToDouble(k -> circuit.currentA(quadrant.voltageV(k)) - quadrant.currentA(k))
                .toArray();
        double miss = Vectors.rms(missesA) / circuit.iphA();
        if (miss > POOR_FIT) {
            warnings.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "One diode without a shunt misses the curve by %s %% of the current (r.m.s.).",
                    100 * miss));
        }
        // A damaged cell's current no longer follows its calibration, so that gives no irradiance.
        Exposure exposure = new Exposure(sweep.curve().irradianceWm2(), curve.areaCm2(), null, curve.cellAreaCm2());
        return new Specimen(found.constants, curve.temperatureC(), curve.cellsInSeries(), exposure, warnings);
    }

    private static void compare(List<Specimen> specimens, List<Warning> warnings) {
        if (specimens.stream().mapToInt(Specimen::cellsInSeries).distinct().count() > 1) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE, "The curves differ in cellsInSeries. Send one type of device.");
        }
        DoubleSummaryStatistics temperatures =
                specimens.stream().mapToDouble(Specimen::temperatureC).summaryStatistics();
        if (temperatures.getMax() - temperatures.getMin() > SAME_TEMPERATURE_K
                || differ(specimens, Exposure::irradianceWm2)
                || differ(specimens, Exposure::areaCm2)) {
            warnings.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "The curves differ in temperature, irradiance or area, and that counts as damage here. Translate"
                            + " them to the same conditions first."));
        }
    }

    private static boolean differ(List<Specimen> specimens, Function<Exposure, @Nullable Double> quantity) {
        DoubleSummaryStatistics stated = specimens.stream()
                .map(specimen -> quantity.apply(specimen.exposure))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .summaryStatistics();
        return stated.getMax() > (1 + SAME_LIGHT) * stated.getMin();
    }
}
