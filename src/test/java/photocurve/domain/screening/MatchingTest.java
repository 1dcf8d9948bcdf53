package photocurve.domain.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Model;

class MatchingTest {
    @ParameterizedTest
    @CsvSource({"1, 6, 1", "2, 7, 1", "3, 8, 1", "4, 6, 0.2", "5, 7, 0.2", "6, 8, 0.2"})
    void findsTheBestOfAllWaysToStringASmallLot(long seed, int size, double lowLight) {
        List<Circuit> truth = Cells.scattered(size, new Random(seed));
        double[] suns = {lowLight, 1};
        List<List<Integer>> triples = IntStream.range(0, 1 << size)
                .filter(mask -> Integer.bitCount(mask) == 3)
                .mapToObj(mask -> IntStream.range(0, size)
                        .filter(k -> (mask >> k & 1) == 1)
                        .boxed()
                        .toList())
                .toList();
        Map<List<Integer>, double[][]> powers =
                triples.stream().collect(Collectors.toMap(t -> t, t -> powers(t, truth, suns)));
        double best = triples.stream()
                .flatMap(a -> triples.stream()
                        .filter(b -> Collections.disjoint(a, b))
                        .map(b -> loss(powers.get(a), powers.get(b))))
                .min(Comparator.naturalOrder())
                .orElseThrow();

        Matching matching = match(Lots.exact(truth), 3, Model.DOUBLE_DIODE, suns);

        List<double[][]> found = matching.strings().stream()
                .map(s -> powers.get(s.ids().stream().map(Lots::place).toList()))
                .toList();
        assertNear(matching.mismatchLoss(), loss(found.get(0), found.get(1)), 1e-4);
        assertNear(matching.mismatchLoss(), best, 1e-4);
        assertNear(matching.strings().get(0).pmpW()[1], found.get(0)[1][0], 1e-7);
        assertThat(matching.leftOver()).hasSize(size - 6);
    }

    @Test
    void doubtsWattsPerSquareMetreSentAsSuns() {
        Matching matching = match(Lots.withPhotocurrents(9, 9.1, 9.2, 9.3), 2, Model.SINGLE_DIODE, 200, 1000);

        assertThat(codes(matching.warnings())).contains(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void leavesOverTheCellsThatMatchNoOther() {
        Matching matching =
                match(Lots.plus(Lots.withPhotocurrents(9, 9, 9.4, 9.8, 9.8), Lots.dead()), 2, Model.SINGLE_DIODE);

        assertThat(matching.strings())
                .extracting(Matching.SeriesString::ids)
                .containsExactly(List.of("cell-3", "cell-4"), List.of("cell-0", "cell-1"));
        assertThat(matching.leftOver()).containsExactly("cell-2");
        assertThat(matching.rejected()).extracting(Rejection::id).containsExactly("dead");
        assertThat(matching.mismatchLoss()).isLessThan(1e-12);
        assertThat(matching.impSortedMismatchLoss()).isGreaterThan(1e-3);
    }

    @Test
    void gainsInLowLightAndOnlyEqualsSortingAtOneLevel() {
        List<Curve> curves = Lots.noisy(120, 5);

        Matching one = match(curves, 10, Model.SINGLE_DIODE);
        Matching three = match(curves, 10, Model.SINGLE_DIODE, 0.2, 0.5, 1);

        assertNear(one.mismatchLoss(), one.impSortedMismatchLoss(), 1e-9);
        assertThat(three.mismatchLoss()).isLessThan(three.impSortedMismatchLoss() / 2);
        assertThat(three.strings())
                .flatExtracting(Matching.SeriesString::ids)
                .hasSize(120)
                .doesNotHaveDuplicates();
        assertThat(match(Lots.shuffled(curves), 10, Model.SINGLE_DIODE, 0.2, 0.5, 1))
                .usingRecursiveComparison()
                .isEqualTo(three);
    }

    @Test
    void aCellWithoutAShuntLimitsItsStringToItsOwnCurrent() {
        List<Circuit> truth =
                List.of(Circuit.singleDiode(5, 1e-9, 1.2, 2e-3, null), Circuit.singleDiode(9, 1e-9, 1.2, 2e-3, null));

        Matching matching = match(Lots.exact(truth), 2, Model.SINGLE_DIODE_NO_SHUNT);

        assertNear(matching.strings().get(0).pmpW()[0], mostPowerW(truth), 1e-7);
    }

    @Test
    void refusesTooFewCellsAndImpossibleOptions() {
        List<Curve> curves = Lots.withPhotocurrents(9, 9.1);
        assertRefused(() -> match(curves, 3, Model.SINGLE_DIODE), Problem.Code.TOO_FEW_CURVES, "at least 3");
        assertRefused(() -> match(curves, 1, Model.SINGLE_DIODE), Problem.Code.INVALID_FIELD, "cellsPerString");
        assertRefused(() -> match(curves, 2, Model.SINGLE_DIODE, 1, 0), Problem.Code.INVALID_FIELD, "suns/1");
    }

    private static Matching match(List<Curve> curves, int size, Model model, double... suns) {
        return Matching.of(new StringsInput(Lot.of(curves), size, suns, model, Pooling.INDEPENDENT, null, 0.01));
    }

    /** At each light level, the string's power and the sum of its cells' own. */
    private static double[][] powers(List<Integer> string, List<Circuit> lot, double[] suns) {
        return Arrays.stream(suns)
                .mapToObj(light ->
                        string.stream().map(k -> lot.get(k).withLight(light)).toList())
                .map(cells -> new double[] {
                    mostPowerW(cells),
                    cells.stream()
                            .mapToDouble(cell -> mostPowerW(List.of(cell)))
                            .sum()
                })
                .toArray(double[][]::new);
    }

    private static double loss(double[][] a, double[][] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> 1 - (a[k][0] + b[k][0]) / (a[k][1] + b[k][1]))
                .average()
                .orElseThrow();
    }

    /** By a ternary search on the power itself. */
    private static double mostPowerW(List<Circuit> cells) {
        DoubleUnaryOperator power =
                i -> i * cells.stream().mapToDouble(cell -> cell.voltageV(i)).sum();
        double low = 0;
        double high = cells.stream().mapToDouble(Circuit::iphA).min().orElseThrow();
        for (int step = 0; step < 50; step++) {
            double third = (high - low) / 3;
            if (power.applyAsDouble(low + third) < power.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return power.applyAsDouble(low);
    }
}
