package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A module, from its datasheet or its matrix. */
class ModuleIT extends InBrowser {

    @Test
    void predictsFromADatasheet() {
        page.show("Module");
        Map.of("iscA", "9.5", "vocV", "40", "impA", "9", "vmpV", "33", "cellsInSeries", "60")
                .forEach(page::type);
        Map.of("alphaPerK", "0.05", "betaPerK", "-0.29", "gammaPerK", "-0.38").forEach(page::type);
        assertThat(page.row("#predictions", "1000 W/m², 25 °C")).contains("297.0", "9.500", "40.00");

        page.type("temperatureC", "35");
        assertNear(page.row("#predictions", "1000 W/m², 35 °C").get(1), 297 * (1 - 0.038), 0.1);

        page.type("impA", "10");
        assertThat(page.text(".problem")).contains("current at maximum power").doesNotContain("impA");
    }

    @Test
    void predictsFromAMatrix() {
        StringBuilder table = new StringBuilder("Irradiance (W/m2),Temperature (C),Isc (A),Voc (V),Imp (A),Vmp (V)\n");
        for (int g : new int[] {200, 600, 1000}) {
            for (int t : new int[] {25, 50, 75}) {
                double iscA = 9.5 * g / 1000 * (1 + 0.0005 * (t - 25));
                double shiftV = 1.7 * (t + 273) / 298 * Math.log(g / 1000.0) - 0.116 * (t - 25);
                double vmpV = 33 + shiftV + 0.2 * (9.5 - iscA);
                double impA = iscA * (0.947 - 0.0004 * (t - 25));
                table.append("%d,%d,%s,%s,%s,%s\n".formatted(g, t, iscA, 40 + shiftV, impA, vmpV));
            }
        }
        page.show("Module");
        page.upload("#module-file", files.write("matrix.csv", table.toString()));
        assertThat(page.text(".problem")).contains("number of cells in series");
        page.type("cellsInSeries", "60");

        assertNear(page.row("#predictions", "1000 W/m², 25 °C").get(1), 33 * 9.5 * 0.947, 1);
        assertThat(csv("matrix-errors")).hasSize(9);
    }

    @Test
    void takesADroppedPanFile() {
        page.show("Module");
        page.drop(Path.of("examples/module.pan").toAbsolutePath());

        assertThat(page.text("#datasheet")).contains("module.pan");
        assertNear(page.row("#predictions", "1000 W/m², 25 °C").get(2), 9.550, 0.5);
    }

    @Test
    void losesAThirdForEachBlockInShade() {
        page.show("Module");
        page.press("example");
        page.show("In shade");
        page.type("light", "0");
        // A third is bypassed, and its diode costs a little more.
        assertThat(number(figure("Power lost"))).isBetween(33.3, 36.0);

        page.press("cell-20");
        assertThat(number(figure("Power lost"))).isBetween(66.6, 71.0);
        page.press("clear-shade");
        assertThat(page.text(".figures")).contains("424.7 W");
    }
}
