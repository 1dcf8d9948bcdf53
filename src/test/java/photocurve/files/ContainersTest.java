package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.READER;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.ids;
import static photocurve.files.Samples.list;
import static photocurve.files.Samples.messages;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;

/** JSON and archives. */
class ContainersTest {
    /** Names and contents in turns. */
    static byte[] zip(Object... members) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int k = 0; k < members.length; k += 2) {
                zip.putNextEntry(new ZipEntry((String) members[k]));
                zip.write(
                        members[k + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) members[k + 1]);
            }
        }
        return out.toByteArray();
    }

    private static Imported unzip(byte[] content) {
        return READER.read("lot.zip", content, ImportOptions.NONE);
    }

    static Stream<String> json() {
        String volts = "[" + list("%f", 1, ",") + "]";
        String densities = "[" + list("%5$f", 1, ",") + "]";
        return Stream.of(
                        "{'voltageV': " + volts + ", 'currentA': [" + list("%2$f", 1, ",") + "], 'areaCm2': 4}",
                        "\uFEFF{'setup': {'cell_area': 4}, 'series': [{'label': 'V', 'values': " + volts
                                + "}, {'label': 'J', 'unit': 'mA/cm2', 'values': " + densities + "}]}",
                        "{'area': {'value': 400, 'unit': 'mm2'}, 'voltage': {'data': " + volts
                                + "}, 'current': {'unit': 'mA/cm2', 'data': " + densities + "}}",
                        "{'area': 9, 'cells': [{'area': 4, 'points': ["
                                + list("{'V': %1$f, 'J [mA/cm2]': %5$f, 'T': NaN}", 1, ",") + "]}]}",
                        "{'columns': ['J (mA/cm2)', 'V'], 'area': 4, 'data': [" + list("[%5$f, %1$f]", 1, ",") + "]}",
                        list("{'V': %1$f, 'I_mA': %4$f, 'area': 4}", 1, "\n"),
                        "{'area': 4, 'operator': 'x'}\nV,J (mA/cm2)\n" + rows("%1$f,%5$f"))
                .map(text -> text.replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("json")
    void readsJsonOfAnyShape(String text) {
        assertThat(assertCell(read(text)).areaCm2()).isEqualTo(4);
    }

    @Test
    void namesTheFormatThatItCannotRead() throws IOException {
        assertRefused(() -> read("{\"V\": [1, 2, "), Problem.Code.UNREADABLE_FILE, "JSON");
        assertRefused(() -> read("[".repeat(5000)), Problem.Code.LIMIT_EXCEEDED, "nested");
        assertRefused(
                () -> read("<?xml version=\"1.0\"?>\n" + rows("<p v=\"%f\" i=\"%f\"/>")),
                Problem.Code.UNREADABLE_FILE,
                "XML");
        byte[] openDocument = zip("mimetype", "", "content.xml", "");
        assertRefused(() -> unzip(openDocument), Problem.Code.UNREADABLE_FILE, ".ods");
    }

    @Test
    void readsEachMemberAsAFileOfItsOwn() throws IOException {
        Imported imported = unzip(zip(
                "a/",
                "",
                "a/1.csv",
                "Temperature: 40 C\n" + table(),
                "__MACOSX/a/._1.csv",
                "x",
                "read me.txt",
                "Lot 7",
                "2.xlsx",
                WorkbookTest.workbook("a"),
                "more.zip",
                zip("3.xls", WorkbookTest.oldWorkbook())));

        assertThat(ids(imported)).containsExactly("lot.zip:a/1.csv", "lot.zip:2.xlsx", "lot.zip:more.zip/3.xls");
        assertThat(imported.curves()).allSatisfy(curve -> assertCell(curve, 1));
        assertThat(imported.curves()).extracting(Curve::temperatureC).containsExactly(40.0, 25.0, 25.0);
        assertThat(imported.rejected()).extracting(Rejection::id).containsExactly("lot.zip:read me.txt");
        assertThat(messages(imported)).contains("'2.xlsx' and 1 more: The file states no temperature");
    }

    @Test
    void refusesAnArchiveWithTheProblemThatAnOptionMends() throws IOException {
        byte[] content = zip("read me.txt", "Lot 7", "1.csv", "V,I\n" + rows("%1$f,%4$f"));
        assertRefused(() -> unzip(content), Problem.Code.AMBIGUOUS_FILE, "'1.csv'", "currentUnit");
    }

    @Test
    void boundsWhatAnArchiveUnpacksTo() throws IOException {
        byte[] half = zip("1.csv", table() + " ".repeat(600_000));
        assertCell(unzip(half));
        byte[] large = zip("a.zip", half, "b.zip", half);
        assertRefused(() -> unzip(large), Problem.Code.LIMIT_EXCEEDED, "unpacks");
        byte[] deep = zip("a.zip", zip("b.zip", zip("c.zip", half)));
        assertRefused(() -> unzip(deep), Problem.Code.LIMIT_EXCEEDED, "deep");
        byte[] many = zip(IntStream.range(0, 2 * 25_001)
                .mapToObj(k -> k % 2 == 0 ? String.valueOf(k) : "")
                .toArray());
        assertRefused(
                () -> new CurveReader(99, 99_999, 1 << 24).read(null, many, ImportOptions.NONE),
                Problem.Code.LIMIT_EXCEEDED,
                "members");
    }
}
