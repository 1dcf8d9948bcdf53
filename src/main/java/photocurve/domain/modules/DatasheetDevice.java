package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.plausibility.Plausibility;

/**
 * The device that meets a datasheet's key points and its three temperature coefficients.
 *
 * @param device For predict; its circuit is for simulate and simulate/shading.
 * @param keyPoints The device's own, at 25 °C and 1000 W/m².
 * @param warnings What was assumed, and what is implausible.
 */
public record DatasheetDevice(Device device, KeyPoints keyPoints, List<Warning> warnings) {

    public static DatasheetDevice of(DatasheetInput input) {
        Datasheet sheet = input.datasheet();
        Material material = input.material();
        List<Warning> warnings = new ArrayList<>(sheet.doubts(material));
        TypicalDiode typical =
                TypicalDiode.of(material, sheet.vocV(), sheet.cellsInSeries(), STC_TEMPERATURE_C, STC_IRRADIANCE_WM2);
        DatasheetCircuit found = DatasheetCircuit.of(sheet, typical.slopeV());
        Device device = device(found, typical, warnings);

        double ideality = typical.ideality() * found.slopeV() / typical.slopeV();
        warnings.addAll(
                Plausibility.ofIdeality(ideality, sheet.vocV() / typical.junctions(), STC_TEMPERATURE_C, warnings));
        warnings.add(Warning.note(
                Warning.Code.ASSUMED,
                "A datasheet says nothing of dim light, where power may be off by several percent, and a thin film's by tens. The ideality factor is"
                        + " taken as %s, %s.",
                ideality,
                found.slopeV() < typical.slopeV()
                        ? "the largest that needs no negative resistance"
                        : "as usual for " + (material.assumesSilicon() ? "silicon" : "this material")));
        return new DatasheetDevice(device, device.circuit().keyPoints(), List.copyOf(warnings));
    }

    private static Device device(DatasheetCircuit found, TypicalDiode typical, List<Warning> doubts) {
        // A knee that had to be sharpened says nothing of how Voc falls with the light, so that keeps the usual rate.
        LightResponse light =
                LightResponse.USUAL.withSaturationExponent(Math.max(-2, 1 - typical.slopeV() / found.slopeV()));
        try {
            TemperatureResponse temperature = new DatasheetWarming(found.sheet(), found).response();
            return new Device(found.circuit(), light, temperature, null);
        } catch (Refusal outOfRange) {
            throw Plausibility.explained(
                    new Refusal(
                            Problem.Code.NO_SOLUTION,
                            "No module has these key points and temperature coefficients together. Check their signs and units."),
                    doubts);
        }
    }
}
