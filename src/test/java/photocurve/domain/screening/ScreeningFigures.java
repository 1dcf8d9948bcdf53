package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Model;
import photocurve.domain.numerics.Vectors;

/** Prints the figures of docs/screening.md. It runs only when asked for by name. */
class ScreeningFigures {
    @Test
    void pooling() {
        Random random = new Random(1);
        List<List<Circuit>> truths =
                Stream.generate(() -> Cells.scattered(50, random)).limit(10).toList();
        List<List<Curve>> lots =
                truths.stream().map(truth -> Cells.measured(truth, random)).toList();
        for (Pooling pooling : Pooling.values()) {
            List<Screening> results = lots.stream()
                    .map(lot -> Lots.screen(lot, Model.DOUBLE_DIODE, Lots.pooling(pooling, null)))
                    .toList();
            assertThat(results).allMatch(result -> result.rejected().isEmpty());
            for (Parameter p : List.of(Parameter.RS, Parameter.RSH, Parameter.I01, Parameter.I02)) {
                double[] errors = IntStream.range(0, lots.size())
                        .boxed()
                        .flatMapToDouble(k -> results.get(k).ranking().stream()
                                .mapToDouble(cell -> cell.circuit().parameters().get(p)
                                        / truths.get(k)
                                                .get(Lots.place(cell.id()))
                                                .parameters()
                                                .get(p)))
                        .map(ratio -> Math.abs(ratio - 1))
                        .toArray();
                System.out.printf("%s %s: median error %.1f %%%n", pooling, p, 100 * Vectors.median(errors));
            }
        }
    }

    @Test
    void strings() {
        Random random = new Random(1);
        List<Circuit> truth = Cells.scattered(300, random);
        Lot lot = Lot.of(Cells.measured(truth, random));
        for (double[] suns : new double[][] {{1}, {0.2, 0.5, 1}, {0.2}}) {
            List<List<CellAtLight>> levels = Arrays.stream(suns)
                    .mapToObj(s ->
                            truth.stream().map(cell -> CellAtLight.of(cell, s)).toList())
                    .toList();
            for (int size : new int[] {60, 10}) {
                Matching matching = Matching.of(
                        new StringsInput(lot, size, suns, Model.SINGLE_DIODE, Pooling.INDEPENDENT, null, 0.01));
                List<int[]> matched = matching.strings().stream()
                        .map(s -> s.ids().stream().mapToInt(Lots::place).toArray())
                        .toList();
                double loss = StringLayout.of(matched, levels).loss();
                assertNear(matching.mismatchLoss(), loss, 0.3);
                System.out.printf(
                        "%s suns, strings of %d: unsorted %.3f %%, by Imp %.3f %%, matched %.3f %%, reported %.3f %%%n",
                        Arrays.toString(suns),
                        size,
                        100
                                * StringLayout.byCurrent(new double[truth.size()], levels, size)
                                        .loss(),
                        100
                                * StringLayout.byCurrent(
                                                Vectors.of(
                                                        truth,
                                                        cell -> cell.keyPoints().impA()),
                                                levels,
                                                size)
                                        .loss(),
                        100 * loss,
                        100 * matching.mismatchLoss());
            }
        }
    }
}
