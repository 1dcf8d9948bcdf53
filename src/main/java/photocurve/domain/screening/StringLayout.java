package photocurve.domain.screening;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import photocurve.domain.Parallel;
import photocurve.domain.numerics.Vectors;

/**
 * One way to string a lot, with its exact powers.
 *
 * @param strings The places in the lot of each string's cells.
 * @param powersW For each string, its most power at each light level.
 * @param ownPowersW The same if each cell could work at its own best current.
 */
record StringLayout(List<int[]> strings, List<double[]> powersW, List<double[]> ownPowersW) {

    /** @param levels The whole lot at each light level. */
    static StringLayout of(List<int[]> strings, List<List<CellAtLight>> levels) {
        Function<ToDoubleFunction<List<CellAtLight>>, List<double[]>> each = power -> Parallel.map(
                strings,
                string -> Vectors.of(
                        levels,
                        lot -> power.applyAsDouble(Arrays.stream(string)
                                .sorted()
                                .mapToObj(lot::get)
                                .toList())));
        return new StringLayout(
                strings,
                each.apply(CellAtLight::seriesPowerW),
                each.apply(
                        cells -> cells.stream().mapToDouble(CellAtLight::pmpW).sum()));
    }

    /**
     * Near its maximum a cell loses power with the square of the distance from its own Imp. With each light level as an
     * axis, scaled by how sharp the maximum is there, a string's loss is thus the scatter of its cells.
     */
    static StringLayout matched(List<List<CellAtLight>> levels, int size) {
        double[] scales = Vectors.of(levels, lot -> Math.sqrt(Vectors.median(Vectors.of(lot, CellAtLight::sharpness))));
        double[][] points = new double[levels.get(0).size()][];
        Arrays.setAll(
                points,
                k -> Vectors.of(
                        scales.length,
                        level -> scales[level]
                                * Math.log(levels.get(level).get(k).impA())));
        return of(EqualClusters.of(points, size), levels);
    }

    /** From the highest current down, so that the lowest are left over. */
    static StringLayout byCurrent(double[] currentsA, List<List<CellAtLight>> levels, int size) {
        int[] order = IntStream.range(0, currentsA.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -currentsA[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        return of(
                IntStream.range(0, order.length / size)
                        .mapToObj(g -> Arrays.copyOfRange(order, g * size, (g + 1) * size))
                        .toList(),
                levels);
    }

    /** Of all strings, averaged over the light levels. */
    double loss() {
        return IntStream.range(0, powersW.get(0).length)
                .mapToDouble(this::lossAtLevel)
                .average()
                .orElseThrow();
    }

    double lossAtLevel(int level) {
        ToDoubleFunction<List<double[]>> total =
                all -> all.stream().mapToDouble(powers -> powers[level]).sum();
        return Math.max(0, 1 - total.applyAsDouble(powersW) / total.applyAsDouble(ownPowersW));
    }

    double lossOfString(int g) {
        return new StringLayout(List.of(strings.get(g)), List.of(powersW.get(g)), List.of(ownPowersW.get(g))).loss();
    }
}
