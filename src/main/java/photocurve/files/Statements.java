package photocurve.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Parallel;
import photocurve.files.grid.Numbers;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;

/** What the notes of a file state about a table: conditions, the sample's name, the instrument's Isc, units. */
final class Statements {
    private static final int LONGEST_CELL = 400;
    private static final int MOST_ROWS_BELOW = 64;
    private static final Pattern PIECES = Pattern.compile("(?:[:=：;\\t]|,(?=[\\s\\p{L}])|\\s{2,})(?![^(\\[]*[)\\]])");
    private static final Pattern LIST = Pattern.compile("[\\[({]([-+\\d.,;eE\\s'\"]+)[\\])}]");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile(",\\s|[;\\s'\"]|(?<=\\.\\d{1,20}),");
    private static final String NUMBER = "[-+−]?(?:\\d+(?:[.,]\\d+)*[.]?|[.,]\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern VALUE = Pattern.compile("(" + NUMBER
            + ")\\s*(?:(?:±|\\+/-)\\s*[\\d.,]+\\s*)?([^\\s\\d:./-]\\S*(?: [CKFSscm]\\S{0,4})?)?(?:\\s+(\\D.*))?");
    private static final Pattern KEY_THEN_VALUE =
            Pattern.compile("(.*?[\\p{L})\\]])\\s+(" + NUMBER + "(?:\\s*[cm]m\\^?[2²]\\s.*|\\s*[^\\s\\d]\\S*)?)");
    private static final Pattern SIDES =
            Pattern.compile("(\\d+(?:[.,]\\d+)?) ?(?:[cm]?m)? ?[x×*] ?(?!10\\^|10-)(\\d+(?:[.,]\\d+)?) ?([cm]?m)?");
    private static final Pattern ABOUT_UNITS = Pattern.compile(
            "(?i)unit|einheit|单位|current|strom|courant|voltage|spannung|tension|\\b[IJVU] ?(\\(|\\[|in )");
    private static final Pattern UNIT_WORD =
            Pattern.compile("(?=[mµμunA])(?<![\\w.])(?<![\\d.] )([mµμun][AV]|A(?=/))(/c?m\\^?[2²])?(?![\\w/])");

    /**
     * One thing stated.
     *
     * @param key What it is called.
     * @param values Its value, or one for each curve.
     * @param unit Its unit as written, which may be empty or unknown.
     * @param doubtfulMark A point or comma in its values that could stand for thousands, or {@link Marks#NONE}.
     */
    record Stated(Heading key, double[] values, String unit, char doubtfulMark) {}

    private final Reading reading;
    private final Map<Quantity, List<Stated>> stated = new EnumMap<>(Quantity.class);
    private final List<Unit> units = new ArrayList<>(0);
    private String name = "";

    private Statements(Reading reading) {
        this.reading = reading;
    }

    static Statements in(List<Row> notes, Reading reading) {
        Statements statements = new Statements(reading);
        for (int k = 0; k < notes.size(); k++) {
            Parallel.stopIfInterrupted();
            Row row = notes.get(k);
            if (!statements.readDown(row, notes.subList(k + 1, Math.min(notes.size(), k + 1 + MOST_ROWS_BELOW)))) {
                statements.readAcross(row);
            }
            statements.readUnits(row);
        }
        return statements;
    }

    /**
     * Fills each table's gaps from the head of the file. What only the footer states, and not the head, is stated
     * after each table and not before it.
     */
    static void share(List<Statements> byTable, Statements footer) {
        if (byTable.isEmpty()) {
            return;
        }
        for (Quantity quantity : Quantity.values()) {
            List<Stated> general = byTable.get(0).of(quantity);
            boolean trailing = general.isEmpty() && !footer.of(quantity).isEmpty();
            for (int k = 0; k < byTable.size(); k++) {
                Statements source = !trailing ? byTable.get(k) : k + 1 < byTable.size() ? byTable.get(k + 1) : footer;
                List<Stated> own = source.of(quantity);
                boolean inherits = own.isEmpty() && quantity.isCondition();
                byTable.get(k).stated.put(quantity, !inherits ? own : trailing ? footer.of(quantity) : general);
            }
        }
        byTable.stream()
                .skip(1)
                .filter(each -> each.units.isEmpty())
                .forEach(each -> each.units.addAll(byTable.get(0).units));
    }

    /** Reads the notes in the columns that a table's headings leave open, with the value on either side of its key. */
    void addSideNotes(List<Row> head, Header header) {
        for (Row row : head) {
            // Curves side by side may each have the same notes, which then make one key with a value for each.
            Map<String, List<String>> notes = new LinkedHashMap<>();
            for (int k = 0; k < row.width(); k++) {
                if (!row.hasText(k) || Character.isDigit(row.cell(k).charAt(0)) || isRepeated(head, k, row.cell(k))) {
                    continue;
                }
                List<String> note = notes.computeIfAbsent(row.cell(k), key -> new ArrayList<>(List.of(key)));
                if (k > row.firstNumber() + 2
                        && row.hasNumber(k - 1)
                        && !row.hasNumber(k + 1)
                        && header.isOpen(k - 1)) {
                    note.add(row.cell(k - 1));
                } else if (k >= row.firstNumber() + 2 || header.namesBoth()) {
                    IntStream.of(k + 1, k + 2)
                            .takeWhile(header::isOpen)
                            .mapToObj(row::cell)
                            .forEach(note::add);
                }
            }
            notes.values().forEach(note -> readAcross(Row.of(row.line(), note)));
        }
    }

    private static boolean isRepeated(List<Row> rows, int column, String cell) {
        return rows.stream()
                        .filter(row -> row.cell(column).equals(cell))
                        .limit(2)
                        .count()
                > 1;
    }

    List<Stated> of(Quantity quantity) {
        return stated.getOrDefault(quantity, List.of());
    }

    boolean isEmpty() {
        return stated.isEmpty() && name.isEmpty();
    }

    String name() {
        return name;
    }

    /** The units that the notes mention for the readings, as in "Currents in mA". */
    List<Unit> units(Predicate<Quantity> test) {
        return units.stream().filter(unit -> test.test(unit.quantity())).toList();
    }

    /** A row of keys with rows of values below it, and perhaps a row of units between. */
    private boolean readDown(Row keys, List<Row> below) {
        if (keys.numbers() > 0
                || below.isEmpty()
                || keys.text().contains("=")
                || keys.cell(0).endsWith(":")) {
            return false;
        }
        Row next = below.get(0);
        boolean unitsRow = next.numbers() == 0
                && next.cells().stream()
                                .filter(cell -> Unit.parse(cell) != null)
                                .count()
                        > 1;
        List<Row> rows = below.stream()
                .skip(unitsRow ? 1 : 0)
                .takeWhile(row -> row.width() <= keys.width() && (row.numbers() >= 2 || isUnderUnit(row, keys)))
                .toList();
        if (rows.isEmpty()
                || (rows.get(0).hasText(0)
                        && reading.heading(rows.get(0).cell(0)).quantity().isCondition())) {
            return false;
        }
        for (int k = 0; k < keys.width(); k++) {
            int column = k;
            add(
                    keys.cell(k),
                    Stream.concat(rows.stream().map(row -> row.cell(column)), Stream.of(unitsRow ? next.cell(k) : ""))
                            .toList());
        }
        return true;
    }

    /** A lone number is more likely the next setting, unless the key above it is a condition with a unit. */
    private boolean isUnderUnit(Row row, Row keys) {
        if (row.numbers() == 0 || row.width() < keys.width()) {
            return false;
        }
        Heading key = reading.heading(keys.cell(row.firstNumber()));
        return key.quantity().isCondition() && key.unit() != null;
    }

    /** Keys, each followed by its values and perhaps a unit, in cells of their own or within one. */
    private void readAcross(Row row) {
        List<String> pieces = (row.spaced() ? Stream.of(row.text().replace('"', '\t')) : row.cells().stream())
                .filter(cell -> cell.length() <= LONGEST_CELL)
                .flatMap(PIECES::splitAsStream)
                .map(Separator::trim)
                .flatMap(Statements::items)
                .filter(piece -> !piece.isEmpty())
                .toList();
        for (int k = 0; k < pieces.size(); k++) {
            Matcher value = VALUE.matcher(pieces.get(k));
            Matcher joined = KEY_THEN_VALUE.matcher(pieces.get(k).indexOf(' ') < 0 ? "" : pieces.get(k));
            List<String> rest = pieces.subList(k + 1, pieces.size());
            if (value.matches()) {
                // In "T=25 G=1000" the next key follows a value.
                add(Objects.requireNonNullElse(value.group(3), Objects.requireNonNullElse(value.group(2), "")), rest);
            } else if (joined.matches()
                    && (rest.isEmpty() || !VALUE.matcher(rest.get(0)).matches())) {
                add(joined.group(1), List.of(joined.group(2)));
            } else {
                add(pieces.get(k), rest);
            }
        }
    }

    /** The numbers of a list such as "[0.1, 0.2]"; any other piece stays whole. */
    private static Stream<String> items(String piece) {
        Matcher list = LIST.matcher(piece);
        return list.matches() ? BETWEEN_ITEMS.splitAsStream(list.group(1)) : Stream.of(piece);
    }

    /** A key such as "A" or "Mask" says what it is only together with the unit of its value. */
    private Heading key(String text, String firstValue) {
        Heading key = reading.heading(text);
        Matcher value = VALUE.matcher(firstValue);
        boolean open = key.quantity().isOpen() || key.name().isEmpty();
        String unit = open && value.matches() ? Objects.requireNonNullElse(value.group(2), "") : "";
        if (unit.isEmpty() || !Unit.measuredBy(unit).isCondition()) {
            return key;
        }
        Heading withUnit = reading.heading(text + " [" + unit + "]");
        return withUnit.quantity().isCondition() ? withUnit.writtenAs(text) : key;
    }

    private void add(String keyText, List<String> following) {
        if (following.isEmpty() || keyText.isEmpty() || following.get(0).length() > LONGEST_CELL) {
            return;
        }
        Heading key = key(keyText, following.get(0));
        if (key.quantity() == Quantity.ID
                && key.words().matches("(cell|sample|device|dut|pixel|module|serial)? ?(id|name|no|number)?")) {
            name = following.get(0);
        }
        if (!key.quantity().isCondition() && key.quantity() != Quantity.SHORT_CIRCUIT) {
            return;
        }
        String unit = key.unitSymbol();
        Matcher sides = SIDES.matcher(String.join(" ", following.subList(0, Math.min(2, following.size()))));
        if (key.quantity() == Quantity.AREA && sides.lookingAt()) {
            double[] area = {Numbers.parse(sides.group(1)) * Numbers.parse(sides.group(2))};
            add(new Stated(key, area, sides.group(3) == null ? unit : sides.group(3) + "2", Marks.NONE));
            return;
        }
        char mark = Marks.NONE;
        DoubleStream.Builder values = DoubleStream.builder();
        for (String piece : following) {
            Matcher value = VALUE.matcher(piece.length() > LONGEST_CELL ? "" : piece);
            if (!value.matches()) {
                if (Unit.parse(piece) == null) {
                    break;
                }
                unit = piece;
                continue;
            }
            double number = Numbers.parse(value.group(1));
            values.add(number);
            mark = Marks.doubtful(value.group(1), number);
            String after = value.group(2);
            boolean nextKey = after != null
                    && Unit.parse(after) == null
                    && reading.heading(after).quantity().isCondition();
            unit = after == null || nextKey ? unit : after;
            if (nextKey || value.group(3) != null) {
                break;
            }
        }
        double[] numbers = values.build().filter(Double::isFinite).toArray();
        if (numbers.length > 0) {
            add(new Stated(key, numbers, unit, mark));
        }
    }

    private void add(Stated one) {
        stated.computeIfAbsent(one.key().quantity(), quantity -> new ArrayList<>(1))
                .add(one);
    }

    private void readUnits(Row row) {
        if ((row.numbers() > 0 && !row.spaced())
                || row.text().length() > LONGEST_CELL
                || !UNIT_WORD.matcher(row.text()).find()
                || !ABOUT_UNITS.matcher(row.text()).find()) {
            return;
        }
        // With a number, the line is a setting such as "Current limit (mA): 20"; keys such as "Isc (mA)" are results.
        String bare = UNIT_WORD.matcher(row.text()).replaceAll("");
        if (bare.matches(".*[:=\\s]-?\\d+([.,]\\d+)?\\s*")
                || bare.matches("(?i).*(sc|oc|mpp?|limit|range|step|compliance)\\b.*")) {
            return;
        }
        UNIT_WORD
                .matcher(row.text())
                .results()
                .map(match -> Unit.of(match.group()))
                .forEach(unit -> {
                    if (units.stream().noneMatch(unit::sameAs)) {
                        units.add(unit);
                    }
                });
    }
}
