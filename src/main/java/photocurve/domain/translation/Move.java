package photocurve.domain.translation;

import photocurve.domain.curve.Curve;

/** A way from one measurement to a target. */
interface Move {

    /** Readings of the measured device, at the target. */
    Curve points(Curve readings, Measurement from, Conditions to);

    /** The readings that were used, since a blank or one clipped at 0 A would pass for sound once it is moved. */
    Moved sweep(Measurement from, Conditions to);
}
