package photocurve.domain.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.translation.Device.CELL;
import static photocurve.domain.translation.Device.MODULE;
import static photocurve.domain.translation.Device.STC;
import static photocurve.domain.translation.TranslationMethod.IEC_60891_2;
import static photocurve.domain.translation.TranslationMethod.IEC_60891_4;
import static photocurve.domain.translation.TranslationMethod.SANDSTROM;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.numerics.Vectors;

class CalibrationTest {
    private static final List<Curve> OUTDOORS = MODULE.outdoors(20, new Random(1));

    private static Calibration calibrate(List<Curve> curves, TranslationMethod method) {
        return Calibration.of(new CalibrationInput(Lot.of(curves), method, STC, null, null));
    }

    /** From pairs of irradiance and temperature. */
    private static List<Curve> at(double... conditions) {
        return IntStream.range(0, conditions.length / 2)
                .mapToObj(k -> MODULE.sweep(conditions[2 * k], conditions[2 * k + 1]))
                .toList();
    }

    @Test
    void recoversSandstromsCoefficientsFromAScatteredSet() {
        for (Device device : List.of(CELL, MODULE, new Device(2e-9, 1e-18, 1.1, 1e7, 1e12, 1, 1.2))) {
            Calibration found = calibrate(device.outdoors(20, new Random(1)), SANDSTROM);
            assertNear(found.coefficients().alphaAPerK(), 6e-4 * device.iphA(), 1e-3);
            assertNear(found.coefficients().betaVPerK(), device.betaVPerK(1000), 5e-3);
            assertNear(found.coefficients().rsOhm(), device.rsOhm(), 0.01);
            assertNear(found.coefficients().kappaOhmPerK(), device.kappaOhmPerK(), 0.05);
            assertNear(found.pmpW(), device.keyPoints(1000, 25).pmpW(), 2e-4);
            assertThat(found.pmpSpread()).isLessThan(2e-4);
            assertThat(found.curves()).hasSize(20);
            assertThat(codes(found.warnings()))
                    .isSubsetOf(Warning.Code.EXTRAPOLATED, Warning.Code.BEYOND_METHOD_RANGE, Warning.Code.LITTLE_KNEE);
        }
    }

    @Test
    void recoversTheCoefficientsOfProcedure2() {
        Coefficients found = calibrate(OUTDOORS, IEC_60891_2).coefficients();
        Coefficients truth = MODULE.coefficients();
        assertNear(found.alphaPerK(), 6e-4, 1e-3);
        assertNear(found.betaPerK(), truth.get(Coefficient.RELATIVE_BETA, STC), 5e-3);
        assertNear(found.b1(), truth.get(Coefficient.B1, STC), 0.01);
        assertNear(found.b2(), truth.get(Coefficient.B2, STC), 0.2);
        assertNear(found.rsOhm(), 0.3, 0.05);
    }

    @Test
    void findsEpsilonForAnyMaterial() {
        Device gaAs = new Device(0.03, 1e-19, 1, 0.5, 1e6, 1, 1.57);
        // Voc's tangent meets 0 K at Eg + γ·kT/q.
        assertNear(
                calibrate(gaAs.outdoors(12, new Random(2)), IEC_60891_4)
                        .coefficients()
                        .epsilonV(),
                1.57 + 3 * 0.0265,
                5e-3);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IEC_60891_3")
    void correctsCurvesThatItHasNotSeen(TranslationMethod method) {
        Translation translation =
                new Translation(STC, method, calibrate(OUTDOORS, method).coefficients(), null);
        for (Curve curve : MODULE.outdoors(10, new Random(3))) {
            assertNear(
                    translation.apply(curve).keyPoints().pmpW(),
                    MODULE.keyPoints(1000, 25).pmpW(),
                    5e-3);
        }
    }

    @Test
    void givesAlphaAndBetaAtTheTargetIrradiance() {
        Calibration found =
                Calibration.of(new CalibrationInput(Lot.of(OUTDOORS), SANDSTROM, new Conditions(500, 45), null, null));
        assertNear(found.coefficients().alphaAPerK(), 6e-4 * 4.9, 1e-3);
        assertNear(found.coefficients().betaVPerK(), MODULE.betaVPerK(500), 5e-3);
        Calibration assumed = Calibration.of(new CalibrationInput(Lot.of(OUTDOORS), SANDSTROM, null, null, null));
        assertThat(assumed.target()).isEqualTo(STC);
        assertThat(codes(assumed.warnings())).contains(Warning.Code.ASSUMED);
    }

    @Test
    void standardErrorsMatchTheScatterOfRepeatedSets() {
        Random random = new Random(4);
        List<Coefficients[]> runs = Stream.generate(() -> calibrate(misread(OUTDOORS, 0.003, 0.3, random), SANDSTROM))
                .limit(30)
                .map(found -> new Coefficients[] {found.coefficients(), found.standardErrors()})
                .toList();
        for (Coefficient c : List.of(Coefficient.ALPHA, Coefficient.BETA)) {
            double truth = MODULE.coefficients().get(c, STC);
            assertThat(Vectors.rms(Vectors.of(runs, run -> (run[0].get(c, STC) - truth) / run[1].get(c, STC))))
                    .isBetween(0.7, 1.4);
        }
    }

    private static List<Curve> misread(List<Curve> curves, double lightShare, double errorK, Random random) {
        return curves.stream()
                .map(curve -> Device.labelled(
                        curve,
                        Objects.requireNonNull(curve.irradianceWm2()) * (1 + lightShare * random.nextGaussian()),
                        curve.temperatureC() + errorK * random.nextGaussian()))
                .toList();
    }

    @Test
    void leavesOutBadCurvesAndTakesRepeatedIds() {
        List<Curve> curves = new ArrayList<>(
                OUTDOORS.stream().map(curve -> curve.withId("same")).toList());
        curves.add(Device.labelled(MODULE.sweep(700, 40), 900, 40).withId("cloud"));
        curves.add(Device.labelled(MODULE.sweep(900, 55), 900, 30).withId("sensor"));
        curves.add(CELL.sweep(900, 40).withId("cell"));
        curves.add(MODULE.sweep(900, 40).withExposure(Exposure.UNKNOWN).withId("bare"));
        Calibration found = calibrate(curves, SANDSTROM);
        assertThat(found.rejected())
                .extracting(Rejection::id)
                .containsExactlyInAnyOrder("cloud", "sensor", "cell", "bare");
        assertThat(found.coefficients())
                .isEqualTo(calibrate(OUTDOORS, SANDSTROM).coefficients());
    }

    @Test
    void saysWhichCoefficientsASetCannotDetermine() {
        assertRefused(
                () -> calibrate(at(400, 25, 700, 25.5, 1000, 25), SANDSTROM),
                Problem.Code.UNDETERMINED,
                "alphaAPerK, betaVPerK, kappaOhmPerK",
                "temperatures 20 K");
        assertRefused(
                () -> calibrate(at(1000, 25, 990, 45, 1000, 65), IEC_60891_2),
                Problem.Code.UNDETERMINED,
                "rsOhm, b1, b2",
                "irradiances a factor of 2");
        assertRefused(
                () -> calibrate(at(400, 30, 600, 40, 900, 50), SANDSTROM),
                Problem.Code.UNDETERMINED,
                "change together");
        assertRefused(() -> calibrate(at(1000, 25), SANDSTROM), Problem.Code.TOO_FEW_CURVES);
    }

    @Test
    void findsTheRestBesideKnownCoefficients() {
        Coefficients datasheet = new Coefficients(0.005, -0.12, null, 0.0, null, null, null, null, null, null, null);
        Calibration found = Calibration.of(
                new CalibrationInput(Lot.of(at(500, 25, 750, 25, 1000, 25)), SANDSTROM, STC, datasheet, null));
        assertNear(found.coefficients().rsOhm(), 0.3, 5e-3);
        assertThat(found.coefficients().betaVPerK()).isEqualTo(-0.12);
        assertThat(found.standardErrors().betaVPerK()).isNull();
    }

    @Test
    void warnsWhenNoCurveIsLeftToCheck() {
        Calibration found = calibrate(at(1000, 25, 600, 25, 1000, 55), IEC_60891_2);
        assertThat(found.coefficients().b2()).isZero();
        assertThat(found.standardErrors().rsOhm()).isNull();
        assertThat(codes(found.warnings())).contains(Warning.Code.ASSUMED, Warning.Code.POORLY_DETERMINED);
    }

    @Test
    void warnsWhenANarrowSetIsCarriedFar() {
        List<Curve> narrow =
                misread(at(900, 58, 1000, 60, 1100, 59, 950, 62, 1050, 58, 1000, 61), 0.005, 0.5, new Random(5));
        assertThat(calibrate(narrow, SANDSTROM).warnings())
                .anyMatch(warning -> warning.code() == Warning.Code.POORLY_DETERMINED
                        && warning.message().contains("betaVPerK"));
    }

    @Test
    void holdsANegativeResistanceAtZero() {
        Device shunted = new Device(9.8, 2e-10, 1.1, 1e-3, 1, 1, 1.2);
        Calibration found = calibrate(shunted.outdoors(12, new Random(6)), IEC_60891_2);
        assertThat(found.coefficients().rsOhm()).isZero();
        assertThat(codes(found.warnings())).contains(Warning.Code.ON_BOUND, Warning.Code.MODEL_MISMATCH);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IEC_60891_3")
    void answersOrRefusesExtremeValues(TranslationMethod method) {
        Random random = new Random(7);
        double[] irradiances = {1e-30, 1e-3, 1e6, 1e30};
        double[] temperatures = {-273, -100, 300, 1000};
        int answered = 0;
        for (int trial = 0; trial < 40; trial++) {
            List<Curve> curves = new ArrayList<>(OUTDOORS.subList(0, 2 + random.nextInt(8)));
            curves.add(Device.labelled(
                    OUTDOORS.get(19),
                    random.nextBoolean() ? 1000 : irradiances[random.nextInt(4)],
                    random.nextBoolean() ? 25 : temperatures[random.nextInt(4)]));
            Conditions target = random.nextInt(3) > 0
                    ? STC
                    : new Conditions(irradiances[random.nextInt(4)], temperatures[random.nextInt(4)]);
            try {
                assertThat(Calibration.of(new CalibrationInput(Lot.of(curves), method, target, null, null))
                                .toString())
                        .doesNotContain("NaN", "Infinity");
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.problem().status()).as(refusal.getMessage()).isEqualTo(422);
            }
        }
        assertThat(answered).isPositive();
    }
}
