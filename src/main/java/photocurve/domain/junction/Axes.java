package photocurve.domain.junction;

import photocurve.domain.Internal;

/**
 * The coordinates that fits move in, each of order one. Currents are in units of Isc and voltages of Voc. A model uses
 * the first five, seven or ten, and a fit of several measurements adds its own after those.
 */
@Internal
public final class Axes {
    public static final int IPH = 0;
    public static final int RS = 1;

    /** The shunt is a conductance, so that no shunt is an ordinary point. */
    public static final int G = 2;

    /** A diode is its current at Voc and 1/n: I0 and n lie along a narrow curved valley, and these two do not. */
    public static final int D1 = 3;

    public static final int U1 = 4;
    public static final int ONE_DIODE = 5;

    public static final int D2 = 5;
    public static final int U2 = 6;
    public static final int TWO_DIODES = 7;

    /** The current at Voc through the defects of the nominal wafer, which goes with 1/τ. */
    public static final int DEFECTS = 7;

    /** The wafer's thickness over the nominal one. */
    public static final int THICKNESS = 8;

    /** The logarithm of the wafer's doping over the nominal one. */
    public static final int DOPING = 9;

    public static final int WITH_WAFER = 10;

    private Axes() {}
}
