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
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

class WorkbookTest {
    /** A sheet of settings, and a sheet for each name, whose table starts at C3. */
    static byte[] workbook(String... names) throws IOException {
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
        return edited("sheet2.xml", change);
    }

    static byte[] edited(String ending, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook("a")).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write((part.getName().endsWith(ending) ? change.apply(xml) : xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    /** The same in the format of Excel 97, with the currents as the saved results of formulas. */
    static byte[] oldWorkbook() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFRow setting = book.createSheet("Settings").createRow(0);
            setting.createCell(0).setCellValue("Area (cm²)");
            setting.createCell(1).setCellValue(4);
            HSSFSheet sheet = book.createSheet("a");
            sheet.createRow(2).createCell(2).setCellValue("Voltage\n(V)");
            sheet.getRow(2).createCell(3).setCellFormula("\"J (mA/cm²)\"");
            for (int k = 0; k < Samples.POINTS; k++) {
                sheet.createRow(3 + k).createCell(2).setCellValue(Samples.volts(k));
                sheet.getRow(3 + k).createCell(3).setCellFormula("250*" + Samples.amperes(k));
            }
            HSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    @Test
    void readsAnOldWorkbook() throws IOException {
        assertCell(read(oldWorkbook()));
    }

    @Test
    void refusesAnOldWorkbookThatClaimsMoreThanItHolds() throws IOException {
        byte[] sectors = oldWorkbook();
        sectors[0x2D] = 0x0E; // The high byte of the count of allocation sectors: 235 MB.
        assertRefused(() -> read(sectors), Problem.Code.UNREADABLE_FILE, "damaged");
        byte[] strings = oldWorkbook();
        int table = new String(strings, StandardCharsets.ISO_8859_1)
                .lastIndexOf("\u00FC\0", new String(strings, StandardCharsets.ISO_8859_1).indexOf("Area"));
        strings[table + 11] = 0x7F; // The high byte of the count of shared strings.
        assertRefused(() -> read(strings), Problem.Code.LIMIT_EXCEEDED);
    }

    @Test
    void readsStrictOpenXml() throws IOException {
        assertCell(read(edited(
                "",
                xml -> xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006",
                                "purl.oclc.org/ooxml/officeDocument"))));
    }

    @Test
    void readsValuesBesideDatesAndUnderAnyFormula() throws IOException {
        String shared = "<row><c><f t=\"shared\" ref=\"A60:XFD60\" si=\"0\">" + "1+".repeat(25_000) + "1</f></c>"
                + "<c><f t=\"shared\" si=\"0\"/></c>".repeat(16_000) + "</row>";
        assertCell(read(edited(xml -> xml.replace("<v>", "<f t=\"array\">7*7</f><v>")
                .replace("</row>", "<c t=\"d\"><v>2026-03-01T12:00:00</v></c></row>")
                .replace("</sheetData>", shared + "</sheetData>"))));
    }

    @Test
    void readsASheetOnceAndPassesOverOneWithoutAPart() throws IOException {
        assertCell(read(edited(
                "workbook.xml", xml -> xml.replaceAll("<sheet [^>]*>", "$0$0<sheet name=\"Macros\" r:id=\"\"/>"))));
    }

    @Test
    void refusesXmlThatWouldFillTheParser() throws IOException {
        String names = IntStream.range(0, 6000).mapToObj(k -> "<a" + k + "/>").collect(Collectors.joining());
        for (String filler : List.of(names, "<a>".repeat(200))) {
            byte[] content = edited(xml -> xml.replace("</sheetData>", filler + "</sheetData>"));
            assertRefused(() -> read(content), Problem.Code.LIMIT_EXCEEDED, "intricate");
        }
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
    void refusesWhatIsDamaged() throws IOException {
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
