package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

/** Lots and options for the tests of this package. */
final class Lots {
    private Lots() {}

    static List<Curve> noisy(int size, long seed) {
        Random random = new Random(seed);
        return Cells.measured(Cells.scattered(size, random), random);
    }

    static List<Curve> exact(List<Circuit> circuits) {
        return IntStream.range(0, circuits.size())
                .mapToObj(k -> Cells.sweep(circuits.get(k), 60).withId("cell-" + k))
                .toList();
    }

    /** Silicon cells that differ in nothing but their photocurrent. */
    static List<Curve> withPhotocurrents(double... iphA) {
        return exact(Arrays.stream(iphA)
                .mapToObj(i -> Cells.SILICON.with(Parameter.IPH, i))
                .toList());
    }

    static Curve cracked(Curve curve) {
        double[] i = curve.currentA();
        return curve.withPoints(curve.voltageV(), Vectors.of(i.length, k -> k < 0.45 * i.length ? i[k] : 0.8 * i[k]))
                .withId("cracked");
    }

    static Curve dead() {
        return Curve.of(Vectors.evenlySpaced(0, 0.6, 20), new double[20]).withId("dead");
    }

    static List<Curve> plus(List<Curve> curves, Curve... more) {
        return Stream.concat(curves.stream(), Stream.of(more)).toList();
    }

    static List<Curve> shuffled(List<Curve> curves) {
        List<Curve> copy = new ArrayList<>(curves);
        Collections.shuffle(copy, new Random(7));
        return copy;
    }

    static int place(String id) {
        return Integer.parseInt(id.substring("cell-".length()));
    }

    static Screening screen(List<Curve> curves, ScreenOptions options) {
        return screen(curves, options.defaultModel(), options);
    }

    static Screening screen(List<Curve> curves, Model model, ScreenOptions options) {
        return Screening.of(Lot.of(curves), FitOptions.of(model, Objective.CHI_SQUARE), options);
    }

    static ScreenOptions pooling(Pooling pooling, Circuit reference) {
        return new ScreenOptions(null, Metric.AREA, pooling, reference, null, List.of(), null, 0.01);
    }

    static ScreenOptions sorting(Binning bins, CellLimit... limits) {
        return new ScreenOptions(null, Metric.AREA, Pooling.INDEPENDENT, null, bins, List.of(limits), null, 0.01);
    }
}
