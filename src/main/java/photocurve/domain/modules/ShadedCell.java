package photocurve.domain.modules;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.numerics.Roots;

/**
 * One cell of a module in its own light. It has its share of the voltage that the whole module would have in that light.
 *
 * @param junctions The module's circuit in this light, without its series resistance.
 */
record ShadedCell(
        Circuit junctions,
        double rsOhm,
        double rshOhm,
        @Nullable Breakdown breakdown) {
    /** Stands in for no shunt, in units of Voc/Iph, so that every current has a voltage. */
    private static final double TIGHT_SHUNT = 1e8;

    /** The avalanche is infinite at the breakdown voltage itself. */
    private static final double SHORT_OF_BREAKDOWN = 1 - 1e-9;

    static ShadedCell of(Circuit module, double suns, @Nullable Breakdown breakdown) {
        double rshOhm = requireNonNullElse(module.rshOhm(), TIGHT_SHUNT * module.voltageV(0) / module.iphA());
        Circuit junctions = module.withLight(suns).with(Parameter.RS, 0).with(Parameter.RSH, rshOhm);
        return new ShadedCell(junctions, module.rsOhm(), rshOhm, breakdown);
    }

    double voltageV(double currentA) {
        return junctionV(currentA) - currentA * rsOhm / junctions.cellsInSeries();
    }

    private double junctionV(double currentA) {
        int cells = junctions.cellsInSeries();
        double intactV = junctions.voltageV(currentA) / cells;
        Breakdown avalanche = breakdown;
        if (avalanche == null) {
            return intactV;
        }
        // The avalanche adds to the shunt's current, and so draws the voltage towards 0.
        return Roots.ofRising(
                u -> currentA - junctions.currentA(u * cells) + avalanche.gain(u) * u * cells / rshOhm,
                Math.max(Math.min(intactV, 0), SHORT_OF_BREAKDOWN * avalanche.voltageV()),
                Math.max(intactV, 0));
    }
}
