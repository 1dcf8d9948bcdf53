package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.numerics.Roots;

/**
 * A single diode whose curve passes through a datasheet's three key points. For a given slope and Rs, the other three
 * parameters follow from linear equations.
 *
 * @param slopeV n·kT/q over all cells.
 * @param openA The diode's current at open circuit.
 */
record DatasheetCircuit(Datasheet sheet, double slopeV, double rsOhm, double openA, double shuntS) {
    /** Voc over the slope of a diode whose knee is as good as a corner, and whose I0 is still a double. */
    private static final double SHARPEST = 300;

    /** A shunt that takes less than this share of Isc is none. */
    private static final double NO_LEAK = 1e-9;

    /** The one whose power peaks at Vmp, with this slope, or else the largest that needs no negative resistance. */
    static DatasheetCircuit of(Datasheet sheet, double slopeV) {
        double sharpestV = sheet.vocV() / SHARPEST;
        boolean concave = 2 * sheet.impA() > sheet.iscA() && 2 * sheet.vmpV() > sheet.vocV();
        if (!concave || shortfall(sheet, sharpestV) > 0) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No diode has its maximum power at %s of Isc and %s of Voc. Check the four key points and their units.",
                    sheet.impA() / sheet.iscA(),
                    sheet.vmpV() / sheet.vocV());
        }
        return peaking(sheet, Roots.ofRising(each -> shortfall(sheet, each), sharpestV, slopeV));
    }

    /** Positive where a slope needs a negative Rs or a negative shunt. */
    private static double shortfall(Datasheet sheet, double slopeV) {
        return Math.max(
                through(sheet, slopeV, 0).pastPeak(), -peaking(sheet, slopeV).leak());
    }

    private static DatasheetCircuit peaking(Datasheet sheet, double slopeV) {
        // At this resistance the junction would be at Voc already, where the equations are singular.
        double mostOhm = 0.9999 * (sheet.vocV() - sheet.vmpV()) / sheet.impA();
        return through(
                sheet, slopeV, Roots.ofRising(rs -> through(sheet, slopeV, rs).pastPeak(), 0, mostOhm));
    }

    /** Each current is what the diode and the shunt take less than at open circuit. */
    private static DatasheetCircuit through(Datasheet sheet, double slopeV, double rsOhm) {
        double shortV = sheet.vocV() - sheet.iscA() * rsOhm;
        double peakV = sheet.vocV() - sheet.vmpV() - sheet.impA() * rsOhm;
        double shortShare = -Math.expm1(-shortV / slopeV);
        double peakShare = -Math.expm1(-peakV / slopeV);
        double determinant = shortShare * peakV - peakShare * shortV;
        return new DatasheetCircuit(
                sheet,
                slopeV,
                rsOhm,
                (sheet.iscA() * peakV - sheet.impA() * shortV) / determinant,
                (sheet.impA() * shortShare - sheet.iscA() * peakShare) / determinant);
    }

    /** −dP/dV at Vmp, but for a positive factor. */
    private double pastPeak() {
        return conductanceS(peakJunctionV()) * (sheet.vmpV() - sheet.impA() * rsOhm) / sheet.impA() - 1;
    }

    private double leak() {
        return shuntS * sheet.vocV() / sheet.iscA();
    }

    double peakJunctionV() {
        return sheet.vmpV() + sheet.impA() * rsOhm;
    }

    private double exponentialA(double junctionV) {
        return openA * Math.exp((junctionV - sheet.vocV()) / slopeV);
    }

    double conductanceS(double junctionV) {
        return exponentialA(junctionV) / slopeV + shuntS;
    }

    Circuit circuit() {
        return new Circuit(
                iphA(),
                exponentialA(0),
                slopeV / Constants.thermalVoltageV(STC_TEMPERATURE_C, sheet.cellsInSeries()),
                null,
                null,
                rsOhm,
                leak() < NO_LEAK ? null : 1 / shuntS,
                STC_TEMPERATURE_C,
                sheet.cellsInSeries());
    }

    double iphA() {
        return diodeA(sheet.vocV()) + shuntS * sheet.vocV();
    }

    double diodeA(double junctionV) {
        return exponentialA(junctionV) - exponentialA(0);
    }
}
