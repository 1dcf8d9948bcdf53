package photocurve.web.routes;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;
import photocurve.web.Settings;
import photocurve.web.json.FiniteAnswers;
import photocurve.web.json.Json;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs a line's work from JSON to JSON, so that it is compiled before the first cell. It uses one core, and leaves the
 * rest to the compiler. Spring turns readiness on when this returns.
 */
@Component
final class WarmUp implements ApplicationRunner {
    private static final int CELLS = 100;

    private final Settings settings;
    private final JsonMapper mapper;

    WarmUp(Settings settings, JsonMapper mapper) {
        this.settings = settings;
        this.mapper = mapper;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        Random random = new Random(1);
        long endNs = System.nanoTime() + settings.warmUp().toNanos();
        while (System.nanoTime() - endNs < 0) {
            List<Curve> curves =
                    Stream.generate(() -> cell(random)).limit(CELLS).toList();
            String compact = mapper.writeValueAsString(Map.of("curves", curves, "model", Model.SINGLE_DIODE));
            String spaced = compact.replace(",", ", ").replace(":", ": ");
            byte[] request = (random.nextBoolean() ? compact : spaced).getBytes(StandardCharsets.UTF_8);
            for (int repeat = 0; repeat < 10; repeat++) {
                answer(request);
            }
            Model model = any(Model.values(), random);
            Objective objective = any(Objective.values(), random);
            // As an entry of a lot, a cell that this model cannot follow is no failure.
            Lot first = Lot.of(curves.subList(0, 1));
            mapper.writeValueAsBytes(
                    first.map(curve -> Screening.of(first, FitOptions.of(model, objective), ScreenOptions.DEFAULT)));
        }
    }

    private void answer(byte[] request) {
        // The operator's limits may be below the size of this lot.
        FitController.BatchInput input =
                Json.read(new ByteArrayInputStream(request), FitController.BatchInput.class, settings.withoutCounts());
        List<Batch.BatchResult> results = new ArrayList<>();
        for (Lot.Entry<Curve> cell : input.curves().entries()) {
            results.addAll(Batch.fit(new Lot(List.of(cell), List.of()), input.options())
                    .results());
        }
        Batch batch = new Batch(results, List.of());
        if (FiniteAnswers.isFinite(batch)) {
            mapper.writeValue(OutputStream.nullOutputStream(), batch);
        }
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    /** Cells and sweeps vary, since the compiler throws its work away on meeting a branch that it has not seen taken. */
    private static Curve cell(Random random) {
        Circuit circuit = new Circuit(
                random.nextDouble(2, 10),
                random.nextDouble(1e-12, 1e-10),
                1,
                random.nextDouble(1e-5),
                2.0,
                random.nextDouble(0.008),
                random.nextDouble(2, 50),
                Constants.STC_TEMPERATURE_C,
                1);
        double vocV = circuit.voltageV(0);
        double fromV = random.nextBoolean() ? 0 : random.nextDouble(-0.2, 0.05);
        Curve exact = circuit.curve(
                Vectors.evenlySpaced(fromV, random.nextDouble(0.98, 1.05) * vocV, random.nextInt(40, 160)));
        double noiseA = random.nextDouble(0.002) * circuit.iphA();
        return exact.withPoints(
                        Vectors.map(exact.voltageV(), v -> Math.rint(1e6 * v) / 1e6),
                        Vectors.map(exact.currentA(), i -> Math.rint(1e6 * random.nextGaussian(i, noiseA)) / 1e6))
                .withId(Long.toHexString(random.nextLong()));
    }
}
