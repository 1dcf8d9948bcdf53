package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.translation.Calibration;
import photocurve.domain.translation.CalibrationInput;
import photocurve.domain.translation.Translated;
import photocurve.domain.translation.TranslationInput;
import photocurve.web.Routes;

/** Curves under other light and temperature. */
@Routes
@Tag(name = "Translation")
final class TranslationController {
    /** Translates a curve. Moves it to another irradiance and temperature, or interpolates between several. */
    @PostMapping(path = "translate")
    Translated translate(@RequestBody TranslationInput input) {
        return Translated.of(input);
    }

    /** Finds a device's translation coefficients. From curves under several conditions, as scattered as outdoor data. */
    @PostMapping(path = "translate/coefficients")
    Calibration translateCoefficients(@RequestBody CalibrationInput input) {
        return Calibration.of(input);
    }
}
