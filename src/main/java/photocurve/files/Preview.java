package photocurve.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.files.layout.Table;
import photocurve.files.meaning.Chosen;
import photocurve.files.meaning.Curves;
import photocurve.files.meaning.Source;

/**
 * What the reader saw in a file, for a person who must correct a guess.
 *
 * @param tables The first 20 tables, whether or not curves were read from them.
 */
public record Preview(List<SeenTable> tables) {

    public Preview {
        tables = List.copyOf(tables);
    }

    /**
     * A block of rows of numbers. One that has a row for each sweep is shown with a row for each point.
     *
     * @param name Its file within an archive, and its sheet; empty in a text file.
     * @param firstLine The line of its first row, from 1.
     * @param rowCount The number of its rows.
     * @param headings The heading of each of its first 64 columns; empty where there is none.
     * @param rows Its first 8 rows, as written.
     * @param curves The first 50 curves that were read from it.
     */
    public record SeenTable(
            String name,
            int firstLine,
            int rowCount,
            List<String> headings,
            List<List<String>> rows,
            List<SeenCurve> curves) {

        static SeenTable of(String member, Table table, List<Curves.Found> found) {
            return new SeenTable(
                    Stream.of(member, table.sheet())
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.joining(":")),
                    table.firstLine(),
                    table.size(),
                    table.columns().stream()
                            .limit(Table.SHOWN_COLUMNS)
                            .map(column -> column.heading().text())
                            .toList(),
                    table.firstRows(),
                    found.stream()
                            .filter(each -> each.table().isSame(table))
                            .limit(Table.SHOWN_CURVES)
                            .map(SeenCurve::of)
                            .toList());
        }
    }

    /**
     * How one curve was read.
     *
     * @param id The curve's id.
     * @param choices Its columns, units and conditions. What was neither found nor assumed is left out.
     */
    public record SeenCurve(String id, List<Choice> choices) {

        static SeenCurve of(Curves.Found found) {
            return new SeenCurve(
                    String.valueOf(found.curve().id()),
                    found.choices().entrySet().stream()
                            .map(entry -> Choice.of(entry.getKey(), entry.getValue()))
                            .toList());
        }
    }

    /**
     * A column, a unit or a condition that the reader settled.
     *
     * @param option The option that changes it, such as currentUnit.
     * @param value What was chosen, as that option takes it. A column is given by its position from 1.
     * @param source Where it came from.
     * @param evidence The heading or note that states it, for people.
     */
    public record Choice(
            String option,
            String value,
            Source source,
            @Nullable String evidence) {

        static Choice of(String option, Chosen<?> chosen) {
            return new Choice(
                    option,
                    chosen.value().toString().replaceFirst("\\.0$", ""),
                    chosen.source(),
                    chosen.evidence().isEmpty() ? null : chosen.evidence());
        }
    }
}
