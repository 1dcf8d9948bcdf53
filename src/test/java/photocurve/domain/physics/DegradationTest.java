package photocurve.domain.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.extraction.ThreePoints;
import photocurve.domain.numerics.Vectors;

class DegradationTest {
    private static final double[] FLUENCES = {0, 1e12, 1e13, 1e14, 1e15, 1e16};

    /** A space cell whose damage grows as ln(1 + Φ/Φx). */
    private static Circuit cell(double fluence) {
        double damage = Math.log1p(fluence / 2e13);
        return Circuit.singleDiode(
                0.16 * (1 - 0.045 * damage),
                2e-9 * Math.exp(0.9 * damage),
                1.3 + 0.012 * damage,
                0.12 + 0.008 * damage,
                null);
    }

    @Test
    void recoversTheConstantsAtEachFluence() {
        Degradation result = predict(FLUENCES);
        assertThat(result.measured()).hasSize(6).allSatisfy(found -> {
            Circuit truth = cell(found.fluencePerCm2());
            double bV = truth.n1() * truth.thermalVoltageV();
            assertNear(found.picciano().aV(), -bV * Math.log(truth.i01A()), 1e-4);
            assertNear(found.picciano().bV(), bV, 2e-4);
            assertNear(found.picciano().ilA(), truth.iphA(), 1e-5);
            assertNear(found.picciano().rOhm(), truth.rsOhm(), 2e-3);
            assertNear(
                    found.remainingPower(),
                    truth.keyPoints().pmpW() / cell(0).keyPoints().pmpW(),
                    1e-5);
        });
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void predictsPowerAndCurvesBetweenDecades() {
        Degradation result = predict(FLUENCES, logSpaced(1e11, 0.999e16));
        assertThat(result.predicted()).hasSize(101).allSatisfy(found -> {
            Circuit truth = cell(found.fluencePerCm2());
            assertNear(found.keyPoints().pmpW(), truth.keyPoints().pmpW(), 0.004);
            assertThat(found.curve().currentA())
                    .containsExactly(truth.currentsA(found.curve().voltageV()), within(0.004));
            assertThat(found.extrapolated()).isFalse();
        });
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aCellNeverRecoversBetweenFluences() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            // Uneven steps of damage, on which a plain spline overshoots.
            double[] actual =
                    random.doubles(6, 11, 16).map(x -> Math.pow(10, x)).sorted().toArray();
            List<Degradation.DegradedCell> cells = Degradation.of(
                            input(FLUENCES, keyPoints(actual), logSpaced(1e11, 3e16)))
                    .predicted();
            for (int k = 1; k < cells.size(); k++) {
                assertThat(cells.get(k).remainingPower())
                        .isLessThanOrEqualTo(cells.get(k - 1).remainingPower());
                assertThat(cells.get(k).remainingVoc())
                        .isLessThanOrEqualTo(cells.get(k - 1).remainingVoc());
                assertThat(cells.get(k).remainingIsc())
                        .isLessThanOrEqualTo(cells.get(k - 1).remainingIsc());
            }
        }
    }

    @Test
    void aTrendStaysBetweenItsMeasurements() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            double[] fluences =
                    random.doubles(5, 10, 16).map(x -> Math.pow(10, x)).sorted().toArray();
            double[] values = random.doubles(5).toArray();
            Trend trend = new Trend(fluences, values);
            for (int k = 1; k < 5; k++) {
                double between = fluences[k - 1] * Math.pow(fluences[k] / fluences[k - 1], random.nextDouble());
                assertThat(trend.at(between))
                        .isBetween(Math.min(values[k - 1], values[k]), Math.max(values[k - 1], values[k]));
            }
        }
    }

    @Test
    void aTrendFollowsAStraightLineInLogFluenceExactly() {
        double[] fluences = {1e12, 3e12, 1e14, 1e15};
        Trend trend = new Trend(fluences, Vectors.map(fluences, Math::log10));
        DoubleStream.of(2e12, 5e13, 9e14, 1e17).forEach(at -> assertNear(trend.at(at), Math.log10(at), 1e-12));
    }

    @Test
    void flagsExtrapolation() {
        Degradation result = predict(new double[] {1e13, 1e14, 1e15}, 3e15, 0);
        assertThat(result.predicted()).allMatch(Degradation.DegradedCell::extrapolated);
        assertNear(
                result.predicted().get(0).keyPoints().pmpW(),
                cell(3e15).keyPoints().pmpW(),
                0.02);
        assertThat(result.predicted().get(1).remainingPower()).isEqualTo(1);
        assertThat(codes(result.warnings()))
                .containsExactly(Warning.Code.ASSUMED, Warning.Code.EXTRAPOLATED, Warning.Code.EXTRAPOLATED);
    }

    @Test
    void warnsOfAGapBeforeTheFirstFluenceAndOfRisingPower() {
        assertThat(codes(predict(new double[] {0, 1e15}, 1e14).warnings()))
                .containsExactly(Warning.Code.POORLY_DETERMINED);
        Degradation reversed = Degradation.of(input(new double[] {0, 1e15}, keyPoints(1e15, 0)));
        assertThat(codes(reversed.warnings())).containsExactly(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void takesMeasurementsInAnyOrderAndAveragesRepeats() {
        Degradation result = Degradation.of(input(new double[] {1e15, 0, 1e15}, keyPoints(5e14, 0, 2e15)));
        assertThat(result.measured())
                .extracting(Degradation.DegradedCell::fluencePerCm2)
                .containsExactly(0.0, 1e15);
        assertNear(
                result.measured().get(1).picciano().ilA(),
                (cell(5e14).iphA() + cell(2e15).iphA()) / 2,
                1e-5);
    }

    @Test
    void aBadCurveCostsTheOthersNothing() {
        List<Curve> curves = new ArrayList<>(Arrays.stream(FLUENCES)
                .mapToObj(at -> Cells.sweep(cell(at), 100))
                .toList());
        curves.set(1, Curve.of(new double[2], new double[2]));
        Degradation result = of(FLUENCES, curves, 3e14);
        assertThat(result.rejected()).extracting(Rejection::id).containsExactly("1");
        assertNear(
                result.predicted().get(0).keyPoints().pmpW(),
                cell(3e14).keyPoints().pmpW(),
                0.004);
    }

    @Test
    void warnsOfCurvesUnderDifferentConditionsOrWithAShunt() {
        double[] fluences = {0, 1e15};
        Curve fresh = Cells.sweep(cell(0), 100);
        Curve hot = Cells.sweep(Material.SILICON.at(cell(1e15), 40), 100);
        Curve shunted = Cells.sweep(cell(1e15).with(Parameter.RSH, 10), 100);
        assertThat(codes(of(fluences, List.of(fresh, hot)).warnings())).contains(Warning.Code.MIXED_CONDITIONS);
        assertThat(codes(of(fluences, List.of(fresh, shunted)).warnings())).contains(Warning.Code.MODEL_MISMATCH);
    }

    @Test
    void refusesWhatGivesNoTrend() {
        double[] two = {0, 1e15};
        assertRefused(() -> predict(new double[] {1e14, 1e14}), Problem.Code.UNDETERMINED, "one fluence");
        assertRefused(() -> predict(two, 2e15), Problem.Code.UNDETERMINED, "two measured fluences");
        assertRefused(() -> predict(FLUENCES, 1e28), Problem.Code.NO_SOLUTION, "1E+28");
        assertRefused(() -> predict(FLUENCES, -1), Problem.Code.INVALID_FIELD, "predictFluencePerCm2/0");
        assertRefused(() -> input(two, keyPoints(0)), Problem.Code.INVALID_FIELD, "2 values for 1");
        assertRefused(() -> input(two, List.of()), Problem.Code.INVALID_FIELD, "keyPoints");
        Curve empty = Curve.of(new double[0], new double[0]);
        assertRefused(() -> of(two, List.of(Cells.sweep(cell(0), 50), empty)), Problem.Code.TOO_FEW_CURVES);
    }

    private static double[] logSpaced(double from, double to) {
        return Vectors.map(Vectors.evenlySpaced(Math.log(from), Math.log(to), 101), Math::exp);
    }

    private static List<ThreePoints> keyPoints(double... fluences) {
        return Arrays.stream(fluences)
                .mapToObj(at -> ThreePoints.of(cell(at).keyPoints()))
                .toList();
    }

    private static DegradationInput input(double[] fluences, List<ThreePoints> points, double... predict) {
        return new DegradationInput(fluences, null, points, null, null, predict, 11);
    }

    private static Degradation predict(double[] fluences, double... predict) {
        return Degradation.of(input(fluences, keyPoints(fluences), predict));
    }

    private static Degradation of(double[] fluences, List<Curve> curves, double... predict) {
        return Degradation.of(new DegradationInput(fluences, Lot.of(curves), null, null, null, predict, 11));
    }
}
