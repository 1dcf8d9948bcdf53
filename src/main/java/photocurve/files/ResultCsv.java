package photocurve.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Rejection;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Batch.BatchResult;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitErrors;
import photocurve.domain.fitting.Model;
import photocurve.domain.grading.GradedCell;
import photocurve.domain.grading.GradedCell.CellValue;
import photocurve.domain.grading.Grading;
import photocurve.domain.grading.Measure;
import photocurve.domain.grading.Reason;
import photocurve.domain.screening.RankedCell;
import photocurve.domain.screening.Screening;

/**
 * Results as CSV (RFC 4180) with a row per cell. Columns are named as in JSON, and numbers keep every digit. The column
 * warnings has the code of every warning that concerns a row, its lot's and its file's too, and the column doubts those
 * of them that put its numbers in doubt. Later versions add columns only at the end.
 */
public final class ResultCsv {
    private ResultCsv() {}

    /** A line of a screening, which has a rank or a problem. */
    private record Screened(
            int rank, @Nullable RankedCell ranked, @Nullable Rejection rejected) {
        <T> @Nullable T either(
                Function<RankedCell, @Nullable T> ofRanked, Function<Rejection, @Nullable T> ofRejected) {
            return ranked == null ? ofRejected.apply(requireNonNull(rejected)) : ofRanked.apply(ranked);
        }

        @Nullable
        Circuit circuit() {
            return either(RankedCell::circuit, Rejection::circuit);
        }
    }

    /** The fits in the order of the request. The status is FITTED or REJECTED. */
    public static String of(Batch batch) {
        Set<Warning> shared = new LinkedHashSet<>(batch.warnings());
        batch.results().forEach(result -> result.warnings().forEach(shared::remove));
        Function<BatchResult, Stream<Warning>> warnings = result -> Stream.of(
                        result.fit() == null ? List.<Warning>of() : result.fit().warnings(), result.warnings(), shared)
                .flatMap(Collection::stream);
        return new CsvTable<BatchResult>()
                .column("id", BatchResult::id)
                .column("status", result -> result.fit() == null ? "REJECTED" : "FITTED")
                .columns(
                        BatchResult::fit,
                        new CsvTable<Fit>()
                                .columns(Fit::keyPoints, keyPoints())
                                .columns(Fit::circuit, circuit())
                                .columns(Fit::standardErrors, parameters("standardErrors."))
                                .columns(Fit::errors, errors())
                                .column("converged", Fit::converged)
                                .column("pointsUsed", Fit::pointsUsed))
                .column("warnings", result -> codes(warnings.apply(result)))
                .columns(BatchResult::problem, problem())
                .column("doubts", result -> doubts(warnings.apply(result)))
                .column("lifetimeS", BatchResult::fit, fit -> fit.circuit().lifetimeS())
                .column(
                        "standardErrors.lifetimeS",
                        BatchResult::fit,
                        fit -> fit.standardErrors().lifetimeS())
                .print(batch.results());
    }

    /** The ranking, and then the rejected cells. The status is SELECTED, ACCEPTED or REJECTED. */
    public static String of(Screening screening) {
        List<Screened> rows = new ArrayList<>();
        screening.ranking().forEach(cell -> rows.add(new Screened(rows.size() + 1, cell, null)));
        screening.rejected().forEach(cell -> rows.add(new Screened(0, null, cell)));
        List<Warning> shared = screening.sharedWarnings();
        Function<Screened, Stream<Warning>> warnings = row -> Stream.concat(
                requireNonNull(row.either(RankedCell::warnings, Rejection::warnings)).stream(), shared.stream());
        int selected = screening.selected().size();
        return new CsvTable<Screened>()
                .column("id", row -> row.either(RankedCell::id, Rejection::id))
                .column("status", row -> row.rank == 0 ? "REJECTED" : row.rank <= selected ? "SELECTED" : "ACCEPTED")
                .column("rank", row -> row.rank == 0 ? null : row.rank)
                .column("deviation", row -> row.either(RankedCell::deviation, Rejection::deviation))
                .column("bin", Screened::ranked, RankedCell::bin)
                .column("binValue", Screened::ranked, RankedCell::binValue)
                .columns(row -> row.either(RankedCell::keyPoints, Rejection::keyPoints), keyPoints())
                .columns(Screened::circuit, circuit())
                .columns(row -> row.either(RankedCell::errors, cell -> null), errors())
                .column("warnings", row -> codes(warnings.apply(row)))
                .columns(row -> row.either(cell -> null, Rejection::problem), problem())
                .column("doubts", row -> doubts(warnings.apply(row)))
                .column("lifetimeS", Screened::circuit, Circuit::lifetimeS)
                .print(rows);
    }

    /**
     * The verdicts in the order of the request. The recipe alone sets the columns: after those that every recipe has come
     * a value and an uncertainty for each quantity that it uses, named like RSH and REVERSE_CURRENT(-12.0).
     */
    public static String of(Grading grading) {
        CsvTable<GradedCell> table = new CsvTable<GradedCell>()
                .column("id", GradedCell::id)
                .column("verdict", GradedCell::verdict)
                .column("grade", GradedCell::grade)
                .column("reasons", cell -> words(cell.reasons().stream().map(Reason::code)))
                .column("pointers", cell -> words(cell.reasons().stream().map(Reason::pointer)))
                .column("detail", cell -> words(cell.reasons().stream().map(Reason::message)))
                .column("borderline", cell -> words(cell.borderline().stream().map(Reason::pointer)))
                .column("warnings", cell -> codes(cell.warnings().stream()))
                .column("doubts", cell -> doubts(cell.warnings().stream()))
                .column("recipeId", cell -> grading.recipeId())
                .column("recipeDigest", cell -> grading.recipeDigest())
                .columns(GradedCell::keyPoints, keyPoints())
                .columns(GradedCell::circuit, circuit().column("lifetimeS", Circuit::lifetimeS));
        for (Measure measure : grading.quantities()) {
            String name = measure.quantity() + (measure.voltageV() == null ? "" : "(" + measure.voltageV() + ")");
            Function<GradedCell, @Nullable CellValue> value = cell -> cell.values().stream()
                    .filter(found -> measure.equals(new Measure(found.quantity(), found.voltageV())))
                    .findFirst()
                    .orElse(null);
            table.column(name, value, CellValue::value).column(name + ".uncertainty", value, CellValue::uncertainty);
        }
        return table.print(grading.results());
    }

    private static CsvTable<KeyPoints> keyPoints() {
        return new CsvTable<KeyPoints>()
                .column("iscA", KeyPoints::iscA)
                .column("vocV", KeyPoints::vocV)
                .column("impA", KeyPoints::impA)
                .column("vmpV", KeyPoints::vmpV)
                .column("pmpW", KeyPoints::pmpW)
                .column("fillFactor", KeyPoints::fillFactor)
                .column("jscMaCm2", KeyPoints::jscMaCm2)
                .column("efficiency", KeyPoints::efficiency)
                .column("irradianceWm2", KeyPoints::irradianceWm2);
    }

    private static CsvTable<Circuit> circuit() {
        return new CsvTable<Circuit>()
                .columns(Circuit::parameters, parameters(""))
                .column("temperatureC", Circuit::temperatureC)
                .column("cellsInSeries", Circuit::cellsInSeries);
    }

    private static CsvTable<Parameters> parameters(String prefix) {
        CsvTable<Parameters> table = new CsvTable<>();
        Model.DOUBLE_DIODE.parameters().forEach(p -> table.column(prefix + p.field(), values -> values.get(p)));
        return table;
    }

    private static CsvTable<FitErrors> errors() {
        return new CsvTable<FitErrors>()
                .column("rmseA", FitErrors::rmseA)
                .column("chiSquare", FitErrors::chiSquare)
                .column("sigma", FitErrors::sigma)
                .column("area", FitErrors::area);
    }

    private static CsvTable<Problem> problem() {
        return new CsvTable<Problem>().column("problem", Problem::code).column("detail", Problem::detail);
    }

    private static String doubts(Stream<Warning> warnings) {
        return codes(warnings.filter(warning -> warning.severity() == Warning.Severity.DOUBT));
    }

    private static String codes(Stream<Warning> warnings) {
        return words(warnings.map(Warning::code));
    }

    private static String words(Stream<? extends @Nullable Object> items) {
        return items.filter(Objects::nonNull).map(String::valueOf).distinct().collect(Collectors.joining(" "));
    }
}
