package photocurve.domain.extraction;

import photocurve.domain.Require;

/**
 * A device's short-circuit current and open-circuit voltage at many levels of light, at the light curve's temperature.
 *
 * @param iscA From 3 to 100,000 short-circuit currents, in A, with either sign and in any order. They should reach from 2 % of
 *     the light curve's Isc to all of it.
 * @param vocV The open-circuit voltage at each, in V.
 */
public record IscVoc(double[] iscA, double[] vocV) {
    private static final int MOST_LEVELS = 100_000;

    public IscVoc {
        Require.count("iscA", iscA.length, 3, MOST_LEVELS);
        Require.finite("iscA", iscA);
        Require.finite("vocV", vocV);
        Require.sameLength("vocV", vocV, "iscA", iscA);
        iscA = iscA.clone();
        vocV = vocV.clone();
    }

    @Override
    public double[] iscA() {
        return iscA.clone();
    }

    @Override
    public double[] vocV() {
        return vocV.clone();
    }
}
