package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** One curve: its fit, other models, its dark curve, its two legs and its file. */
class CurveIT extends InBrowser {

    @Test
    void showsTheCircuitOfACell() {
        page.open(files.cell("cell.csv", 3.5));

        assertParameter("photocurrent", 3.5, "A");
        assertParameter("saturation current", 2, "nA");
        assertParameter("series resistance", 20, "mΩ");
        assertParameter("shunt resistance", 50, "Ω");
        // Isc = Iph·Rsh / (Rs + Rsh), over 100 cm².
        assertThat(page.text("#key-points")).contains("3.499 A 3.499 A", "34.99 mA/cm²");
        assertThat(page.texts("#curve canvas")).hasSize(2);
    }

    @Test
    void fitsAgainWhenASettingChanges() {
        page.open(files.cell("cell.csv", 3.5));
        page.click("#settings summary");

        page.choose("model", "SINGLE_DIODE_NO_SHUNT");
        assertThat(page.text("#circuit")).doesNotContain("shunt");
        page.type("minV", "0.3");
        assertThat(page.text("#curve")).contains("Not fitted");
    }

    @Test
    void comparesModelsAndHoldsAParameter() {
        page.open(files.twoDiodes("cell.csv", 3.5));
        page.show("Models");

        List<String> errors = page.row("#models", "Fit error");
        assertThat(number(errors.get(1))).as("one diode's error").isGreaterThan(0.01);
        assertNear(page.row("#models", "second saturation").get(3), 4, 0.5);

        page.click("#settings summary");
        page.type("hold-rsOhm", "0.025");
        assertThat(page.row("#models", "series resistance").subList(1, 6)).containsOnly("25.00 mΩ held");
        assertThat(page.text("#settings summary")).contains("held at 25 mΩ");
    }

    @Test
    void showsTheComponentsOfADarkCurve() {
        page.open(files.twoDiodes("dark.csv", 0));

        assertThat(page.text("#dark-curve")).contains("Diffusion", "Recombination", "Shunt");
        assertParameter("I01", 30, "pA");
        assertParameter("I02", 4, "µA");
        assertParameter("shunt resistance", 500, "Ω");
    }

    @Test
    void fitsACellsLightAndDarkCurvesTogether() {
        page.open(
                files.twoDiodes("a7_light.csv", 3.5),
                files.twoDiodes("a1_dark.csv", 0),
                files.twoDiodes("a7_dark.csv", 0));
        page.follow("a7_light.csv");
        page.show("Light and dark");

        assertThat(page.texts("[name=partner] :checked")).containsExactly("a7_dark.csv");
        assertParameter("photocurrent", 3.5, "A");
        assertParameter("I02", 4, "µA");
        assertNear(figure("Rs in the dark"), 20, 0.5);
        assertThat(page.texts("#curve .legend span")).containsExactly("Light, fitted", "Light", "Dark, fitted", "Dark");
    }

    @Test
    void showsBothLegsOfAFlashWithTheSteadyState() {
        page.open(files.flash("flash.csv"));
        page.click("#results tbody a");
        page.show("Both legs");

        double pmpW = CurveFiles.flashPmpW();
        assertNear(page.row("#legs", "Steady state").get(4), pmpW, 0.2);
        assertThat(number(page.row("#legs", "Forward").get(4))).isLessThan(0.99 * pmpW);
        assertThat(number(page.row("#legs", "Reverse").get(4))).isGreaterThan(1.01 * pmpW);
        assertThat(page.text("#curve .legend")).contains("Forward", "Reverse", "Steady state");

        page.press("join");
        page.show("Results");
        assertNear(page.row("#results", "flash.csv").get(4), 10 * pmpW, 0.2);
    }

    @Test
    void showsAFileAsItWasReadAndTakesCorrections() {
        page.open(files.withTwoVoltages("cell.csv"));
        assertParameter("ideality", 1.2 * 1.1, "");
        page.show("File");
        assertThat(page.texts("#seen option:checked")).containsExactly("Voltage, V", "Not used", "Current, A");
        assertThat(page.text("#corrections")).contains("From a note", "line 1");

        page.choose("column-2", "voltageColumn");
        page.choose("voltageUnit", "V");
        page.type("temperatureC", "50");
        assertThat(page.texts("#seen option:checked")).containsExactly("Not used", "Voltage, V", "Current, A");
        page.show("Fit");
        assertParameter("ideality", 1.2 * 298.15 / 323.15, "");
    }

    @Test
    void settlesFilesThatCouldNotBeRead() {
        page.open(files.cell("a.csv", 3.4), files.withoutUnits("bare-1.csv"), files.withoutUnits("bare-2.csv"));
        assertThat(page.row("#unread", "bare-1.csv").get(1)).contains("current unit");

        page.follow("bare-1.csv");
        page.await("#seen");
        page.choose("currentUnit", "mA");
        page.await("#readings canvas");
        page.press("share-unread");

        page.show("Results");
        assertThat(page.texts("#unread")).isEmpty();
        assertThat(page.row("#results", "bare-2.csv").get(1)).isEqualTo("3.50 A");
    }
}
