package photocurve.domain.screening;

import java.util.function.ToDoubleFunction;
import photocurve.domain.Internal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.numerics.Vectors;

/**
 * How a cell's deviation from the mean cell is measured, from 0 V to the mean cell's Voc. AREA is the area between the
 * two curves over the area under the mean cell's. CHI_SQUARE is the r.m.s. difference of their currents over the mean
 * cell's photocurrent.
 */
public enum Metric {
    AREA,
    CHI_SQUARE;

    /** Measures how far a circuit's curve lies from a mean cell's. It depends on nothing but the two circuits. */
    @Internal
    public ToDoubleFunction<Circuit> deviationFrom(Circuit mean) {
        double[] voltagesV = Vectors.evenlySpaced(0, mean.keyPoints().vocV(), FittedCurves.POINTS);
        double[] meanA = mean.currentsA(voltagesV);
        double area = Vectors.absoluteArea(voltagesV, meanA);
        return other -> {
            double[] otherA = other.currentsA(voltagesV);
            double[] gapA = Vectors.of(otherA.length, k -> otherA[k] - meanA[k]);
            return switch (this) {
                case AREA -> Vectors.absoluteArea(voltagesV, gapA) / area;
                case CHI_SQUARE -> Vectors.rms(gapA) / mean.iphA();
            };
        };
    }
}
