package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.READER;
import static photocurve.files.Samples.assertCell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

class WorkbookTest {
    /** A sheet of settings, and a sheet for each name, whose table starts at C3. */
    private static byte[] workbook(String... names) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(out, "Photocurve", "1.0")) {
            Worksheet settings = book.newWorksheet("Settings");
            settings.value(0, 0, "Area (cm²)");
            settings.value(0, 1, 4);
            for (String name : names) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(2, 2, "Voltage\n(V)");
                sheet.value(2, 3, "J (mA/cm²)");
                for (int k = 0; k < Samples.POINTS; k++) {
                    sheet.value(3 + k, 2, Samples.volts(k));
                    sheet.value(3 + k, 3, -250 * Samples.amperes(k));
                }
            }
        }
        return out.toByteArray();
    }

    private static byte[] edited(UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook("a")).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write((part.getName().endsWith("sheet2.xml") ? change.apply(xml) : xml)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static Imported read(byte[] content) {
        return READER.read("book.xlsx", content, ImportOptions.NONE);
    }

    @Test
    void readsEverySheet() throws IOException {
        assertCell(read(workbook("a")));
        Imported imported = read(workbook("a", "b"));
        assertThat(Samples.ids(imported)).containsExactly("book.xlsx:a", "book.xlsx:b");
        assertCell(imported.curves().get(1), 1);
    }

    @Test
    void refusesASmallWorkbookThatUnpacksBeyondTheLimit() throws IOException {
        byte[] content = edited(xml -> xml.replace("</sheetData>", "<row/>".repeat(1 << 20) + "</sheetData>"));
        assertThat(content.length).isLessThan(20_000);
        assertRefused(() -> read(content), Problem.Code.LIMIT_EXCEEDED, "unpacks");
    }

    @Test
    void refusesACellBeyondTheLastColumn() throws IOException {
        byte[] content = edited(xml -> xml.replace("r=\"D9\"", "r=\"ZZZZZZ9\""));
        assertRefused(() -> read(content), Problem.Code.LIMIT_EXCEEDED, "columns");
    }

    @Test
    void refusesWhatIsDamagedOrOld() throws IOException {
        byte[] cut = edited(xml -> xml.substring(0, xml.length() / 2));
        assertRefused(() -> read(cut), Problem.Code.UNREADABLE_FILE, ".xlsx");
        assertRefused(() -> read(Arrays.copyOf(cut, 500)), Problem.Code.UNREADABLE_FILE, ".xlsx");
        assertRefused(
                () -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}),
                Problem.Code.UNREADABLE_FILE,
                ".xls");
    }

    @Test
    void readsOrRefusesAWorkbookWithAnyByteChanged() throws IOException {
        byte[] whole = workbook("a");
        Random random = new Random(6);
        for (int run = 0; run < 200; run++) {
            byte[] content = whole.clone();
            content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertCell(read(content));
            } catch (Refusal refusal) {
                assertThat(refusal.problem().status()).isIn(413, 422);
            }
        }
    }
}
