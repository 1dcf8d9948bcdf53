package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.plausibility.Plausibility;
import photocurve.domain.plausibility.VocRange;

/**
 * The points by which a light curve is summed up.
 *
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param impA The current at maximum power, in A.
 * @param vmpV The voltage at maximum power, in V.
 * @param pmpW The maximum power, in W.
 * @param fillFactor Pmp over Isc·Voc, as a fraction.
 * @param jscMaCm2 Isc over cellAreaCm2, or else over the device's area, in mA/cm², where either is known.
 * @param efficiency Pmp over the incident power, as a fraction, where area and irradiance are known.
 * @param irradianceWm2 The irradiance, measured or from the calibrated current, in W/m², where it is known.
 */
public record KeyPoints(
        double iscA,
        double vocV,
        double impA,
        double vmpV,
        double pmpW,
        double fillFactor,
        @Nullable Double jscMaCm2,
        @Nullable Double efficiency,
        @Nullable Double irradianceWm2) {

    private static final double M2_PER_CM2 = 1e-4;

    /** A cell may be this much larger than the opening that it is lit through. */
    private static final double MASKED = 1.2;

    public static KeyPoints of(double iscA, double vocV, double impA, double vmpV, Exposure exposure) {
        double pmpW = impA * vmpV;
        double fillFactor = pmpW / (iscA * vocV);
        if (!(pmpW > 0 && Double.isFinite(fillFactor))) {
            throw Refusal.notFinite();
        }
        Double area = exposure.areaCm2();
        Double irradiance = exposure.irradianceWm2(iscA);
        Double collecting = exposure.cellAreaCm2() == null ? area : exposure.cellAreaCm2();
        Double jsc = collecting == null ? null : 1e3 * iscA / collecting;
        Double efficiency = area == null || irradiance == null ? null : pmpW / (irradiance * area * M2_PER_CM2);
        return new KeyPoints(iscA, vocV, impA, vmpV, pmpW, fillFactor, jsc, efficiency, irradiance);
    }

    /** A warning if the efficiency betrays a wrong unit. */
    public Optional<Warning> implausibility() {
        return Plausibility.ofEfficiency(efficiency).stream().findFirst();
    }

    /** All that is implausible in these points, for the device and conditions of a curve. Every route asks here. */
    @Internal
    public List<Warning> doubts(Curve curve) {
        int cells = curve.cellsInSeries();
        List<Warning> doubts = new ArrayList<>(Plausibility.ofTemperature("temperatureC", curve.temperatureC()));
        doubts.addAll(
                efficiency == null
                        ? Plausibility.ofIrradiance("The irradiance", irradianceWm2)
                        : Plausibility.ofEfficiency(efficiency));
        if (implausibility().isEmpty()) {
            doubts.addAll(Plausibility.ofCurrentDensity(jscMaCm2, irradianceWm2));
        }
        doubts.addAll(Plausibility.ofCellVoltage(
                vocV,
                cells,
                curve.temperatureAssumed() == null ? curve.temperatureC() : null,
                irradianceWm2,
                VocRange.ANY));
        doubts.addAll(Plausibility.ofFillFactor(fillFactor, vocV / cells, curve.temperatureC()));
        Double areaCm2 = curve.areaCm2();
        Double cellAreaCm2 = curve.cellAreaCm2();
        if (areaCm2 != null && cellAreaCm2 != null) {
            doubts.addAll(Plausibility.ofAtMost(
                    "cellAreaCm2", cellAreaCm2, "cm²", MASKED * areaCm2, "the whole device's areaCm2"));
        }
        return doubts;
    }
}
