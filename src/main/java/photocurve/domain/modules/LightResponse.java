package photocurve.domain.modules;

import photocurve.domain.Default;
import photocurve.domain.Internal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;

/**
 * How a circuit moves with the light s, in suns. The defaults are PVsyst's law.
 *
 * @param litShuntShare The share of the shunt's conductance at one sun that goes with s, as photocurrent does that is
 *     not collected.
 * @param darkShuntRatio The resistance of the rest of the shunt, in the dark over that at one sun.
 * @param shuntDecay That resistance leaves its dark value as exp(−shuntDecay·s).
 * @param photocurrentExponent The photocurrent goes with this power of s.
 * @param saturationExponent The first diode's saturation current goes with this power of s.
 * @param rsExponent The series resistance goes with this power of s.
 */
public record LightResponse(
        @Default("0") double litShuntShare,
        @Default("4") double darkShuntRatio,
        @Default("5.5") double shuntDecay,
        @Default("1") double photocurrentExponent,
        @Default("0") double saturationExponent,
        @Default("0") double rsExponent) {
    @Internal
    public static final LightResponse USUAL = new LightResponse(0, 4, 5.5, 1, 0, 0);

    /** Light moves the diode and the resistance no further below this, so that a dark circuit has both. */
    private static final double DIMMEST_SUNS = 0.01;

    public LightResponse {
        Require.between("litShuntShare", litShuntShare, 0, 1);
        Require.between("darkShuntRatio", darkShuntRatio, 0.01, 1e4);
        Require.between("shuntDecay", shuntDecay, 0.01, 100);
        Require.between("photocurrentExponent", photocurrentExponent, 0.5, 1.5);
        Require.between("saturationExponent", saturationExponent, -2, 2);
        Require.between("rsExponent", rsExponent, -1, 1);
    }

    LightResponse withSaturationExponent(double exponent) {
        return new LightResponse(litShuntShare, darkShuntRatio, shuntDecay, photocurrentExponent, exponent, rsExponent);
    }

    Circuit move(Circuit atOneSun, double suns) {
        double lit = Math.max(suns, DIMMEST_SUNS);
        Circuit moved = atOneSun.withLight(Math.pow(suns, photocurrentExponent))
                .with(Parameter.I01, atOneSun.i01A() * Math.pow(lit, saturationExponent))
                .with(Parameter.RS, atOneSun.rsOhm() * Math.pow(lit, rsExponent));
        Double rshOhm = atOneSun.rshOhm();
        double conductance = litShuntShare * suns + (1 - litShuntShare) / shuntRatio(suns);
        return rshOhm == null ? moved : moved.with(Parameter.RSH, rshOhm / conductance);
    }

    /** An exponential from the dark ratio through 1 at one sun, hastened where it would otherwise end below zero. */
    private double shuntRatio(double suns) {
        double decay = Math.max(shuntDecay, Math.log(darkShuntRatio));
        double bright = Math.max(0, (1 - darkShuntRatio * Math.exp(-decay)) / -Math.expm1(-decay));
        return bright + (darkShuntRatio - bright) * Math.exp(-decay * suns);
    }
}
