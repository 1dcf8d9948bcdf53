package photocurve.domain.plausibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static photocurve.Assertions.assertNear;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.extraction.DarkFit;
import photocurve.domain.extraction.DarkInput;
import photocurve.domain.extraction.Extraction;
import photocurve.domain.extraction.ExtractionInput;
import photocurve.domain.extraction.ReadingError;
import photocurve.domain.extraction.SeriesResistance;
import photocurve.domain.extraction.SeriesResistanceInput;
import photocurve.domain.extraction.ThreePoints;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.modules.Datasheet;
import photocurve.domain.modules.DatasheetDevice;
import photocurve.domain.modules.DatasheetInput;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.physics.Degradation;
import photocurve.domain.physics.DegradationInput;
import photocurve.domain.physics.JunctionDesign;
import photocurve.domain.physics.JunctionInput;
import photocurve.domain.physics.Losses;
import photocurve.domain.physics.LossesInput;
import photocurve.domain.translation.Coefficients;
import photocurve.domain.translation.Conditions;
import photocurve.domain.translation.Translation;
import photocurve.domain.translation.TranslationMethod;

/** Each kind of wrong input is doubted on every route that can meet it, and a sound device on none. */
class PlausibilityTest {
    /** 72 cells of 0.68 V. */
    static final Circuit MODULE = new Circuit(10, 3e-11, 1, null, null, 0.3, 3000.0, 25, 72);

    private static final Conditions STC = new Conditions(1000, 25);

    static Stream<Named<Function<Curve, List<Warning>>>> routes() {
        return Stream.of(
                Named.of(
                        "key-points",
                        curve -> Characteristics.of(Sweep.light(curve)).warnings()),
                Named.of("fit", curve -> Fitter.fit(curve, FitOptions.DEFAULT).warnings()),
                Named.of(
                        "extract",
                        curve -> Extraction.of(new ExtractionInput(null, curve, null, null, 0, null, null))
                                .warnings()),
                Named.of(
                        "losses",
                        curve -> Losses.of(
                                        new LossesInput(null, curve, Model.SINGLE_DIODE, null, null, null, null, null))
                                .warnings()),
                Named.of("translate", curve -> byCircuit(curve, new Conditions(900, curve.temperatureC() + 5), null)),
                Named.of(
                        "degradation",
                        curve -> Degradation.of(new DegradationInput(
                                        new double[] {0, 1e12},
                                        Lot.of(List.of(curve, curve)),
                                        null,
                                        null,
                                        null,
                                        null,
                                        51))
                                .warnings()),
                Named.of(
                        "series-resistance",
                        curve -> SeriesResistance.of(new SeriesResistanceInput(
                                        Lot.of(List.of(curve, dimmed(curve))), null, null, null))
                                .warnings()));
    }

    private static Curve dimmed(Curve curve) {
        double lostA = 0.3 * curve.currentA()[0];
        return curve.withPoints(
                Vectors.map(curve.voltageV(), v -> v + 0.3 * lostA), Vectors.map(curve.currentA(), i -> i - lostA));
    }

    private static Curve at(double temperatureC) {
        return Cells.sweep(Material.SILICON.at(MODULE, temperatureC), 300).withIrradianceWm2(1000);
    }

    private static List<Warning> byCircuit(Curve curve, Conditions target, Material material) {
        return new Translation(target, TranslationMethod.CIRCUIT, null, material)
                .apply(curve)
                .warnings();
    }

    static void assertDoubted(List<Warning> warnings, String words) {
        assertThat(warnings)
                .anyMatch(warning -> warning.code() == Warning.Code.IMPLAUSIBLE
                        && warning.severity() == Warning.Severity.DOUBT
                        && warning.message().contains(words));
    }

    static void assertPlausible(List<Warning> warnings) {
        assertThat(warnings).noneMatch(warning -> warning.code() == Warning.Code.IMPLAUSIBLE);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void doubtsHalfCellsCountedSingly(Function<Curve, List<Warning>> route) {
        for (double temperatureC : new double[] {0, 25, 70}) {
            assertDoubted(route.apply(at(temperatureC).withCellsInSeries(144)), "cellsInSeries");
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void doubtsWrongUnits(Function<Curve, List<Warning>> route) {
        assertDoubted(route.apply(at(25).withIrradianceWm2(1)), "One sun is 1000");
        assertDoubted(route.apply(at(25).withAreaCm2(2)), "efficiency");
        assertDoubted(route.apply(at(25).withCellAreaCm2(0.0244)), "current density");
        assertDoubted(route.apply(at(25).withTemperatureC(298.15)), "kelvin");
    }

    @ParameterizedTest
    @MethodSource("routes")
    void believesASoundModuleHotOrCold(Function<Curve, List<Warning>> route) {
        for (double temperatureC : new double[] {-170, -60, 25, 85}) {
            assertPlausible(route.apply(at(temperatureC)));
        }
    }

    @Test
    void doubtsHalfCellsCountedSinglyInTheDark() {
        Curve dark = MODULE.withLight(0).curve(Vectors.evenlySpaced(0, 52, 80));
        assertPlausible(
                DarkFit.of(new DarkInput(dark, Model.SINGLE_DIODE, null, null)).warnings());
        assertDoubted(
                DarkFit.of(new DarkInput(dark.withCellsInSeries(144), Model.SINGLE_DIODE, null, null))
                        .warnings(),
                "cellsInSeries");
    }

    @Test
    void aSlightMisfitIsANote() {
        Curve exact = Cells.sweep(Cells.SILICON, 200);
        for (double share : new double[] {0.0006, 0.01}) {
            Curve rippled = exact.withPoints(
                    exact.voltageV(), Vectors.of(200, k -> exact.currentA()[k] + 9.8 * share * Math.sin(k / 6.0)));
            assertThat(Fitter.fit(rippled, FitOptions.DEFAULT).warnings())
                    .filteredOn(warning -> warning.code() == Warning.Code.MODEL_MISMATCH)
                    .extracting(Warning::severity)
                    .containsExactly(share < 0.001 ? Warning.Severity.NOTE : Warning.Severity.DOUBT);
        }
    }

    @Test
    void doesNotBlameTheCellCountForACrack() {
        Curve sound = at(25);
        Curve cracked = sound.withPoints(
                sound.voltageV(), Vectors.of(sound.size(), k -> Math.min(sound.currentA()[k], k < 170 ? 10 : 8.5)));
        assertPlausible(Fitter.fit(cracked, FitOptions.DEFAULT).warnings());
    }

    @Test
    void takesAStepForTheCauseOfARoundKnee() {
        Warning step = Warning.of(Warning.Code.STEP, "A step.");
        assertPlausible(Plausibility.ofIdeality(4.3, 0.62, 25, List.of(step)));
        assertThat(Plausibility.ofIdeality(4.3, 0.62, 25, List.of()))
                .singleElement()
                .matches(warning -> !warning.message().contains("cellsInSeries"));
        assertDoubted(Plausibility.ofIdeality(4.3, 2.5, 25, List.of()), "cellsInSeries");
    }

    @Test
    void doubtsABetaInPercentThatOnlyGammaBelies() {
        // −0.24 %/K, which as V/K would be a believable −0.45 %/K.
        Function<Double, List<Warning>> withBeta = betaVPerK -> DatasheetDevice.of(new DatasheetInput(
                        new Datasheet(13.9, 53.2, 13.2, 44.7, 72, 0.0056, betaVPerK, -0.0026, null), Material.SILICON))
                .warnings();
        assertDoubted(withBeta.apply(-0.24), "betaVPerK");
        assertPlausible(withBeta.apply(-0.0024 * 53.2));
    }

    @Test
    void aRefusedTranslationNamesWhatWasImplausible() {
        Translation inSuns = new Translation(
                new Conditions(1, 25), TranslationMethod.SANDSTROM, Coefficients.sandstrom(0.005, -0.14, 0.3, 0), null);
        assertThatThrownBy(() -> inSuns.apply(at(50))).hasMessageContaining("target/irradianceWm2");
    }

    @Test
    void doubtsAnIntrinsicDensityPerCubicMetre() {
        assertDoubted(junction(1.5e16, 1000, 500), "intrinsic density");
    }

    @Test
    void raisesNoDoubtOnHealthySweeps() {
        Random random = new Random(5);
        for (Curve curve : Cells.measured(Cells.scattered(200, random), random)) {
            assertThat(Characteristics.of(Sweep.light(curve)).warnings())
                    .noneMatch(warning -> warning.severity() == Warning.Severity.DOUBT);
        }
    }

    /** Voc and its temperature coefficient as datasheets and records commonly give them. */
    @ParameterizedTest
    @CsvSource({
        "SILICON, 0.68, -0.0028",
        "CDTE, 0.85, -0.0029",
        "CIGS, 0.66, -0.003",
        "AMORPHOUS_SILICON, 0.87, -0.0036",
        "GAAS, 1.08, -0.0018",
        "PEROVSKITE, 1.13, -0.0013"
    })
    void knowsEachMaterial(MaterialName name, double vocV, double betaPerK) {
        Material material = Material.of(name);
        assertThat(material.doubts(100 * vocV, 100, 25.0, 1000.0)).isEmpty();
        assertDoubted(material.doubts(100 * vocV, 200, 25.0, 1000.0), "a cell");
        assertDoubted(material.doubts(100 * vocV, 70, 25.0, 1000.0), "too much");
        Circuit cell = Circuit.singleDiode(1, Math.exp(-vocV / 0.025693), 1, 0, null);
        assertNear(material.at(cell, 26).keyPoints().vocV() / cell.keyPoints().vocV() - 1, betaPerK, 0.15);
    }

    @Test
    void doubtsSiliconsGapForCadmiumTelluride() {
        Curve module = Cells.sweep(new Circuit(2.5, 1e-9, 1.5, null, null, 5, 4000.0, 25, 264), 100)
                .withIrradianceWm2(1000);
        Conditions hot = new Conditions(1000, 60);
        assertDoubted(byCircuit(module, hot, new Material(1.2, 3, 4e-4)), "too much for SILICON");
        assertDoubted(byCircuit(module, hot, new Material(1.2, 3, 6e-4, MaterialName.CDTE)), "overrides");
        assertThat(byCircuit(module, hot, Material.of(MaterialName.CDTE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, -0.14, 0.3, 0, alphaAPerK",
        "0.005, -0.28, 0.3, 0, betaVPerK",
        "0.005, -0.002, 0.3, 0, betaVPerK",
        "0.005, -0.14, 4, 0, rsOhm",
        "0.005, -0.14, 0.3, 1.2, kappaOhmPerK"
    })
    void doubtsACoefficientInAnotherUnit(double alpha, double beta, double rsOhm, double kappa, String field) {
        Translation translation = new Translation(
                STC, TranslationMethod.SANDSTROM, Coefficients.sandstrom(alpha, beta, rsOhm, kappa), null);
        assertDoubted(translation.apply(at(24.5)).warnings(), field);
    }

    @Test
    void saysThatATemperatureWasAssumed() {
        Curve sent = Curve.of(at(25).voltageV(), at(25).currentA())
                .withCellsInSeries(72)
                .withIrradianceWm2(900);
        assertThat(byCircuit(sent, STC, null))
                .anyMatch(warning -> warning.severity() == Warning.Severity.DOUBT
                        && warning.message().contains("no temperatureC"));
        assertThat(byCircuit(sent.withTemperatureC(25), STC, null)).isEmpty();
    }

    @Test
    void doubtsKeyPointsThatContradictEachOther() {
        assertDoubted(extracted(new ThreePoints(9.2, 38.1, 8.65, 31.2, 320.0, null, null, null, null), null), "pmpW");
        assertDoubted(
                extracted(new ThreePoints(9.2, 38.1, 8.65, 31.2, null, 77.0, null, null, null), null), "not percent");
        assertDoubted(
                extracted(new ThreePoints(9.2, 38.1, 8.65, 31.2, null, null, null, 16.5, null), null), "efficiency");
        assertDoubted(extracted(ThreePoints.of(9.2, 38.1, 8.65, 31.2), new ReadingError(0.01, 20)), "voltageV");
        assertPlausible(extracted(new ThreePoints(9.2, 38.1, 8.65, 31.2, 270.0, 0.77, null, 0.165, 1000.0), null));
    }

    private static List<Warning> extracted(ThreePoints points, ReadingError error) {
        return Extraction.of(new ExtractionInput(points, null, null, 60, 0, null, error))
                .warnings();
    }

    @Test
    void doubtsWattsSentAsSuns() {
        Function<double[], List<Warning>> at =
                suns -> Losses.of(new LossesInput(MODULE, null, Model.SINGLE_DIODE, null, null, null, null, suns))
                        .warnings();
        assertDoubted(at.apply(new double[] {200, 800, 1000}), "1 sun");
        assertPlausible(at.apply(new double[] {0.2, 1, 1000}));
    }

    @Test
    void doubtsADiffusionLengthThatNoCrystalHas() {
        assertPlausible(junction(null, 1000, 500));
        assertDoubted(junction(null, 1000, 500_000), "electronDiffusionLengthUm");
        assertDoubted(junction(null, 1000, 0.03), "electronDiffusionLengthUm");
        // Gallium arsenide.
        assertPlausible(junction(2e6, 5000, 10));
        assertDoubted(junction(2e6, 5000, 500), "direct band gap");
    }

    private static List<Warning> junction(Double intrinsicPerCm3, double mobility, double lengthUm) {
        return JunctionDesign.of(new JunctionInput(
                        1e17, 1e18, mobility, 100, lengthUm, 2, 25, intrinsicPerCm3, 11.7, 1000, 30.0, null, null))
                .warnings();
    }

    @Test
    void allowsAColdModuleItsTunnelling() {
        Circuit tunnelling = new Circuit(10, 1e-10, 5, null, null, 0.3, null, -190, 72);
        assertPlausible(
                Extraction.of(new ExtractionInput(null, Cells.sweep(tunnelling, 200), null, null, 0, null, null))
                        .warnings());
    }

    @Test
    void allowsAColdCellItsFillFactor() {
        Circuit cold = Material.SILICON.at(Circuit.singleDiode(0.04, 1e-13, 1, 0, null), -150);
        KeyPoints points = cold.keyPoints();
        assertThat(points.fillFactor()).isGreaterThan(0.92);
        assertThat(points.doubts(Cells.sweep(cold, 10))).isEmpty();
        assertDoubted(Plausibility.ofFillFactor(points.fillFactor(), 0.68, 25), "fill factor");
    }

    @Test
    void aSummaryKeepsNotesApartFromDoubts() {
        Warning note = Warning.note(Warning.Code.ASSUMED, "a");
        Warning doubt = Warning.of(Warning.Code.ASSUMED, "b");
        assertThat(Warning.summary(List.of(List.of(note), List.of(note, doubt))))
                .containsExactly(
                        Warning.of(Warning.Code.ASSUMED, "In 1 of 2 curves, such as: b"),
                        Warning.note(Warning.Code.ASSUMED, "In 2 of 2 curves, such as: a"));
    }
}
