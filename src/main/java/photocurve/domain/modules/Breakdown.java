package photocurve.domain.modules;

import photocurve.domain.Default;
import photocurve.domain.Require;

/**
 * A cell's avalanche in reverse bias, after Bishop: at a junction voltage u, its shunt current is multiplied by 1 +
 * fraction·(1 − u/voltageV)^−exponent.
 *
 * @param voltageV The breakdown voltage of one cell, in V. It is negative.
 * @param fraction The share of the shunt current that takes part.
 * @param exponent How sharply the avalanche sets in.
 */
public record Breakdown(
        double voltageV,
        @Default("0.002") double fraction,
        @Default("3.28") double exponent) {

    public Breakdown {
        Require.between("voltageV", voltageV, -1000, -0.1);
        Require.between("fraction", fraction, 0, 1);
        Require.between("exponent", exponent, 0.1, 20);
    }

    /** The avalanche current over the shunt's own. */
    double gain(double junctionV) {
        return fraction * Math.pow(1 - junctionV / voltageV, -exponent);
    }
}
