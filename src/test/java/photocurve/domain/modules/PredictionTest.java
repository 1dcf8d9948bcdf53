package photocurve.domain.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;

class PredictionTest {
    private static final Circuit STC = new Circuit(9.5, 1e-9, 1.1, 1e-6, 2.2, 0.3, 400.0, 25, 72);
    private static final Device DEVICE = new Device(
            STC,
            new LightResponse(0.3, 6, 4, 1.01, 0.05, -0.1),
            new TemperatureResponse(5e-4, 1.12, 1e-4, -3e-4, 4e-3, -2e-3),
            new MeasuredRange(100, 1100, 15, 75));

    private static Prediction predict(Device device, double... pairs) {
        return Prediction.of(PredictionInput.of(
                device,
                IntStream.range(0, pairs.length / 2)
                        .mapToObj(k -> new OperatingConditions(pairs[2 * k], pairs[2 * k + 1]))
                        .toList()));
    }

    /** Stored devices rest on these laws. */
    @Test
    void movesTheCircuitByTheDocumentedLaws() {
        Circuit moved = DEVICE.at(200, 65);

        double n1 = 1.1 * (1 - 40 * 3e-4);
        double growth =
                Math.pow(338.15 / 298.15, 3) * Math.exp(1.124 * (1 / 298.15 - 1 / 338.15) / (n1 * 8.617333262e-5));
        double bright = (1 - 6 * Math.exp(-4)) / (1 - Math.exp(-4));
        assertNear(moved.iphA(), 9.5 * 1.02 * Math.pow(0.2, 1.01), 1e-12);
        assertNear(moved.n1(), n1, 1e-12);
        assertNear(moved.n2(), 2 * n1, 1e-12);
        assertNear(moved.i01A(), 1e-9 * growth * Math.pow(0.2, 0.05), 1e-8);
        assertNear(moved.i02A(), 1e-6 * Math.sqrt(growth), 1e-8);
        assertNear(moved.rsOhm(), 0.3 * 1.16 * Math.pow(0.2, -0.1), 1e-12);
        assertNear(
                moved.rshOhm(), 400 * Math.exp(-0.08) / (0.06 + 0.7 / (bright + (6 - bright) * Math.exp(-0.8))), 1e-12);
    }

    @Test
    void atOneSunTheShuntIsTheCircuitsOwnWhateverItsDarkValue() {
        for (double ratio : new double[] {0.1, 1, 4, 5000}) {
            assertNear(new LightResponse(0.3, ratio, 2, 1, 0, 0).move(STC, 1).rshOhm(), 400, 1e-12);
        }
    }

    @Test
    void nightGivesNoPowerAndIsNoExtrapolation() {
        Prediction night = predict(DEVICE, 0, -5, -3.5, -5, 1e-300, 0);

        assertThat(night.results()).allSatisfy(result -> {
            assertThat(result.keyPoints().pmpW()).isZero();
            assertThat(result.circuit().iphA()).isZero();
            assertThat(result.extrapolated()).isNull();
        });
        assertThat(codes(night.warnings())).doesNotContain(Warning.Code.EXTRAPOLATED);
    }

    @Test
    void powerRisesSteadilyFromDawn() {
        double[] pairs = IntStream.range(0, 160)
                .mapToDouble(k -> k % 2 == 1 ? 10 : 1e-4 * Math.pow(1.11, k))
                .toArray();

        assertThat(predict(DEVICE, pairs).results().stream()
                        .map(Predicted::pmpW)
                        .toList())
                .isSorted()
                .doesNotContain(0.0);
    }

    @Test
    void marksWhatLeavesTheMeasuredRange() {
        Prediction prediction = predict(DEVICE, 100, 15, 50, 25, 1000, 5, 1300, 25, 1000, 80, 1100, 75);

        assertThat(prediction.results())
                .extracting(Predicted::extrapolated)
                .containsExactly(null, true, true, true, true, null);
        assertThat(prediction.warnings()).singleElement().asString().contains("4 of the 6", "100 to 1100 W/m²");
        assertThat(predict(DEVICE, 500, 40).warnings()).isEmpty();
    }

    @Test
    void aDeviceThatWasNeverMeasuredSaysSo() {
        Device unmeasured = new Device(STC, DEVICE.light(), DEVICE.temperature(), null);

        assertThat(codes(predict(unmeasured, 200, 25).warnings())).containsExactly(Warning.Code.ASSUMED);
        assertThat(codes(predict(unmeasured, 1000, 120).warnings())).containsExactly(Warning.Code.EXTRAPOLATED);
    }

    @Test
    void wrongUnitsDoNotPass() {
        Device inPercent = new Device(STC, DEVICE.light(), new TemperatureResponse(0.04, 1.12, 0, 0, 0, 0), null);

        assertThat(codes(predict(DEVICE, 0, 25, 0.8, 25, 1, 25).warnings())).contains(Warning.Code.IMPLAUSIBLE);
        assertThat(codes(predict(inPercent, 1000, 30).warnings())).contains(Warning.Code.IMPLAUSIBLE);
        assertRefused(() -> new OperatingConditions(800, 318), Problem.Code.INVALID_FIELD, "kelvin");
        assertRefused(() -> new OperatingConditions(-9999, 20), Problem.Code.INVALID_FIELD, "irradianceWm2");
    }

    @Test
    void curvesComeOnRequestAndNotAtNight() {
        PredictionInput plain =
                PredictionInput.of(DEVICE, List.of(new OperatingConditions(600, 40), new OperatingConditions(0, 10)));

        List<Predicted> results = Prediction.of(new PredictionInput(DEVICE, plain.conditions(), 5))
                .results();

        Predicted day = results.get(0);
        assertThat(day.curve().voltageV()).hasSize(5).endsWith(day.keyPoints().vocV());
        assertThat(day.curve().irradianceWm2()).isEqualTo(600);
        assertThat(day.curve().temperatureC()).isEqualTo(40);
        assertThat(results.get(1).curve()).isNull();
    }
}
