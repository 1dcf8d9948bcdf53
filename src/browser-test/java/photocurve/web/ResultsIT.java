package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.web.CurveFiles.HEADER;
import static photocurve.web.CurveFiles.RS_OHM;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** From files to a table of results, and from there to what a researcher takes away. */
class ResultsIT extends InBrowser {
    private static final String NAMES = "#results tbody a";
    private static final String PLOT = "#overlay .u-over";

    @Test
    void givesEveryCurveOfAMixedFolderItsOwnResults() {
        page.open(
                files.cell("large.csv", 3.5),
                files.cell("small.csv", HEADER.replace("100 cm2", "10 cm2"), 0.3, 0.2),
                files.twoDiodes("unlit.csv", 0),
                files.write("letter.txt", "There is no table here."));

        List<String> large = page.row("#results", "large.csv");
        // Isc = Iph·Rsh / (Rs + Rsh) over 100 cm², which take in 10 W.
        assertNear(large.get(1), 34.986, 0.02);
        assertNear(large.get(4), 10 * CurveFiles.pmpW(3.5, RS_OHM), 0.1);
        assertThat(large.subList(5, 7)).containsExactly("2.00", "5000");
        assertThat(page.row("#results", "small.csv").subList(5, 7)).containsExactly("2.00", "500");
        assertThat(page.row("#results", "unlit.csv")).startsWith("unlit.csv dark", "–");
        assertThat(page.text("#unread")).contains("letter.txt");
        assertThat(page.text("main")).doesNotContainIgnoringCase("rejected");
    }

    @Test
    void takesDroppedFoldersAndAddsToWhatIsOpen() {
        IntStream.range(0, 105).forEach(k -> files.cell("day/a/cell-" + k + ".csv", 3.5));
        files.cell("day/b/deep/cell.csv", 3.4);
        files.write("day/.DS_Store", "litter");
        page.drop(files.folder().resolve("day"));
        page.awaitText("#title", "106 curves from 106 files");

        page.open(files.cell("late.csv", 3.6));
        page.awaitText("#title", "107 curves from 107 files");
        page.drop(files.folder().resolve("day"));
        page.type("filter", "deep");
        assertThat(page.texts(NAMES)).containsExactly("day/b/deep/cell.csv");

        page.press("tick-all");
        page.press("close");
        page.awaitText("#title", "106 curves from 106 files");
        page.press("close-all");
        page.await(".welcome");
    }

    @Test
    void saysWhatEfficiencyLacksBesideTheFieldThatSuppliesIt() {
        page.open(files.cell("stated.csv", 3.5), files.cell("bare.csv", "", 3.5, RS_OHM));
        assertThat(page.text("#missing")).contains("Efficiency is blank", "area of 1 curve", "irradiance of 1 curve");
        assertThat(page.text("#warnings")).contains("Assumed");

        page.type("supply-areaCm2", "200");
        assertThat(page.text("#missing")).contains("Efficiency is blank").doesNotContain("area of");
        page.type("supply-irradianceWm2", "1000");

        assertThat(page.text("#missing")).doesNotContain("blank");
        assertNear(page.row("#results", "bare.csv").get(4), 5 * CurveFiles.pmpW(3.5, RS_OHM), 0.1);
        assertNear(page.row("#results", "stated.csv").get(4), 10 * CurveFiles.pmpW(3.5, RS_OHM), 0.1);

        page.click("#settings summary");
        page.type("default-temperatureC", "50");
        assertThat(csv("results"))
                .noneMatch(row -> row.toString().contains("is assumed"))
                .extracting(row -> row.get("Temperature (°C)"))
                .containsExactly("50", "25");
    }

    @Test
    void asksForTheCellsOfAModuleBesideItsRefusal() {
        page.open(files.cell("cell.csv", 3.5), files.module("module.csv", 36));
        assertThat(page.row("#refused", "module.csv").get(1)).contains("number of cells in series");

        page.type("cellsInSeries", "36");
        assertThat(csv("results")).hasSize(2).allSatisfy(row -> assertNear(row.get("n1"), 1.2, 0.1));
    }

    @Test
    void overlaysTickedCurvesWhichAClickOpens() {
        page.open(files.cell("dim.csv", 1.75), files.cell("middle.csv", 2.5), files.cell("bright.csv", 3.5));
        page.click("[aria-label='Tick dim.csv']");
        page.click("[aria-label='Tick bright.csv']");
        assertThat(page.texts("#overlay .legend span")).containsExactly("bright.csv", "dim.csv");

        // The pointer is beside the dim curve, and the readout has one of its readings: V = 0.01·k − I·Rs.
        page.pointAt(PLOT, 0.3, 0.48).perform();
        assertThat(page.text("#overlay .readout")).matches("dim.csv · 1\\d5.1 mV · 17.4\\d mA/cm²");
        page.press("perArea");
        page.pointAt(PLOT, 0.3, 0.48).perform();
        assertThat(page.text("#overlay .readout")).endsWith("1.746 A");

        page.pointAt(PLOT, 0.3, 0.48).click().perform();
        page.awaitText("#title", "dim.csv");
    }

    @Test
    void zoomsToWhatIsDraggedOver() {
        page.open(files.cell("dim.csv", 1.75), files.cell("bright.csv", 3.5));
        page.pointAt(PLOT, 0.1, 0.02)
                .clickAndHold()
                .moveByOffset(40, 10)
                .moveByOffset(40, 20)
                .release()
                .perform();
        page.await("[name=whole]");
        page.settle();

        page.pointAt(PLOT, 0.5, 0.45).perform();
        assertThat(page.text("#overlay .readout")).startsWith("bright.csv");
        page.press("whole");
        page.settle();
        page.pointAt(PLOT, 0.5, 0.48).perform();
        assertThat(page.text("#overlay .readout")).startsWith("dim.csv");
    }

    @Test
    void translatesToStandardConditions() {
        page.open(
                files.cell("half.csv", HEADER.replace("1000 W", "500 W"), 1.75, RS_OHM),
                files.cell("unknown.csv", "Area: 100 cm2\n", 3.5, RS_OHM),
                files.twoDiodes("unlit.csv", 0));
        page.click("#settings summary");
        page.choose("method", "CIRCUIT");

        assertThat(page.text("#settings summary")).contains("translated to 1000 W/m² and 25 °C");
        assertNear(page.row("#results", "half.csv").get(4), 10 * CurveFiles.pmpW(3.5, RS_OHM), 0.5);
        assertThat(page.row("#results", "unknown.csv")).startsWith("unknown.csv no result", "–");
        assertThat(page.text("#refused")).contains("irradiance").doesNotContain("irradianceWm2", "unlit");

        page.choose("method", "SANDSTROM");
        assertThat(page.text("main")).contains("coefficient α").doesNotContain("alphaAPerK", "SANDSTROM");
    }

    @Test
    void savesTablesAndPlots() throws IOException {
        page.open(files.cell("=1+1.csv", 3.5), files.cell("b, c.csv", "Area: 100 cm2\n", 3.4, RS_OHM));

        List<Map<String, String>> rows = csv("results");
        assertThat(rows).extracting(row -> row.get("Curve")).containsExactly("'=1+1.csv", "\"b, c.csv\"");
        assertThat(rows.get(0)).containsEntry("Jsc (mA/cm²)", "34.986");
        assertNear(rows.get(0).get("Rs (Ω)"), RS_OHM, 0.01);
        assertThat(number(rows.get(0).get("Rs standard error (Ω)"))).isBetween(1e-12, 1e-6);
        assertThat(rows.get(1).get("Doubts") + rows.get(1).get("Notes")).contains("25 °C is assumed");

        assertThat(csv("#overlay [name=points]", "curves.csv")).hasSize(2 * 66);
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(page.save("#overlay [name=png]", "curves.png")));
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        assertThat(pixels).startsWith(0xffffffff).contains(0xff1f5fa8, 0xffc47500);
    }

    @Test
    void printsEveryRowAndNoButton() {
        page.open(files.export("export.csv", 170));
        page.awaitText("#results", "1–25 of 170");
        page.print();

        assertThat(page.is("document.querySelectorAll('#results tbody tr').length === 170"))
                .isTrue();
        assertThat(page.text("body"))
                .contains("Photocurve report", "One diode · as measured", "c170")
                .doesNotContain("CSV\n", "PNG", "Add files", "Close all", "of 170");
    }

    @Test
    void sortsAndPagesTwoThousandCurves() {
        page.open(files.export("export.csv", 2000));
        page.awaitText("#results", "1–25 of 2000");

        page.press("sort J_sc");
        page.press("sort J_sc");
        assertThat(page.texts(NAMES)).hasSize(25).startsWith("c2000", "c1999");
        page.press("next-page");
        page.follow("c1960");
        assertParameter("photocurrent", 3.596, "A");

        page.back();
        page.until(() -> page.is("document.activeElement.textContent === 'c1960'"));
        assertThat(page.text("#results")).contains("26–50 of 2000");
    }

    @Test
    void keepsMarkupInNamesAsText() {
        String cell = "<img src=x alt=cell>.csv";
        String unreadable = "<em>notes &amp; more.txt";
        page.open(files.cell(cell, 3.5), files.cell("b.csv", 3.4), files.write(unreadable, "<em>No table</em>"));

        assertThat(page.text("#results")).contains(cell);
        assertThat(page.text("#unread")).contains(unreadable);
        assertThat(page.text("#overlay .legend")).contains(cell);
        assertThat(page.texts("main img, main em")).isEmpty();
        page.follow(cell);
        page.show("File");
        assertThat(page.text("#seen")).contains(cell);
        assertThat(page.texts("main img, main em")).isEmpty();
    }
}
