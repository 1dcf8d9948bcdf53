package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.ids;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.curve.Curve;

/** Habits of laboratory programs that a tidy table does not show. */
class UntidyFilesTest {
    private static final List<String> NOTES =
            List.of("Area (cm2),%d", "Operator,x", "Temperature (C),31", "Voc (V),0.59", "FF,0.8", "Remark:,none");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void keepsTheRowsThatHaveNotesToTheirLeft(int firstNote) {
        StringBuilder text = new StringBuilder("Notes,,V (V),J (mA/cm2),,Notes,,V (V),J (mA/cm2)\n");
        for (int k = 0; k < Samples.POINTS; k++) {
            String note = k < NOTES.size() ? NOTES.get((k + firstNote) % NOTES.size()) : ",";
            String readings = rows(",%1$f,%5$f", 1, k, k + 1).strip();
            text.append(note.formatted(4) + readings + ",," + note.formatted(2) + readings + "\n");
        }
        List<Curve> curves = read(text.toString()).curves();
        assertThat(curves).extracting(Curve::areaCm2).containsExactly(4.0, 2.0);
        assertThat(curves).extracting(Curve::temperatureC).containsOnly(31.0);
        assertCell(curves.get(0), 1);
        assertCell(curves.get(1), 0.5);
    }

    @Test
    void stillLeavesOutTotalsUnderIdColumns() {
        assertCell(read("Lot,Cell,V (V),I (A)\n" + rows("L1,c1,%f,%f") + "Mean,c1,0.28,0.13\n"));
    }

    @Test
    void keepsNamesOverTheirColumnsWhereSpacesStandForATab() {
        Imported imported = read("# voltage   left\tright\n" + rows("%1$f\t%2$f\t%8$f"));
        assertThat(ids(imported)).containsExactly("left", "right");
    }

    @Test
    void pairsSymbolsByTheirSubscript() {
        Imported imported = read("Iup,Vup,Idown,Vdown\n" + rows("%2$f,%1$f,%8$f,%1$f"));
        assertThat(imported.curves()).hasSize(2).allSatisfy(curve -> assertCell(curve, 1));
    }

    @Test
    void readsATotalCurrentWithoutItsParts() {
        Imported imported = read("V (V),I_bulk (A),Itot (A),I_edge (A)\n" + rows("%1$f,%6$f,%2$f,%6$f"));
        assertCell(imported);
        assertThat(Samples.messages(imported)).contains("parts", "currentColumn");
    }

    @Test
    void takesAJscWithoutUnitToShowThatTheColumnIsADensity() {
        assertCell(read(rows("%1$f\t%5$f") + "Jsc:\t37.5\nArea:\t4\n"));
    }

    @Test
    void guessesAUnitFromTheBrightestCurve() {
        StringBuilder text = new StringBuilder("Area: 4 cm2\nV,J stray light,J bright\n");
        for (int k = 0; k < Samples.POINTS; k++) {
            double density = Samples.amperes(k) / Samples.AREA_CM2;
            text.append(Samples.volts(k) + "," + density / 1000 + "," + density + "\n");
        }
        List<Curve> curves = read(text.toString()).curves();
        assertCell(curves.get(0), 1e-3);
        assertCell(curves.get(1), 1);
    }
}
