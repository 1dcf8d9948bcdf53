package photocurve.domain.grading;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;

/** Cells, sweeps and recipes for the tests of this package. */
final class Line {
    static final double AREA_CM2 = 244.3;
    static final Circuit GOOD = Cells.SILICON.with(Parameter.RSH, 40);
    static final CellLimit NO_HOT_SPOT = new CellLimit(CellQuantity.REVERSE_CURRENT, null, 1.0, -12.0);

    private Line() {}

    /** The good cell is 22.18 % efficient. */
    static Recipe.Builder recipe() {
        return Recipe.builder("m2")
                .areaCm2(AREA_CM2)
                .limits(List.of(CellLimit.atLeast(CellQuantity.RSH, 10), NO_HOT_SPOT))
                .grades(List.of(from("A", 0.224), from("B", 0.22), from("C", 0.21)));
    }

    static Grade from(String name, double efficiency) {
        return Grade.of(name, CellLimit.atLeast(CellQuantity.EFFICIENCY, efficiency));
    }

    /** The same 150 voltages whatever the cell, with a current limit of 20 A and noise of 3 mA. */
    static Curve light(Circuit cell, long seed) {
        Curve exact = cell.curve(Vectors.evenlySpaced(-0.02, 0.72, 150)).withIrradianceWm2(1000);
        return Cells.noisy(changed(exact, (v, i) -> Math.max(i, -20)), 3e-3, new Random(seed));
    }

    /** From −12 V in steps of 0.5 V, with a breakdown that adds this much there, and on into forward bias. */
    static Curve dark(Circuit cell, double breakdownA) {
        double[] v = DoubleStream.concat(
                        Arrays.stream(Vectors.evenlySpaced(-12, -0.5, 24)),
                        Arrays.stream(Vectors.evenlySpaced(0.02, 0.72, 120)))
                .toArray();
        return changed(cell.withLight(0).curve(v), (at, i) -> i + breakdownA * Math.pow(Math.min(at, 0) / 12, 6));
    }

    static TestedCell tested(Circuit cell) {
        return TestedCell.of(light(cell, 1)).withDark(dark(cell, 0));
    }

    /** With each current replaced by a function of its voltage and itself. */
    static Curve changed(Curve curve, DoubleBinaryOperator current) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        return curve.withValues(v, Vectors.of(v.length, k -> current.applyAsDouble(v[k], i[k])));
    }

    static Curve part(Curve curve, DoublePredicate voltage) {
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        int[] at = IntStream.range(0, v.length).filter(k -> voltage.test(v[k])).toArray();
        return curve.withPoints(Vectors.of(at.length, k -> v[at[k]]), Vectors.of(at.length, k -> i[at[k]]));
    }

    static GradedCell grade(Recipe.Builder recipe, TestedCell cell) {
        return Grading.of(recipe.build(), List.of(cell)).results().get(0);
    }

    /** The verdict, and then the grade or the first reason's code and pointer. */
    static String outcome(GradedCell cell) {
        if (cell.reasons().isEmpty()) {
            return cell.verdict() + " " + cell.grade();
        }
        Reason first = cell.reasons().get(0);
        return cell.verdict() + " " + first.code() + (first.pointer() == null ? "" : " " + first.pointer());
    }

    /** The value that a loose limit on a quantity brings into the result. */
    static GradedCell.CellValue value(CellQuantity quantity, Double voltageV, TestedCell cell) {
        CellLimit limit = new CellLimit(quantity, 1e-20, null, voltageV);
        return grade(recipe().limits(List.of(limit)), cell).values().get(0);
    }
}
