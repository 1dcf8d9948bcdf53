package photocurve.domain.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

class SpectralResponseTest {
    /** hc/q, in V·nm. */
    private static final double PHOTON = 1239.841984;

    private static final double[] NM = {400, 700, 1000};
    private static final double[] LEVEL = {0.8, 0.8, 0.8};
    private static final Spectrum WHITE = new Spectrum(new double[] {400, 1000}, new double[] {1, 1});

    @Test
    void aFlatDetectorIsFlatBetweenItsTwoEnds() {
        Spectrum red = new Spectrum(new double[] {400, 1000}, new double[] {0.4, 1});
        // The cell weighs the lamp by λ, and the detector evenly.
        double expected = (1e9 - 64e6) / 3 / ((1e6 - 16e4) / 2) / 700;
        for (double level : new double[] {0.2, 1}) {
            CellResponse flat = new CellResponse(new double[] {300, 2500}, null, new double[] {level, level});
            SpectralInput input = new SpectralInput(NM, LEVEL, null, null, null, WHITE, flat, red);
            assertNear(SpectralResponse.of(input, null).mismatchFactor(), expected, 1e-9);
        }
    }

    @Test
    void convertsBetweenEqeAndResponsivity() {
        double[] responsivity = of(NM, LEVEL, WHITE).responsivityAPerW();
        assertNear(responsivity[2], 0.8 * 1000 / PHOTON, 1e-9);
        SpectralResponse back = SpectralResponse.of(
                new SpectralInput(NM, new double[0], responsivity, null, null, null, null, null), null);
        assertThat(back.eqe()).containsExactly(LEVEL, within(1e-12));
    }

    @Test
    void jscIsExactForStraightLines() {
        SpectralResponse white = of(NM, LEVEL, WHITE);
        assertNear(white.jscMaCm2(), 0.1 * 0.8 * (1000 * 1000 - 400 * 400) / 2 / PHOTON, 1e-9);
        assertNear(white.irradianceWm2(), 600, 1e-12);
        assertThat(white.warnings()).isEmpty();

        double[] ramp = Vectors.map(NM, nm -> nm / 1000);
        double cubic = (Math.pow(1000, 4) - Math.pow(400, 4)) / 4e6;
        assertNear(of(NM, ramp, new Spectrum(NM, ramp)).jscMaCm2(), 0.1 * cubic / PHOTON, 1e-9);
    }

    @Test
    void aNarrowLineBetweenTheCellsWavelengthsCounts() {
        Spectrum laser = new Spectrum(new double[] {531, 532, 533}, new double[] {0, 100, 0});
        assertNear(of(NM, LEVEL, laser).jscMaCm2(), 0.1 * 0.8 * 100 * 532 / PHOTON, 1e-9);
    }

    @Test
    void takesWavelengthsInAnyOrderAndAveragesRepeats() {
        double[] eqe = {0.8, 0.7, 0.9, 0.8};
        SpectralResponse response = of(new double[] {1000, 700, 700, 400}, eqe, WHITE);
        assertNear(response.jscMaCm2(), of(NM, LEVEL, WHITE).jscMaCm2(), 1e-12);
        assertThat(response.eqe()).containsExactly(eqe);
    }

    @Test
    void iqeIsPerAbsorbedPhotonWhereAnyAreAbsorbed() {
        SpectralResponse response = SpectralResponse.of(
                new SpectralInput(
                        NM,
                        new double[] {0.6, 0.72, 0},
                        null,
                        new double[] {0.25, 0.1, 0.4},
                        new double[] {0, 0.1, 0.6},
                        null,
                        null,
                        null),
                WHITE);
        assertThat(response.iqeWavelengthNm()).containsExactly(400, 700);
        assertThat(response.iqe()).containsExactly(new double[] {0.8, 0.9}, within(1e-12));
        assertThat(codes(response.warnings())).containsExactly(Warning.Code.POINTS_LEFT_OUT);
    }

    @Test
    void theRequestsSpectrumComesBeforeTheOperators() {
        Spectrum doubled = new Spectrum(NM, new double[] {2, 2, 2});
        assertNear(SpectralResponse.of(input(NM, LEVEL, WHITE), doubled).irradianceWm2(), 600, 1e-12);
        assertNear(SpectralResponse.of(input(NM, LEVEL, null), doubled).irradianceWm2(), 1200, 1e-12);
    }

    @Test
    void saysHowToSupplyAMissingSpectrum() {
        SpectralResponse response = of(NM, LEVEL, null);
        assertThat(response.jscMaCm2()).isNull();
        assertThat(response.warnings().get(0).message()).contains("Send spectrum", "PHOTOCURVE_SPECTRUM_FILE");
    }

    @Test
    void mismatchFactorHasItsClosedForm() {
        double[] ramp = Vectors.map(NM, nm -> nm / 1000);
        IntToDoubleFunction moment = n -> (Math.pow(1000, n + 1) - Math.pow(400, n + 1)) / (n + 1);
        double expected = moment.applyAsDouble(3) * moment.applyAsDouble(1) / Math.pow(moment.applyAsDouble(2), 2);
        assertNear(mismatch(ramp, LEVEL, new Spectrum(NM, NM)), expected, 1e-12);
        assertNear(mismatch(ramp, ramp, new Spectrum(NM, NM)), 1, 1e-12);
        assertNear(mismatch(ramp, LEVEL, new Spectrum(NM, LEVEL)), 1, 1e-12);
    }

    @Test
    void warnsOfARangeThatCutsOffCurrent() {
        Spectrum wide = new Spectrum(new double[] {300, 1200}, new double[] {1, 1});
        Spectrum narrow = new Spectrum(new double[] {400, 800}, new double[] {1, 1});
        assertThat(codes(of(NM, LEVEL, wide).warnings())).containsExactly(Warning.Code.ASSUMED);
        assertThat(codes(of(NM, LEVEL, narrow).warnings())).containsExactly(Warning.Code.POINTS_LEFT_OUT);
        assertThat(of(NM, new double[] {0, 0.8, 0}, wide).warnings()).isEmpty();
    }

    @Test
    void warnsOfImplausibleValues() {
        Spectrum perMicrometre = new Spectrum(NM, new double[] {1e3, 1e3, 1e3});
        assertThat(codes(of(NM, LEVEL, perMicrometre).warnings())).containsExactly(Warning.Code.IMPLAUSIBLE);
        assertThat(codes(of(NM, new double[] {1, 1.1, 1}, WHITE).warnings())).containsExactly(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void refusesWrongUnits() {
        double[] percent = {60, 85, 70};
        assertRefused(() -> of(NM, percent, WHITE), Problem.Code.INVALID_FIELD, "eqe/0", "percent");
        assertRefused(() -> of(new double[] {0.4, 0.7, 1}, LEVEL, WHITE), Problem.Code.INVALID_FIELD, "nanometre");
        assertRefused(() -> new CellResponse(NM, null, percent), Problem.Code.INVALID_FIELD, "A/W");
        assertRefused(
                () -> new SpectralInput(NM, LEVEL, null, percent, null, null, null, null),
                Problem.Code.INVALID_FIELD,
                "reflectance/0");
    }

    @Test
    void refusesWhatIsIncompleteOrInconsistent() {
        Spectrum infrared = new Spectrum(new double[] {2000, 3000}, new double[] {1, 1});
        assertRefused(() -> of(NM, null, WHITE), Problem.Code.INVALID_FIELD, "eqe is required");
        assertRefused(() -> of(NM, new double[2], WHITE), Problem.Code.INVALID_FIELD, "has 2 values");
        assertRefused(() -> of(NM, LEVEL, infrared), Problem.Code.NO_GENERATED_CURRENT, "2000 to 3000 nm");
        assertRefused(() -> new Spectrum(NM, new double[3]), Problem.Code.INVALID_FIELD, "zero");
        assertRefused(() -> new Spectrum(NM, new double[] {1, -1, 1}), Problem.Code.INVALID_FIELD, "irradianceWm2Nm/1");
        assertRefused(() -> mismatch(LEVEL, LEVEL, null), Problem.Code.INVALID_FIELD, "lampSpectrum");
        assertRefused(
                () -> new SpectralInput(NM, LEVEL, null, LEVEL, LEVEL, null, null, null),
                Problem.Code.INVALID_FIELD,
                "more than 1");
    }

    private static double mismatch(double[] eqe, double[] referenceEqe, Spectrum lamp) {
        CellResponse reference = new CellResponse(NM, referenceEqe, null);
        return SpectralResponse.of(new SpectralInput(NM, eqe, null, null, null, WHITE, reference, lamp), null)
                .mismatchFactor();
    }

    private static SpectralInput input(double[] nm, double[] eqe, Spectrum spectrum) {
        return new SpectralInput(nm, eqe, null, null, null, spectrum, null, null);
    }

    private static SpectralResponse of(double[] nm, double[] eqe, Spectrum spectrum) {
        return SpectralResponse.of(input(nm, eqe, spectrum), null);
    }
}
