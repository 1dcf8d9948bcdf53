package photocurve.files.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.modules.MatrixPoint;

class MatrixReaderTest {
    private static final String HEADINGS = "G (W/m²),T (°C),Isc (A),Voc (V),Imp (A),Vmp (V)\n";
    private static final String ROWS = "200,25,1.9,37.5,1.8,32\n1000,50,9.6,37,9,30\n";
    private static final String BLOCKS = """
            Isc (A)
            Irradiance (W/m²),25 °C,50 °C
            200,1.9,NA
            1000,9.5,9.6
            Fill factor
            Irradiance (W/m²),25 °C,50 °C
            200,0.81,NA
            1000,0.79,0.76
            Voc (V),25,50
            200,37.5,
            1000,40,37
            Vmax (V),25,50
            200,32,
            1000,33,30
            Pmax (W),25,50
            200,57.6,
            1000,297,270
            """;

    private static ImportedMatrix read(String text) {
        return MatrixReader.read(text.getBytes(UTF_8), 1 << 20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADINGS + ROWS,
                HEADINGS + "200,25,1.900,37.5,1.8,32\n\"1,000\",50,9.600,37,9,30\n",
                "irradianceWm2,temperatureC,iscA,vocV,impA,vmpV\n" + ROWS,
                "Module 7\nno,date,temperature,irradiance,i_sc,v_oc,i_mp,v_mp,p_mp\n"
                        + "0,2026-01-05 10:00:00,25,200,1.9,37.5,1.8,32,57.6\n1,2026-01-05 11:00:00,50,1000,9.6,37,9,30,270\n",
                "E [kW/m2];Tmod [K];Isc [mA];Uoc [V];Impp [mA];Umpp [mV];Isc [%]\n"
                        + "0,2;298,15;1900;37,5;1800;32000;20\n1;323,15;9600;37;9000;30000;101\n",
                "Irradiance\tModule temperature\tT ambient\tIsc\tVoc\tVmp\tPmax\nsuns\tdegC\tdegC\tA\tV\tV\tkW\n"
                        + "0.2\t25\t21\t1.9\t37.5\t32\t0.0576\n1\t50\t22\t9.6\t37\t30\t0.27\n",
                "# G T Isc (A) Voc Imp Vmp\n200 25 1.9 37.5 1.8 32\n1000 50 9.6 37 9 30\n",
                BLOCKS
            })
    void readsTheSamePointsInEveryLayout(String text) {
        ImportedMatrix read = read(text);

        MatrixPoint last = read.matrix().get(read.matrix().size() - 1);
        assertNear(read.matrix().get(0).irradianceWm2(), 200, 1e-12);
        assertNear(last.irradianceWm2(), 1000, 1e-12);
        assertNear(last.temperatureC(), 50, 1e-12);
        assertNear(last.iscA(), 9.6, 1e-12);
        assertNear(last.vocV(), 37, 1e-12);
        assertNear(last.impA(), 9, 1e-12);
        assertNear(last.vmpV(), 30, 1e-12);
        assertThat(read.warnings()).extracting(Warning::severity).doesNotContain(Warning.Severity.DOUBT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G,T,Isc,Voc,Imp,Vmp\n0.2,25,1.9,37.5,1.8,32\n1,50,9.6,37,9,30\n",
                "Cells in series,60\nG,T,Isc,Voc,Imp,Vmp\n200,25,1.9,37500,1.8,32000\n1000,50,9.6,37000,9,30000\n",
                "Cells in series,120\n" + HEADINGS + ROWS
            })
    void doubtsSunsMillivoltsAndHalfCells(String text) {
        assertThat(codes(read(text).warnings())).containsOnlyOnce(Warning.Code.IMPLAUSIBLE);
    }

    @Test
    void saysWhichUnitsItAssumedAndFindsTheCellCount() {
        ImportedMatrix read = read("Cells in series: 60\n" + HEADINGS.replace("Voc (V)", "Voc") + ROWS);

        assertThat(read.cellsInSeries()).isEqualTo(60);
        assertThat(read.warnings())
                .singleElement()
                .asString()
                .contains("Voc in V")
                .doesNotContain("Isc");
    }

    @Test
    void aBadRowIsNamedAndCostsNoOther() {
        ImportedMatrix read = read(HEADINGS + ROWS + "400,25,3.8,,3.6,32.5\n600,25,5.4,39,5.7,33\n");

        assertThat(read.matrix()).hasSize(2);
        assertThat(read.warnings()).singleElement().asString().contains("2 of the 4", "line 4", "Voc");
    }

    @Test
    void twoModulesAreNotMixed() {
        ImportedMatrix read = read(HEADINGS + ROWS + "Second module\n" + HEADINGS + ROWS);

        assertThat(read.matrix()).hasSize(2);
        assertThat(codes(read.warnings())).containsExactly(Warning.Code.POINTS_LEFT_OUT);
        assertRefused(() -> read(BLOCKS + BLOCKS), Problem.Code.AMBIGUOUS_FILE, "Isc");
    }

    @Test
    void namesWhatIsMissingOrAmbiguous() {
        assertRefused(
                () -> read(HEADINGS.replace("Isc (A)", "Isc (%)") + ROWS), Problem.Code.UNREADABLE_FILE, "lacks Isc");
        assertRefused(
                () -> read(HEADINGS.replace("\n", ",Tcell\n") + ROWS), Problem.Code.AMBIGUOUS_FILE, "temperature");
        assertRefused(() -> read(HEADINGS + "1000,298,9.6,37,9,30\n"), Problem.Code.UNREADABLE_FILE, "kelvin");
        assertRefused(
                () -> read("Cell no G T Isc Voc Imp Vmp\n7 200 25 1.9 37.5 1.8 32\n8 400 25 3.8 38 3.6 32\n"),
                Problem.Code.AMBIGUOUS_FILE,
                "spaces");
        assertRefused(() -> read("V,I\n0,9\n0.5,8\n"), Problem.Code.UNREADABLE_FILE, "No matrix");
    }
}
