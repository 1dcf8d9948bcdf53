package photocurve.domain.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.codes;
import static photocurve.domain.flash.FlashTest.assertTrue;
import static photocurve.domain.flash.SimulatedCell.TOPCON;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Warning.Code;
import photocurve.domain.curve.Curve;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

/** Simulated sweeps under a lamp that wanders, with and without a sound monitor. */
class FlashLampTest {
    private final Random random = new Random(21);

    @Test
    void aDroopingLampIsNoShunt() {
        Curve curve = new FlashTester(20).lamp(share -> 1.02 - 0.04 * share).sweep(TOPCON, random);

        assertTrue(curve, TOPCON);
        assertThat(Fitter.fit(curve, FitOptions.of(Model.SILICON, Objective.CHI_SQUARE))
                        .circuit()
                        .slopeAPerV(0, 12))
                .isGreaterThan(-0.02);
    }

    @Test
    void twoLegsShowADroopThatNoMonitorDoes() {
        Curve curve =
                new FlashTester(0.02, -0.02).lamp(share -> 1.02 - 0.04 * share).sweep(TOPCON, random);

        assertTrue(curve.withMonitorWm2(null), TOPCON);
    }

    @ParameterizedTest
    @MethodSource("photocurve.domain.flash.FlashTest#cells")
    void aMonitorsOwnFaultsAreNotTheLamps(SimulatedCell cell) {
        Curve curve =
                new FlashTester(0.02, -0.02).lamp(share -> 1.02 - 0.05 * share).sweep(cell, random);
        double[] lamp = curve.monitorWm2();

        assertTrue(curve.withMonitorWm2(Vectors.map(lamp, g -> g + 4 * random.nextGaussian())), cell);
        assertTrue(curve.withMonitorWm2(Vectors.of(400, k -> k % 37 == 5 ? 0.7 * lamp[k] : lamp[k])), cell);
        assertTrue(curve.withMonitorWm2(Vectors.of(400, k -> k > 140 && k < 190 ? 0 : lamp[k])), cell);
    }

    @Test
    void aFlickerThatTheCellFollowsIsCorrected() {
        assertTrue(
                new FlashTester(20)
                        .lamp(share -> 1 + 0.02 * Math.sin(400 * share))
                        .sweep(TOPCON, random),
                TOPCON);
    }

    @Test
    void readingsInTheDarkAreNotBridged() {
        Curve curve = new FlashTester(20)
                .lamp(share -> share > 0.3 && share < 0.35 ? 0 : 1)
                .sweep(TOPCON, random);

        assertThat(codes(assertTrue(curve, TOPCON).warnings())).contains(Code.POINTS_LEFT_OUT);
    }
}
