package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.assertWholeAndHalf;
import static photocurve.files.Samples.list;
import static photocurve.files.Samples.read;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.curve.Curve;

/** Two sweeps, the second at half the light, each on a row of its own. */
class RowForEachSweepTest {
    private static String sweeps(String headings, Function<Double, String> readings) {
        return "Stamp,G (W/m2)," + headings + "\n10:00,800," + readings.apply(1.0) + "\n11:00,400,"
                + readings.apply(0.5) + "\n";
    }

    static Stream<String> layouts() {
        return Stream.of(
                sweeps(
                        "volts_curve,amps_curve",
                        s -> "\"[" + list("%f", s, ", ") + "]\",\"[" + list("%2$f", s, ", ") + "]\""),
                sweeps("I (mA),V (mV)", s -> list("%4$f", s, ";") + "," + list("%3$f", s, ";")),
                sweeps("v,i", s -> "\"[" + list("%f", s, "\n  ") + "]\",\"[" + list("%2$f", s, "\n  ") + "]\""),
                sweeps(
                        "v,i",
                        s -> "\"[" + list("np.float64(%f)", s, ", ") + "]\",\"[" + list("np.float64(%2$f)", s, ", ")
                                + "]\""),
                sweeps("curve", s -> "\"[" + list("(%f, %f)", s, ", ") + "]\""),
                sweeps("Current,Voltage\n,-,[mA],mV", s -> list("%4$f", s, " ") + "," + list("%3$f", s, " ")),
                sweeps("curve", s -> list("%f*%f", s, "#")),
                sweeps(
                        "Points,Currents then voltages",
                        s -> POINTS + "," + list("%2$f", s, ",") + "," + list("%f", s, ",")),
                sweeps("n,V (V),I (mA)", s -> POINTS + "," + list("%1$f,%4$f", s, ",")),
                sweeps(list("%f", 1, ","), s -> list("%2$f", s, ",")).replace("\n10:00", "\n03:00,0\n10:00"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesEachSweepItsRowsIdAndLight(String text) {
        Imported imported = read(text);
        assertWholeAndHalf(imported, "10:00", "11:00");
        assertThat(imported.curves()).extracting(Curve::irradianceWm2).containsExactly(800.0, 400.0);
    }

    @Test
    void readsRowsOfVoltagesAndCurrentsInTurns() {
        Function<String, String> cell = id -> id + ",Voltage," + list("%f", 1, ",") + "\n" + id + ",Current (mA),"
                + list("%4$f", id.equals("x") ? 1 : 0.5, ",") + "\n";
        assertWholeAndHalf(read(cell.apply("x") + cell.apply("y")), "x", "y");
    }

    @Test
    void readsAListAfterItsKey() {
        assertCell(read("Voltage (V): [" + list("%f", 1, ", ") + "]\nCurrent (mA): [" + list("%4$f", 1, ", ") + "]\n"));
    }

    @Test
    void takesNoRowOfCurrentsForTheVoltages() {
        String text = sweeps(list("%f", 1, ",").replaceFirst(",", ",?!,"), s -> list("%2$f", s, ","));
        assertRefused(
                () -> read(text.replaceAll(",[48]00,", ",")
                        + text.replaceAll("(?s)^.*?\n|,[48]00(?=,)", "").repeat(2)),
                Problem.Code.AMBIGUOUS_FILE);
    }

    @Test
    void refusesListsThatWereCutShort() {
        assertRefused(
                () -> read(sweeps("v,i", s -> "[0 1 2 ... 7 8 9],[9 9 9 ... 5 3 0]")),
                Problem.Code.UNREADABLE_FILE,
                "cut short");
    }
}
