package photocurve.domain.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.codes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.numerics.Vectors;

class QualityTest {
    private static final Circuit CELL = Cells.APPELBAUM;
    private static final double ISC_A = CELL.keyPoints().iscA();

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"25, 0.95", "100, 0.97", "100, 0.5", "2000, 0.97"})
    void findsAStep(int points, double tread) {
        Curve cracked = changed(Cells.sweep(CELL, points), (v, i) -> v < 0.25 ? i : tread * i);

        assertThat(faults(measured(cracked))).containsExactly(Warning.Code.STEP);
    }

    @Test
    void findsAnSShape() {
        Curve barrier = changed(Cells.sweep(CELL, 100), (v, i) -> ISC_A / (1 + Math.exp((v - 0.42) / 0.03)) - 0.02);

        assertThat(faults(measured(barrier))).containsExactly(Warning.Code.S_SHAPE);
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "100, 0", "100, 0.001", "1000, 0.001"})
    void dropsACompliancePlateau(int points, double noise) {
        Curve limited = changed(CELL.curve(Vectors.evenlySpaced(0, 0.75, points)), (v, i) -> Math.max(i, -2));

        Sweep sweep = Sweep.light(Cells.noisy(limited, noise * ISC_A, random));

        assertThat(codes(sweep.warnings())).containsExactly(Warning.Code.COMPLIANCE_PLATEAU);
        assertThat(sweep.voltageV(sweep.size() - 1)).isBetween(CELL.voltageV(-2) - 1.5 / points, CELL.voltageV(-2));
    }

    @ParameterizedTest
    @CsvSource({"0, -0.2", "20, 0.05", "20, -0.05", "85, -0.3", "99, 0.5"})
    void findsASpikeAndCanLeaveItOut(int at, double height) {
        Curve curve = measured(Cells.sweep(CELL, 100));
        double[] currentsA = curve.currentA();
        currentsA[at] += height * ISC_A;

        Sweep sweep = Sweep.light(curve.withPoints(curve.voltageV(), currentsA));

        assertThat(codes(sweep.warnings())).containsExactly(Warning.Code.SPIKES);
        assertThat(sweep.withoutSpikes().voltagesV()).hasSize(99).doesNotContain(curve.voltageV()[at]);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.03", "100, 0.015", "1000, 0.01"})
    void findsHeavyNoiseAndTakesItForNothingElse(int points, double noise) {
        assertThat(faults(Cells.noisy(Cells.sweep(CELL, points), noise * ISC_A, random)))
                .containsExactly(Warning.Code.HEAVY_NOISE);
    }

    @Test
    void findsHysteresisOnlyWhereTheDirectionsDiffer() {
        assertThat(faults(twoWay(1.03))).containsExactly(Warning.Code.HYSTERESIS);
        assertThat(faults(twoWay(1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "12, 0.002, 0",
        "30, 0.003, 0",
        "100, 0.003, 0",
        "100, 0.003, 0.003",
        "1000, 0.005, 0",
        "1000, 0.001, 0.003"
    })
    void healthyLotsGetNoWarning(int points, double noise, double jitter) {
        for (Circuit circuit : healthy(random)) {
            assertThat(faults(scattered(Cells.sweep(circuit, points), noise, jitter, random)))
                    .isEmpty();
        }
    }

    /** Space cells, modern silicon cells, and small cells with a soft knee. */
    static List<Circuit> healthy(Random random) {
        List<Circuit> circuits = new ArrayList<>(Cells.scattered(60, random));
        circuits.addAll(Collections.nCopies(20, Cells.SILICON));
        circuits.addAll(Collections.nCopies(20, Circuit.singleDiode(2e-3, 1e-8, 2.5, 60, 2000.0)));
        return circuits;
    }

    /** With noise on the currents and jitter on the voltages, each as a share of the largest. */
    static Curve scattered(Curve exact, double noise, double jitter, Random random) {
        double[] currentsA =
                Cells.noisy(exact, noise * exact.currentA()[0], random).currentA();
        double jitterV = jitter * Vectors.largestMagnitude(exact.voltageV());
        return exact.withPoints(Vectors.map(exact.voltageV(), v -> v + jitterV * random.nextGaussian()), currentsA);
    }

    private Curve twoWay(double lag) {
        double[] voltagesV = Vectors.of(120, k -> 0.61 * Math.min(k, 119 - k) / 59);
        return measured(Curve.of(voltagesV, Vectors.of(120, k -> CELL.currentA(voltagesV[k] * (k < 60 ? 1 : lag)))));
    }

    private Curve measured(Curve exact) {
        return Cells.noisy(exact, 1e-3 * ISC_A, random);
    }

    private static Curve changed(Curve curve, DoubleBinaryOperator current) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return curve.withPoints(v, Vectors.of(v.length, k -> current.applyAsDouble(v[k], i[k])));
    }

    private static List<Warning.Code> faults(Curve curve) {
        return codes(Sweep.light(curve).warnings());
    }
}
