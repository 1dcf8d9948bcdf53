package photocurve.domain.extraction;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.curve.KeyPoints;

/**
 * Short circuit, open circuit and maximum power, as a datasheet gives them. Key points that the service returned are
 * accepted as they are.
 *
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param impA The current at maximum power, in A. Required unless knee points take its place.
 * @param vmpV The voltage at maximum power, in V. Required unless knee points take its place.
 * @param pmpW Not used: it follows from the others, in W.
 * @param fillFactor Not used: it follows from the others, as a fraction.
 * @param jscMaCm2 Not used, in mA/cm².
 * @param efficiency Not used, as a fraction.
 * @param irradianceWm2 Not used, in W/m².
 */
public record ThreePoints(
        double iscA,
        double vocV,
        @Nullable Double impA,
        @Nullable Double vmpV,
        @Nullable Double pmpW,
        @Nullable Double fillFactor,
        @Nullable Double jscMaCm2,
        @Nullable Double efficiency,
        @Nullable Double irradianceWm2) {
    public ThreePoints {
        Require.positive("iscA", iscA);
        Require.positive("vocV", vocV);
        Require.positive("impA", impA);
        Require.positive("vmpV", vmpV);
        if (impA != null && impA >= iscA) {
            throw Refusal.invalid("impA", "must be less than iscA");
        }
        if (vmpV != null && vmpV >= vocV) {
            throw Refusal.invalid("vmpV", "must be less than vocV");
        }
    }

    public static ThreePoints of(double iscA, double vocV, double impA, double vmpV) {
        return new ThreePoints(iscA, vocV, impA, vmpV, null, null, null, null, null);
    }

    public static ThreePoints of(KeyPoints points) {
        return of(points.iscA(), points.vocV(), points.impA(), points.vmpV());
    }

    OperatingPoint maximum() {
        String reason = "for the maximum power point";
        return new OperatingPoint(Require.present("vmpV", vmpV, reason), Require.present("impA", impA, reason));
    }
}
