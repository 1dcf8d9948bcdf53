package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.modules.DatasheetDevice;
import photocurve.domain.modules.DatasheetInput;
import photocurve.domain.modules.MatrixFit;
import photocurve.domain.modules.MatrixInput;
import photocurve.domain.modules.Prediction;
import photocurve.domain.modules.PredictionInput;
import photocurve.domain.modules.Shading;
import photocurve.domain.modules.ShadingInput;
import photocurve.files.devices.ImportedDevice;
import photocurve.files.devices.ImportedMatrix;
import photocurve.files.devices.MatrixReader;
import photocurve.files.devices.PanReader;
import photocurve.web.Routes;
import photocurve.web.Settings;
import photocurve.web.StationUpTo;
import photocurve.web.json.Upload;

/** A module at other conditions, and in shade. */
@Routes
@Tag(name = "Modules")
final class ModuleController {
    /** The file says all that is needed. */
    record NoOptions() {}

    private final long maxBytes;

    ModuleController(Settings limits) {
        maxBytes = limits.maxBody().toBytes();
    }

    /** Makes a device from a datasheet. It meets the key points and the three temperature coefficients exactly. */
    @PostMapping(path = "extract/datasheet")
    DatasheetDevice extractDatasheet(@RequestBody DatasheetInput input) {
        return DatasheetDevice.of(input);
    }

    /** Fits a device to a matrix. From key points at several irradiances and temperatures, with the error at each. */
    @PostMapping(path = "fit/matrix")
    @StationUpTo(kiB = 8)
    MatrixFit fitMatrix(@RequestBody MatrixInput input) {
        return MatrixFit.of(input);
    }

    /** Reads a matrix for fit/matrix. The body is a text table or a workbook, with a row a point or a block a quantity. */
    @PostMapping(path = "import/matrix", consumes = MediaType.ALL_VALUE)
    ImportedMatrix importMatrix(Upload<NoOptions> upload) {
        return MatrixReader.read(upload.files().get(0).content(), maxBytes);
    }

    /** Reads a device from PVsyst. The body is a module's PAN file, in text form. */
    @PostMapping(path = "import/pan", consumes = MediaType.ALL_VALUE)
    ImportedDevice importPan(Upload<NoOptions> upload) {
        return PanReader.read(upload.files().get(0).content(), maxBytes);
    }

    /** Predicts a device at other conditions. Key points and circuit for each, be they one or a year's hours. */
    @PostMapping(path = "predict")
    @StationUpTo(kiB = 8)
    Prediction predict(@RequestBody PredictionInput input) {
        return Prediction.of(input);
    }

    /** Simulates a module in shade. Its stepped curve, every maximum of power, and the cell that gets hottest. */
    @PostMapping(path = "simulate/shading")
    @StationUpTo(kiB = 2)
    Shading simulateShading(@RequestBody ShadingInput input) {
        return Shading.of(input);
    }
}
