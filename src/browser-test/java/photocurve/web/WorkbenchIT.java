package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The workbench, from files to what an engineer reads. Every test also checks the console and the requests. */
class WorkbenchIT {
    private static final String RANKED_IDS = "#ranking tbody td:nth-child(2)";
    private static final String SORT_BY_POWER = "#ranking th:nth-child(4) button";

    @TempDir
    static Path downloads;

    private static Browser page;
    private CurveFiles files;

    @BeforeAll
    static void start() {
        page = new Browser(downloads);
    }

    @AfterAll
    static void stop() {
        page.close();
    }

    @BeforeEach
    void visit(@TempDir Path folder) {
        files = new CurveFiles(folder);
        page.visit(Service.shared());
    }

    @AfterEach
    void wellBehaved() {
        page.assertWellBehaved();
    }

    @Test
    void showsTheCircuitOfACell() {
        page.open(files.cell("cell.csv", 3.5));

        assertParameter("photocurrent", 3.5, "A");
        assertParameter("saturation current", 2, "nA");
        assertParameter("series resistance", 20, "mΩ");
        assertParameter("shunt resistance", 50, "Ω");
        // Isc = Iph·Rsh / (Rs + Rsh), over 100 cm².
        assertThat(page.text("#key-points")).contains("3.499 A 3.499 A", "34.99 mA/cm²");
        page.await("#curve canvas");
        assertThat(page.texts("#curve canvas")).hasSize(2);
    }

    @Test
    void fitsAgainWhenASettingChanges() {
        page.open(files.cell("cell.csv", 3.5));
        assertParameter("ideality", 1.2, "");

        page.type("temperatureC", "50");
        page.awaitText("#parameters", "50 °C");
        assertParameter("ideality", 1.2 * 298.15 / 323.15, "");

        page.choose("model", "SINGLE_DIODE_NO_SHUNT");
        assertThat(page.text("#parameters")).doesNotContain("shunt");

        page.type("minV", "0.3");
        page.awaitText("#curve", "Left out");
    }

    @Test
    void showsTheComponentsOfADarkCurve() {
        page.open(files.dark("dark.csv"));

        assertThat(page.text("#dark-curve")).contains("Diffusion", "Recombination", "Shunt");
        assertParameter("I01", 30, "pA");
        assertParameter("I02", 4, "µA");
        assertParameter("shunt resistance", 500, "Ω");
    }

    @Test
    void screensTheSampleLot() {
        page.click("#sample");

        assertThat(page.text(".figures")).contains("Accepted\n57", "Rejected\n3", "Dark\n1");
        assertThat(page.texts("#rejected tbody tr"))
                .anyMatch(row -> row.matches("(?s)cell-17.*step.*"))
                .anyMatch(row -> row.matches("(?s)cell-41.*noise.*"));
        page.await("#curves-plot canvas");
        page.await("#histogram canvas");

        page.type("maxDeviation", "6");
        page.awaitText("#rejected", "cell-09.csv");
        page.follow("cell-09.csv");
        assertThat(page.text(".problem")).contains("Rejected from its lot");
        assertParameter("shunt resistance", 450, "mΩ");

        page.back();
        page.follow("dark.csv");
        page.await("#dark-curve canvas");
    }

    @Test
    void sortsAndPagesALargeLot() {
        page.open(files.export("export.csv", 2000));
        page.awaitText("#ranking", "1–25 of 2000");

        page.click(SORT_BY_POWER);
        assertThat(page.texts(RANKED_IDS)).hasSize(25).startsWith("c1", "c2", "c3");
        page.click(SORT_BY_POWER);
        assertThat(page.texts("#ranking tbody td:nth-child(4)").stream().map(Double::valueOf))
                .isSortedAccordingTo(Comparator.reverseOrder());
        page.click("#ranking .pager button:last-child");
        assertThat(page.texts(RANKED_IDS)).startsWith("c1975", "c1974");

        page.follow("c1960");
        assertParameter("photocurrent", 3.596, "A");
        page.back();
        page.until(() -> page.is("document.activeElement.textContent === 'c1960'"));
        assertThat(page.text("#ranking")).contains("26–50 of 2000");
    }

    @Test
    void downloadsTheRankingAsCsv() throws IOException {
        page.open(files.cell("low.csv", 3.4), files.cell("middle.csv", 3.5), files.cell("high.csv", 3.65));
        page.click("#csv");

        Path csv = downloads.resolve("screening.csv");
        page.until(() -> csv.toFile().length() > 0);
        assertThat(Files.readAllLines(csv).stream().map(line -> line.split(",")[0]))
                .containsExactly("id", "middle.csv", "low.csv", "high.csv");
    }

    @Test
    void keepsMarkupInNamesAsText() {
        String cell = "<img src=x alt=cell>.csv";
        String unreadable = "<i>notes &amp; more.txt";
        page.open(files.cell(cell, 3.5), files.cell("b.csv", 3.4), files.write(unreadable, "<i>No table</i>"));

        assertThat(page.text("#ranking")).contains(cell);
        assertThat(page.text("#unread")).contains(unreadable);
        assertThat(page.texts("#bench img, #bench i")).isEmpty();
        page.follow(cell);
        page.await("#parameters");
        assertThat(page.text("#scope")).contains(cell);
        assertThat(page.texts("#bench img, #bench i")).isEmpty();
    }

    @Test
    void listsFilesThatCannotBeReadAndLetsOneBeSettled() {
        page.open(
                files.cell("a.csv", 3.4),
                files.cell("b.csv", 3.6),
                files.withoutUnits("bare.csv"),
                files.write("letter.txt", "There is no table here."));
        assertThat(page.text("#unread")).contains("letter.txt", "bare.csv", "Set the current unit");
        assertThat(page.texts(RANKED_IDS)).hasSize(2);

        page.follow("bare.csv");
        page.click(".problem button");
        assertThat(page.hasFocus("[name=currentUnit]")).isTrue();
        page.press("mA");
        assertParameter("photocurrent", 3.5, "A");
        page.click(".notice button");
        assertThat(page.text("#warnings:focus")).contains("25 °C is assumed. Set the temperature.");

        page.click("#lot-tab");
        assertThat(page.text("#unread")).contains("letter.txt").doesNotContain("bare.csv");
        assertThat(page.texts(RANKED_IDS)).containsExactlyInAnyOrder("a.csv", "b.csv", "bare.csv");
    }

    @Test
    void takesDroppedFiles() throws IOException {
        page.run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "dropped.csv"));
                document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
                """, Files.readString(files.cell("cell.csv", 3.5)));

        assertParameter("photocurrent", 3.5, "A");
        assertThat(page.text("#title")).isEqualTo("dropped.csv");
    }

    @Test
    void neverShowsASlowAnswerOverANewerOne() {
        page.open(files.cell("cell.csv", 3.5));
        page.await("#parameters");
        // Holds back the next answer. Nothing can be aborted, so the old job runs to its end.
        page.run("""
                const send = fetch;
                const held = new Promise((resume) => (window.release = resume));
                let calls = 0;
                window.fetch = async (url, request) => {
                  const late = calls++ === 0;
                  const answer = await (await send(url, {...request, signal: null})).json();
                  await (late && held);
                  setTimeout(() => (window.answered = (window.answered ?? 0) + 1));
                  return {ok: true, json: async () => answer};
                };
                """);

        page.choose("model", "DOUBLE_DIODE_FIXED");
        assertThat(page.texts("#view")).containsExactly("");
        page.awaitText("#task", "Fitting");
        page.choose("model", "SINGLE_DIODE_NO_SHUNT");
        String newer = page.text("#parameters");
        page.run("release()");

        page.until(() -> page.is("window.answered === 6"));
        assertThat(page.text("#parameters")).isEqualTo(newer).doesNotContain("I02");
    }

    @Test
    void showsNoNumbersBesideAnError() {
        page.open(files.cell("cell.csv", 3.5));
        page.await("#parameters");

        page.type("irradianceWm2", "1,000");
        page.awaitText(".problem", "The irradiance must be a number such as 12.5, not '1,000'");
        assertThat(page.texts("#view table, .figures")).isEmpty();
        page.type("irradianceWm2", "800");
        page.awaitText("#parameters", "800 W/m²");

        page.run("window.send = fetch; window.fetch = () => Promise.reject(new TypeError())");
        page.choose("objective", "AREA");
        assertThat(page.text("#error")).contains("cannot be reached");
        assertThat(page.texts("#view")).containsExactly("");
        page.run("window.fetch = send");
        page.click("#error button");
        assertParameter("photocurrent", 3.5, "A");
        assertThat(page.texts("#error")).containsExactly("");
    }

    @Test
    void asksForAKeyAndKeepsItForTheTab() {
        Path cell = files.cell("cell.csv", 3.5);
        try (Service guarded = new Service("photocurve.api-keys=right-key")) {
            page.visit(guarded);
            page.open(cell);
            page.await("#key");
            page.press(Keys.ESCAPE);
            assertThat(page.text("#error")).contains("needs an API key");

            page.click("#error button");
            page.await("#key");
            page.press("wrong-key", Keys.ENTER);
            page.awaitText("#key-reason", "did not accept");
            page.press("right-key", Keys.ENTER);
            page.await("#parameters");

            page.reload();
            page.open(cell);
            page.await("#parameters");

            page.openInNewTab();
            page.open(cell);
            assertThat(page.text("#key-reason")).contains("needs a key");
        }
    }

    @Test
    void worksByKeyboardAlone() {
        page.tabTo("#sample");
        page.press(Keys.ENTER);
        page.tabTo("#ranking th:nth-child(2) button");
        page.press(Keys.SPACE);
        assertThat(page.texts("#ranking th[aria-sort=ascending]")).containsExactly("Cell");

        page.tabTo("#ranking a");
        page.press(Keys.ENTER);
        page.awaitText("#title", "cell-01.csv");
        assertThat(page.hasFocus("#title")).isTrue();
        page.tabTo("#next");
        page.press(Keys.ENTER);
        page.awaitText("#title", "cell-02.csv");

        page.tabTo("[name=model]");
        page.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        page.awaitText("#parameters", "I02");
        assertThat(page.hasFocus("[name=model]")).isTrue();
    }

    @Test
    void fitsANarrowWindow() {
        page.open(files.export("export.csv", 30));
        page.await("#curves-plot canvas");
        page.resize(500);

        page.until(() -> page.is("innerWidth <= 500 && document.documentElement.scrollWidth <= innerWidth"));
        page.follow("c15");
        page.await("#curve canvas");
        assertThat(page.is("document.documentElement.scrollWidth <= innerWidth"))
                .isTrue();
    }

    @Test
    void writesNumbersWithTheirUnitsAndDigits() {
        Object written = page.run("""
                return import("./js/format.js").then(({quantity, withError}) => [
                  quantity(0.99996, "V"), quantity(-0.0123456, "A"), quantity(0.78549, "%"), quantity(0, "Ω"),
                  quantity(3.2e-21, "A"), ...withError(0.0030671, 0.0000114, "Ω"), ...withError(1234, 45678, "Ω"),
                ].join("|").replaceAll("\\u00a0", " "));
                """);

        assertThat(written)
                .isEqualTo("1.000 V|−12.35 mA|78.55 %|0 Ω|3.200 × 10⁻²¹ A|3.067 mΩ|± 0.011 mΩ|1.2 kΩ|± 46 kΩ");
    }

    /** The parameter's row has this value, and a standard error in the same unit. */
    private static void assertParameter(String name, double value, String unit) {
        page.await("#parameters");
        List<String> rows = page.texts("#parameters tbody tr").stream()
                .filter(row -> row.contains(name))
                .toList();
        assertThat(rows).singleElement().asString().contains(unit + " ± ").endsWith(unit);
        String number = rows.get(0).replaceFirst("(?s).*\\s([\\d.]+) ?" + unit + " ± .*", "$1");
        assertThat(Double.parseDouble(number)).isCloseTo(value, withinPercentage(0.5));
    }
}
