package photocurve.domain.plausibility;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Internal;
import photocurve.domain.Text;

/**
 * The open-circuit voltages that one working junction of a material gives, at 25 °C and one sun.
 *
 * @param material As a message names it.
 * @param bandGapEv Extrapolated to 0 K, where Voc would reach it.
 */
@Internal
public record VocRange(String material, double bandGapEv, double lowestV, double highestV) {
    /** Poor silicon is the lowest in use, and still above half of the best. A stack that counts as one cell is highest. */
    public static final VocRange ANY = new VocRange("a solar cell", 1.2, 0.47, 5);

    /** Voc follows the light with an ideality factor between these. */
    static final double AUGER_IDEALITY = 2.0 / 3;

    private static final double DEFECT_IDEALITY = 1.5;

    /** For a material that is known by its gap alone: wide shares of that. */
    public static VocRange ofBandGap(double bandGapEv) {
        return new VocRange(Text.format("a band gap of %s eV", bandGapEv), bandGapEv, 0.3 * bandGapEv, 0.9 * bandGapEv);
    }

    /** Widened on the side towards which the gap moves. */
    public VocRange withBandGap(double otherEv) {
        double widerV = otherEv - bandGapEv;
        return new VocRange(material, otherEv, lowestV + Math.min(0, widerV), highestV + Math.max(0, widerV));
    }

    public boolean isExceededBy(double cellVocV, double temperatureC, @Nullable Double irradianceWm2) {
        return cellVocV > highestV(temperatureC, irradianceWm2);
    }

    /** A poor cell may gain nothing more below freezing. */
    double lowestV(double temperatureC, @Nullable Double irradianceWm2) {
        double suns = suns(irradianceWm2);
        return moved(lowestV, Math.max(0, temperatureC), suns, suns < 1 ? DEFECT_IDEALITY : AUGER_IDEALITY);
    }

    private double highestV(double temperatureC, @Nullable Double irradianceWm2) {
        double suns = suns(irradianceWm2);
        return highestV > bandGapEv
                ? highestV
                : moved(highestV, temperatureC, suns, suns < 1 ? AUGER_IDEALITY : DEFECT_IDEALITY);
    }

    /** One where the irradiance is not known. */
    static double suns(@Nullable Double irradianceWm2) {
        return irradianceWm2 == null || irradianceWm2 <= 0 ? 1 : irradianceWm2 / Constants.STC_IRRADIANCE_WM2;
    }

    /** By a saturation current that goes with T³·exp(−Eg/kT). */
    private double moved(double atStcV, double temperatureC, double suns, double ideality) {
        double warming = Constants.kelvin(temperatureC) / Constants.kelvin(Constants.STC_TEMPERATURE_C);
        return bandGapEv
                - warming * (bandGapEv - atStcV)
                + Constants.thermalVoltageV(temperatureC, 1) * (ideality * Math.log(suns) - 3 * Math.log(warming));
    }
}
