package photocurve.domain.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.Devices;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

class CharacteristicsTest {
    private static final KeyPoints TRUTH = Cells.SILICON.keyPoints();

    private static Characteristics of(Curve curve) {
        return Characteristics.of(Sweep.light(curve));
    }

    @Property(seed = "4", tries = 300)
    void localFitsFindTheKeyPointsBetweenSamples(@ForAll(supplier = Devices.class) Circuit circuit) {
        Characteristics found = of(Cells.sweep(circuit, 100));

        assertNear(found.keyPoints().iscA(), circuit.keyPoints().iscA(), 1e-4);
        assertNear(found.keyPoints().vocV(), circuit.keyPoints().vocV(), 2e-4);
        assertNear(found.keyPoints().pmpW(), circuit.keyPoints().pmpW(), 2e-4);
    }

    @Test
    void noiseDoesNotRaiseThePowerAsTakingTheHighestReadingWould() {
        Random random = new Random(5);
        double meanW = Stream.generate(() -> of(Cells.noisy(Cells.sweep(Cells.SILICON, 400), 0.03, random)))
                .limit(100)
                .mapToDouble(found -> found.keyPoints().pmpW())
                .average()
                .orElseThrow();

        assertNear(meanW, TRUTH.pmpW(), 4e-4);
    }

    @ParameterizedTest
    @CsvSource({"12, 2", "20, 2", "30, 2", "40, 2", "20, 3", "30, 8"})
    void repeatedReadingsWhoseVoltagesDifferByNoiseDoNotBendThePeak(int steps, int repeats) {
        Random random = new Random(6);
        double[] setV = Vectors.evenlySpaced(0, 1.01 * TRUTH.vocV(), steps);
        Curve exact = Cells.SILICON.curve(Vectors.of(steps * repeats, k -> setV[k / repeats]));
        for (int trial = 0; trial < 50; trial++) {
            Curve read = Curve.of(
                    Vectors.map(exact.voltageV(), v -> random.nextGaussian(v, 1e-4)),
                    Vectors.map(exact.currentA(), i -> random.nextGaussian(i, 3e-3)));

            assertNear(of(read).keyPoints().pmpW(), TRUTH.pmpW(), 2e-3);
        }
    }

    @Test
    void theEndSlopesAreTheCircuits() {
        Characteristics found = of(Cells.sweep(Cells.SILICON, 200));

        assertNear(found.shortCircuitResistanceOhm(), 8.003, 1e-3);
        assertNear(found.openCircuitResistanceOhm(), 3e-3 + 1.1 * Cells.SILICON.thermalVoltageV() / 9.8, 0.02);
    }

    @Test
    void theAstmPolynomialIsCloseButLessSo() {
        Sweep sweep = Sweep.light(Cells.sweep(Cells.SILICON, 100));
        double astmW =
                Characteristics.of(sweep, KeyPointMethod.ASTM_E1036).keyPoints().pmpW();

        assertNear(astmW, TRUTH.pmpW(), 5e-3);
        assertThat(Math.abs(Characteristics.of(sweep).keyPoints().pmpW() - TRUTH.pmpW()))
                .isLessThan(Math.abs(astmW - TRUTH.pmpW()));
    }

    @Test
    void whatASweepMissesComesFromACircuitWithAWarning() {
        Characteristics found = of(Cells.SILICON.curve(Vectors.evenlySpaced(0.2, 0.66, 60)));

        assertNear(found.keyPoints().iscA(), TRUTH.iscA(), 1e-6);
        assertNear(found.keyPoints().vocV(), TRUTH.vocV(), 1e-6);
        assertThat(codes(found.warnings())).contains(Warning.Code.EXTRAPOLATED);
    }

    @Test
    void readingsPiledOnOpenCircuitDoNotHideTheCurve() {
        double[] voltageV = Vectors.of(200, k -> Math.min(k / 80.0, 1) * TRUTH.vocV());

        assertNear(
                of(Cells.noisy(Cells.SILICON.curve(voltageV), 0.005, new Random(6)))
                        .keyPoints()
                        .vocV(),
                TRUTH.vocV(),
                2e-4);
    }

    @Test
    void aSweepWithNoKneeIsRefused() {
        assertRefused(() -> of(Cells.SILICON.curve(Vectors.evenlySpaced(0, 0.3, 30))), Problem.Code.NO_KNEE);
    }
}
