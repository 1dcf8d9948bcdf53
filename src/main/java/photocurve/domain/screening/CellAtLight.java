package photocurve.domain.screening;

import java.util.List;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Roots;

/** A fitted cell under one light level, with its own maximum power point. */
record CellAtLight(Circuit circuit, double impA, double pmpW) {

    static CellAtLight of(Circuit measured, double suns) {
        Circuit circuit = measured.withLight(suns);
        KeyPoints points = circuit.keyPoints();
        return new CellAtLight(circuit, points.impA(), points.pmpW());
    }

    /** The share of its power that the cell loses a little below its own best current. */
    double sharpness() {
        double currentA = 0.99 * impA;
        return Math.max(0, 1 - currentA * circuit.voltageV(currentA) / pmpW);
    }

    /**
     * The most power that cells give at one current, without bypass diodes. Each cell's power is concave in the
     * current, so the sum has one maximum, between the lowest and the highest of theirs.
     */
    static double seriesPowerW(List<CellAtLight> cells) {
        double lowA = cells.stream().mapToDouble(CellAtLight::impA).min().orElseThrow();
        double highA = cells.stream().mapToDouble(CellAtLight::impA).max().orElseThrow();
        for (CellAtLight cell : cells) {
            // Without a shunt, a cell blocks any current above its own.
            highA = cell.circuit.rshOhm() == null ? Math.min(highA, cell.circuit.iphA()) : highA;
        }
        double currentA = Roots.ofRising(
                i -> -cells.stream().mapToDouble(cell -> cell.powerSlopeV(i)).sum(), lowA, highA);
        return currentA
                * cells.stream()
                        .mapToDouble(cell -> cell.circuit.voltageV(currentA))
                        .sum();
    }

    /** dP/dI, with a floor that keeps a blocking cell's from swamping the root finder. */
    private double powerSlopeV(double currentA) {
        double voltageV = circuit.voltageV(currentA);
        return Math.max(voltageV + currentA / circuit.slopeAPerV(voltageV, currentA), -1e6 * pmpW / impA);
    }
}
