package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.codes;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.messages;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/** Time, the lamp's monitor, and sweeps that go there and back. */
class FlashFilesTest {
    private static final ImportOptions JOINED = ImportOptions.NONE.withJoinLegs(true);
    private static final String TWO_WAY = "V,I\n" + rows("%f,%f") + rows("%f,%f", 0.9, POINTS - 2, -1);

    @ParameterizedTest
    @ValueSource(strings = {"t [ms],V,I,E [W/m²]", "Time (ms),V,I,Monitor (W/m2)", "time/ms,V,I,Irradiance (W/m2)"})
    void readsTheTimeAndTheMonitorOfAFlash(String headings) {
        Curve curve = assertCell(read(headings + "\n" + rows("%7$d,%1$f,%2$f,9%7$02d")));
        assertThat(curve.timeS()).containsExactly(Vectors.of(POINTS, k -> 1e-3 * (k + 1)), within(1e-12));
        assertThat(curve.monitorWm2()).containsExactly(Vectors.of(POINTS, k -> 901 + k), within(1e-9));
        assertThat(curve.irradianceWm2()).isEqualTo(917);
    }

    @Test
    void scalesAMonitorsVoltsToTheIrradiance() {
        String text = "t (ms),V,I,Monitor (mV)\n" + rows("%7$d,%1$f,%2$f,-9%7$02d");
        assertThat(assertCell(read("G = 500 W/m2\n" + text)).monitorWm2())
                .containsExactly(Vectors.of(POINTS, k -> 500.0 * (901 + k) / 917), within(1e-9));
        assertThat(assertCell(read(text)).monitorWm2()).isNull();
        assertThat(messages(read(text))).contains("needs irradianceWm2");
    }

    @Test
    void leavesASlowSweepUncorrectedUnlessAsked() {
        String text = "Time (s),V,I,G (W/m2)\n" + rows("%7$d,%1$f,%2$f,9%7$02d");
        assertThat(assertCell(read(text)).monitorWm2()).isNull();
        Curve asked =
                assertCell(read(text, ImportOptions.NONE.withMonitorColumn("G").withTimeColumn("0")));
        assertThat(asked.monitorWm2()).hasSize(POINTS);
        assertThat(asked.timeS()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-%7$d", "%2$.2f", "%1$.0f"})
    void keepsACurveWhoseTimeIsNoClock(String time) {
        Imported imported = read("Time (ms),V,I\n" + rows(time + ",%1$f,%2$f"));
        assertThat(assertCell(imported).timeS()).isNull();
        assertThat(messages(imported)).contains("The time in column 1");
    }

    @Test
    void keepsACurveWhoseMonitorFails() {
        Imported imported = read("t (ms),V,I,Monitor (W/m2)\n" + rows("%7$d,%1$f,%2$f,990", 1, 0, 32)
                + rows("%7$d,%1$f,%2$f,0", 1, 32, POINTS));
        assertThat(assertCell(imported).monitorWm2()).isNull();
        assertThat(messages(imported)).contains("reaches zero");
    }

    @Test
    void namesTheGapBetweenLegsAndTheOptionThatJoinsThem() {
        // 0.1 / 0.95
        assertThat(read(TWO_WAY).warnings())
                .filteredOn(warning -> warning.code() == Warning.Code.HYSTERESIS)
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("10.53 %", "joinLegs");
        assertThat(read(TWO_WAY, JOINED).curves()).extracting(Curve::size).containsExactly(2 * POINTS - 1);
        assertThat(messages(read(TWO_WAY, JOINED))).doesNotContain("joinLegs");
    }

    @Test
    void joinsOnlyTheLegsOfOneCell() {
        String up = rows("%f,%f");
        String down = rows("%f,%f", 0.9, POINTS - 1, -1);
        assertThat(read("V,I\n" + up + up, JOINED).curves()).hasSize(2);
        String cells = "Cell,V,I\n" + up.replaceAll("(?m)^", "a,") + down.replaceAll("(?m)^", "b,");
        assertThat(read(cells, JOINED).curves()).hasSize(2);
        assertThat(messages(read(cells))).doesNotContain("joinLegs");
        String directions = cells.replace("a,", "fwd,").replace("b,", "rev,").replace("Cell", "Direction");
        assertThat(read(directions, JOINED).curves()).hasSize(1);
        assertThat(codes(read(directions).warnings())).contains(Warning.Code.HYSTERESIS);
    }

    @Test
    void marksATemperatureThatWasAssumed() {
        assertThat(assertCell(read(table())).temperatureAssumed()).isTrue();
        assertThat(assertCell(read("T = 25 C\n" + table())).temperatureAssumed())
                .isNull();
    }
}
