package photocurve.domain.modules;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import photocurve.domain.Parallel;
import photocurve.domain.numerics.Roots;

/** The cells under one bypass diode, or all the cells of a module that has none. */
final class Substring {
    /** The cells that have the same light: the place of the first in the module, and their number. */
    private record Alike(ShadedCell cell, int first, int count) {}

    private final List<Alike> darkestFirst;
    private final double lowestV;

    private Substring(ShadingInput input, int from, int to) {
        double[] suns = input.suns();
        darkestFirst = IntStream.range(from, to)
                .boxed()
                .collect(Collectors.groupingBy(k -> suns[k], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(places -> new Alike(
                        ShadedCell.of(input.circuit(), suns[places.get(0)], input.breakdown()),
                        places.get(0),
                        places.size()))
                .toList();
        lowestV = input.bypassDiodes() == 0 ? Double.NEGATIVE_INFINITY : -input.bypassVoltageV();
    }

    static List<Substring> of(ShadingInput input) {
        int count = Math.max(1, input.bypassDiodes());
        int cells = input.suns().length / count;
        return IntStream.range(0, count)
                .mapToObj(k -> new Substring(input, k * cells, (k + 1) * cells))
                .toList();
    }

    /** The voltage with a current through the cells and the diode together. */
    double voltageV(double currentA) {
        return Math.max(cellsV(currentA), lowestV);
    }

    /** The darkest cell, which takes up the most power. It carries only what the diode does not. */
    Shading.HotCell darkestCell(double currentA) {
        double cellsA = Roots.ofRising(a -> lowestV - cellsV(a), 0, currentA);
        Alike darkest = darkestFirst.get(0);
        double voltageV = darkest.cell.voltageV(cellsA);
        return new Shading.HotCell(darkest.first, voltageV, -voltageV * cellsA);
    }

    private double cellsV(double currentA) {
        Parallel.stopIfInterrupted();
        double sumV = 0;
        for (Alike alike : darkestFirst) {
            sumV += alike.count * alike.cell.voltageV(currentA);
        }
        return sumV;
    }
}
