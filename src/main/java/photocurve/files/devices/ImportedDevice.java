package photocurve.files.devices;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.modules.Datasheet;
import photocurve.domain.modules.Device;

/**
 * The module of a PVsyst PAN file.
 *
 * @param name Its maker and model, if the file names them.
 * @param device For predict; its circuit is for simulate and simulate/shading.
 * @param keyPoints The device's own, at 25 °C and 1000 W/m².
 * @param datasheet The maker's figures, if the file states them all.
 * @param bypassDiodes Their number, if the file states it.
 * @param warnings What was assumed or left out, and where the file contradicts itself.
 */
public record ImportedDevice(
        @Nullable String name,
        Device device,
        KeyPoints keyPoints,
        @Nullable Datasheet datasheet,
        @Nullable Integer bypassDiodes,
        List<Warning> warnings) {}
