package photocurve.domain.modules;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;

/**
 * A device at one irradiance and temperature, or the problem with those.
 *
 * @param keyPoints With the irradiance. In the dark, all are 0.
 * @param circuit With the temperature.
 * @param curve If points were asked for, and there is light.
 * @param extrapolated True where there is light, and the conditions lie outside the device's range.
 * @param problem Why there are no key points.
 */
public record Predicted(
        @Nullable KeyPoints keyPoints,
        @Nullable Circuit circuit,
        @Nullable Curve curve,
        @Nullable Boolean extrapolated,
        @Nullable Problem problem) {
    private static final KeyPoints NIGHT = new KeyPoints(0, 0, 0, 0, 0, 0, null, null, 0.0);

    /** Less than starlight: what a weather model's rounding leaves of 0. */
    private static final double DARK_WM2 = 1e-6;

    static Predicted of(Device device, OperatingConditions at, @Nullable Integer points) {
        double irradianceWm2 = at.irradianceWm2();
        if (irradianceWm2 < DARK_WM2) {
            return new Predicted(NIGHT, device.at(0, at.temperatureC()), null, null, null);
        }
        Circuit circuit = device.at(irradianceWm2, at.temperatureC());
        Exposure exposure = new Exposure(irradianceWm2, null, null, circuit.cellAreaCm2());
        KeyPoints keyPoints = circuit.keyPoints(exposure);
        Curve curve = points == null
                ? null
                : circuit.curve(Vectors.evenlySpaced(0, keyPoints.vocV(), points))
                        .withExposure(exposure);
        boolean inside = device.range().holds(irradianceWm2, at.temperatureC());
        return new Predicted(keyPoints, circuit, curve, inside ? null : true, null);
    }

    double pmpW() {
        return keyPoints == null ? 0 : keyPoints.pmpW();
    }
}
