package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.FileRefusals;
import photocurve.files.grid.Numbers;
import photocurve.files.layout.Column;
import photocurve.files.layout.Heading;
import photocurve.files.layout.Note;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.ThousandsMarks;
import photocurve.files.layout.Unit;
import photocurve.files.layout.Vocabulary;

/** The area, temperature, irradiance and cell count of the curves of one table: by option, column or note. */
final class Conditions {
    /** No cell is measured at 150 °C or more as a rule, and many are at 150 K or more. */
    private static final double LEAST_KELVIN = 150;

    /** Statements that differ by less are one value, rounded or read twice. */
    private static final double AGREEMENT = 0.01;

    /** No cell gives this much power at one sun, so a "power density" above it is the lamp's. */
    private static final double LEAST_LAMP_WM2 = 500;

    /** A round figure in a name stands for a measured one that is within this share of it. */
    private static final double NOMINAL = 0.15;

    /** A condition in a name, as in "J 0.5 sun" or "I_50C". */
    private static final Pattern IN_A_NAME = Pattern.compile(
            "(?<![\\p{L}\\d.,])(\\d++(?:[.,]\\d++)?)[ _]?((?i:suns?|m?W/c?m\\^?[2²])|[°º]C|(?<=\\d\\d ?)C|(?<=\\d{3} ?)K)(?![\\p{L}\\d])");

    private static final List<Quantity> ALL =
            Arrays.stream(Quantity.values()).filter(Quantity::isCondition).toList();

    /** A column or a note that may give a condition. Those of the best rank are heard, and the others are not. */
    private record Witness(Heading key, int rank, Supplier<@Nullable Chosen<Double>> value) {}

    private final Reading reading;
    private final Overrides overrides;
    private final Table table;
    private final int pairs;
    private final CurveNotes notes;
    private final Map<Quantity, List<Column>> columns;

    Conditions(Reading reading, Overrides overrides, Table table, int pairs, CurveNotes notes) {
        this.reading = reading;
        this.overrides = overrides;
        this.table = table;
        this.pairs = pairs;
        this.notes = notes;
        // The power that the device gives has the unit of an irradiance, and stands beside each pair.
        this.columns = table.columns(Quantity::isCondition).stream()
                .filter(column ->
                        column.hasNumbers() && !isOutput(column.heading(), column.unitSymbol(), column::numbers))
                .collect(Collectors.groupingBy(Column::quantity));
    }

    /** The values, in base units and the most trusted first, for some rows of a pair of columns that go by a label. */
    Map<Quantity, List<Chosen<Double>>> of(Pair pair, int[] rows, String label) {
        Map<Quantity, List<Chosen<Double>>> all = new EnumMap<>(Quantity.class);
        for (Quantity quantity : ALL) {
            Number given = overrides.conditions().get(quantity);
            List<Chosen<Double>> values = given != null
                    ? List.of(Chosen.of(given.doubleValue(), Source.OPTION))
                    : inFile(quantity, pair, rows, label);
            all.put(
                    quantity,
                    quantity == Quantity.AREA && given == null ? withImpliedArea(values, pair, rows) : values);
        }
        for (String name : pairs > 1 ? List.of(pair.current().heading().text(), pair.title(table)) : List.of(label)) {
            readName(name, all);
        }
        return all;
    }

    /** A name such as "0.5 sun" tells a curve from the others, which one header for them all does not. */
    private void readName(String name, Map<Quantity, List<Chosen<Double>>> all) {
        Matcher stated = IN_A_NAME.matcher(name);
        Unit unit =
                stated.find() && !Vocabulary.isElsewhere(Vocabulary.plain(name)) ? Unit.parse(stated.group(2)) : null;
        if (unit == null) {
            return;
        }
        double value = unit.toBase(Numbers.parse(stated.group(1)));
        boolean settled = all.getOrDefault(unit.quantity(), List.of()).stream()
                .limit(1)
                .anyMatch(other -> other.source() != Source.NOTE || Math.abs(other.value() - value) < NOMINAL * value);
        if (settled || !isPossible(unit.quantity(), value)) {
            return;
        }
        if (unit.quantity() == Quantity.IRRADIANCE) {
            reading.guessed("%s in a curve's name is taken for its irradiance.", Text.quote(stated.group()));
            all.put(Quantity.IRRADIANCE, List.of(new Chosen<>(value, Source.HEADING, Text.quote(name), "")));
        } else if (pairs > 1 || name.contains("°")) {
            // It is as often that of an anneal.
            reading.guessed(
                    "%s in a curve's name is not taken for its temperature. Set temperatureC.",
                    Text.quote(stated.group()));
        }
    }

    private List<Chosen<Double>> inFile(Quantity quantity, Pair pair, int[] rows, String label) {
        List<Witness> witnesses = new ArrayList<>();
        for (Column column : pair.own(columns.getOrDefault(quantity, List.of()), pairs)) {
            witnesses.add(new Witness(column.heading(), rank(column.heading(), pair), () -> inColumn(column, rows)));
        }
        for (Note note : notes.of(quantity, pair, label)) {
            witnesses.add(new Witness(note.key(), rank(note.key(), pair) + 1, () -> inNote(note, pair)));
        }
        witnesses.sort(Comparator.comparingInt(Witness::rank)
                .thenComparing(witness -> Vocabulary.isProgrammed(witness.key().words()))
                .thenComparing(
                        witness -> Vocabulary.distanceFromDevice(witness.key().words())));
        List<Chosen<Double>> values = new ArrayList<>();
        int rank = 0;
        for (Witness witness : witnesses) {
            if (values.isEmpty() || witness.rank() == rank) {
                Optional.ofNullable(witness.value().get()).ifPresent(values::add);
                rank = witness.rank();
            }
        }
        // Several sensors in one table are no contradiction.
        return quantity != Quantity.AREA && !values.isEmpty() && values.get(0).source() == Source.COLUMN
                ? List.of(values.get(0))
                : List.copyOf(values);
    }

    /** Corrected readings go with the conditions that they were corrected to, and a name counts for more than a unit. */
    private static int rank(Heading key, Pair pair) {
        boolean byUnitAlone = key.quantity() == Quantity.IRRADIANCE && !key.named();
        return (Vocabulary.isCorrected(key.words()) == pair.isCorrected() ? 0 : 4) + (byUnitAlone ? 2 : 0);
    }

    private @Nullable Chosen<Double> inColumn(Column column, int[] rows) {
        double[] values =
                Arrays.stream(column.get(rows)).filter(Double::isFinite).toArray();
        // A bare "t" that only rises is a clock.
        boolean clock = column.unitSymbol().isEmpty()
                && column.words().equals("t")
                && values.length > 1
                && IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
        Double value = values.length == 0 || clock
                ? null
                : inBaseUnit(column.heading(), Vectors.median(values), column.unitSymbol());
        if (value != null
                && value > 1
                && column.quantity() == Quantity.IRRADIANCE
                && StatUtils.percentile(values, 75) > 2 * StatUtils.percentile(values, 25)) {
            reading.warn(
                    Warning.Code.MIXED_CONDITIONS,
                    "The light in %s changes severalfold within a curve, as in a Suns-Voc measurement, so it gives no irradiance.",
                    column.title());
            return null;
        }
        return value == null ? null : Chosen.in(column, value, Source.COLUMN);
    }

    private @Nullable Chosen<Double> inNote(Note note, Pair pair) {
        Quantity quantity = note.key().quantity();
        double first = note.values()[0];
        if (isOutput(note.key(), note.unit(), note::values)) {
            return null;
        }
        if (Arrays.stream(note.values()).anyMatch(other -> !agree(quantity, other, first))) {
            String doubt = Text.format(
                    "%s has %s different values, and the file does not say which curve each is for. Set %s.",
                    Text.quote(note.key().text()), note.values().length, option(quantity));
            // Without the area, the currents themselves would be wrong.
            if (quantity == Quantity.AREA && pair.current().quantity() != Quantity.CURRENT) {
                throw FileRefusals.ambiguous("%s", doubt);
            }
            reading.warn(Warning.Code.MIXED_CONDITIONS, "%s", doubt);
            return null;
        }
        Double value = inBaseUnit(note.key(), isInThousands(note) ? 1000 * first : first, note.unit());
        return value == null
                ? null
                : new Chosen<>(value, Source.NOTE, note.title(), note.key().words());
    }

    private static boolean isOutput(Heading key, String symbol, Supplier<double[]> values) {
        Unit unit = key.mayBeOutput() ? Unit.parse(symbol) : null;
        return unit != null && unit.toBase(StatUtils.min(values.get())) < LEAST_LAMP_WM2;
    }

    /** A current beside its density gives the area that the instrument divided by, which decides among those stated. */
    private static List<Chosen<Double>> withImpliedArea(List<Chosen<Double>> stated, Pair pair, int[] rows) {
        Column twin = pair.twin();
        Unit own = pair.current().unit();
        Unit other = twin == null ? null : twin.unit();
        if (twin == null || own == null || other == null) {
            return stated;
        }
        double ratio = Math.abs(ColumnShapes.ratio(pair.current().get(rows), twin.get(rows)));
        double areaCm2 = ratio * other.perBase() / own.perBase();
        if (own.quantity() != Quantity.CURRENT
                || other.quantity() != Quantity.DENSITY
                || !isPossible(Quantity.AREA, areaCm2)) {
            return stated;
        }
        return stated.isEmpty()
                ? List.of(Chosen.in(twin, areaCm2, Source.COLUMN))
                : stated.stream()
                        .sorted(Comparator.comparing(area -> !agree(Quantity.AREA, area.value(), areaCm2)))
                        .toList();
    }

    /** Whether "1,000" is a thousand. It is if the table writes its decimals otherwise and the unit is a small one. */
    private boolean isInThousands(Note stated) {
        char mark = stated.doubtfulMark();
        if (mark == ThousandsMarks.NONE
                || table.hasDecimalMark(mark)
                || stated.key().quantity() == Quantity.TEMPERATURE) {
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
        double converted = quantity == Quantity.CELLS || quantity == Quantity.STRINGS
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

    static boolean agree(Quantity quantity, double a, double b) {
        return Math.abs(a - b) <= (quantity == Quantity.TEMPERATURE ? 1 : AGREEMENT * Math.abs(b));
    }

    private static String option(Quantity quantity) {
        return switch (quantity) {
            case AREA -> "areaCm2";
            case TEMPERATURE -> "temperatureC";
            case IRRADIANCE -> "irradianceWm2";
            case STRINGS -> "cellAreaCm2";
            default -> "cellsInSeries";
        };
    }
}
