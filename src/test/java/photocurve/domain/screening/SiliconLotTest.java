package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;
import photocurve.domain.silicon.Wafer;

/** The model SILICON on every route that takes a lot. */
class SiliconLotTest {
    private static final Wafer WAFER = new Wafer(120, 3e15, Wafer.WaferType.N);
    private static final Circuit TYPICAL =
            new Circuit(9.8, 1.2e-12, 1, 1e-7, 2.0, 1.8e-3, 200.0, 25, 1, WAFER, 244.0, 6e-3);
    private static final FitOptions FITTING = FitOptions.of(Model.SILICON, Objective.CHI_SQUARE);
    private static final List<Curve> LOT = IntStream.range(0, 9)
            .mapToObj(k -> TYPICAL.withLight(1 + 0.002 * (k - 4)).with(Parameter.RS, 1.8e-3 + 5e-5 * (2 * k % 9 - 4)))
            .map(cell -> Cells.noisy(
                    Cells.sweep(cell, 150),
                    2e-3,
                    new Random(cell.parameters().toString().hashCode())))
            .map(curve -> curve.withAreaCm2(244).withWafer(WAFER))
            .toList();

    @ParameterizedTest
    @EnumSource(Pooling.class)
    void theMeanCellHasTheLotsWaferAndServesAsAReference(Pooling pooling) {
        ScreenOptions options = ScreenOptions.DEFAULT.withPooling(pooling);
        Screening whole = Screening.of(Lot.of(LOT), FITTING, options);
        Circuit mean = whole.meanCell().circuit();
        RankedCell last = whole.ranking().get(8);

        Screening alone = Lots.screen(List.of(LOT.get(Integer.parseInt(last.id()))), options.withReference(mean));

        assertNear(mean.rsOhm(), TYPICAL.rsOhm(), 0.03);
        assertNear(mean.wafer().thicknessUm(), 120, 0.05);
        assertNear(mean.keyPoints().pmpW(), TYPICAL.keyPoints().pmpW(), 2e-4);
        assertNear(alone.ranking().get(0).deviation(), last.deviation(), 1e-3);
    }

    @Test
    void methodsStringsAndStabilityTakeIt() {
        FitMethod method =
                new FitMethod(Optimizer.LEVENBERG_MARQUARDT, Model.SILICON, Objective.CHI_SQUARE, Pooling.INDEPENDENT);

        MethodScore score = MethodComparison.of(new MethodsInput(Lot.of(LOT), List.of(method), null, 0.01))
                .methods()
                .get(0);
        Matching matching = Matching.of(
                new StringsInput(Lot.of(LOT), 9, new double[] {1}, Model.SILICON, Pooling.INDEPENDENT, null, 0.01));
        Stability stability = Stability.of(new StabilityInput(
                LOT.get(2), Model.SILICON, Objective.CHI_SQUARE, Optimizer.LEVENBERG_MARQUARDT, 6, 1, null, null));

        assertThat(score.cells()).isEqualTo(9);
        assertThat(score.sensitivity().lifetimeS()).isNotNull();
        assertNear(matching.strings().get(0).pmpW()[0], 9 * TYPICAL.keyPoints().pmpW(), 1e-3);
        assertThat(stability.reachedBest()).isGreaterThan(3);
        assertNear(stability.meanCell().circuit().rsOhm(), TYPICAL.rsOhm(), 0.05);
    }
}
