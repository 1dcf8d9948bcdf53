package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.assertWholeAndHalf;
import static photocurve.files.Samples.beside;
import static photocurve.files.Samples.ids;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;

class SeveralCurvesTest {
    @Test
    void readsAShorterDarkCurveBesideALightOne() {
        String dark = IntStream.range(0, 20)
                .mapToObj(k -> 0.03 * k + "," + 1e-6 * Math.expm1(k) + "\n")
                .collect(Collectors.joining());
        Imported imported =
                read("Irradiance: 1 sun\nVDARK,IDARK (mA),VLIGHT,ILIGHT (mA)\n" + beside(dark, rows("%1$f,%4$f")));

        assertThat(ids(imported)).containsExactly("IDARK", "ILIGHT");
        assertNear(imported.curves().get(0).currentA()[19], -1e-9 * Math.expm1(19), 1e-12);
        assertCell(imported.curves().get(1), 1);
        assertThat(imported.curves()).extracting(Curve::irradianceWm2).containsExactly(null, 1000.0);
        assertThat(codes(imported.warnings())).doesNotContain(Warning.Code.POINTS_LEFT_OUT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V,a (A),b (A)         | a      | b
            V,I1,I2               | I1     | I2
            Voltage,Cell 1,Cell 2 | Cell 1 | Cell 2
            Voltage,101,102       | 101    | 102
            Voltage,A,B           | column A | B
            V,I,I                 | column 2 | column 3
            """)
    void readsScansOnOneVoltageColumn(String headings, String first, String second) {
        assertWholeAndHalf(read(headings + "\n" + beside(rows("%f,%f"), rows("%2$f", 0.5, 0, POINTS))), first, second);
    }

    @Test
    void namesPairsByTheTitlesOverThem() {
        assertWholeAndHalf(
                read("new,,aged,\nV,I,V,I\n" + beside(rows("%f,%f"), rows("%f,%f", 0.5, 0, POINTS))), "new", "aged");
    }

    @Test
    void givesEachColumnItsOwnArea() {
        Imported imported = read("Area (cm2),4,2\nV,a (mA/cm2),b (mA/cm2)\n" + rows("%1$f,%5$f,%5$f"));
        assertWholeAndHalf(imported, "a", "b");
    }

    @Test
    void splitsASweepUpAndDown() {
        Imported imported = read("V,I\n" + rows("%f,%f") + rows("%f,%f", 0.5, POINTS - 2, -1));
        assertThat(imported.curves()).extracting(Curve::size).containsExactly(POINTS, POINTS - 1);
        assertThat(Samples.messages(imported)).contains("turns");
    }

    @Test
    void splitsScansThatEndAtRest() {
        Imported imported = read("V,I\n" + rows("%f,%f").repeat(2) + "0,0.15\n");
        assertThat(imported.curves()).extracting(Curve::size).containsExactly(POINTS, POINTS + 1);
    }

    @Test
    void keepsTheSignsOfALegInReverseBias() {
        String loop = rows("%f,%f", 1, 2, POINTS) + rows("%f,%f", 1, POINTS - 2, -25) + rows("%f,%f", 1, -23, 2);
        Curve last = read("V,I\n" + loop).curves().get(2);
        assertNear(last.voltageV()[0], Samples.volts(-23), 1e-9);
        assertNear(last.currentA()[0], Samples.amperes(-23), 1e-5);
    }

    @Test
    void doesNotTakePointNumbersForIds() {
        String down = IntStream.range(0, POINTS)
                .mapToObj(k ->
                        (k + 1) + "," + Samples.volts(POINTS - 2 - k) + "," + Samples.amperes(POINTS - 2 - k) + "\n")
                .collect(Collectors.joining());
        assertThat(read("No,V,I\n" + rows("%7$d,%1$f,%2$f") + down).curves()).hasSize(2);
    }

    @Test
    void rejectsATrackingLogBesideTheSweep() {
        Imported imported = read("Time,V,I\n" + rows("%7$d,0.50%7$02d,0.14") + Samples.table());
        assertThat(imported.curves()).hasSize(1);
        assertThat(imported.rejected().get(0).problem().detail()).contains("held");
    }

    @Test
    void givesEachScanTheConditionsOfItsRows() {
        Imported imported = read("V,I,G (W/m2)\n" + rows("%f,%f,1000") + rows("%f,%f,500", 0.5, 0, POINTS));
        assertWholeAndHalf(imported, "curve:1", "curve:2");
        assertThat(imported.curves()).extracting(Curve::irradianceWm2).containsExactly(1000.0, 500.0);
    }

    @Test
    void readsSectionsWithTheirOwnHeaders() {
        String table = "V (V);J (mA/cm2)\n" + rows("%1$f;%5$f");
        Imported imported = read("T = 300 K\nCell: a\nArea: 4 cm2\n" + table + "\nCell: b\nArea: 200 mm2\n" + table);
        assertWholeAndHalf(imported, "a", "b");
        assertNear(imported.curves().get(1).temperatureC(), 26.85, 1e-12);
    }

    @Test
    void readsSectionsWithTheirOwnFooters() {
        String table = "V (V);J (mA/cm2)\n" + rows("%1$f;%5$f");
        assertWholeAndHalf(read(table + "Area: 4 cm2\n" + table + "Area: 2 cm2\n"), "1", "2");
    }

    @Test
    void groupsRowsByTheirIdsAndRejectsOnlyTheBadCell() {
        String text = "Lot,Cell ID,Point,U [V],I [A],Temp [°C]\n" + rows("L1,007,%7$d,%1$f,%2$f,24")
                + "L1,8,1,0.1,0.1,25\nL1,8,2,0.2,0.1,25\n" + rows("L1,A 7,%7$d,%1$f,%2$f,26", 0.5, 0, POINTS)
                + "Total,,,18.4,6.1,1650\n";
        Imported imported = Samples.READER.read("lot.csv", text.getBytes(StandardCharsets.UTF_8), ImportOptions.NONE);

        assertWholeAndHalf(imported, "lot.csv:007", "lot.csv:A 7");
        assertThat(imported.curves()).extracting(Curve::temperatureC).containsExactly(24.0, 26.0);
        assertThat(imported.rejected()).extracting(Rejection::id).containsExactly("lot.csv:8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"serial", "Kennung"})
    void groupsRowsThatTakeTurns(String heading) {
        String text = beside(rows("a,%f,%f"), rows("b,%f,%f", 0.5, 0, POINTS)).replace(",b", "\nb");
        assertWholeAndHalf(read(heading + ",V,I\n" + text), "a", "b");
    }

    @Test
    void namesACellByItsIdsAlone() {
        String text = "Shift,Lot,Cell,V,I\n" + rows("early,L1,a,%f,%f") + rows("late,L2,b,%f,%f", 0.5, 0, POINTS);
        assertWholeAndHalf(read(text), "L1:a", "L2:b");
    }

    @Test
    void carriesAnIdDownItsEmptyCells() {
        String first = "a" + rows(",%f,%f");
        assertWholeAndHalf(read("Cell,V,I\n" + first + "b" + rows(",%f,%f", 0.5, 0, POINTS)), "a", "b");
    }

    @Test
    void doesNotTakeRemarksForIds() {
        String text = "V,I,Cell notes\n" + rows("%1$f,%2$f,remark %7$d", 1, 0, 6) + rows("%f,%f", 1, 6, POINTS);
        assertCell(read(text));
    }

    @Test
    void keepsIdsDistinctAndShort() {
        String section = "Cell: " + "x".repeat(300) + "\n" + Samples.table();
        Imported imported = Samples.READER.read(
                "y".repeat(300), section.repeat(3).getBytes(StandardCharsets.UTF_8), ImportOptions.NONE);
        assertThat(ids(imported)).hasSize(3).doesNotHaveDuplicates();
    }
}
