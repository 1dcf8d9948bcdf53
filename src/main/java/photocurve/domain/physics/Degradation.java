package photocurve.domain.physics;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.extraction.Picciano;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * Radiation damage as a change in the four constants of one diode without a shunt.
 *
 * @param measured The cell at each measured fluence, ascending.
 * @param predicted The cell at each fluence asked for, in the order of the request, with its curve.
 * @param rejected The measurements that give no constants, and have no part in the rest.
 * @param warnings What is wrong with the measurements, and which predictions go beyond them.
 */
public record Degradation(
        List<DegradedCell> measured, List<DegradedCell> predicted, List<Rejection> rejected, List<Warning> warnings) {

    /** A loss of this share of the power by the first fluence is too large to spread evenly over it. */
    private static final double EARLY_LOSS = 0.02;

    /**
     * The cell at one fluence. What remains is relative to the lowest fluence measured.
     *
     * @param fluencePerCm2 The fluence, in particles/cm².
     * @param picciano The constants of V = A + B·ln(IL − I) − R·I.
     * @param circuit The same as a circuit.
     * @param keyPoints The circuit's exact key points.
     * @param remainingPower The share of Pmp that remains, as a fraction.
     * @param remainingIsc The share of Isc that remains, as a fraction.
     * @param remainingVoc The share of Voc that remains, as a fraction.
     * @param extrapolated Whether the fluence lies outside those measured.
     * @param curve The curve from 0 V to open circuit, for a prediction.
     */
    public record DegradedCell(
            double fluencePerCm2,
            Picciano picciano,
            Circuit circuit,
            KeyPoints keyPoints,
            double remainingPower,
            double remainingIsc,
            double remainingVoc,
            boolean extrapolated,
            @Nullable Curve curve) {}

    public static Degradation of(DegradationInput input) {
        List<Warning> warnings = new ArrayList<>();
        List<Lot.Entry<Specimen>> entries = Specimen.all(input, warnings);
        Map<Double, List<Specimen>> byFluence = new TreeMap<>();
        for (int k = 0; k < entries.size(); k++) {
            Specimen specimen = entries.get(k).value();
            if (specimen != null) {
                // Adding zero turns −0 into 0.
                byFluence
                        .computeIfAbsent(input.fluencePerCm2()[k] + 0.0, fluence -> new ArrayList<>())
                        .add(specimen);
            }
        }
        Damage damage = Damage.of(byFluence);
        List<DegradedCell> measured = byFluence.keySet().stream()
                .map(fluence -> cell(damage, fluence, null))
                .toList();
        List<DegradedCell> predicted = Arrays.stream(requireNonNullElse(input.predictFluencePerCm2(), new double[0]))
                .mapToObj(fluence -> predict(damage, fluence, input.points()))
                .toList();
        warnings.addAll(doubtsOfMeasurements(measured));
        warnings.addAll(doubtsOfPredictions(measured, predicted));
        return new Degradation(measured, predicted, Rejection.among(entries), List.copyOf(warnings));
    }

    private static DegradedCell predict(Damage damage, double fluence, int points) {
        Parallel.stopIfInterrupted();
        try {
            return cell(damage, fluence, points);
        } catch (Refusal refusal) {
            if (refusal.problem().code() == Problem.Code.UNDETERMINED) {
                throw refusal;
            }
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "The trend of the measurements leaves no working cell at %s /cm². Measure nearer to that fluence.",
                    fluence);
        }
    }

    private static DegradedCell cell(Damage damage, double fluence, @Nullable Integer size) {
        Circuit circuit = damage.circuit(fluence);
        KeyPoints points = circuit.keyPoints(damage.exposure());
        KeyPoints fresh = damage.circuit(0).keyPoints();
        return new DegradedCell(
                fluence,
                damage.constants(fluence),
                circuit,
                points,
                points.pmpW() / fresh.pmpW(),
                points.iscA() / fresh.iscA(),
                points.vocV() / fresh.vocV(),
                !damage.covers(fluence),
                size == null
                        ? null
                        : circuit.curve(Vectors.evenlySpaced(0, points.vocV(), size))
                                .withExposure(damage.exposure()));
    }

    private static List<Warning> doubtsOfMeasurements(List<DegradedCell> measured) {
        List<Warning> doubts = new ArrayList<>();
        if (measured.get(0).fluencePerCm2() > 0) {
            doubts.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "There is no measurement at a fluence of 0, so what remains is relative to the cell at %s /cm².",
                    measured.get(0).fluencePerCm2()));
        }
        IntStream.range(1, measured.size())
                .mapToObj(k -> Plausibility.ofDamage(
                        measured.get(k - 1).fluencePerCm2(),
                        measured.get(k - 1).keyPoints().pmpW(),
                        measured.get(k).fluencePerCm2(),
                        measured.get(k).keyPoints().pmpW()))
                .flatMap(List::stream)
                .findFirst()
                .ifPresent(doubts::add);
        return doubts;
    }

    private static List<Warning> doubtsOfPredictions(List<DegradedCell> measured, List<DegradedCell> predicted) {
        List<Warning> doubts = new ArrayList<>();
        double lowest = measured.get(0).fluencePerCm2();
        double highest = measured.get(measured.size() - 1).fluencePerCm2();
        double[] asked = Vectors.of(predicted, DegradedCell::fluencePerCm2);
        if (Arrays.stream(asked).anyMatch(fluence -> fluence > highest)) {
            doubts.add(Warning.of(
                    Warning.Code.EXTRAPOLATED,
                    "Nothing was measured above %s /cm². Predictions there continue the trend of the last two fluences.",
                    highest));
        }
        if (Arrays.stream(asked).anyMatch(fluence -> fluence < lowest)) {
            doubts.add(Warning.of(
                    Warning.Code.EXTRAPOLATED,
                    "Nothing was measured below %s /cm². Predictions there repeat the cell at that fluence.",
                    lowest));
        }
        DegradedCell first = measured.get(1);
        if (lowest == 0
                && first.remainingPower() < 1 - EARLY_LOSS
                && Arrays.stream(asked).anyMatch(fluence -> fluence > 0 && fluence < first.fluencePerCm2())) {
            doubts.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "The cell has lost %s %% of its power by the first fluence, %s /cm². Below that the damage is taken"
                            + " as proportional to the fluence, which may understate it.",
                    100 * (1 - first.remainingPower()),
                    first.fluencePerCm2()));
        }
        return doubts;
    }
}
