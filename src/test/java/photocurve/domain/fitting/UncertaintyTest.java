package photocurve.domain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.numerics.Vectors;

/** Error bars against the scatter of repeated measurements, and warnings against known faults. */
class UncertaintyTest {
    private final Random random = new Random(14);
    private final Curve clean = Cells.sweep(Cells.SILICON, 100);

    private List<Warning.Code> warnings(Curve curve, Model model) {
        return codes(Fitter.fit(Cells.noisy(curve, 1e-3, random), FitOptions.of(model, Objective.CHI_SQUARE))
                .warnings());
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theIntervalsHoldTheTruthAbout95TimesIn100(Objective objective) {
        // σ takes the noise to be in proportion to the current.
        DoubleUnaryOperator measure = i -> i + 4e-4 * (objective == Objective.SIGMA ? i : 9.8) * random.nextGaussian();
        List<Fit> fits = Stream.generate(
                        () -> clean.withPoints(clean.voltageV(), Vectors.map(clean.currentA(), measure)))
                .limit(500)
                .map(curve -> Fitter.fit(curve, FitOptions.of(Model.SINGLE_DIODE, objective)))
                .toList();

        for (Parameter p : Model.SINGLE_DIODE.parameters()) {
            assertThat(coverage(fits, p)).as(p.field()).isBetween(0.91, 0.98);
        }
        assertThat(fits.stream().filter(fit -> !fit.warnings().isEmpty()))
                .as("false alarms")
                .hasSizeLessThan(10);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theyHoldItUnderNoiseOnTheVoltageToo(Objective objective) {
        List<Fit> fits = Stream.generate(() -> clean.withPoints(
                        Vectors.map(clean.voltageV(), v -> v + 3e-4 * random.nextGaussian()),
                        Vectors.map(clean.currentA(), i -> i + 3e-3 * random.nextGaussian())))
                .limit(400)
                .map(curve -> Fitter.fit(curve, FitOptions.of(Model.SINGLE_DIODE, objective)))
                .toList();

        // σ follows the noisiest readings, those at Voc. That swells the others' residuals, and errs on the wide side.
        double most = objective == Objective.SIGMA ? 0.999 : 0.99;
        for (Parameter p : List.of(Parameter.IPH, Parameter.N1, Parameter.RS)) {
            assertThat(coverage(fits, p)).as(p.field()).isBetween(0.89, most);
        }
    }

    private static double coverage(List<Fit> fits, Parameter p) {
        double truth = Cells.SILICON.parameters().get(p);
        return fits.stream()
                        .filter(fit -> Math.abs(fit.circuit().parameters().get(p) - truth)
                                < 1.96 * fit.standardErrors().get(p))
                        .count()
                / (double) fits.size();
    }

    @Test
    void aDiodeModelOfAnAugerLimitedCellNamesSilicon() {
        Curve cell = Cells.noisy(Cells.sweep(Cells.TOPCON, 150).withWafer(null), 4e-3, random);

        Fit diode = Fitter.fit(cell, FitOptions.DEFAULT);
        Fit silicon = Fitter.fit(cell, FitOptions.of(Model.SILICON, Objective.CHI_SQUARE));

        assertThat(diode.circuit().rsOhm()).isLessThan(0.9 * Cells.TOPCON.rsOhm());
        assertThat(diode.warnings()).anyMatch(warning -> warning.message().contains("SILICON"));
        assertNear(silicon.circuit().rsOhm(), Cells.TOPCON.rsOhm(), 0.03);
        assertThat(codes(silicon.warnings()))
                .contains(Warning.Code.ASSUMED)
                .doesNotContain(Warning.Code.MODEL_MISMATCH);
    }

    @Test
    void aParameterOnItsBoundIsNamed() {
        Curve negativeRs = clean.withPoints(
                Vectors.of(100, k -> clean.voltageV()[k] + 4e-3 * clean.currentA()[k]), clean.currentA());

        Fit fit = Fitter.fit(negativeRs, FitOptions.DEFAULT);

        assertThat(fit.circuit().rsOhm()).isZero();
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.code() == Warning.Code.ON_BOUND
                        && warning.message().contains("rsOhm"));
    }

    @Test
    void aShortSweepLeavesParametersUndetermined() {
        assertThat(warnings(Cells.SILICON.curve(Vectors.evenlySpaced(0, 0.5, 60)), Model.SINGLE_DIODE))
                .contains(Warning.Code.LITTLE_KNEE, Warning.Code.POORLY_DETERMINED, Warning.Code.EXTRAPOLATED);
    }

    @Test
    void theResidualsShowAWrongModel() {
        Curve twoDiodes = Cells.sweep(Cells.APPELBAUM, 100);

        assertThat(warnings(twoDiodes, Model.SINGLE_DIODE)).contains(Warning.Code.MODEL_MISMATCH);
        assertThat(warnings(twoDiodes, Model.DOUBLE_DIODE))
                .doesNotContain(Warning.Code.MODEL_MISMATCH, Warning.Code.SECOND_DIODE_UNNEEDED);
        assertThat(warnings(clean, Model.DOUBLE_DIODE)).contains(Warning.Code.SECOND_DIODE_UNNEEDED);
    }

    @Test
    void repeatedSweepsRevealTheirNoise() {
        List<Curve> sweeps = new ArrayList<>(Stream.generate(() -> clean.withPoints(
                        Vectors.map(clean.voltageV(), v -> v * (1 + 3e-4 * random.nextGaussian())),
                        Vectors.map(clean.currentA(), i -> i * (1 + 1e-3 * random.nextGaussian()))))
                .limit(50)
                .toList());
        sweeps.add(Cells.sweep(Cells.APPELBAUM, 100).withId("another cell"));

        RepeatedFit fit = Repeats.fit(Lot.of(sweeps), FitOptions.DEFAULT);

        assertNear(fit.noise().relativeVoltage(), 3e-4, 0.1);
        assertNear(fit.noise().relativeCurrent(), 1e-3, 0.1);
        assertThat(fit.circuit().rsOhm())
                .isCloseTo(3e-3, within(3 * fit.standardErrors().rsOhm()));
        assertThat(fit.rejected()).extracting(Rejection::id).containsExactly("another cell");
    }
}
