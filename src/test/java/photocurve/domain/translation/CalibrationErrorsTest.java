package photocurve.domain.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.domain.translation.Device.MODULE;
import static photocurve.domain.translation.Device.STC;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.numerics.Vectors;

class CalibrationErrorsTest {
    private static final int TRIALS = 150;

    /** The truth is what the same curves give without noise. */
    @ParameterizedTest
    @CsvSource({
        "SANDSTROM, 0.02, 0, 0",
        "SANDSTROM, 0, 0.05, 0",
        "SANDSTROM, 0.005, 0.02, 0.5",
        "IEC_60891_2, 0.005, 0.02, 0.5"
    })
    void intervalsHoldTheTruth(TranslationMethod method, double noiseA, double noiseV, double noiseK) {
        Random random = new Random(4);
        List<Curve> exact = MODULE.outdoors(20, random);
        Coefficients truth = found(exact, method).coefficients();
        List<Calibration> trials = Stream.generate(() -> exact.stream()
                        .map(curve -> curve.withPoints(
                                        Vectors.map(curve.voltageV(), v -> v + noiseV * random.nextGaussian()),
                                        Vectors.map(curve.currentA(), i -> i + noiseA * random.nextGaussian()))
                                .withTemperatureC(curve.temperatureC() + noiseK * random.nextGaussian()))
                        .toList())
                .limit(TRIALS)
                .map(curves -> found(curves, method))
                .toList();
        for (Coefficient c : Coefficient.foundFor(method)) {
            long held = trials.stream()
                    .filter(trial -> Math.abs(trial.coefficients().get(c, STC) - truth.get(c, STC))
                            <= 1.96 * trial.standardErrors().get(c, STC))
                    .count();
            assertThat((double) held / TRIALS).as(c.field()).isGreaterThan(0.9);
        }
    }

    private static Calibration found(List<Curve> curves, TranslationMethod method) {
        return Calibration.of(new CalibrationInput(Lot.of(curves), method, STC, null, null));
    }
}
