package photocurve.domain.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.translation.Device.CELL;
import static photocurve.domain.translation.Device.MODULE;
import static photocurve.domain.translation.Device.STC;
import static photocurve.domain.translation.TranslationMethod.CIRCUIT;
import static photocurve.domain.translation.TranslationMethod.IEC_60891_2;
import static photocurve.domain.translation.TranslationMethod.IEC_60891_4;
import static photocurve.domain.translation.TranslationMethod.SANDSTROM;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;

class TranslationTest {
    private static final Conditions HOT = new Conditions(1000, 65);

    private static Translated move(Curve curve, Conditions target, TranslationMethod method, Coefficients given) {
        return Translated.of(new TranslationInput(curve, target, method, given, null));
    }

    private static Translated move(Curve curve, Conditions target, TranslationMethod method) {
        return move(curve, target, method, CELL.coefficients());
    }

    @ParameterizedTest
    @CsvSource({"SANDSTROM, 0.003", "IEC_60891_2, 0.01", "IEC_60891_4, 0.01", "CIRCUIT, 0.0001"})
    void reachesTheKnownCurveHotAndCold(TranslationMethod method, double tolerance) {
        double[][] steps = {{1000, 25, 65}, {1000, 25, -10}, {800, 60, 25}, {800, 0, 25}, {1200, 45, 70}};
        for (Device device : List.of(CELL, MODULE)) {
            for (double[] step : steps) {
                Conditions target = new Conditions(1000, step[2]);
                Translated moved = move(device.sweep(step[0], step[1]), target, method, device.coefficients());
                Circuit truth = device.at(target);
                KeyPoints expected = truth.keyPoints();
                assertNear(moved.keyPoints().iscA(), expected.iscA(), tolerance / 3);
                assertNear(moved.keyPoints().vocV(), expected.vocV(), tolerance);
                assertNear(moved.keyPoints().pmpW(), expected.pmpW(), tolerance);
                // Each point lies near the true curve, measured across it.
                double[] v = moved.curve().voltageV();
                double[] i = moved.curve().currentA();
                for (int k = 0; k < v.length; k++) {
                    double trueA = truth.currentA(v[k]);
                    double slope = truth.slopeAPerV(v[k], trueA) * expected.vocV() / expected.iscA();
                    assertThat(Math.abs(i[k] - trueA) / expected.iscA() / Math.hypot(1, slope))
                            .isLessThan(2 * tolerance);
                }
            }
        }
    }

    @Test
    void followsSandstromsEquations() {
        Curve curve = CELL.sweep(800, 45);
        Curve moved = move(curve, STC, SANDSTROM, Coefficients.sandstrom(0.005, -0.002, 0.004, 3e-5))
                .curve();
        double shiftA = CELL.keyPoints(800, 45).iscA() * 0.25 - 0.1;
        for (int k = 0; k < curve.size(); k++) {
            double i2 = curve.currentA()[k] + shiftA;
            assertThat(moved.currentA()[k]).isCloseTo(i2, within(1e-5));
            assertThat(moved.voltageV()[k])
                    .isCloseTo(curve.voltageV()[k] + 0.04 - 0.004 * shiftA + 6e-4 * i2, within(1e-7));
        }
    }

    @Test
    void followsProcedure2() {
        Curve curve = CELL.sweep(500, 45);
        Coefficients given = new Coefficients(null, null, 0.004, 3e-5, 5e-4, -0.003, 0.04, 0.002, null, null, null);
        Curve moved = move(curve, new Conditions(1000, 15), IEC_60891_2, given).curve();
        double f = 1 + 0.04 * Math.log(2) + 0.002 * Math.log(2) * Math.log(2);
        double stcV = CELL.keyPoints(500, 45).vocV() * f / (1 - 0.003 * 20 * f * f);
        for (int k = 0; k < curve.size(); k++) {
            double i1 = curve.currentA()[k];
            double i2 = i1 * 2 * 0.995 / 1.01;
            double v2 =
                    curve.voltageV()[k] - 0.0046 * (i2 - i1) + 9e-4 * i2 + stcV * (-0.003 * (-10 - 20 * f) + 1 - 1 / f);
            assertThat(moved.currentA()[k]).isCloseTo(i2, within(1e-12));
            assertThat(moved.voltageV()[k]).isCloseTo(v2, within(1e-5));
        }
    }

    @Test
    void followsProcedure4WithTheCurvesOwnResistance() {
        Curve curve = MODULE.sweep(800, 45);
        Curve moved = move(curve, STC, IEC_60891_4, Coefficients.NONE.with(Coefficient.ALPHA, 0.005))
                .curve();
        double lightA = MODULE.keyPoints(800, 45).iscA() * 0.25;
        for (int k = 0; k < curve.size(); k++) {
            double v = curve.voltageV()[k] - 0.3 * lightA;
            assertThat(moved.currentA()[k]).isCloseTo(curve.currentA()[k] + lightA - 0.1, within(1e-5));
            assertThat(moved.voltageV()[k]).isCloseTo(v - 20 / 318.15 * (v - 60 * 1.232), within(1e-5));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IEC_60891_3")
    void leavesACurveAtItsOwnConditions(TranslationMethod method) {
        Curve curve = Cells.noisy(CELL.sweep(1000, 25), 0.005, new Random(1));
        Translated moved = move(curve, STC, method);
        assertThat(moved.curve().voltageV()).containsExactly(curve.voltageV(), within(1e-12));
        assertThat(moved.curve().currentA()).containsExactly(curve.currentA(), within(1e-12));
        assertThat(moved.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IEC_60891_3")
    void keepsTheOrderSentAndSettlesTheSign(TranslationMethod method) {
        Curve curve = CELL.sweep(800, 40);
        IntUnaryOperator shuffled = k -> 37 * k % 100;
        Curve sent = curve.withPoints(
                Vectors.of(100, k -> curve.voltageV()[shuffled.applyAsInt(k)]),
                Vectors.of(100, k -> -curve.currentA()[shuffled.applyAsInt(k)]));
        Curve plain = move(curve, STC, method).curve();
        Curve moved = move(sent, STC, method).curve();
        assertThat(moved.voltageV()).containsExactly(Vectors.of(100, k -> plain.voltageV()[shuffled.applyAsInt(k)]));
        assertThat(moved.currentA()).containsExactly(Vectors.of(100, k -> plain.currentA()[shuffled.applyAsInt(k)]));
        assertThat(moved.irradianceWm2()).isEqualTo(1000);
        assertThat(moved.temperatureC()).isEqualTo(25);
    }

    @Test
    void readsTablesAtTheTargetIrradiance() {
        double[] irradiances = {200, 600, 1000};
        Coefficients tables = new Coefficients(
                null,
                null,
                CELL.rsOhm(),
                CELL.kappaOhmPerK(),
                null,
                null,
                null,
                null,
                null,
                new CoefficientTable(irradiances, Vectors.map(irradiances, g -> 6e-4 * 9.8 * g / 1000)),
                new CoefficientTable(irradiances, Vectors.map(irradiances, CELL::betaVPerK)));
        Translated moved = move(CELL.sweep(1000, 25), new Conditions(550, 65), SANDSTROM, tables);
        assertNear(moved.keyPoints().iscA(), CELL.keyPoints(550, 65).iscA(), 5e-4);
        assertNear(moved.keyPoints().vocV(), CELL.keyPoints(550, 65).vocV(), 3e-3);
        assertThat(moved.warnings()).isEmpty();
        assertThat(move(CELL.sweep(1000, 25), new Conditions(1100, 65), SANDSTROM, tables)
                        .warnings())
                .anyMatch(warning -> warning.message().contains("table for betaVPerK does not reach 1100"));
    }

    @Test
    void movesACircuitOfAnotherMaterial() {
        Device gaAs = new Device(0.03, 1e-19, 1, 0.5, 1e6, 1, 1.57);
        Curve curve = gaAs.sweep(1000, 25);
        Translated moved = new Translation(HOT, CIRCUIT, null, new Material(1.57, 3, 6e-4)).apply(curve);
        assertNear(moved.keyPoints().pmpW(), gaAs.keyPoints(1000, 65).pmpW(), 1e-4);
        assertThat(moved.warnings()).isEmpty();
        assertThat(codes(move(curve, HOT, CIRCUIT).warnings())).contains(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void takesTheIrradianceFromACalibratedCurrent() {
        Curve curve = CELL.sweep(700, 25)
                .withExposure(new Exposure(null, 243.0, CELL.keyPoints(1000, 25).iscA()));
        assertNear(
                move(curve, STC, SANDSTROM).keyPoints().efficiency(),
                CELL.keyPoints(1000, 25).pmpW() / 24.3,
                1e-4);
    }

    @Test
    void warnsOfLongStepsAndOfExtrapolation() {
        assertThat(codes(move(CELL.sweep(300, 25), STC, SANDSTROM).warnings()))
                .contains(Warning.Code.BEYOND_METHOD_RANGE, Warning.Code.EXTRAPOLATED);
        assertThat(codes(move(CELL.sweep(1000, 0), HOT, SANDSTROM).warnings()))
                .containsExactly(Warning.Code.BEYOND_METHOD_RANGE);
    }

    @Test
    void warnsThatProcedure2ScalesAShunt() {
        Device shunted = new Device(9.8, 2e-10, 1.1, 3e-3, 1, 1, 1.2);
        Conditions dim = new Conditions(600, 25);
        Translated scaled = move(shunted.sweep(1000, 25), dim, IEC_60891_2);
        assertThat(scaled.keyPoints().pmpW())
                .isGreaterThan(1.02 * shunted.keyPoints(600, 25).pmpW());
        assertThat(scaled.warnings()).anyMatch(warning -> warning.message().contains("shunt"));
        assertThat(move(shunted.sweep(1000, 25), dim, SANDSTROM).warnings())
                .noneMatch(warning -> warning.message().contains("shunt"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.006, 0.002, betaVPerK is positive",
        "0.06, -0.002, alphaAPerK changes",
        "0.006, -0.00002, betaVPerK changes"
    })
    void warnsOfCoefficientsThatNoCellHas(double alpha, double beta, String words) {
        assertThat(move(CELL.sweep(1000, 35), STC, SANDSTROM, Coefficients.sandstrom(alpha, beta, 3e-3, 0))
                        .warnings())
                .anyMatch(warning -> warning.code() == Warning.Code.IMPLAUSIBLE
                        && warning.message().contains(words));
    }

    @Test
    void judgesAlphaAgainstTheCurrentAtTheTarget() {
        assertThat(move(CELL.sweep(1000, 25), new Conditions(100, 45), SANDSTROM)
                        .warnings())
                .anyMatch(warning -> warning.message().contains("alphaAPerK changes"));
    }

    @Test
    void namesWhatIsMissing() {
        Curve curve = CELL.sweep(800, 45);
        assertRefused(
                () -> new Translation(STC, SANDSTROM, null, null),
                Problem.Code.INVALID_FIELD,
                "coefficients",
                "CIRCUIT");
        assertRefused(
                () -> move(curve, STC, IEC_60891_2, Coefficients.sandstrom(0, 0, 0, 0)),
                Problem.Code.INVALID_FIELD,
                "coefficients/alphaPerK");
        assertRefused(
                () -> move(curve.withExposure(Exposure.UNKNOWN), STC, CIRCUIT),
                Problem.Code.INVALID_FIELD,
                "irradianceWm2");
        assertRefused(
                () -> new CoefficientTable(new double[] {2, 1}, new double[2]),
                Problem.Code.INVALID_FIELD,
                "irradianceWm2/1");
    }

    @Test
    void refusesWhatLeavesNoCurve() {
        Curve curve = CELL.sweep(1000, 25);
        assertRefused(
                () -> move(curve, HOT, SANDSTROM, Coefficients.sandstrom(0.006, -2.1, 0, 0)),
                Problem.Code.NO_SOLUTION,
                "units");
        assertRefused(
                () -> move(curve, HOT, IEC_60891_2, CELL.coefficients().with(Coefficient.RELATIVE_BETA, -0.3)),
                Problem.Code.NO_SOLUTION,
                "percent");
        Curve tandem = new Device(0.02, 1e-20, 1.6, 1, 1e6, 1, 2.8).sweep(1000, 25);
        assertRefused(() -> move(tandem, HOT, CIRCUIT), Problem.Code.NO_SOLUTION, "material/bandGapEv");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IEC_60891_3")
    void answersOrRefusesExtremeValues(TranslationMethod method) {
        Random random = new Random(7);
        double[] extremes = {0, 1e-308, 1e-30, 1e-9, 1e9, 1e30, -1e30, -1};
        DoubleUnaryOperator wild = usual -> random.nextInt(5) == 0 ? extremes[random.nextInt(extremes.length)] : usual;
        int answered = 0;
        for (int trial = 0; trial < 300; trial++) {
            try {
                Coefficients given = CELL.coefficients();
                for (Coefficient c : Coefficient.requiredBy(method)) {
                    given = given.with(c, wild.applyAsDouble(given.get(c, STC)));
                }
                double[] temperatures = {-273, -100, 25, 25, 60, 1000};
                Curve curve = Device.labelled(
                        CELL.sweep(1000, 25), wild.applyAsDouble(1000), temperatures[random.nextInt(6)]);
                Conditions target = new Conditions(wild.applyAsDouble(900), temperatures[random.nextInt(6)]);
                assertThat(move(curve, target, method, given).toString()).doesNotContain("NaN", "Infinity");
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).doesNotContain("NaN", "Infinity");
            }
        }
        assertThat(answered).isPositive();
    }
}
