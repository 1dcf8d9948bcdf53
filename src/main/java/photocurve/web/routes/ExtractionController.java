package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.extraction.DarkFit;
import photocurve.domain.extraction.DarkInput;
import photocurve.domain.extraction.Extraction;
import photocurve.domain.extraction.ExtractionInput;
import photocurve.domain.extraction.SeriesResistance;
import photocurve.domain.extraction.SeriesResistanceInput;
import photocurve.web.Routes;

/** Parameters in closed form, from dark curves and from several curves together. */
@Routes
@Tag(name = "Extraction")
final class ExtractionController {
    /** Extracts a circuit in closed form. One diode without a shunt, from three key points or a curve, with worst-case errors. */
    @PostMapping(path = "extract")
    Extraction extract(@RequestBody ExtractionInput input) {
        return Extraction.of(input);
    }

    /** Analyses a dark curve. A fit, stepwise estimates, the three currents and the local ideality. */
    @PostMapping(path = "extract/dark")
    DarkFit extractDark(@RequestBody DarkInput input) {
        return DarkFit.of(input);
    }

    /** Finds the series resistance without a model. From light levels, light against dark, or Suns-Voc. */
    @PostMapping(path = "extract/series-resistance")
    SeriesResistance extractSeriesResistance(@RequestBody SeriesResistanceInput input) {
        return SeriesResistance.of(input);
    }
}
