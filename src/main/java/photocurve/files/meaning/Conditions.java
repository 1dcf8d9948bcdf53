package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.FileRefusals;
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
            all.put(quantity, quantity == Quantity.AREA && values.isEmpty() ? impliedArea(pair, rows) : values);
        }
        return all;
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
        for (int k = 0;
                k < witnesses.size()
                        && (values.isEmpty()
                                || witnesses.get(k).rank()
                                        == witnesses.get(k - 1).rank());
                k++) {
            Optional.ofNullable(witnesses.get(k).value().get()).ifPresent(values::add);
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
        double[] values = Arrays.stream(rows)
                .mapToDouble(column::get)
                .filter(Double::isFinite)
                .toArray();
        // A bare "t" that only rises is a clock.
        boolean clock = column.unitSymbol().isEmpty()
                && column.heading().words().equals("t")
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

    /** A current beside its density gives the area that the instrument divided by. */
    private static List<Chosen<Double>> impliedArea(Pair pair, int[] rows) {
        Column twin = pair.twin();
        Unit own = pair.current().unit();
        Unit other = twin == null ? null : twin.unit();
        if (twin == null
                || own == null
                || other == null
                || own.quantity() != Quantity.CURRENT
                || other.quantity() != Quantity.DENSITY) {
            return List.of();
        }
        double areaCm2 = Math.abs(ColumnShapes.ratio(Trace.values(pair.current(), rows), Trace.values(twin, rows)))
                * other.perBase()
                / own.perBase();
        return isPossible(Quantity.AREA, areaCm2) ? List.of(Chosen.in(twin, areaCm2, Source.COLUMN)) : List.of();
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
