package photocurve.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.web.CurveFiles.HEADER;
import static photocurve.web.CurveFiles.RS_OHM;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Many cells at once: groups, screening and grades. */
class LotIT extends InBrowser {

    @Test
    void plotsGroupsAndFindsWhyTheyDiffer() {
        page.open(IntStream.range(0, 10)
                .mapToObj(k -> k < 5
                        ? files.cell("anneal_" + k + ".csv", HEADER, 3.48 + 0.01 * k, RS_OHM)
                        : files.cell("plain_" + k + ".csv", HEADER, 3.43 + 0.01 * k, 0.025))
                .toArray(Path[]::new));
        page.show("Groups");

        assertThat(page.texts(".tiles canvas")).hasSize(6);
        assertThat(page.row("#medians", "anneal"))
                .startsWith("anneal", "5", "34.99")
                .contains("2.00");
        assertThat(page.row("#medians", "plain")).contains("2.50");
        assertThat(page.row("#differences", "fill factor")).endsWith("yes");
        assertThat(page.row("#differences", "photocurrent")).endsWith("no");
        assertThat(page.texts("#causes tbody tr").get(0)).startsWith("Series resistance");
        double lostMw = 1000 * (CurveFiles.pmpW(3.5, RS_OHM) - CurveFiles.pmpW(3.5, 0.025));
        assertNear(page.row("#causes", "Series resistance").get(2), -lostMw, 2);

        page.choose("before", "plain");
        assertNear(page.row("#causes", "Series resistance").get(2), lostMw, 2);
    }

    @Test
    void pairsTheSameCellsBeforeAndAfter() {
        // The cells scatter far more than the 5 mA that each one gains.
        for (int k = 0; k < 5; k++) {
            files.cell("trial/first/c" + k + ".csv", 3.3 + 0.1 * k);
            files.cell("trial/then/c" + k + ".csv", 3.305 + 0.1001 * k);
        }
        page.drop(files.folder().resolve("trial"));
        page.show("Groups");
        assertThat(page.row("#differences", "photocurrent")).endsWith("no");

        page.press("paired");
        assertThat(page.row("#differences", "photocurrent")).endsWith("yes");
    }

    @Test
    void takesGroupsThatTheUserMakes() {
        page.open(files.export("export.csv", 12));
        page.type("filter", "c1");
        page.press("tick-all");
        page.type("group", "ones");
        page.press("assign");
        page.show("Groups");

        assertThat(page.row("#medians", "ones")).startsWith("ones", "4");
        assertThat(page.row("#medians", "Others")).startsWith("Others", "8");
        page.show("Screen");
        page.choose("scope", "group:ones");
        assertThat(figure("Accepted")).isEqualTo("4");
    }

    @Test
    void screensTheSampleWhenAskedTo() {
        page.press("sample");
        page.show("Screen");

        assertThat(List.of(figure("Accepted"), figure("Rejected"))).containsExactly("57", "3");
        assertThat(page.row("#rejected", "cell-17").get(1)).contains("step");
        assertThat(page.row("#rejected", "cell-41").get(1)).contains("noise");

        page.type("maxDeviation", "3");
        assertThat(page.row("#rejected", "cell-09").get(1))
                .matches("The deviation is \\d+\\.\\d+ %, above the limit of 3 %.");
        assertThat(csv("ranking")).hasSize(Integer.parseInt(figure("Accepted")));
    }

    @Test
    void movesTheYieldWithTheLimits() {
        page.open(files.export("export.csv", 20));
        page.show("Grade");
        page.press("grades-2-remove");
        page.type("grades-1-0-min", percentBetween(5));
        page.type("grades-0-0-min", percentBetween(15));

        assertThat(figure("Yield")).isEqualTo("75.0 %");
        assertThat(figure("Grade A")).startsWith("5 ");
        assertThat(figure("Grade B")).startsWith("10 ");
        assertThat(page.row("#verdicts", "c3")).contains("Fail").anyMatch(cell -> cell.contains("%, below the limit"));

        page.type("grades-1-0-min", percentBetween(18));
        assertThat(page.text(".problem")).contains("Grade B\nIt can never be reached");
        assertThat(page.texts(".figures")).isEmpty();
        page.type("limits-0-min", "-5");
        assertThat(page.text(".problem")).startsWith("Fill factor\nThe minimum is −5 %, but");
    }

    @Test
    void takesALimitThatIsDraggedOverTheHistogram() {
        page.open(files.export("export.csv", 20));
        page.show("Grade");
        page.upload("#recipe-file", recipe("\"limits\": [{\"quantity\": \"ISC\", \"min\": 3.503}]"));
        page.await("#histogram-ISC canvas");
        assertThat(figure("Yield")).isEqualTo("50.0 %");

        // The plot runs from 3.39 A to 3.61 A.
        page.pointAt("#histogram-ISC .u-over", (3.503 - 3.39) / 0.22, 0.5)
                .clickAndHold()
                .moveByOffset(100, 0)
                .moveByOffset(100, 0)
                .release()
                .perform();

        double minA = number(page.value("limits-0-min"));
        assertThat(minA).isBetween(3.53, 3.58);
        long above = IntStream.rangeClosed(1, 20)
                .filter(k -> (3.4 + 0.01 * k) * 50 / 50.02 >= minA)
                .count();
        assertNear(figure("Yield"), 5.0 * above, 0.1);
    }

    @Test
    void savesTheRecipeThatAStationSendsAndLoadsOne() {
        page.open(files.export("export.csv", 20));
        page.show("Grade");
        page.upload("#recipe-file", files.write("notes.json", "[1, 2]"));
        assertThat(page.text(".problem")).contains("'notes.json' is not a recipe");

        page.upload("#recipe-file", recipe("\"maxChiSquare\": 0.02, \"grades\": [{\"name\": \"all\"}]"));
        page.awaitText(".figures", "Grade all");
        page.press("limits-add");
        page.choose("limits-0-quantity", "FILL_FACTOR");
        page.type("limits-0-min", "60.1");
        String saved = new String(page.save("[name=save-recipe]", "line-7.json"), UTF_8);

        JsonNode recipe = Service.JSON.readTree(saved);
        assertThat(recipe.at("/limits/0/min").asDouble()).isEqualTo(0.601);
        assertThat(recipe.get("maxChiSquare").asDouble()).isEqualTo(0.02);
        Object digest = page.run("""
                const cells = [{light: {voltageV: [0, 1], currentA: [0, 0]}}];
                const body = JSON.stringify({recipe: JSON.parse(arguments[0]), cells});
                return fetch("api/v1/grade", {method: "POST", headers: {"Content-Type": "application/json"}, body})
                  .then((answer) => answer.json()).then((answer) => answer.recipeDigest);
                """, saved);
        assertThat(page.text("#verdicts")).contains((String) digest);
    }

    private Path recipe(String fields) {
        return files.write("recipe.json", "{\"id\": \"line-7\", " + fields + "}");
    }

    /** The efficiency between those of this cell of the twenty and the next. */
    private static String percentBetween(int cell) {
        return String.valueOf((float) (10 * CurveFiles.pmpW(3.405 + 0.01 * cell, RS_OHM)));
    }
}
