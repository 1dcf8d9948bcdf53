package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.physics.Degradation;
import photocurve.domain.physics.DegradationInput;
import photocurve.domain.physics.JunctionDesign;
import photocurve.domain.physics.JunctionInput;
import photocurve.domain.physics.Losses;
import photocurve.domain.physics.LossesInput;
import photocurve.domain.physics.SpectralInput;
import photocurve.domain.physics.SpectralResponse;
import photocurve.domain.physics.Spectrum;
import photocurve.files.SpectrumFile;
import photocurve.web.Routes;
import photocurve.web.Settings;

/** Where a cell loses power, and what it will do. */
@Routes
@Tag(name = "Physics")
final class PhysicsController {
    private final @Nullable Spectrum operatorSpectrum;

    PhysicsController(Settings settings) {
        Path file = settings.spectrumFile();
        operatorSpectrum = file == null ? null : SpectrumFile.read(file);
    }

    /** Accounts for a cell's losses. What each resistance and diode costs, and how efficiency goes with heat and light. */
    @PostMapping(path = "losses")
    Losses losses(@RequestBody LossesInput input) {
        return Losses.of(input);
    }

    /** Predicts a p-n junction cell. From doping and transport to J0, Voc, fill factor and efficiency. */
    @PostMapping(path = "junction")
    JunctionDesign junction(@RequestBody JunctionInput input) {
        return JunctionDesign.of(input);
    }

    /** Works out a spectral response. EQE, IQE and responsivity, Jsc under a spectrum, and the mismatch factor. */
    @PostMapping(path = "spectral-response")
    SpectralResponse spectralResponse(@RequestBody SpectralInput input) {
        return SpectralResponse.of(input, operatorSpectrum);
    }

    /** Predicts radiation damage. A diode's constants against fluence, with curves and remaining power at any fluence. */
    @PostMapping(path = "degradation")
    Degradation degradation(@RequestBody DegradationInput input) {
        return Degradation.of(input);
    }
}
