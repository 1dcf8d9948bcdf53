package photocurve.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitErrors;
import photocurve.domain.fitting.Model;
import photocurve.domain.screening.RankedCell;
import photocurve.domain.screening.Screening;

/** Results as CSV (RFC 4180) with a row per cell. Columns are named as in JSON, and numbers keep every digit. */
public final class ResultCsv {
    private static final List<String> KEY_POINTS =
            List.of("iscA", "vocV", "impA", "vmpV", "pmpW", "fillFactor", "jscMaCm2", "efficiency", "irradianceWm2");
    private static final List<String> CIRCUIT = Stream.concat(
                    Model.DOUBLE_DIODE.parameters().stream().map(Parameter::field),
                    Stream.of("temperatureC", "cellsInSeries"))
            .toList();
    private static final List<String> ERRORS = List.of("rmseA", "chiSquare", "sigma", "area");

    /** What a spreadsheet would evaluate, also after the blanks that it trims. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠]");

    private final StringBuilder text = new StringBuilder();
    private final int width;

    private ResultCsv(List<List<String>> header) {
        List<String> names = header.stream().flatMap(List::stream).toList();
        width = names.size();
        print(List.of(List.of("id", "status"), names, List.of("problem", "detail")));
    }

    /** The fits in the order of the request. The status is FITTED or REJECTED. */
    public static String of(Batch batch) {
        List<String> standardErrors = Model.DOUBLE_DIODE.parameters().stream()
                .map(p -> "standardErrors." + p.field())
                .toList();
        ResultCsv csv = new ResultCsv(
                List.of(KEY_POINTS, CIRCUIT, standardErrors, ERRORS, List.of("converged", "pointsUsed", "warnings")));
        for (Batch.BatchResult result : batch.results()) {
            Fit fit = result.fit();
            if (fit == null) {
                csv.rejected(result.id(), Objects.requireNonNull(result.problem()));
            } else {
                csv.print(List.of(
                        List.of(result.id(), "FITTED"),
                        values(fit.keyPoints()),
                        values(fit.circuit()),
                        values(fit.standardErrors()),
                        values(fit.errors()),
                        List.of(fit.converged(), fit.pointsUsed(), codes(fit.warnings()), "", "")));
            }
        }
        return csv.text.toString();
    }

    /** The ranking, and then the rejected cells. The status is SELECTED, ACCEPTED or REJECTED. */
    public static String of(Screening screening) {
        ResultCsv csv = new ResultCsv(List.of(
                List.of("rank", "deviation", "bin", "binValue"), KEY_POINTS, CIRCUIT, ERRORS, List.of("warnings")));
        int rank = 0;
        for (RankedCell cell : screening.ranking()) {
            rank++;
            String status = rank <= screening.selected().size() ? "SELECTED" : "ACCEPTED";
            csv.print(List.of(
                    fields(cell.id(), status, rank, cell.deviation(), cell.bin(), cell.binValue()),
                    values(cell.keyPoints()),
                    values(cell.circuit()),
                    values(cell.errors()),
                    List.of(codes(cell.warnings()), "", "")));
        }
        screening.rejected().forEach(rejection -> csv.rejected(rejection.id(), rejection.problem()));
        return csv.text.toString();
    }

    private void rejected(String id, Problem problem) {
        print(List.of(
                List.of(id, "REJECTED"), Collections.nCopies(width, ""), List.of(problem.code(), problem.detail())));
    }

    private void print(List<List<?>> groups) {
        Object[] row = groups.stream()
                .flatMap(List::stream)
                .map(field ->
                        field instanceof String words && FORMULA.matcher(words).lookingAt() ? "'" + words : field)
                .toArray();
        try {
            CSVFormat.RFC4180.printRecord(text, row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<?> values(KeyPoints p) {
        return fields(
                p.iscA(),
                p.vocV(),
                p.impA(),
                p.vmpV(),
                p.pmpW(),
                p.fillFactor(),
                p.jscMaCm2(),
                p.efficiency(),
                p.irradianceWm2());
    }

    private static List<?> values(Circuit circuit) {
        return Stream.concat(
                        values(circuit.parameters()).stream(),
                        Stream.of(circuit.temperatureC(), circuit.cellsInSeries()))
                .toList();
    }

    private static List<?> values(Parameters parameters) {
        return fields(
                Model.DOUBLE_DIODE.parameters().stream().map(parameters::get).toArray());
    }

    private static List<?> values(FitErrors errors) {
        return List.of(errors.rmseA(), errors.chiSquare(), errors.sigma(), errors.area());
    }

    private static String codes(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> warning.code().name())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** A value that does not apply is an empty field. */
    private static List<?> fields(@Nullable Object... values) {
        return Arrays.stream(values).map(value -> value == null ? "" : value).toList();
    }
}
