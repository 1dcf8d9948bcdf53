package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/** One known cell, and ways to write it down. */
final class Samples {
    static final int POINTS = 33;
    static final double AREA_CM2 = 4;
    static final CurveReader READER = new CurveReader(1000, 50, 1 << 20);

    private Samples() {}

    static double volts(int k) {
        return 0.02 * k - 0.04;
    }

    /** A diode with a shunt: 150 mA at short circuit, and 0.59 V at open circuit. */
    static double amperes(int k) {
        return 0.15 - 4e-10 * Math.expm1(volts(k) / 0.03) - volts(k) / 500;
    }

    /** The rows of the sweep. The pattern takes 1 V, 2 A, 3 mV, 4 mA, 5 mA/cm², 6 W, 7 the row's number, 8 −A. */
    static String rows(String pattern) {
        return rows(pattern, 1, 0, POINTS);
    }

    static String rows(String pattern, double scale, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int k = from; k != to; k += Integer.signum(to - from)) {
            double v = volts(k);
            double i = scale * amperes(k);
            text.append(String.format(
                            Locale.ROOT, pattern, v, i, 1e3 * v, 1e3 * i, 1e3 * i / AREA_CM2, v * i, k + 1, -i))
                    .append('\n');
        }
        return text.toString();
    }

    /** The sweep on one line, with a separator between its points. */
    static String list(String pattern, double scale, String between) {
        return rows(pattern, scale, 0, POINTS).strip().replace("\n", between);
    }

    /** Blocks of lines side by side, with commas between. */
    static String beside(String... blocks) {
        List<List<String>> lines =
                Stream.of(blocks).map(block -> block.lines().toList()).toList();
        return IntStream.range(0, lines.get(blocks.length - 1).size())
                .mapToObj(k -> lines.stream()
                        .map(block -> k < block.size() ? block.get(k) : ",")
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    static void assertWholeAndHalf(Imported imported, String... ids) {
        assertThat(ids(imported)).containsExactly(ids);
        assertCell(imported.curves().get(0), 1);
        assertCell(imported.curves().get(1), 0.5);
    }

    static String table() {
        return "Voltage (V),Current (A)\n" + rows("%f,%f");
    }

    static Imported read(String text) {
        return read(text, ImportOptions.NONE);
    }

    static Imported read(String text, ImportOptions options) {
        return READER.read(null, text.getBytes(StandardCharsets.UTF_8), options);
    }

    static ImportOptions columns(String voltage, String current) {
        return ImportOptions.NONE.withVoltageColumn(voltage).withCurrentColumn(current);
    }

    static ImportOptions units(String voltage, String current) {
        return ImportOptions.NONE.withVoltageUnit(voltage).withCurrentUnit(current);
    }

    static List<String> ids(Imported imported) {
        return imported.curves().stream().map(Curve::id).toList();
    }

    static String messages(Imported imported) {
        return imported.warnings().stream().map(Warning::message).collect(Collectors.joining("\n"));
    }

    /** The only curve, which must be the known one. */
    static Curve assertCell(Imported imported) {
        assertThat(imported.curves()).hasSize(1);
        assertThat(imported.rejected()).isEmpty();
        assertCell(imported.curves().get(0), 1);
        return imported.curves().get(0);
    }

    static void assertCell(Curve curve, double scale) {
        assertThat(curve.voltageV()).containsExactly(Vectors.of(POINTS, Samples::volts), within(1e-6));
        assertThat(curve.currentA()).containsExactly(Vectors.of(POINTS, k -> scale * amperes(k)), within(2e-6));
    }
}
