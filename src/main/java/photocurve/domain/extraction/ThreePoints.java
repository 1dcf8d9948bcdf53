package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.plausibility.Plausibility;

/**
 * Short circuit, open circuit and maximum power, as a datasheet gives them. Key points that the service returned are
 * accepted as they are.
 *
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param impA The current at maximum power, in A. Required unless knee points take its place.
 * @param vmpV The voltage at maximum power, in V. Required unless knee points take its place.
 * @param pmpW The maximum power, in W. It is only checked against the others.
 * @param fillFactor The fill factor, as a fraction. It is only checked against the others.
 * @param jscMaCm2 The short-circuit current density, in mA/cm². It is only checked.
 * @param efficiency The efficiency, as a fraction. It is only checked.
 * @param irradianceWm2 The irradiance, in W/m². It is only checked.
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
        if (points.impA() >= points.iscA() || points.vmpV() >= points.vocV()) {
            throw new Refusal(
                    Problem.Code.NO_KNEE,
                    "The most power lies beyond Isc or Voc, as on no steady curve. Sweep more slowly, or both ways.");
        }
        return of(points.iscA(), points.vocV(), points.impA(), points.vmpV());
    }

    /** What is implausible in them for the device of a curve, and where they contradict each other. */
    List<Warning> doubts(Curve device, OperatingPoint knee) {
        double powerW = knee.currentA() * knee.voltageV();
        double ratio = powerW / (iscA * vocV);
        Double lightWm2 = irradianceWm2 == null ? device.irradianceWm2() : irradianceWm2;
        List<Warning> doubts = new ArrayList<>(new KeyPoints(
                        iscA, vocV, knee.currentA(), knee.voltageV(), powerW, ratio, jscMaCm2, efficiency, lightWm2)
                .doubts(device));
        if (impA != null && vmpV != null) {
            doubts.addAll(Plausibility.ofAgreement("pmpW", pmpW, "impA·vmpV", impA * vmpV));
            doubts.addAll(Plausibility.ofAgreement(
                    "fillFactor", fillFactor, "impA·vmpV over iscA·vocV", impA * vmpV / (iscA * vocV)));
        }
        return doubts;
    }

    OperatingPoint maximum() {
        String reason = "for the maximum power point";
        return new OperatingPoint(Require.present("vmpV", vmpV, reason), Require.present("impA", impA, reason));
    }
}
