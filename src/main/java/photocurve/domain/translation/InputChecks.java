package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.plausibility.Plausibility;

/** Holds a translation's conditions, coefficients and material against the device that was measured. */
final class InputChecks {
    /** Rs drops less than Voc − Vmp at Imp. One that serves a translation may be this many times that. */
    private static final double RESISTANCE_MARGIN = 2;

    /** κ is judged by the resistance that it adds over this span. */
    private static final double SPAN_K = 25;

    /** B1 is about n·kT/q over Voc, and B2 its square. */
    private static final double LARGEST_B = 0.3;

    private InputChecks() {}

    static List<Warning> ofConditions(Measurement from, Conditions to) {
        List<Warning> warnings = new ArrayList<>(Plausibility.ofTemperature("target/temperatureC", to.temperatureC()));
        if (from.irradianceWm2() > 100 * to.irradianceWm2()) {
            warnings.addAll(Plausibility.ofIrradiance("target/irradianceWm2", to.irradianceWm2()));
        }
        if (from.statedTemperatureC() == null) {
            warnings.add(
                    Warning.of(
                            Warning.Code.ASSUMED,
                            "The curve has no temperatureC, so it is moved from 25 °C. Each kelvin that this is off costs about 0.4 %% of Pmp."));
        }
        return warnings;
    }

    /** About those that the method uses. */
    static List<Warning> ofCoefficients(Measurement from, Conditions to, TranslationMethod method, Coefficients given) {
        List<Warning> warnings = new ArrayList<>();
        for (Coefficient coefficient : Coefficient.usedBy(method)) {
            CoefficientTable table = given.table(coefficient);
            if (table != null && !table.covers(to.irradianceWm2())) {
                warnings.add(Warning.of(
                        Warning.Code.EXTRAPOLATED,
                        "The table for %s does not reach %s W/m², so its nearest entry is used.",
                        coefficient.field(),
                        to.irradianceWm2()));
            }
            Double value = given.find(coefficient, to);
            if (value != null) {
                warnings.addAll(ofCoefficient(coefficient, value, from, to));
            }
        }
        return warnings;
    }

    private static List<Warning> ofCoefficient(Coefficient coefficient, double value, Measurement from, Conditions to) {
        KeyPoints points = from.keyPoints();
        String field = coefficient.field();
        double mostOhm = RESISTANCE_MARGIN * (points.vocV() - points.vmpV()) / points.impA();
        String knee = "the curve's own fall from Vmp to Voc leaves room for";
        return switch (coefficient) {
            case ALPHA -> Plausibility.ofAlpha(field, value / (points.iscA() * from.lightRatio(to)));
            case RELATIVE_ALPHA -> Plausibility.ofAlpha(field, value);
            case BETA -> Plausibility.ofBeta(field, value / points.vocV(), from.cellVocV());
            case RELATIVE_BETA -> Plausibility.ofBeta(field, value, from.cellVocV());
            case RS -> Plausibility.ofAtMost(field, value, "Ω", mostOhm, knee);
            case KAPPA -> Plausibility.ofAtMost(field, value, "Ω/K", mostOhm / SPAN_K, knee);
            case B1, B2 -> Plausibility.ofAtMost(field, value, "", LARGEST_B, "any cell has as a fraction");
            case EPSILON -> List.of(); // It is judged as a band gap.
        };
    }

    /** About the band gap, which {@code field} sets. One below Voc is refused: Voc would rise with temperature. */
    static List<Warning> ofMaterial(Measurement from, Conditions to, Material material, String field, boolean assumed) {
        if (from.warmingK(to) == 0) {
            return List.of();
        }
        if (from.cellVocV() >= material.bandGapEv()) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "Voc is %s V a cell, which the band gap (%s V) must exceed. Set %s, or cellsInSeries.",
                    from.cellVocV(),
                    material.bandGapEv(),
                    field);
        }
        List<Warning> warnings = new ArrayList<>(material.doubts(
                from.keyPoints().vocV(), from.cellsInSeries(), from.statedTemperatureC(), from.irradianceWm2()));
        if (assumed) {
            warnings.add(
                    Warning.note(Warning.Code.ASSUMED, "Silicon is assumed. For another material, set %s.", field));
        }
        return warnings;
    }
}
