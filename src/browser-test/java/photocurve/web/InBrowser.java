package photocurve.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Journeys through the workbench. Each starts on a fresh page, and ends with a look at the console and the requests. */
abstract class InBrowser {
    static Browser page;
    CurveFiles files;

    @BeforeAll
    static void start(@TempDir Path downloads) {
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

    /** The number that a text starts with. */
    static double number(String text) {
        return Double.parseDouble(text.replace('−', '-').split("\\s")[0]);
    }

    static void assertNear(String text, double value, double percent) {
        assertThat(number(text)).as(text).isCloseTo(value, withinPercentage(percent));
    }

    /** The parameter's row has this value, and a standard error in the same unit. */
    static void assertParameter(String name, double value, String unit) {
        List<String> cells = page.row("#circuit", name);
        assertNear(cells.get(1), value, 0.5);
        assertThat(cells.get(1)).endsWith(unit);
        assertThat(cells.get(2)).startsWith("±").endsWith(unit);
    }

    /** One of the numbers at the top of a view. */
    static String figure(String name) {
        page.awaitText(".figures", name);
        List<String> lines = page.text(".figures").lines().toList();
        return lines.get(lines.indexOf(name) + 1);
    }

    /** The rows of the CSV file that a card saves, by their headings. */
    static List<Map<String, String>> csv(String button, String name) {
        String text = new String(page.save(button, name), UTF_8);
        assertThat(text).startsWith("\ufeff");
        List<String[]> lines = text.substring(1)
                .lines()
                .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> {
                    Map<String, String> row = new HashMap<>();
                    for (int k = 0; k < cells.length; k++) {
                        row.put(lines.get(0)[k], cells[k]);
                    }
                    return row;
                })
                .toList();
    }

    static List<Map<String, String>> csv(String table) {
        return csv("#" + table + " [name=csv]", table + ".csv");
    }
}
