package photocurve.domain.circuit;

import static java.util.Objects.requireNonNullElse;
import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Internal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.plausibility.Plausibility;

/** What every route says of a circuit that a request brings. */
@Internal
public final class SentCircuit {
    private SentCircuit() {}

    public static List<Warning> warnings(Circuit circuit, Exposure exposure) {
        List<Warning> warnings = new ArrayList<>();
        if (circuit.iphA() == 0) {
            warnings.addAll(Plausibility.ofTemperature("temperatureC", circuit.temperatureC()));
        } else {
            KeyPoints points = circuit.keyPoints(exposure);
            warnings.addAll(points.doubts(circuit.curve(new double[0]).withExposure(exposure)));
            warnings.addAll(Plausibility.ofAtMost(
                    "rsOhm", circuit.rsOhm(), "Ω", points.vocV() / circuit.iphA(), "lets the photocurrent out at 0 V"));
        }
        Double irradianceWm2 = exposure.irradianceWm2();
        if (requireNonNullElse(irradianceWm2, STC_IRRADIANCE_WM2) != STC_IRRADIANCE_WM2
                || circuit.temperatureC() != STC_TEMPERATURE_C) {
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "The circuit's values are taken to be those at %s%s °C already: they are not moved there. For a device under other conditions, use predict.",
                    irradianceWm2 == null ? "" : Text.format("%s W/m² and ", irradianceWm2),
                    circuit.temperatureC()));
        }
        return warnings;
    }
}
