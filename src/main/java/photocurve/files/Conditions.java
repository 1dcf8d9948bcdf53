package photocurve.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

/** The area, temperature, irradiance and cell count of the curves of one table: by option, column or note. */
final class Conditions {
    /** No cell is measured at 150 °C or more as a rule, and many are at 150 K or more. */
    private static final double LEAST_KELVIN = 150;

    /** Statements that differ by less are one value, rounded or read twice. */
    private static final double AGREEMENT = 0.01;

    private final Reading reading;
    private final Table table;
    private final int pairs;
    private final Map<Quantity, List<Column>> columns = new EnumMap<>(Quantity.class);

    Conditions(Reading reading, Table table, int pairs) {
        this.reading = reading;
        this.table = table;
        this.pairs = pairs;
        for (Column column : table.columns) {
            if (column.quantity().isCondition() && column.hasNumbers()) {
                columns.computeIfAbsent(column.quantity(), quantity -> new ArrayList<>())
                        .add(column);
            }
        }
    }

    /** The value in its base unit for some rows of a pair of columns; null if the file has none that can be used. */
    @Nullable
    Double of(Quantity quantity, Layout.Pair pair, int[] rows) {
        Column column = column(quantity, pair);
        if (column != null) {
            double[] values = Arrays.stream(rows)
                    .mapToDouble(column::get)
                    .filter(Double::isFinite)
                    .toArray();
            String symbol = column.unitSymbol();
            // A bare "t" that only rises is a clock.
            boolean clock = symbol.isEmpty()
                    && column.heading.words().equals("t")
                    && values.length > 1
                    && IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
            Double value =
                    values.length == 0 || clock ? null : inBaseUnit(column.heading, Vectors.median(values), symbol);
            if (value != null) {
                return value;
            }
        }
        return stated(quantity, pair);
    }

    private @Nullable Column column(Quantity quantity, Layout.Pair pair) {
        List<Column> all = columns.getOrDefault(quantity, List.of());
        if (all.size() > 1 && all.size() == pairs) {
            return all.get(pair.index());
        }
        return all.stream()
                .min(Comparator.comparing(column -> Vocabulary.distanceFromDevice(column.heading.words())))
                .orElse(null);
    }

    private @Nullable Double stated(Quantity quantity, Layout.Pair pair) {
        List<Statements.Stated> ranked = table.statements.of(quantity).stream()
                .sorted(Comparator.comparing((Statements.Stated each) ->
                                Vocabulary.isProgrammed(each.key().words()))
                        .thenComparing(
                                each -> Vocabulary.distanceFromDevice(each.key().words())))
                .limit(8)
                .toList();
        Double chosen = null;
        for (Statements.Stated each : ranked) {
            double[] values = each.values();
            double value = values[values.length == pairs ? pair.index() : 0];
            if (values.length != pairs && Arrays.stream(values).anyMatch(other -> !agree(quantity, other, value))) {
                String doubt = Text.format(
                        "%s has %s different values, and the file does not say which curve each is for. Set %s.",
                        Text.quote(each.key().text()), values.length, option(quantity));
                // Without the area, the currents themselves would be wrong.
                if (quantity == Quantity.AREA && pair.current().quantity() == Quantity.DENSITY) {
                    throw Reading.ambiguous("%s", doubt);
                }
                reading.warn(Warning.Code.MIXED_CONDITIONS, "%s", doubt);
                continue;
            }
            Double converted = inBaseUnit(each.key(), isInThousands(each) ? 1000 * value : value, each.unit());
            if (chosen == null) {
                chosen = converted;
            } else if (converted != null && !agree(quantity, converted, chosen)) {
                reading.guessed(
                        "For %s the file gives %s, which is used, and also %s as %s. Set it to choose.",
                        option(quantity),
                        chosen,
                        converted,
                        Text.quote(each.key().text()));
            }
        }
        return chosen;
    }

    /** Whether "1,000" is a thousand. It is if the table writes its decimals otherwise and the unit is a small one. */
    private boolean isInThousands(Statements.Stated stated) {
        char mark = stated.doubtfulMark();
        if (mark == Marks.NONE || table.hasDecimalMark(mark) || stated.key().quantity() == Quantity.TEMPERATURE) {
            return false;
        }
        Unit unit = Unit.parse(stated.unit());
        boolean thousands =
                unit != null && (unit.sameAs(Unit.WATT_PER_SQUARE_METRE) || unit.sameAs(Unit.SQUARE_MILLIMETRE));
        reading.guessed(
                "In the value of %s, '%s' is read as a %s. Set %s if that is wrong.",
                Text.quote(stated.key().text()),
                mark,
                thousands ? "thousands separator" : "decimal mark",
                option(stated.key().quantity()));
        return thousands;
    }

    private @Nullable Double inBaseUnit(Heading key, double value, String symbol) {
        Quantity quantity = key.quantity();
        Unit unit = symbol.isEmpty() ? likelyUnit(key, value) : Unit.parse(symbol);
        double converted = quantity == Quantity.CELLS
                ? value
                : unit == null || unit.quantity() != quantity ? Double.NaN : unit.toBase(value);
        if (!isPossible(quantity, converted)) {
            if (value != 0) {
                reading.warn(
                        Warning.Code.IMPLAUSIBLE,
                        "%s is not used, since its unit is unclear or its value impossible. Set %s.",
                        Text.quote(key.text()),
                        option(quantity));
            }
            return null;
        }
        if (symbol.isEmpty() && unit != null && !key.words().contains("sun")) {
            reading.guessed(
                    "%s has no unit and is read in %s. Set %s if that is wrong.",
                    Text.quote(key.text()), unit.symbol(), option(quantity));
        }
        return converted;
    }

    private static @Nullable Unit likelyUnit(Heading key, double value) {
        return switch (key.quantity()) {
            case AREA -> Unit.SQUARE_CENTIMETRE;
            // Instruments without a sensor write 0.
            case TEMPERATURE -> value == 0 ? null : value < LEAST_KELVIN ? Unit.CELSIUS : Unit.KELVIN;
            // 100 may be W/m², mW/cm² or percent, and 1 may be suns or a monitor's volts.
            case IRRADIANCE ->
                key.words().contains("sun")
                        ? Unit.SUN
                        : value > 150 && value < 1600 ? Unit.WATT_PER_SQUARE_METRE : null;
            default -> null;
        };
    }

    static boolean isPossible(Quantity quantity, double value) {
        return switch (quantity) {
            case AREA -> value > 1e-10 && value < 1e9;
            case TEMPERATURE -> value >= -273 && value <= 500;
            case IRRADIANCE -> value > 0 && value < 1e8;
            default -> value >= 1 && value <= 100_000 && value == Math.rint(value);
        };
    }

    private static boolean agree(Quantity quantity, double a, double b) {
        return Math.abs(a - b) <= (quantity == Quantity.TEMPERATURE ? 1 : AGREEMENT * Math.abs(b));
    }

    private static String option(Quantity quantity) {
        return switch (quantity) {
            case AREA -> "areaCm2";
            case TEMPERATURE -> "temperatureC";
            case IRRADIANCE -> "irradianceWm2";
            default -> "cellsInSeries";
        };
    }
}
