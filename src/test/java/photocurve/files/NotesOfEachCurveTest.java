package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.assertWholeAndHalf;
import static photocurve.files.Samples.beside;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;

/** Two cells of one current density, of 4 and 2 cm², whose notes must not be mixed up. */
class NotesOfEachCurveTest {
    private static final String SWEEP = "V (V),J (mA/cm2)\n" + rows("%1$f,%5$f");
    private static final String SUMMARY = "Pixel,Jsc (mA/cm2),Area (cm2)\nu,1,9\ny,37.5,2\nv,1,9\nx,37.5,4\nw,1,9\n";

    private static String besideItsNotes(String name, int areaCm2) {
        return beside(SWEEP, ",\nName," + name + "\nArea (cm2)," + areaCm2 + "\n" + ",\n".repeat(POINTS - 2));
    }

    static Stream<String> layouts() {
        return Stream.of(
                beside("Sample,x\nArea (cm2),4\n" + SWEEP, "Sample,y\nArea (cm2),2\n" + SWEEP),
                beside("Sample:,x\nVoc,0.59\nArea (cm2),4\n" + SWEEP, "Sample:,y\nVoc,0.59\nArea (cm2),2\n" + SWEEP)
                        .replace(',', ' '),
                beside(besideItsNotes("x", 4), besideItsNotes("y", 2)),
                ",y,x\nArea (cm2),2,4\n--\nV,x (mA/cm2),y (mA/cm2)\n" + rows("%1$f,%5$f,%5$f"),
                SUMMARY + "V,x,y\n" + rows("%1$f,%5$f,%5$f"),
                SUMMARY + "\n,x,y\n" + rows("%1$f,%5$f,%5$f"),
                SUMMARY + "Cell,V,J (mA/cm2)\n" + rows("x,%1$f,%5$f") + rows("y,%1$f,%5$f"),
                SUMMARY + "Sample,x\n" + SWEEP + "Sample,y\n" + SWEEP,
                "V,x,y\n" + rows("%1$f,%5$f,%5$f") + SUMMARY);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesEachCurveItsOwnArea(String text) {
        Imported imported = read(text);
        assertWholeAndHalf(imported, "x", "y");
        assertThat(codes(imported.warnings())).doesNotContain(Warning.Code.POINTS_LEFT_OUT, Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void lendsABlockNoneOfItsNeighboursNotes() {
        Imported imported =
                read("T (C),30\n" + beside("Area (cm2),4\n" + table(), ",\n" + table(), "Area (cm2),5\n" + table()));
        assertThat(imported.curves()).extracting(Curve::areaCm2).containsExactly(4.0, null, 5.0);
        assertThat(imported.curves()).extracting(Curve::temperatureC).containsOnly(30.0);
    }

    @Test
    void readsASummaryAboveAMatrixWithNumbersForHeadings() {
        assertWholeAndHalf(
                read("Pixel,Jsc (mA/cm2),Area (cm2)\n2,37.5,2\n1,37.5,4\n\n,1,2\n" + rows("%1$f,%5$f,%5$f")), "1", "2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lamp power density (mW/cm2),80",
                "Power Density (mW/cm^2),80",
                "Ref cell,800 W/m2",
                "[W/m²] Level,800",
                "Pyranometer_W/m2,800"
            })
    void knowsAnIrradianceByItsUnit(String note) {
        String results = "Pmax (mW/cm2),17\nPower (mW/cm2),17\nYield (W/m2),170\nNominal irradiance (W/m2),1000\n";
        String sweep = "V,I,P (mW/cm2)\n" + rows("%1$f,%2$f,%6$f");
        assertThat(assertCell(read(results + note + "\n" + sweep)).irradianceWm2())
                .isEqualTo(800);
        assertThat(assertCell(read(results + sweep)).irradianceWm2()).isNull();
    }

    @Test
    void tellsAModulesCellFromTheWholeDevice() {
        String module = "V (V),I (A)\n" + rows("%3$f,%2$f"); // 1000 cells: 590 V
        Function<String, List<Double>> areas = text -> {
            Curve curve = read(text).curves().get(0);
            return Arrays.asList(curve.areaCm2(), curve.cellAreaCm2());
        };
        assertThat(areas.apply("Cell area (cm2),4\n" + module)).containsExactly(null, 4.0);
        assertThat(areas.apply("Cell area (cm2),2\nCells in parallel,2\nArea (m2),0.5\n" + module))
                .containsExactly(5000.0, 4.0);
        assertThat(areas.apply("Cell area (cm2),4000\n" + module))
                .as("a tester that calls any device a cell")
                .containsExactly(4000.0, null);
        assertThat(areas.apply("Cell area (cm2),4\nCells in series,2\n" + table()))
                .as("a tandem")
                .containsExactly(4.0, null);
        Curve byDensity = read("Cell area (cm2),4\nModule area (m2),0.5\nV (V),J (mA/cm2)\n" + rows("%3$f,%5$f"))
                .curves()
                .get(0);
        assertNear(byDensity.currentA()[2], 0.15, 1e-6);
    }
}
