package photocurve.domain.modules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.plausibility.Plausibility;

/**
 * A module's key points, measured at one irradiance and temperature.
 *
 * @param irradianceWm2 The irradiance, in W/m².
 * @param temperatureC The cell temperature, in °C.
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param impA The current at maximum power, in A.
 * @param vmpV The voltage at maximum power, in V.
 * @param pmpW The maximum power, in W. It only checks impA and vmpV.
 */
public record MatrixPoint(
        double irradianceWm2,
        double temperatureC,
        double iscA,
        double vocV,
        double impA,
        double vmpV,
        @Nullable Double pmpW) {

    public MatrixPoint {
        Require.positive("irradianceWm2", irradianceWm2);
        OperatingConditions.requireCelsius(temperatureC);
        requireKeyPoints(iscA, vocV, impA, vmpV, pmpW);
    }

    static void requireKeyPoints(double iscA, double vocV, double impA, double vmpV, @Nullable Double pmpW) {
        Require.positive("iscA", iscA);
        Require.positive("vocV", vocV);
        Require.positive("impA", impA);
        Require.positive("vmpV", vmpV);
        Require.positive("pmpW", pmpW);
        if (impA >= iscA) {
            throw Refusal.invalid("impA", "must be less than iscA, %s, and is %s", iscA, impA);
        }
        if (vmpV >= vocV) {
            throw Refusal.invalid("vmpV", "must be less than vocV, %s, and is %s", vocV, vmpV);
        }
    }

    List<Warning> doubts(int cellsInSeries) {
        List<Warning> doubts = new ArrayList<>(Plausibility.ofAgreement("pmpW", pmpW, "impA × vmpV", impA * vmpV));
        doubts.addAll(Plausibility.ofFillFactor(impA * vmpV / (iscA * vocV), vocV / cellsInSeries, temperatureC));
        return doubts;
    }
}
