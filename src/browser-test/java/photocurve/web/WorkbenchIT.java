package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What holds in every view: the keyboard, a phone's width, failures, keys and words. */
class WorkbenchIT extends InBrowser {

    @Test
    void neverShowsASlowAnswerOverANewerOne() {
        page.open(files.cell("cell.csv", 3.5));
        page.click("#settings summary");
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
        page.await("[aria-busy=true] > .stack #circuit");
        page.choose("model", "SINGLE_DIODE_NO_SHUNT");
        String newer = page.text("#circuit");
        page.run("release()");

        page.until(() -> page.is("window.answered === 4"));
        assertThat(page.text("#circuit")).isEqualTo(newer).doesNotContain("I02");
    }

    @Test
    void showsOnlyValuesThatAreInUse() {
        page.open(files.cell("cell.csv", 3.5));
        page.click("#settings summary");
        page.type("minV", "0.1");

        page.type("minV", "0,2");
        assertThat(page.text("#settings")).contains("“0,2” is not a number such as 12.5.");
        assertThat(page.value("minV")).isEqualTo("0.1");
    }

    @Test
    void showsNoCircuitBesideAFailureAndTriesAgain() {
        page.open(files.cell("cell.csv", 3.5));
        page.click("#settings summary");

        page.run("window.send = fetch; window.fetch = () => Promise.reject(new TypeError())");
        page.choose("objective", "AREA");
        assertThat(page.text(".problem")).contains("cannot be reached");
        assertThat(page.texts("#circuit")).isEmpty();

        page.run("window.fetch = send");
        page.press("retry");
        assertParameter("photocurrent", 3.5, "A");
        assertThat(page.texts(".problem")).isEmpty();
    }

    @Test
    void asksForAKeyAndKeepsItForTheTab() {
        Path cell = files.cell("cell.csv", 3.5);
        try (Service guarded = new Service("photocurve.api-keys=right-key")) {
            page.visit(guarded);
            page.open(cell);
            page.await("#key");
            page.keys(Keys.ESCAPE);
            assertThat(page.text(".problem")).contains("needs an API key");

            page.click("[name=retry]");
            page.await("#key");
            page.keys("wrong-key", Keys.ENTER);
            page.awaitText("#key-reason", "did not accept");
            page.keys("right-key", Keys.ENTER);
            page.await("#circuit");

            page.reload();
            page.open(cell);
            page.await("#circuit");

            page.openInNewTab();
            page.open(cell);
            page.awaitText("#key-reason", "needs a key");
        }
    }

    @Test
    void groupsWarningsWithTheDoubtsFirst() {
        page.press("sample");
        page.awaitText("#warnings", "A step in the curve · 1 curve");
        assertThat(page.texts("#warnings h4").get(0)).startsWith("Doubts");
        assertThat(page.row("#results", "cell-17").get(7)).contains("doubt");

        page.click("#warnings .doubts summary");
        assertThat(page.text("#warnings details[open]")).contains("baseline/cell-17.csv: ");
    }

    @Test
    void worksByKeyboardAlone() {
        page.tabTo("[name=sample]");
        page.keys(Keys.ENTER);
        page.tabTo("[name='sort FF']");
        page.keys(Keys.SPACE);
        assertThat(page.texts("#results tbody a").get(0)).isEqualTo("baseline/cell-17.csv");
        page.tabTo("#results tbody input");
        page.keys(Keys.SPACE);

        page.tabTo("#overlay .area");
        page.keys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(page.text("#overlay .readout")).startsWith("baseline/cell-17.csv · −7.500 mV");
        page.keys(Keys.ENTER);
        page.awaitText("#title", "cell-17.csv");
        assertThat(page.hasFocus("#title")).isTrue();

        page.tabTo("[name=next]");
        page.keys(Keys.ENTER);
        page.awaitText("#title", "cell-18.csv");
        page.tabTo("#settings summary");
        page.keys(Keys.ENTER, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        page.awaitText("#circuit", "I02");
        assertThat(page.hasFocus("[name=model]")).isTrue();
    }

    @Test
    void cutsNothingOffOnAPhone() {
        page.resize(400);
        page.press("sample");
        page.follow("baseline/cell-01.csv");
        for (String tab : List.of("Fit", "Models", "Light and dark", "File", "Results", "Groups", "Screen", "Grade")) {
            page.show(tab);
            assertThat(page.texts(".problem")).as(tab).isEmpty();
            assertNothingCutOff(tab);
        }
        page.show("Module");
        page.press("example");
        page.await("#predictions");
        assertNothingCutOff("Module");
    }

    private static void assertNothingCutOff(String view) {
        Object cut = page.run("""
                return [document.documentElement, ...document.querySelectorAll(".scroll, .figures")]
                  .filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.innerText).join();
                """);
        assertThat(cut).as(view).isEqualTo("");
    }

    @Test
    void writesNumbersWithTheirUnitsAndDigits() {
        Object written = page.run("""
                return import("./js/ui/format.js").then(({quantity, withError}) => [
                  quantity(0.99996, "V"), quantity(-0.0123456, "A"), quantity(0.78549, "%"), quantity(0, "Ω"),
                  quantity(3.2e-21, "A"), ...withError(0.0030671, 0.0000114, "Ω"), ...withError(1234, 45678, "Ω"),
                ].join("|").replaceAll("\\u00a0", " "));
                """);

        assertThat(written)
                .isEqualTo("1.000 V|−12.35 mA|78.55 %|0 Ω|3.200 × 10⁻²¹ A|3.067 mΩ|± 0.011 mΩ|1.2 kΩ|± 46 kΩ");
    }

    @Test
    void wordsTheServicesMessagesForAPerson() {
        Object worded = page.run(
                "return import('./js/service/words.js').then(({inPlainWords}) => arguments[0].map(inPlainWords))",
                List.of(
                        "DEVIATION is 0.03658, above the upper limit of 0.03.",
                        "One diode will do. Use SINGLE_DIODE.",
                        "Column 'areaCm2' is not read. Set areaCm2.",
                        "The current at 0 V is 6.507E-8 A.",
                        "fixed/rsOhm must not be negative"));

        assertThat(worded.toString().replace('\u00a0', ' '))
                .contains(
                        "The deviation is 3.66 %, above the limit of 3 %.",
                        "Use “One diode”.",
                        "Column 'areaCm2' is not read. Set the area.",
                        "at 0 V is 65.07 nA.",
                        "The series resistance must not be negative");
    }
}
