package photocurve.web.json;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;
import photocurve.domain.Problem;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.web.Settings;

class JsonTest {
    private static final Settings SIX_POINTS =
            new Settings(DataSize.ofMegabytes(1), 6, 6, 6, Duration.ofSeconds(1), Duration.ZERO, Duration.ZERO, null);
    private static final String GOOD = "{'voltageV': [0, 1], 'currentA': [1, 0], 'timeS': [0, 1]}";

    record Cell(@Nullable String id, Curve light, Lot.@Nullable Entry<Curve> dark) {}

    record Cells(List<Lot.Entry<Cell>> cells) {}

    private static <T> T read(String json, Class<T> record) {
        byte[] bytes = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return Json.read(new ByteArrayInputStream(bytes), record, SIX_POINTS);
    }

    record Readings(double[] values) {}

    private static double[] readings(String numbers, Charset charset) {
        byte[] bytes = ("{\"values\": [" + numbers + "]}" + " ".repeat(30)).getBytes(charset);
        return Json.read(new ByteArrayInputStream(bytes), Readings.class, SIX_POINTS.withoutCounts())
                .values();
    }

    @Test
    void everyNumberIsReadToTheNearestDouble() {
        Random random = new Random(1990);
        List<String> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(-2, 20)))
                .map(number -> random.nextInt(8) == 0 ? number.toString() : number.toPlainString())
                .limit(50_000)
                .toList();
        double[] expected = numbers.stream().mapToDouble(Double::parseDouble).toArray();

        for (String separator : List.of(",", ", ", " ,\n")) {
            assertThat(readings(String.join(separator, numbers), StandardCharsets.UTF_8))
                    .isEqualTo(expected);
        }
        assertThat(readings("1, 2.5", StandardCharsets.UTF_16LE)).containsExactly(1, 2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01", "-01", "1.", ".5", "-.5", "-", "1.2.3", "+1", "1 2", "", "1-", "00.5", "1e"})
    void whatIsNoJsonNumberIsRefusedAmongOthers(String number) {
        assertRefused(
                () -> readings("1, 2, " + number + ", 3", StandardCharsets.UTF_8), Problem.Code.MALFORMED_REQUEST);
    }

    @Test
    void aDefaultThatIsTakenLeavesItsMark() {
        assertThat(read(GOOD, Curve.class).temperatureAssumed()).isTrue();
        assertThat(read(GOOD.replace("}", ", 'temperatureC': 25}"), Curve.class).temperatureAssumed())
                .isNull();
    }

    @Test
    void aDefaultMayComeFromAnotherField() {
        Material material = read("{'name': 'CDTE', 'gamma': 2}", Material.class);

        assertThat(material.bandGapEv()).isEqualTo(MaterialName.CDTE.bandGapEv());
        assertThat(material.gamma()).isEqualTo(2);
        assertThat(read("{}", Material.class)).isEqualTo(Material.SILICON);
    }

    @Test
    void aBadValueIsTheProblemOfTheEntryAroundIt() {
        String bad = "{'voltageV': [0, null], 'currentA': [1, 0]}";

        List<Lot.Entry<Cell>> cells = read(
                        "{'cells': [{'light': %s, 'id': 'a'}, {'light': %s, 'dark': %s}, null]}"
                                .formatted(bad, GOOD, bad),
                        Cells.class)
                .cells();

        assertThat(cells).extracting(Lot.Entry::id).containsExactly("a", "1", "2");
        assertThat(cells.get(0).problem().errors().get(0).pointer()).isEqualTo("/cells/0/light/voltageV/1");
        assertThat(cells.get(1).value().dark().problem().errors().get(0).pointer())
                .isEqualTo("/cells/1/dark/voltageV/1");
        assertThat(cells.get(2).problem().errors().get(0).pointer()).isEqualTo("/cells/2");
    }

    @Test
    void aReadingCountsOnceHoweverManyArraysDescribeIt() {
        String three = "{'cells': [{'light': %1$s, 'dark': %1$s}, {'light': %1$s}".formatted(GOOD);

        assertThat(read(three + "]}", Cells.class).cells()).hasSize(2);
        assertRefused(() -> read(three + ", {'light': " + GOOD + "}]}", Cells.class), Problem.Code.LIMIT_EXCEEDED);
    }
}
