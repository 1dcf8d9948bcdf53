package photocurve.files.meaning;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Table;
import photocurve.files.layout.Unit;

/**
 * The options of a request, by the quantity that each settles.
 *
 * @param columns The position or name of the voltage, the current, the time and the monitor's irradiance.
 * @param units The units of the voltage and the current.
 * @param conditions Conditions, in their base units.
 * @param cellAreaCm2 The area of one cell of a module.
 * @param calibratedIscA The current at 1000 W/m².
 * @param joinLegs Whether the legs of a two-way sweep stay one curve.
 */
@Internal
public record Overrides(
        Map<Quantity, @Nullable String> columns,
        Map<Quantity, @Nullable String> units,
        Map<Quantity, @Nullable Number> conditions,
        @Nullable Double cellAreaCm2,
        @Nullable Double calibratedIscA,
        boolean joinLegs) {

    /** The column that an option names; null without the option. */
    @Nullable
    Column column(Quantity quantity, String option, Table table) {
        String value = columns.get(quantity);
        if (value == null) {
            return null;
        }
        boolean byPosition = value.matches("\\d{1,9}");
        List<Column> found = ColumnChoice.preferring(
                table.columns().stream()
                        .filter(column -> byPosition
                                ? column.position() + 1 == Integer.parseInt(value)
                                : column.heading().answersTo(value))
                        .toList(),
                column -> column.heading().text().equals(value));
        if (found.size() > 1) {
            throw FileRefusals.ambiguous(
                    "Several columns are called %s. Set %s to a position, from 1.", Text.quote(value), option);
        }
        if (found.isEmpty() || !found.get(0).hasNumbers()) {
            throw Refusal.invalid(
                    option,
                    "must be a column of numbers, and %s is none. The file has %s",
                    Text.quote(value),
                    Column.titles(table.numeric()));
        }
        return found.get(0);
    }

    @Nullable
    Unit unit(Quantity quantity) {
        String symbol = units.get(quantity);
        return symbol == null ? null : Unit.of(symbol);
    }
}
