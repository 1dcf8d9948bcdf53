package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.plausibility.Plausibility;

/**
 * What a maker states of a module at 25 °C and 1000 W/m².
 *
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param impA The current at maximum power, in A.
 * @param vmpV The voltage at maximum power, in V.
 * @param cellsInSeries The number of cells, or of stacked junctions, in series: 72 for 144 half cells.
 * @param alphaAPerK The temperature coefficient of Isc, in A/K.
 * @param betaVPerK The temperature coefficient of Voc, in V/K. It is negative.
 * @param gammaPerK The relative temperature coefficient of Pmp, in 1/K: −0.0035 for −0.35 %/K.
 * @param pmpW The maximum power, in W. It only checks impA and vmpV.
 */
public record Datasheet(
        double iscA,
        double vocV,
        double impA,
        double vmpV,
        int cellsInSeries,
        double alphaAPerK,
        double betaVPerK,
        double gammaPerK,
        @Nullable Double pmpW) {

    public Datasheet {
        MatrixPoint.requireKeyPoints(iscA, vocV, impA, vmpV, pmpW);
        Require.cellsInSeries(cellsInSeries);
        Require.finite("alphaAPerK", alphaAPerK);
        Require.finite("betaVPerK", betaVPerK);
        Require.finite("gammaPerK", gammaPerK);
        if (betaVPerK == 0 || gammaPerK == 0) {
            throw Refusal.invalid(betaVPerK == 0 ? "betaVPerK" : "gammaPerK", "is 0, but every module loses with heat");
        }
    }

    List<Warning> doubts(Material material) {
        MatrixPoint point = new MatrixPoint(STC_IRRADIANCE_WM2, STC_TEMPERATURE_C, iscA, vocV, impA, vmpV, pmpW);
        List<Warning> doubts = new ArrayList<>(point.doubts(cellsInSeries));
        doubts.addAll(material.doubts(vocV, cellsInSeries, STC_TEMPERATURE_C, STC_IRRADIANCE_WM2));
        doubts.addAll(Plausibility.ofAlpha("alphaAPerK", alphaAPerK / iscA));
        doubts.addAll(Plausibility.ofBeta("betaVPerK", betaVPerK / vocV, vocV / cellsInSeries));
        doubts.addAll(Plausibility.ofGamma("gammaPerK", gammaPerK));
        if (doubts.isEmpty() && material.isSilicon()) {
            doubts.addAll(Plausibility.ofSiliconCoefficients(alphaAPerK / iscA, betaVPerK / vocV, gammaPerK));
        }
        return doubts;
    }
}
