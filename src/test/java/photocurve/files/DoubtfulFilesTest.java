package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.Problem.Code.AMBIGUOUS_FILE;
import static photocurve.domain.Problem.Code.INVALID_FIELD;
import static photocurve.domain.Problem.Code.LIMIT_EXCEEDED;
import static photocurve.domain.Problem.Code.UNREADABLE_FILE;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.columns;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.units;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;

class DoubtfulFilesTest {

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                arguments(rows("%7$d.5,%1$f,%2$f,%7$d.7"), "voltageColumn", columns("2", "3")),
                arguments("Va (V),Vb (V),I\n" + rows("%6$f,%1$f,%2$f"), "voltageColumn", columns("vb", null)),
                arguments("Current sweep\n" + rows("%f %f"), "voltageColumn", columns("1", "2")),
                arguments("V,x,y\n" + rows("%1$f,%6$f,%2$f"), "currentColumn", columns(null, "y")),
                arguments("V,I\n" + rows("%1$f,%4$f"), "currentUnit", units(null, "mA")),
                arguments("V,I\n" + rows("%3$f,%2$f"), "voltageUnit", units("mV", null)),
                arguments("V,I (x10^-3 A)\n" + rows("%1$f,%4$f"), "currentUnit", units(null, "mA")),
                arguments("V,I (a.u.)\n" + rows("%f,%f"), "currentUnit", units(null, "A")),
                arguments("Area: 4 cm2\nV,I\n" + rows("%f,%f", 2.5, 0, 33), "currentUnit", units(null, "mA/mm2")),
                arguments("Area: 4 cm2\nV,J\n" + rows("%f,%f", 2500, 0, 33), "currentUnit", units(null, "A/m2")));
    }

    @ParameterizedTest
    @MethodSource("ambiguous")
    void namesTheOptionThatSettlesAnAmbiguity(String text, String option, ImportOptions settled) {
        assertRefused(() -> read(text), AMBIGUOUS_FILE, option);
        assertCell(read(text, settled));
    }

    @Test
    void doesNotTakeASmallCellsDensityForAWafersAmperes() {
        // 15 at short circuit suits both. A wafer gives 0.6 V, and neither twice that nor hundreds of amperes.
        assertCell(read("V,I\n" + rows("%f,%f", 100, 0, 33)).curves().get(0), 100);
        assertThat(read("V,I\n" + stretched(6)).curves()).as("a small module").hasSize(1);
        String wideGap = stretched(2);
        assertRefused(() -> read("V,I\n" + wideGap), AMBIGUOUS_FILE, "currentUnit");
        assertThat(read("Cells in series: 2\nV,I\n" + wideGap).curves()).hasSize(1);
        assertRefused(() -> read("V,I\n" + rows("%f,%f", 100, 0, 33) + "0.68,-265\n"), AMBIGUOUS_FILE, "currentUnit");
    }

    private static String stretched(double factor) {
        return IntStream.range(0, Samples.POINTS)
                .mapToObj(k -> factor * Samples.volts(k) + "," + 100 * Samples.amperes(k) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void refusesVoltagesTooSmallForALitCell() {
        String swapped = "I,V\n" + rows("%f,%f", 0.1, 0, 33);
        assertRefused(() -> read(swapped), AMBIGUOUS_FILE, "voltageColumn");
        assertCell(read(swapped, columns("1", "2")).curves().get(0), 0.1);
    }

    @Test
    void warnsOfEveryGuess() {
        assertThat(Samples.messages(read(rows("%f %f"))))
                .contains("voltageColumn", "voltageUnit", "currentUnit", "temperatureC");
        assertThat(read("Temperature: 25 °C\n" + Samples.table()).warnings()).isEmpty();
    }

    @Test
    void warnsWhereTheFileContradictsItsOwnUnit() {
        assertThat(codes(read("Isc: 150 mA\nV,I (A)\n" + rows("%1$f,%4$f")).warnings()))
                .contains(Warning.Code.IMPLAUSIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1,NaN", "0.1,", ",0.1", "0.1,9.91E+37", "0.1,overflow", "0.x1,0.1", "0.1,1e999"})
    void leavesOutABadRowAndSaysSo(String bad) {
        for (int at : new int[] {0, 2, 20}) {
            Imported imported =
                    read("V,I\n" + rows("%f,%f", 1, 0, at) + bad + "\n" + rows("%f,%f", 1, at, Samples.POINTS));
            assertCell(imported);
            assertThat(codes(imported.warnings())).contains(Warning.Code.POINTS_LEFT_OUT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "V,I\n", "just words", "{\"voltageV\": [1, 2]}", "V,I\n0,1\n1,0\n"})
    void refusesWhatHoldsNoCurve(String text) {
        assertRefused(() -> read(text), UNREADABLE_FILE);
    }

    @Test
    void warnsOfFirstRowsThatTextCutsOff() {
        Imported imported = read(rows("%f,%f", 1, 0, 3) + "lamp on\n" + rows("%f,%f", 1, 3, Samples.POINTS));
        assertThat(Samples.messages(imported)).contains("Line 1,");
    }

    @Test
    void refusesCommasThatAreAlsoDecimalMarks() {
        assertRefused(() -> read("V,I\n" + rows("%f,%f").replace('.', ',')), UNREADABLE_FILE, "commas");
    }

    @Test
    void refusesSpacedColumnsThatHaveMoved() {
        String text = "V1 I1 V2 I2\n" + rows("%1$f %8$f %1$f %2$f", 1, 0, 20) + rows("      %f %f", 1, 20, 33);
        assertRefused(() -> read(text), UNREADABLE_FILE, "Line 22");
    }

    @Test
    void refusesAColumnForEachPoint() {
        String headings = rows("V%7$d,I%7$d").replace('\n', ',') + "\n";
        String cells = IntStream.range(0, 8)
                .mapToObj(k -> rows("%1$.2f" + k + ",%2$f").replace('\n', ',') + "\n")
                .collect(Collectors.joining());
        assertRefused(() -> read(headings + cells), UNREADABLE_FILE, "row for each point");
    }

    @Test
    void refusesOptionsThatDoNotSuit() {
        assertRefused(() -> read(Samples.table(), columns("3", null)), INVALID_FIELD, "voltageColumn", "Voltage (V)");
        assertRefused(() -> read(Samples.table(), columns("1", "voltage")), INVALID_FIELD, "currentColumn");
        assertRefused(() -> units("A", null), INVALID_FIELD, "voltageUnit");
        assertRefused(() -> units(null, "furlongs"), INVALID_FIELD, "currentUnit");
    }

    @Test
    void keepsToItsLimits() {
        byte[] three = Samples.table().repeat(3).getBytes(StandardCharsets.UTF_8);
        assertThat(new CurveReader(33, 3, three.length)
                        .read(null, three, ImportOptions.NONE)
                        .curves())
                .hasSize(3);
        assertRefused(
                () -> new CurveReader(32, 3, 9999).read(null, three, ImportOptions.NONE), LIMIT_EXCEEDED, "points");
        assertRefused(
                () -> new CurveReader(33, 2, 9999).read(null, three, ImportOptions.NONE), LIMIT_EXCEEDED, "curves");
        assertRefused(() -> new CurveReader(33, 3, 99).read(null, three, ImportOptions.NONE), LIMIT_EXCEEDED, "bytes");
    }

    @Test
    void refusesMoreCellsThanItMayRead() {
        String lot =
                IntStream.range(0, 60).mapToObj(k -> rows("c" + k + ",%f,%f")).collect(Collectors.joining());
        assertRefused(() -> read("Cell,V,I\n" + lot), LIMIT_EXCEEDED, "curves");
    }
}
