package photocurve.domain.junction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExponentialsTest {
    @Test
    void areWithinTwoUnitsInTheLastPlaceInsideTheTableAndBeyondIt() {
        double[] u = new Random(1).doubles(200_000, -110, 60).toArray();

        double[] e = new Exponentials(u.length).of(1, u, 0);

        assertThat(IntStream.range(0, u.length)
                        .mapToDouble(k -> Math.abs(e[k] - StrictMath.exp(u[k])) / Math.ulp(e[k]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }

    @Test
    void overflowAndUnderflowAsTheLibrarysDo() {
        double[] u = {0, 800, -800, 1e300, -0x1.8p47, -0x3p47, Double.NEGATIVE_INFINITY, Double.NaN};

        assertThat(new Exponentials(u.length).of(1, u, 0))
                .containsExactly(1, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0, 0, 0, Double.NaN);
    }
}
