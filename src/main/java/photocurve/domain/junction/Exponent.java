package photocurve.domain.junction;

import photocurve.domain.Internal;

/**
 * The exponent of an ideal diode, slope·u + offset, at a junction voltage u in units of Voc.
 *
 * @param slope Voc in units of kT/q, at the measurement's temperature.
 * @param offset Makes the exponent zero where the diode's current is its coordinate.
 */
@Internal
public record Exponent(double slope, double offset) {

    /** For a current that is given at Voc. */
    public static Exponent atOpenCircuit(double slope) {
        return new Exponent(slope, -slope);
    }
}
