package photocurve.domain.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

class JunctionDesignTest {
    private static final double Q = 1.602176634e-19;

    @Test
    void reproducesTheWorkedExample() {
        JunctionDesign cell = lit(35.0, null, null);
        assertThat(cell.builtInV()).isCloseTo(0.931, within(5e-4));
        assertNear(cell.electronDiffusivityCm2PerS(), 25.85, 1e-3);
        assertNear(cell.j0ACm2(), 1.957e-13, 3e-4);
        assertThat(cell.vocV()).isCloseTo(0.670, within(5e-4));
        assertThat(cell.normalizedVoc()).isCloseTo(25.9, within(0.05));
        assertThat(cell.fillFactor()).isCloseTo(0.841, within(5e-4));
        assertThat(cell.approximateFillFactor()).isCloseTo(0.841, within(5e-4));
        assertThat(cell.efficiency()).isCloseTo(0.197, within(5e-4));
        assertThat(cell.warnings()).isEmpty();
    }

    @Test
    void uniformGenerationIsCollectedOverTheDiffusionLengthsAndTheDepletionRegion() {
        JunctionDesign cell = lit(null, 4e18, null);
        assertNear(cell.depletionWidthUm(), 0.1103, 1e-3);
        assertNear(cell.jphMaCm2(), 1e3 * Q * 4e18 * 510.1103e-4, 1e-7);
    }

    @Test
    void aCoarseProfileOfAbsorbedLightIntegratesExactly() {
        double[] depthUm = {0, 20, 200};
        GenerationProfile profile = new GenerationProfile(
                depthUm, Vectors.map(depthUm, x -> 2e20 * Math.exp(-x / 10)), Vectors.map(depthUm, x -> 1 - x / 400));
        double integralUm = 10 * (1 - Math.exp(-20)) - (100 - 2100 * Math.exp(-20)) / 400;
        assertNear(lit(null, null, profile).jphMaCm2(), 1e3 * Q * 2e20 * integralUm * 1e-4, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1e19, 0.5", "1.0000001e19, 0.5", "1.0001e19, 0.50002", "0, 0.3333333"})
    void aLevelOrVanishingGenerationIsAStraightLine(double last, double mean) {
        GenerationProfile profile =
                new GenerationProfile(new double[] {0, 100}, new double[] {1e19, last}, new double[] {1, 0});
        assertNear(lit(null, null, profile).jphMaCm2(), 1e3 * Q * 1e19 * mean * 100e-4, 1e-5);
    }

    @Test
    void siliconsIntrinsicConcentrationFollowsTheTemperature() {
        JunctionDesign room = silicon(1e17, 26.85);
        JunctionDesign warm = silicon(1e17, 36.85);
        assertNear(room.intrinsicPerCm3(), 1.5e10, 1e-12);
        assertNear((warm.vocV() - room.vocV()) / 10, (0.670 - 1.2) / 300 - 4 * 8.617e-5, 0.005);
        assertThat(codes(warm.warnings())).containsExactly(Warning.Code.ASSUMED);
    }

    @Test
    void warnsOfHighInjection() {
        assertThat(codes(silicon(1e14, 25).warnings())).contains(Warning.Code.BEYOND_METHOD_RANGE);
    }

    @Test
    void refusesWhatIsNoLitJunction() {
        double[] depthUm = {0, 1};
        assertRefused(() -> lit(null, null, null), Problem.Code.INVALID_FIELD, "jphMaCm2");
        assertRefused(() -> lit(35.0, 4e18, null), Problem.Code.INVALID_FIELD, "together");
        assertRefused(() -> silicon(1e23, 25), Problem.Code.INVALID_FIELD, "acceptorsPerCm3");
        assertRefused(() -> silicon(1e9, 25), Problem.Code.NO_SOLUTION, "intrinsic");
        assertRefused(() -> silicon(1e17, -273), Problem.Code.NO_SOLUTION);
        assertRefused(
                () -> new GenerationProfile(depthUm, depthUm, new double[] {95, 90}),
                Problem.Code.INVALID_FIELD,
                "percent");
        assertRefused(
                () -> lit(null, null, new GenerationProfile(depthUm, depthUm, new double[2])),
                Problem.Code.NO_GENERATED_CURRENT);
    }

    private static JunctionDesign lit(Double jphMaCm2, Double generation, GenerationProfile profile) {
        return JunctionDesign.of(new JunctionInput(
                1e17, 1e19, 1000, 100, 500, 10, 26.85, 1.5e10, 11.7, 1000, jphMaCm2, generation, profile));
    }

    private static JunctionDesign silicon(double acceptors, double temperatureC) {
        return JunctionDesign.of(new JunctionInput(
                acceptors, 1e19, 1000, 100, 500, 10, temperatureC, null, 11.7, 1000, 35.0, null, null));
    }
}
