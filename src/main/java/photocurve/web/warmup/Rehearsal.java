package photocurve.web.warmup;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Bulk;
import photocurve.domain.silicon.Wafer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Made-up calls of a line. They vary, since the compiler throws its work away at a branch that it has not seen taken. */
final class Rehearsal {
    private static final int ROUNDS = 4;
    private static final double AREA_CM2 = 330;
    private static final double FLASH_S = 0.04;
    private static final String RECIPE = """
            {"id": "warm-up", "model": "SILICON",
             "translation": {"target": {}, "coefficients":
                 {"alphaAPerK": 0.006, "betaVPerK": -0.0019, "rsOhm": 0.0012, "kappaOhmPerK": 0}},
             "calibration": {"currentFactor": 0.99, "voltageOffsetV": -0.0004, "seriesResistanceOhm": 0.0001},
             "limits": [{"quantity": "RSH", "min": 20}, {"quantity": "REVERSE_CURRENT", "voltageV": -12, "max": 1}],
             "grades": [{"name": "A", "limits": [{"quantity": "EFFICIENCY", "min": 0.245}]}, {"name": "B"}]}""";

    private final Random random = new Random(1);
    private final JsonMapper mapper;
    private final JsonNode recipe;

    record Call(String route, byte[] body) {}

    Rehearsal(JsonMapper mapper) {
        this.mapper = mapper;
        recipe = mapper.readTree(RECIPE);
    }

    /**
     * Without end. A few rounds come again and again, as making one up costs more than answering it. Each is made when its
     * turn first comes, so that readiness does not wait for all of them.
     */
    Stream<Call> calls() {
        List<List<Call>> rounds = new ArrayList<>();
        return IntStream.iterate(0, k -> (k + 1) % ROUNDS)
                .mapToObj(k -> {
                    if (k == rounds.size()) {
                        rounds.add(round());
                    }
                    return rounds.get(k);
                })
                .flatMap(List::stream);
    }

    private List<Call> round() {
        List<Call> round = new ArrayList<>();
        List<Curve> lot = Stream.generate(this::slowSweep).limit(100).toList();
        Circuit cell = siliconCell();
        round.add(call(
                "grade", Map.of("recipe", recipe, "cells", List.of(Map.of("light", flash(cell), "dark", dark(cell))))));
        lot.subList(0, 8).forEach(curve -> round.add(call("fit", Map.of("curve", curve))));
        // Code that runs once a curve is optimised only after thousands, and a batch is the quickest way there.
        round.addAll(Collections.nCopies(6, call("fit/batch", Map.of("curves", lot))));
        for (String objective : List.of("CHI_SQUARE", "AREA")) {
            round.add(call(
                    "fit/batch", Map.of("curves", lot.subList(0, 4), "model", "DOUBLE_DIODE", "objective", objective)));
        }
        round.add(call("screen", Map.of("curves", lot.subList(0, 6))));
        return round;
    }

    /** Some clients put a space after each comma and colon. */
    private Call call(String route, Map<String, Object> request) {
        String json = mapper.writeValueAsString(request);
        return new Call(
                route,
                (random.nextBoolean() ? json : json.replace(",", ", ").replace(":", ": "))
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Curve slowSweep() {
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
        double fromV = random.nextBoolean() ? 0 : random.nextDouble(-0.2, 0.05);
        double[] voltageV = Vectors.evenlySpaced(
                fromV, random.nextDouble(0.98, 1.05) * circuit.voltageV(0), random.nextInt(40, 160));
        return read(voltageV, circuit.currentsA(voltageV), random.nextDouble(0.002) * circuit.iphA())
                .withId(Long.toHexString(random.nextLong()));
    }

    /** Its junction alone: {@link #flash} adds the series resistance. */
    private Circuit siliconCell() {
        return new Circuit(
                random.nextDouble(13.5, 13.9),
                random.nextDouble(3e-12, 8e-12),
                1,
                random.nextDouble(3e-7),
                2.0,
                0,
                random.nextDouble(100, 500),
                Constants.STC_TEMPERATURE_C,
                1,
                Wafer.TYPICAL,
                AREA_CM2,
                null);
    }

    /** The junction's voltage rises and falls as a sine, so the current that charges the wafer is explicit. */
    private Curve flash(Circuit junction) {
        double[] timeS = Vectors.evenlySpaced(0, FLASH_S, 401);
        double topV = junction.voltageV(0) + 0.01;
        double rsOhm = random.nextDouble(1e-3, 2e-3);
        double[] voltageV = new double[timeS.length];
        double[] currentA = new double[timeS.length];
        double[] lampWm2 = Vectors.map(timeS, t -> Math.rint(1e4 * (1.01 - t / 2)) / 10);
        for (int k = 0; k < timeS.length; k++) {
            double phase = Math.PI * timeS[k] / FLASH_S;
            double junctionV = topV * Math.sin(phase);
            double rateVPerS = topV * Math.cos(phase) * Math.PI / FLASH_S;
            double capacitanceF = (chargeC(junctionV + 1e-5) - chargeC(junctionV - 1e-5)) / 2e-5;
            currentA[k] = junction.withLight(lampWm2[k] / 1000).currentA(junctionV) - capacitanceF * rateVPerS;
            voltageV[k] = junctionV - rsOhm * currentA[k];
        }
        Curve readings = read(voltageV, currentA, 0.004);
        return new Curve(
                null,
                readings.voltageV(),
                readings.currentA(),
                random.nextDouble(24, 26),
                1,
                1000.0,
                AREA_CM2,
                null,
                null,
                null,
                Vectors.map(timeS, Rehearsal::rounded),
                lampWm2,
                null);
    }

    private static double chargeC(double junctionV) {
        Bulk bulk = Bulk.of(Wafer.TYPICAL, Constants.STC_TEMPERATURE_C);
        double product =
                bulk.intrinsicCm6() * Math.expm1(junctionV / Constants.thermalVoltageV(Constants.STC_TEMPERATURE_C, 1));
        return Bulk.chargeCCm3(AREA_CM2, Wafer.TYPICAL.thicknessUm()) * bulk.excessCm3(product);
    }

    private Curve dark(Circuit junction) {
        double[] voltageV = Vectors.map(Vectors.evenlySpaced(-0.24, 0.73, 120), v -> v < 0 ? 52 * v : v);
        return read(voltageV, junction.withLight(0).currentsA(voltageV), 1e-6);
    }

    private Curve read(double[] voltageV, double[] currentA, double noiseA) {
        return Curve.of(
                Vectors.map(voltageV, Rehearsal::rounded),
                Vectors.map(currentA, i -> rounded(random.nextGaussian(i, noiseA))));
    }

    private static double rounded(double reading) {
        return Math.rint(1e6 * reading) / 1e6;
    }
}
