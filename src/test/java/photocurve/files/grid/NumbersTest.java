package photocurve.files.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(3);
        for (int k = 0; k < 20_000; k++) {
            String pattern = "%" + (random.nextBoolean() ? "+." : ".") + random.nextInt(18) + "feE".charAt(k % 3);
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            String text = String.format(Locale.ROOT, pattern, value);
            assertThat(Numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(Numbers.parse(text.replace('.', ','))).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".5", "5.", "5.e3", "1e0005", "1e-400", "1e18446744073709551617"})
    void readsTheEdgesOfTheNotation(String text) {
        assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "-", "+.", "1e", "1e+", ".e1", "1e1.5", "1.2.3", "1-2", "--1"})
    void findsNoNumberIn(String text) {
        assertThat(Numbers.parse(text)).isNaN();
    }
}
