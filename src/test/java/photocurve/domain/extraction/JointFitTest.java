package photocurve.domain.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Vectors;

/** Light, dark and Suns-Voc of known circuits, each with noise of its own kind. */
class JointFitTest {
    private static final double DARK_RS_SHARE = 0.82;

    private final Random random = new Random(31);

    private Curve light(Circuit circuit) {
        Curve exact = Cells.sweep(circuit, 150);
        return Cells.noisy(
                exact.withPoints(
                        Vectors.map(exact.voltageV(), v -> v + 1e-4 * random.nextGaussian()), exact.currentA()),
                3e-4 * circuit.iphA(),
                random);
    }

    private Curve dark(Circuit circuit) {
        Curve exact = circuit.withLight(0)
                .with(Parameter.RS, DARK_RS_SHARE * circuit.rsOhm())
                .curve(Vectors.evenlySpaced(0.02, 1.02 * circuit.keyPoints().vocV(), 100));
        return exact.withPoints(
                exact.voltageV(), Vectors.map(exact.currentA(), i -> i * (1 + 1e-3 * random.nextGaussian())));
    }

    private IscVoc sunsVoc(Circuit circuit) {
        double[] suns = Vectors.of(30, k -> 1.5 * Math.pow(0.85, k));
        return new IscVoc(
                Vectors.map(suns, s -> circuit.withLight(s).currentA(0)),
                Vectors.map(suns, s -> circuit.withLight(s).voltageV(0) + 5e-5 * random.nextGaussian()));
    }

    private JointFit joint(Circuit circuit, Model model) {
        return JointFit.of(JointInput.of(Lot.of(List.of(light(circuit))), dark(circuit), sunsVoc(circuit), model));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void everyModelFindsBothResistances(Model model) {
        Circuit truth = switch (model) {
            case SINGLE_DIODE -> Cells.SILICON;
            case SINGLE_DIODE_NO_SHUNT -> Cells.SILICON.with(Parameter.RSH, Double.POSITIVE_INFINITY);
            case DOUBLE_DIODE_FIXED -> Cells.APPELBAUM.with(Parameter.N1, 1).with(Parameter.N2, 2);
            case DOUBLE_DIODE -> Cells.APPELBAUM;
            case SILICON -> Cells.TOPCON;
        };

        JointFit fit = joint(truth, model);

        assertNear(fit.circuit().rsOhm(), truth.rsOhm(), 0.015);
        assertNear(fit.darkRsOhm(), DARK_RS_SHARE * truth.rsOhm(), 0.015);
        assertNear(
                fit.pseudoFillFactor(), truth.with(Parameter.RS, 0).keyPoints().fillFactor(), 1e-3);
        assertNear(fit.misfits().get(1).rms(), 1e-3, 0.4);
        assertThat(fit.warnings()).allMatch(warning -> warning.severity() == Warning.Severity.NOTE);
    }

    @Test
    void theIntervalOfRsHoldsTheTruth() {
        long inside = Stream.generate(() -> joint(Cells.SILICON, Model.SINGLE_DIODE))
                .limit(200)
                .filter(fit -> Math.abs(fit.circuit().rsOhm() - 3e-3)
                        < 1.96 * fit.standardErrors().rsOhm())
                .count();

        assertThat(inside / 200.0).isBetween(0.9, 0.99);
    }

    @Test
    void levelsOfLightAloneFixRsAndABadOneCostsNoOther() {
        Curve dead = Curve.of(Vectors.evenlySpaced(0, 0.7, 20), new double[20]);
        Lot lot = Lot.of(List.of(light(Cells.TOPCON.withLight(0.3)), dead, light(Cells.TOPCON)));

        JointFit fit = JointFit.of(JointInput.of(lot, null, null, Model.SILICON));

        assertNear(fit.circuit().rsOhm(), Cells.TOPCON.rsOhm(), 0.01);
        assertNear(fit.circuit().iphA(), Cells.TOPCON.iphA(), 2e-4);
        assertThat(fit.misfits()).extracting(JointFit.Misfit::id).containsExactly("2", "0");
        assertThat(fit.rejected()).extracting(Rejection::id).containsExactly("1");
        assertThat(fit.darkRsOhm()).isNull();
    }

    @Test
    void aCoolerDarkCurveIsBridged() {
        Curve cool = dark(Material.SILICON.at(Cells.SILICON, 22));

        JointFit fit =
                JointFit.of(JointInput.of(Lot.of(List.of(light(Cells.SILICON))), cool, null, Model.SINGLE_DIODE));

        assertNear(fit.circuit().rsOhm(), Cells.SILICON.rsOhm(), 0.01);
        assertThat(codes(fit.warnings())).contains(Warning.Code.MIXED_CONDITIONS);
    }

    @Test
    void measurementsOfDifferentCellsAreDoubtedOrRefused() {
        Lot light = Lot.of(List.of(light(Cells.SILICON)));

        assertThat(JointFit.of(JointInput.of(light, dark(Cells.APPELBAUM), null, Model.SINGLE_DIODE))
                        .warnings())
                .anyMatch(w -> w.code() == Warning.Code.MODEL_MISMATCH && w.severity() == Warning.Severity.DOUBT);
        assertRefused(
                () -> JointFit.of(JointInput.of(light, light(Cells.SILICON), null, Model.SINGLE_DIODE)),
                Problem.Code.NOT_A_DARK_CURVE);
    }
}
