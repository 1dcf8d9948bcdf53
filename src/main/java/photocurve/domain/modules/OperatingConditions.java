package photocurve.domain.modules;

import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.plausibility.Plausibility;

/**
 * The light and temperature of one moment, by day or night.
 *
 * @param irradianceWm2 The irradiance that reaches the cells, in W/m². A sensor's offset at night, down to −50, counts
 *     as 0.
 * @param temperatureC The temperature of the cells, not of the air, in °C.
 */
public record OperatingConditions(double irradianceWm2, double temperatureC) {
    /** Anything lower marks a missing reading, as −99 and −9999 do. */
    private static final double LOWEST_OFFSET_WM2 = -50;

    public OperatingConditions {
        Require.between("irradianceWm2", irradianceWm2, LOWEST_OFFSET_WM2, Require.LARGEST);
        requireCelsius(temperatureC);
    }

    /** No device's laws hold at a temperature in kelvin, so it is refused and not merely doubted. */
    static void requireCelsius(double temperatureC) {
        Require.temperatureC(temperatureC);
        if (!Plausibility.ofTemperature("temperatureC", temperatureC).isEmpty()) {
            throw Refusal.invalid(
                    "temperatureC", "is %s, hotter than modules are run. Send °C, not kelvin", temperatureC);
        }
    }
}
