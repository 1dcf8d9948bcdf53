package photocurve.domain.physics;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.KeyPoints;

/**
 * How the key points move with temperature, by the material's laws. The resistances are taken as constant.
 *
 * @param vocVPerK dVoc/dT, in V/K.
 * @param approximateVocVPerK An ideal diode's (Voc − Eg/q)/T − γ·k/q, over all cells in series, in V/K.
 * @param iscAPerK dIsc/dT, in A/K.
 * @param pmpWPerK dPmp/dT, in W/K.
 * @param relativeVocPerK dVoc/dT over Voc, in 1/K.
 * @param relativeIscPerK dIsc/dT over Isc, in 1/K.
 * @param relativeFillFactorPerK dFF/dT over the fill factor, in 1/K.
 * @param relativePmpPerK dPmp/dT over Pmp, in 1/K.
 */
public record TemperatureCoefficients(
        double vocVPerK,
        double approximateVocVPerK,
        double iscAPerK,
        double pmpWPerK,
        double relativeVocPerK,
        double relativeIscPerK,
        double relativeFillFactorPerK,
        double relativePmpPerK) {

    /** Half the step of the central differences. */
    private static final double STEP_K = 0.01;

    static @Nullable TemperatureCoefficients of(
            Circuit circuit, KeyPoints points, @Nullable Material sent, List<Warning> warnings) {
        Material material = requireNonNullElse(sent, Material.SILICON);
        double temperatureC = circuit.temperatureC();
        int cells = circuit.cellsInSeries();
        double deficit = (material.bandGapEv() * cells - points.vocV()) / circuit.thermalVoltageV();
        if (deficit <= 0
                || (sent == null
                        && material.vocRange()
                                .isExceededBy(points.vocV() / cells, temperatureC, points.irradianceWm2()))) {
            warnings.add(Warning.note(
                    Warning.Code.NOT_COMPUTED,
                    "A Voc of %s V a cell is too high for %s, so the temperature coefficients are left out. Send the"
                            + " device's material, or check cellsInSeries.",
                    points.vocV() / cells,
                    sent == null ? "silicon" : "this band gap"));
            return null;
        }
        warnings.addAll(material.doubts(points.vocV(), cells, temperatureC, points.irradianceWm2()));
        if (material.assumesSilicon() && circuit.wafer() == null) {
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "The temperature coefficients are for silicon. Send material/name for another."));
        }
        KeyPoints colder = material.at(circuit, temperatureC - STEP_K).keyPoints();
        KeyPoints warmer = material.at(circuit, temperatureC + STEP_K).keyPoints();
        ToDoubleFunction<ToDoubleFunction<KeyPoints>> relative =
                value -> Math.log(value.applyAsDouble(warmer) / value.applyAsDouble(colder)) / (2 * STEP_K);
        double voc = relative.applyAsDouble(KeyPoints::vocV);
        double isc = relative.applyAsDouble(KeyPoints::iscA);
        double pmp = relative.applyAsDouble(KeyPoints::pmpW);
        return new TemperatureCoefficients(
                voc * points.vocV(),
                -(deficit + material.gamma()) * circuit.thermalVoltageV() / Constants.kelvin(temperatureC),
                isc * points.iscA(),
                pmp * points.pmpW(),
                voc,
                isc,
                pmp - voc - isc,
                pmp);
    }
}
