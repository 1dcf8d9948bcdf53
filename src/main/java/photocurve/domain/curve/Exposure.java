package photocurve.domain.curve;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Require;

/**
 * What is known of the light that falls on a device.
 *
 * @param irradianceWm2 The measured irradiance, in W/m².
 * @param areaCm2 The area of the whole device, in cm².
 * @param calibratedIscA The device's short-circuit current at 1000 W/m², in A.
 * @param cellAreaCm2 The area of one cell of a module, in cm².
 */
public record Exposure(
        @Nullable Double irradianceWm2,
        @Nullable Double areaCm2,
        @Nullable Double calibratedIscA,
        @Nullable Double cellAreaCm2) {
    public static final Exposure UNKNOWN = new Exposure(null, null, null);

    public Exposure {
        check(irradianceWm2, areaCm2, calibratedIscA, cellAreaCm2);
    }

    public Exposure(@Nullable Double irradianceWm2, @Nullable Double areaCm2, @Nullable Double calibratedIscA) {
        this(irradianceWm2, areaCm2, calibratedIscA, null);
    }

    static void check(
            @Nullable Double irradianceWm2,
            @Nullable Double areaCm2,
            @Nullable Double calibratedIscA,
            @Nullable Double cellAreaCm2) {
        Require.nonNegative("irradianceWm2", irradianceWm2);
        Require.positive("areaCm2", areaCm2);
        Require.positive("cellAreaCm2", cellAreaCm2);
        Require.positive("calibratedIscA", calibratedIscA);
        Require.notBoth("calibratedIscA", calibratedIscA, "irradianceWm2", irradianceWm2);
    }

    /** The irradiance on a lit device: as measured, or in proportion to its current (Mártil, Section 4.2). */
    public @Nullable Double irradianceWm2(double iscA) {
        if (calibratedIscA != null) {
            return Constants.STC_IRRADIANCE_WM2 * iscA / calibratedIscA;
        }
        return irradianceWm2 != null && irradianceWm2 >= 1 / Require.LARGEST ? irradianceWm2 : null;
    }
}
