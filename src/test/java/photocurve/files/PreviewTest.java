package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.READER;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.files.meaning.Source;

class PreviewTest {
    private static Imported preview(String text, ImportOptions options) {
        return READER.preview(null, text.getBytes(StandardCharsets.UTF_8), options);
    }

    @Test
    void saysWhereEachChoiceCameFrom() {
        String text = "Area (mm2),400\nU/mV,x,G (W/m2)\n" + rows("%3$.0f,%2$.4f,800");
        Preview.SeenTable table = preview(text, ImportOptions.NONE.withCellsInSeries(2))
                .preview()
                .tables()
                .get(0);

        assertThat(List.of(table.firstLine(), table.rowCount())).containsExactly(3, POINTS);
        assertThat(table.headings()).containsExactly("U/mV", "x", "G (W/m2)");
        assertThat(table.rows()).hasSize(8).first().isEqualTo(List.of("-40", "0.1501", "800"));
        assertThat(table.curves().get(0).choices())
                .containsExactlyInAnyOrder(
                        new Preview.Choice("voltageColumn", "1", Source.HEADING, "column 1 ('U/mV')"),
                        new Preview.Choice("voltageUnit", "mV", Source.HEADING, "column 1 ('U/mV')"),
                        new Preview.Choice("currentColumn", "2", Source.GUESS, "column 2 ('x')"),
                        new Preview.Choice("currentUnit", "A", Source.GUESS, null),
                        new Preview.Choice("areaCm2", "4", Source.NOTE, "'Area (mm2)' on line 1"),
                        new Preview.Choice("temperatureC", "25", Source.DEFAULT, null),
                        new Preview.Choice("cellsInSeries", "2", Source.OPTION, null),
                        new Preview.Choice("irradianceWm2", "800", Source.COLUMN, "column 3 ('G (W/m2)')"));
        assertThat(read(text).preview()).isNull();
    }

    @Test
    void showsTheTablesOfAFileThatIsAmbiguous() {
        Imported imported = preview("V,I\n" + rows("%1$f,%4$f"), ImportOptions.NONE);
        assertThat(imported.curves()).isEmpty();
        assertThat(imported.rejected().get(0).problem().code()).isEqualTo(Problem.Code.AMBIGUOUS_FILE);
        assertThat(imported.preview().tables().get(0).headings()).containsExactly("V", "I");
        assertRefused(() -> preview("just words", ImportOptions.NONE), Problem.Code.UNREADABLE_FILE);
    }

    @Test
    void setsEachOptionByItsOwnMethod() {
        ImportOptions options = ImportOptions.NONE
                .withVoltageColumn("1")
                .withCurrentColumn("2")
                .withVoltageUnit("mV")
                .withCurrentUnit("mA")
                .withAreaCm2(3.0)
                .withTemperatureC(4.0)
                .withCellsInSeries(5)
                .withIrradianceWm2(6.0)
                .withCellAreaCm2(7.0)
                .withTimeColumn("8")
                .withMonitorColumn("9")
                .withJoinLegs(true);
        assertThat(options)
                .isEqualTo(new ImportOptions("1", "2", "mV", "mA", 3.0, 4.0, 5, 6.0, null, 7.0, "8", "9", true));
        assertThat(options.withIrradianceWm2(null).withCalibratedIscA(0.1).calibratedIscA())
                .isEqualTo(0.1);
    }
}
