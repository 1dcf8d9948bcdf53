package photocurve.domain.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.extraction.SeriesResistance.ResistanceEstimate;
import photocurve.domain.extraction.SeriesResistance.ResistanceMethod;
import photocurve.domain.numerics.Vectors;

class SeriesResistanceTest {
    private static final Circuit CELL = Circuit.singleDiode(9.8, 2e-10, 1.1, 3e-3, 100.0);
    private static final List<Curve> TWO_LEVELS = List.of(light(CELL, 1, 100), light(CELL, 0.5, 100));

    private static Curve light(Circuit circuit, double suns, int points) {
        return Cells.sweep(circuit.withLight(suns), points);
    }

    private static Curve dark(Circuit circuit, int points) {
        return circuit.withLight(0)
                .curve(Vectors.evenlySpaced(0, circuit.keyPoints().vocV(), points));
    }

    private static IscVoc pairs(Circuit circuit, double fromSuns, double toSuns) {
        List<KeyPoints> levels = Arrays.stream(Vectors.evenlySpaced(Math.log(fromSuns), Math.log(toSuns), 15))
                .mapToObj(log -> circuit.withLight(Math.exp(log)).keyPoints())
                .toList();
        return new IscVoc(Vectors.of(levels, KeyPoints::iscA), Vectors.of(levels, KeyPoints::vocV));
    }

    private static SeriesResistance of(List<Curve> light, @Nullable Curve dark, @Nullable IscVoc pairs) {
        return SeriesResistance.of(new SeriesResistanceInput(Lot.of(light), dark, pairs, null));
    }

    /** Two junctions in series with an Rs of 3 Ω, the lower with a surplus of current. */
    private static Curve tandem(double suns, double surplus) {
        Circuit top = Circuit.singleDiode(0.02 * suns, 1e-16, 1.4, 3, 1e5);
        Circuit bottom = Circuit.singleDiode(0.02 * suns * (1 + surplus), 2e-14, 1, 0, 1e5);
        double[] topV = Vectors.evenlySpaced(-0.7, 1.22, 500);
        double[] currentsA = top.currentsA(topV);
        return Curve.of(Vectors.of(topV.length, k -> topV[k] + bottom.voltageV(currentsA[k])), currentsA)
                .withCellsInSeries(2);
    }

    @Test
    void doubtsAMismatchedTandem() {
        for (double surplus : new double[] {0.02, 0.05, 0.1, 0.3}) {
            SeriesResistance found = of(List.of(tandem(1, surplus), tandem(0.5, surplus)), null, null);
            assertThat(found.estimates().get(0).rsOhm()).isLessThan(0.9 * 3);
            assertThat(codes(found.warnings())).contains(Warning.Code.MODEL_MISMATCH);
        }
        SeriesResistance matched = of(List.of(tandem(1, 0), tandem(0.5, 0)), null, null);
        assertNear(matched.estimates().get(0).rsOhm(), 3, 0.03);
        assertThat(matched.warnings()).isEmpty();
    }

    @Test
    void aStrayVocIsLeftOut() {
        IscVoc clean = pairs(CELL, 0.01, 1.2);
        for (int at = 0; at < clean.vocV().length; at++) {
            double[] vocV = clean.vocV();
            vocV[at] *= 0.9;
            SeriesResistance found = of(List.of(light(CELL, 1, 100)), null, new IscVoc(clean.iscA(), vocV));
            assertNear(found.estimates().get(0).rsOhm(), 3e-3, 0.01);
        }
    }

    @Test
    void pairsInSunsAreWarnedOfAndPairsThatStopShortAreNot() {
        List<Curve> light = List.of(light(CELL, 1, 100));
        IscVoc amperes = pairs(CELL, 0.01, 1);
        IscVoc suns = new IscVoc(Vectors.map(amperes.iscA(), i -> i / 9.8), amperes.vocV());

        assertThat(codes(of(light, null, suns).warnings())).contains(Warning.Code.MIXED_CONDITIONS);
        assertThat(of(light, null, pairs(CELL, 0.01, 0.3)).warnings()).isEmpty();
    }

    static List<Circuit> devices() {
        return List.of(
                CELL,
                Cells.APPELBAUM.with(Parameter.RSH, 100),
                new Circuit(9, 1e-9, 1.2, null, null, 0.35, 2000.0, 45, 60),
                Circuit.singleDiode(2e-9, 1e-18, 1.5, 2e7, 1e12));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void eachMethodFindsAKnownResistance(Circuit device) {
        for (int points : new int[] {30, 200}) {
            SeriesResistance found = of(
                    List.of(light(device, 0.5, points), light(device, 1, points), light(device, 0.8, points)),
                    dark(device, points),
                    pairs(device, 0.01, 1.2));
            assertThat(found.estimates())
                    .extracting(ResistanceEstimate::method)
                    .containsExactly(ResistanceMethod.values());
            found.estimates().forEach(estimate -> assertNear(estimate.rsOhm(), device.rsOhm(), 0.01));
            assertNear(
                    found.pseudoFillFactor(),
                    device.with(Parameter.RS, 0).keyPoints().fillFactor(),
                    3e-4);
            assertThat(codes(found.warnings())).isSubsetOf(Warning.Code.SPARSE_SWEEP);
        }
    }

    @Test
    void averagesNoiseOut() {
        Random random = new Random(1);
        double[] errors = Vectors.of(
                300,
                trial -> of(
                                                TWO_LEVELS.stream()
                                                        .map(curve -> Cells.noisy(curve, 0.01, random))
                                                        .toList(),
                                                null,
                                                null)
                                        .estimates()
                                        .get(0)
                                        .rsOhm()
                                / 3e-3
                        - 1);
        // What one reading on each curve would give, even with an exact Isc.
        KeyPoints points = CELL.keyPoints();
        double singleOhm = Math.sqrt(2) * 0.01 * points.vmpV() / points.impA() / 4.9;
        assertThat(Vectors.rms(errors)).isLessThan(singleOhm / 3e-3);
        assertThat(Math.abs(Arrays.stream(errors).average().orElseThrow())).isLessThan(0.015);
    }

    @Test
    void warnsThatAShuntLowersEveryEstimate() {
        Circuit shunted = CELL.with(Parameter.RSH, 0.8);
        KeyPoints points = shunted.keyPoints();
        double expectedOhm = 3e-3 * (1 - points.vmpV() / points.impA() / 0.8);
        SeriesResistance found = of(
                List.of(light(shunted, 1, 100), light(shunted, 0.5, 100)),
                dark(shunted, 100),
                pairs(shunted, 0.01, 1.2));
        found.estimates().forEach(estimate -> assertNear(estimate.rsOhm(), expectedOhm, 0.04));
        assertThat(codes(found.warnings())).containsExactly(Warning.Code.BEYOND_METHOD_RANGE);
    }

    @Test
    void takesAnyOrderAndSign() {
        UnaryOperator<double[]> reversed = values -> Vectors.of(values.length, k -> values[values.length - 1 - k]);
        UnaryOperator<double[]> negated = values -> Vectors.map(reversed.apply(values), value -> -value);
        UnaryOperator<Curve> turned =
                curve -> curve.withPoints(reversed.apply(curve.voltageV()), negated.apply(curve.currentA()));
        IscVoc pairs = pairs(CELL, 0.01, 1.2);
        assertThat(of(
                        TWO_LEVELS.stream().map(turned).toList(),
                        turned.apply(dark(CELL, 100)),
                        new IscVoc(negated.apply(pairs.iscA()), reversed.apply(pairs.vocV()))))
                .isEqualTo(of(TWO_LEVELS, dark(CELL, 100), pairs));
    }

    @Test
    void worksAtTheCurveNearestOneSun() {
        List<Curve> curves = DoubleStream.of(0.5, 1, 3)
                .mapToObj(suns -> light(CELL, suns, 100).withExposure(new Exposure(1000 * suns, null, null)))
                .toList();
        assertNear(of(curves, null, null).keyPoints().iscA(), 9.8, 1e-3);
    }

    @Test
    void propagatesReadingErrorsByTheChainRule() {
        KeyPoints points = CELL.keyPoints();
        // The junction's own slope at the maximum power point, and the curve's.
        double curveOhm = points.vmpV() / points.impA();
        double junctionOhm = curveOhm - 3e-3;
        double litV = 1e-3 + 2e-3 * (curveOhm + junctionOhm);
        List<ResistanceEstimate> found = SeriesResistance.of(new SeriesResistanceInput(
                        Lot.of(TWO_LEVELS), dark(CELL, 100), pairs(CELL, 0.01, 1.2), new ReadingError(2e-3, 1e-3)))
                .estimates();
        assertNear(found.get(0).worstCaseErrorOhm(), 2 * litV / 4.9, 5e-3);
        assertNear(found.get(1).worstCaseErrorOhm(), (litV + 1e-3 + 2e-3 * curveOhm) / points.iscA(), 5e-3);
        assertNear(found.get(2).worstCaseErrorOhm(), (litV + 1e-3 + 2e-3 * junctionOhm) / points.impA(), 5e-3);
    }

    @Test
    void givesPiccianosErrorForCloseLevelsOfLight() {
        // Section 5: levels 5 mA apart and voltages read to 0.5 mV give 200·(ΔV1 + ΔV2).
        Circuit cell = Circuit.singleDiode(0.135, 2.5e-8, 1.58, 0.3, null);
        SeriesResistance found = SeriesResistance.of(new SeriesResistanceInput(
                Lot.of(List.of(light(cell, 1, 100), light(cell, 0.130 / 0.135, 100))),
                null,
                null,
                new ReadingError(0, 5e-4)));
        assertNear(found.estimates().get(0).rsOhm(), 0.3, 0.01);
        assertNear(found.estimates().get(0).worstCaseErrorOhm(), 0.2, 1e-3);
        assertThat(codes(found.warnings())).containsExactly(Warning.Code.POORLY_DETERMINED);
    }

    @Test
    void warnsOfDifferentTemperatures() {
        Circuit cooler = Material.SILICON.at(CELL, 23);
        SeriesResistance found = of(List.of(TWO_LEVELS.get(0)), dark(cooler, 100), pairs(cooler, 0.01, 1.2));
        assertThat(found.estimates()).allMatch(estimate -> estimate.rsOhm() > 1.1 * 3e-3);
        assertThat(codes(found.warnings()))
                .containsExactly(Warning.Code.MIXED_CONDITIONS, Warning.Code.MIXED_CONDITIONS);
    }

    @Test
    void oneFailureCostsNoOtherAnswer() {
        List<Curve> light =
                List.of(TWO_LEVELS.get(0), TWO_LEVELS.get(1), dark(CELL, 50).withId("unlit"));
        SeriesResistance found = of(light, TWO_LEVELS.get(0), pairs(CELL, 0.3, 1));
        assertThat(found.estimates())
                .extracting(ResistanceEstimate::method)
                .containsExactly(ResistanceMethod.MULTI_LIGHT);
        assertThat(found.pseudoFillFactor()).isNull();
        assertThat(found.rejected()).extracting(Rejection::id).containsExactly("unlit");
        assertThat(codes(found.warnings())).containsExactly(Warning.Code.NOT_COMPUTED, Warning.Code.NOT_COMPUTED);
    }

    @Test
    void saysWhyThereIsNoAnswer() {
        List<Curve> one = TWO_LEVELS.subList(0, 1);
        assertRefused(() -> of(List.of(), dark(CELL, 50), null), Problem.Code.TOO_FEW_CURVES);
        assertRefused(() -> of(one, null, null), Problem.Code.TOO_FEW_CURVES, "dark curve or iscVoc");
        assertRefused(() -> of(List.of(one.get(0), one.get(0)), null, null), Problem.Code.UNDETERMINED, "same Isc");
        assertRefused(() -> of(one, null, pairs(CELL, 0.3, 1)), Problem.Code.TOO_FEW_POINTS, "SUNS_VOC", "both sides");
        assertRefused(
                () -> of(one, dark(Material.SILICON.at(CELL, 60), 100), null), Problem.Code.NO_SOLUTION, "temperature");
        assertRefused(() -> new IscVoc(new double[3], new double[4]), Problem.Code.INVALID_FIELD, "vocV");
    }

    @Test
    void answersOrRefusesExtremeValues() {
        Random random = new Random(2);
        double[] extremes = {0, 1e-308, 1e-30, 1e-9, 1e9, 1e30, -1e30, -1};
        UnaryOperator<double[]> wild = values -> {
            values[random.nextInt(values.length)] = extremes[random.nextInt(extremes.length)];
            return values;
        };
        UnaryOperator<Curve> spoiled = curve -> random.nextBoolean()
                ? curve.withPoints(wild.apply(curve.voltageV()), curve.currentA())
                : curve.withPoints(curve.voltageV(), wild.apply(curve.currentA()));
        IscVoc pairs = pairs(CELL, 0.01, 1.2);
        int answered = 0;
        for (int trial = 0; trial < 300; trial++) {
            try {
                SeriesResistance found = SeriesResistance.of(new SeriesResistanceInput(
                        Lot.of(TWO_LEVELS.stream().map(spoiled).toList()),
                        spoiled.apply(dark(CELL, 30)),
                        new IscVoc(wild.apply(pairs.iscA()), wild.apply(pairs.vocV())),
                        new ReadingError(1e30, 1e-308)));
                assertThat(found.toString()).doesNotContain("NaN", "Infinity");
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.problem().status()).isEqualTo(422);
            }
        }
        assertThat(answered).isPositive();
    }
}
