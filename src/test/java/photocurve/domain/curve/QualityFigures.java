package photocurve.domain.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;

/** Prints the false-alarm rates of docs/curve-quality.md. It runs only when asked for by name. */
class QualityFigures {
    private static final int CURVES = 2000;

    @ParameterizedTest
    @ValueSource(ints = {12, 30, 100, 1000})
    void falseAlarms(int points) {
        Random random = new Random(1);
        List<Curve> exact = QualityTest.healthy(random).stream()
                .map(circuit -> Cells.sweep(circuit, points))
                .toList();
        for (double[] noise : new double[][] {{0.001, 0}, {0.003, 0}, {0.003, 0.003}, {0.005, 0}}) {
            long alarms = IntStream.range(0, CURVES)
                    .mapToObj(k -> QualityTest.scattered(exact.get(k % exact.size()), noise[0], noise[1], random))
                    .filter(curve -> !Sweep.light(curve).warnings().isEmpty())
                    .count();
            System.out.printf("%d points, noise %s: %d of %d%n", points, Arrays.toString(noise), alarms, CURVES);
            assertThat(alarms).isLessThan(CURVES / 20);
        }
    }
}
