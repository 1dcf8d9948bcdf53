package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.grading.Grading;
import photocurve.domain.grading.Recipe;
import photocurve.domain.grading.TestedCell;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.Binning;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Metric;
import photocurve.domain.screening.Pooling;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.screening.Screening;

class ResultCsvTest {
    private static final Curve GOOD = Cells.sweep(Cells.SILICON, 40);
    private static final Curve SHORT = Curve.of(new double[] {0, 0.5}, new double[] {9, 8});

    @Test
    void aBatchHasARowForEveryCurveWithEveryDigit() throws IOException {
        Batch batch = Batch.fit(Lot.of(List.of(SHORT, GOOD.withId("a, \"b\"\nc"))), FitOptions.DEFAULT);

        List<CSVRecord> rows = parse(ResultCsv.of(batch));

        assertThat(rows).hasSize(2).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(0).toMap())
                .containsAllEntriesOf(Map.of("id", "0", "status", "REJECTED", "problem", "TOO_FEW_POINTS", "pmpW", ""));
        assertThat(rows.get(1).toMap())
                .containsAllEntriesOf(Map.of("id", "a, \"b\"\nc", "status", "FITTED", "i02A", "", "pointsUsed", "40"));
        assertThat(Double.parseDouble(rows.get(1).get("rsOhm")))
                .isEqualTo(batch.results().get(1).fit().circuit().rsOhm());
    }

    @Test
    void aScreeningListsItsRankingAndThenItsRejects() throws IOException {
        Lot lot = Lot.of(List.of(SHORT, Cells.sweep(Cells.SILICON.withLight(1.03), 40), GOOD));
        Binning bins = new Binning(CellQuantity.DEVIATION, new double[] {0.01}, null);
        ScreenOptions options =
                new ScreenOptions(1, Metric.AREA, Pooling.INDEPENDENT, Cells.SILICON, bins, List.of(), null, 0.01);

        List<CSVRecord> rows = parse(ResultCsv.of(Screening.of(lot, FitOptions.DEFAULT, options)));

        assertThat(rows)
                .allMatch(CSVRecord::isConsistent)
                .extracting(row -> String.join("|", row.get("id"), row.get("status"), row.get("rank"), row.get("bin")))
                .containsExactly("2|SELECTED|1|0", "1|ACCEPTED|2|1", "0|REJECTED||");
        assertNear(
                Double.valueOf(rows.get(0).get("vocV")),
                Cells.SILICON.keyPoints().vocV(),
                1e-3);
    }

    @Test
    void releasedColumnsKeepTheirPlaces() {
        String shared = "iscA,vocV,impA,vmpV,pmpW,fillFactor,jscMaCm2,efficiency,irradianceWm2,"
                + "iphA,i01A,n1,i02A,n2,rsOhm,rshOhm,temperatureC,cellsInSeries,";
        Lot lot = Lot.of(List.of(GOOD));

        assertThat(ResultCsv.of(Batch.fit(lot, FitOptions.DEFAULT)))
                .startsWith("id,status," + shared
                        + "iphA,i01A,n1,i02A,n2,rsOhm,rshOhm,".replaceAll("(\\w+)", "standardErrors.$1")
                        + "rmseA,chiSquare,sigma,area,converged,pointsUsed,warnings,problem,detail,");
        assertThat(ResultCsv.of(Screening.of(lot, FitOptions.DEFAULT, ScreenOptions.DEFAULT)))
                .startsWith("id,status,rank,deviation,bin,binValue," + shared
                        + "rmseA,chiSquare,sigma,area,warnings,problem,detail,");
    }

    @Test
    void aRowHasItsLotsAndItsOwnFilesWarningsAndNoOthers() throws IOException {
        Warning guess = Warning.of(Warning.Code.GUESSED, "'a': The unit is a guess.");
        Warning note = Warning.note(Warning.Code.ASSUMED, "For all.");
        Curve cutShort = Cells.SILICON.curve(Vectors.evenlySpaced(0, 0.64, 40));
        Lot lot = new Lot(
                List.of(
                        new Lot.Entry<>("a", GOOD, null, List.of(guess)),
                        new Lot.Entry<>("b", GOOD, null),
                        new Lot.Entry<>("c", cutShort, null),
                        new Lot.Entry<>("d", SHORT, null, List.of(guess))),
                List.of(guess, note));

        for (String csv : List.of(
                ResultCsv.of(Batch.fit(lot, FitOptions.DEFAULT)),
                ResultCsv.of(Screening.of(lot, FitOptions.DEFAULT, ScreenOptions.DEFAULT)))) {
            assertThat(parse(csv))
                    .allMatch(row -> row.get("warnings").contains("ASSUMED"))
                    .extracting(row -> row.get("id") + " " + row.get("doubts"))
                    .containsExactlyInAnyOrder("a GUESSED", "b ", "c EXTRAPOLATED LITTLE_KNEE", "d GUESSED");
        }
    }

    @Test
    void aRejectedCellHasItsNumbers() throws IOException {
        ScreenOptions strict = ScreenOptions.DEFAULT.withLimits(List.of(CellLimit.atLeast(CellQuantity.ISC, 10)));

        CSVRecord row = parse(ResultCsv.of(Screening.of(Lot.of(List.of(GOOD)), FitOptions.DEFAULT, strict)))
                .get(0);

        assertThat(row.get("problem")).isEqualTo("OUT_OF_LIMITS");
        assertNear(Double.valueOf(row.get("pmpW")), Cells.SILICON.keyPoints().pmpW(), 1e-3);
        assertNear(Double.valueOf(row.get("rsOhm")), Cells.SILICON.rsOhm(), 1e-4);
    }

    @Test
    void aGradingHasTheColumnsOfItsRecipeWhateverTheVerdicts() throws IOException {
        Recipe recipe = Recipe.builder("=r")
                .limits(List.of(CellLimit.atLeast(CellQuantity.RSH, 10)))
                .build();

        List<CSVRecord> rows =
                parse(ResultCsv.of(Grading.of(recipe, List.of(TestedCell.of(GOOD), TestedCell.of(SHORT)))));

        assertThat(rows.get(0).toMap())
                .containsAllEntriesOf(Map.of(
                        "verdict",
                        "FAIL",
                        "pointers",
                        "/limits/0/min",
                        "recipeId",
                        "'=r",
                        "recipeDigest",
                        recipe.digest()));
        assertNear(Double.valueOf(rows.get(0).get("RSH")), 8, 1e-4);
        assertThat(parse(ResultCsv.of(Grading.of(recipe, List.of(TestedCell.of(SHORT)))))
                        .get(0)
                        .toMap())
                .containsAllEntriesOf(Map.of("verdict", "RETEST", "RSH", ""))
                .containsOnlyKeys(rows.get(0).toMap().keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2", "@SUM(A1)", "  =1", "\tx"})
    void textThatStartsLikeAFormulaStaysText(String text) throws IOException {
        Batch batch = new Batch(
                List.of(new Batch.BatchResult(text, null, Problem.of(Problem.Code.NO_KNEE, text))), List.of());

        assertThat(parse(ResultCsv.of(batch)).get(0).toMap())
                .containsEntry("id", "'" + text)
                .containsEntry("detail", "'" + text);
    }

    private static List<CSVRecord> parse(String csv) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
