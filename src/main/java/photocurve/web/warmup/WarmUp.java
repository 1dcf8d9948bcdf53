package photocurve.web.warmup;

import java.util.Map;
import java.util.Random;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;
import photocurve.web.Settings;
import photocurve.web.guards.OwnCalls;
import tools.jackson.databind.json.JsonMapper;

/** Plays a line's calls, so that their code is compiled before the first cell. Readiness turns on when this returns. */
@Component
final class WarmUp implements ApplicationRunner {
    private final Settings settings;
    private final JsonMapper mapper;
    private final OwnCalls calls;

    WarmUp(Settings settings, JsonMapper mapper, OwnCalls calls) {
        this.settings = settings;
        this.mapper = mapper;
        this.calls = calls;
    }

    @Override
    public void run(ApplicationArguments arguments) throws Exception {
        if (settings.warmUp().isZero()) {
            return;
        }
        Random random = new Random(1);
        long endNs = System.nanoTime() + settings.warmUp().toNanos();
        try (OwnCalls.Line line = calls.open()) {
            while (System.nanoTime() - endNs < 0) {
                line.post("fit", mapper.writeValueAsBytes(Map.of("curve", cell(random))));
            }
        }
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
