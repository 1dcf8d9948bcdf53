package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.plausibility.Plausibility;

/**
 * A module or cell at any light and temperature. Store it as it is, and send it to predict.
 *
 * @param circuit The circuit at 25 °C and 1000 W/m², without a wafer.
 * @param light How the circuit moves with light.
 * @param temperature How the circuit moves with temperature.
 * @param measured The conditions that were measured, for a device from a matrix.
 */
public record Device(
        Circuit circuit,
        @Default("{}") LightResponse light,
        TemperatureResponse temperature,
        @Nullable MeasuredRange measured) {
    private static final MeasuredRange RATED = new MeasuredRange(0, 1500, -40, 85);

    public Device {
        Require.positive("circuit/iphA", circuit.iphA());
        if (circuit.temperatureC() != STC_TEMPERATURE_C) {
            throw Refusal.invalid("circuit/temperatureC", "must be 25, not %s", circuit.temperatureC());
        }
        if (circuit.wafer() != null) {
            throw Refusal.invalid("circuit/wafer", "cannot be part of a device, whose laws move diodes alone");
        }
    }

    /** The circuit at an irradiance, which may be 0, and a cell temperature. */
    public Circuit at(double irradianceWm2, double temperatureC) {
        Require.nonNegative("irradianceWm2", irradianceWm2);
        Require.temperatureC(temperatureC);
        try {
            return light.move(temperature.move(circuit, temperatureC), irradianceWm2 / STC_IRRADIANCE_WM2);
        } catch (Refusal outOfRange) {
            // It names a field of the moved circuit, which nobody sent.
            throw Refusal.notFinite();
        }
    }

    /** The range that was measured, or else the one in which modules are made to work. */
    MeasuredRange range() {
        return measured == null ? RATED : measured;
    }

    /** What is implausible in how it answers temperature. */
    List<Warning> doubts() {
        double betaPerK = perK(moved -> moved.voltageV(0));
        String subject = "The device's temperature law";
        List<Warning> doubts = new ArrayList<>(Plausibility.ofAlpha(subject, temperature.alphaPerK()));
        doubts.addAll(Plausibility.ofBeta(subject, betaPerK, circuit.voltageV(0) / circuit.cellsInSeries()));
        doubts.addAll(
                Plausibility.ofGamma(subject, perK(moved -> moved.keyPoints().pmpW())));
        return doubts;
    }

    /** The relative change of a quantity with temperature at the standard conditions, in 1/K. */
    double perK(ToDoubleFunction<Circuit> quantity) {
        return Math.log(quantity.applyAsDouble(at(STC_IRRADIANCE_WM2, STC_TEMPERATURE_C + 0.5))
                / quantity.applyAsDouble(at(STC_IRRADIANCE_WM2, STC_TEMPERATURE_C - 0.5)));
    }
}
