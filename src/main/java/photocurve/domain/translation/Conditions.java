package photocurve.domain.translation;

import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Require;

/**
 * The light and temperature that a device works under.
 *
 * @param irradianceWm2 The irradiance, in W/m².
 * @param temperatureC The cell temperature, in °C.
 */
public record Conditions(
        @Default("1000") double irradianceWm2,
        @Default("25") double temperatureC) {
    static final Conditions STC = new Conditions(Constants.STC_IRRADIANCE_WM2, Constants.STC_TEMPERATURE_C);

    public Conditions {
        Require.positive("irradianceWm2", irradianceWm2);
        Require.temperatureC(temperatureC);
    }
}
