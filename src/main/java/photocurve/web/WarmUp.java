package photocurve.web;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;
import tools.jackson.databind.json.JsonMapper;

/** Runs a station's work until it is compiled. Spring turns readiness on when this returns. */
@Component
final class WarmUp implements ApplicationRunner {
    private final Settings settings;
    private final JsonMapper mapper;

    WarmUp(Settings settings, JsonMapper mapper) {
        this.settings = settings;
        this.mapper = mapper;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        // The operator's limits may be below the example's size.
        Settings unlimited = settings.withoutCounts();
        byte[] request = Examples.request("fit");
        Model[] models = Model.values();
        long endNs = System.nanoTime() + settings.warmUp().toNanos();
        for (int k = 0; System.nanoTime() - endNs < 0; k++) {
            Curve curve = Json.read(new ByteArrayInputStream(request), FitController.FitInput.class, unlimited)
                    .curve();
            Fit fit = Fitter.fit(curve, FitOptions.of(models[k % models.length], Objective.CHI_SQUARE));
            mapper.writeValueAsBytes(List.of(fit, Characteristics.of(Sweep.light(curve))));
            if (k % 100 == 0) {
                mapper.writeValueAsBytes(
                        Screening.of(Lot.of(List.of(curve)), FitOptions.DEFAULT, ScreenOptions.DEFAULT));
            }
        }
    }
}
