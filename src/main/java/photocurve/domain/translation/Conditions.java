package photocurve.domain.translation;

import photocurve.domain.Default;
import photocurve.domain.Require;

/**
 * The light and temperature that a device works under.
 *
 * @param irradianceWm2 The irradiance, in W/m².
 * @param temperatureC The cell temperature, in °C.
 */
public record Conditions(@Default("1000") double irradianceWm2, @Default("25") double temperatureC) {
    public Conditions {
        Require.positive("irradianceWm2", irradianceWm2);
        Require.temperatureC(temperatureC);
    }
}
