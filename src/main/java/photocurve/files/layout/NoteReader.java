package photocurve.files.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Parallel;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.Numbers;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;

/** Finds keys and their values in the lines around a table: conditions, the sample's name, the instrument's Isc, units. */
final class NoteReader {
    private static final int LONGEST_CELL = 400;
    private static final int VALUE_BYTES = 64;
    private static final Pattern NAME =
            Pattern.compile("(cell|sample|device|dut|pixel|module|serial)? ?(id|name|no|number)?");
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

    private static final Pattern OTHER_DEVICE =
            Pattern.compile("(?i)\\[(?:ref(?:eren[cz]e?)?|monitor) ?(?:cell|zelle|diode|device)?]");

    /** A cell, or a part of one, with the words over or before it that may name its curve. */
    private record Piece(String text, int column, String label) {}

    private final Reading reading;
    private final Map<Quantity, List<Note>> found = new EnumMap<>(Quantity.class);
    private final List<Unit> units = new ArrayList<>(0);

    /** The last row that may name the columns of a summary. */
    private Row labels = Row.NONE;

    /** Whether the present section is about a reference cell, which has only the light in common with the device. */
    private boolean ofOtherDevice;

    NoteReader(Reading reading, List<Row> rows) {
        this.reading = reading;
        for (int k = 0; k < rows.size(); k++) {
            Parallel.stopIfInterrupted();
            Row row = rows.get(k);
            if (k == 0
                    || row.text().startsWith("[")
                    || row.line() > rows.get(k - 1).line() + 1) {
                ofOtherDevice = OTHER_DEVICE.matcher(row.text()).lookingAt();
            }
            if (!readDown(row, rows.subList(k + 1, rows.size()))) {
                readAcross(row.line(), row.spaced() ? blocksOf(row) : cellsOf(row));
            }
            if (row.numbers() == 0
                    && row.width() > 2
                    && reading.quantity(row.cell(0)).isOpen()) {
                labels = row;
            }
            readUnits(row);
        }
        ofOtherDevice = false;
    }

    private Stream<Piece> cellsOf(Row row) {
        return IntStream.range(0, row.width()).mapToObj(at -> new Piece(row.cell(at), at, labels.cell(at)));
    }

    /** A line that was cut at spaces, whole again but for where its first word comes anew, as in blocks side by side. */
    private static Stream<Piece> blocksOf(Row row) {
        String text = row.text().replace('"', '\t');
        boolean repeats = row.hasText(0)
                && row.width() > 3
                && row.cell(0).length() < LONGEST_CELL
                && row.cells().lastIndexOf(row.cell(0)) > 1;
        String[] blocks = repeats ? text.split("(?<=\\s)(?=" + Pattern.quote(row.cell(0)) + ")") : new String[] {text};
        return Stream.of(blocks).map(block -> new Piece(block, 0, ""));
    }

    Notes notes() {
        return new Notes(Map.copyOf(found), List.copyOf(units));
    }

    /** Reads the notes in the columns that a table's headings leave open, with the value on either side of its key. */
    void readBeside(List<Row> head, Header header) {
        for (Row row : head) {
            int first = row.firstNumber();
            for (int k = 0; k < row.width(); k++) {
                if (!row.hasText(k) || row.startsWithDigit(k) || isRepeated(head, k, row.cell(k))) {
                    continue;
                }
                boolean valueFirst =
                        k > first + 2 && row.hasNumber(k - 1) && !row.hasNumber(k + 1) && header.isOpen(k - 1);
                IntStream values = valueFirst
                        ? IntStream.of(k - 1)
                        : k >= first + 2 || header.namesBoth()
                                ? IntStream.of(k + 1, k + 2).takeWhile(header::isOpen)
                                : IntStream.empty();
                readAcross(
                        row.line(),
                        IntStream.concat(IntStream.of(k), values).mapToObj(at -> new Piece(row.cell(at), at, "")));
            }
        }
    }

    private static boolean isRepeated(List<Row> rows, int column, String cell) {
        return rows.stream()
                .filter(row -> row.cell(column).equals(cell))
                .skip(1)
                .findAny()
                .isPresent();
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
        Stream<Unit> symbols = next.cells().stream().map(Unit::parse).filter(Objects::nonNull);
        boolean unitsRow = next.numbers() == 0 && symbols.count() > 1;
        List<Row> rows = below.stream()
                .skip(unitsRow ? 1 : 0)
                .takeWhile(row -> row.width() <= keys.width() && (row.numbers() >= 2 || isUnderUnit(row, keys)))
                .toList();
        if (rows.isEmpty() || startsWithKey(rows.get(0))) {
            return false;
        }
        reading.spend((long) rows.size() * keys.width());
        for (int k = 0; k < keys.width(); k++) {
            int column = k;
            Stream<Piece> values =
                    rows.stream().map(row -> new Piece(row.cell(column), column, column == 0 ? "" : row.cell(0)));
            // A column of names belongs to the summary, and not to the sweep that follows it.
            if (rows.size() == 1 || reading.quantity(keys.cell(k)) != Quantity.ID) {
                Piece unit = new Piece(unitsRow ? next.cell(k) : "", k, "");
                add(
                        keys.cell(k),
                        keys.line(),
                        k,
                        Stream.concat(values, Stream.of(unit)).toList());
            }
        }
        return true;
    }

    /** Blocks side by side repeat their keys. */
    private boolean startsWithKey(Row row) {
        return row.hasText(0)
                && (reading.quantity(row.cell(0)).isCondition() || row.cells().lastIndexOf(row.cell(0)) > 1);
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
    private void readAcross(int line, Stream<Piece> cells) {
        List<Piece> pieces = cells.filter(cell -> cell.text().length() <= LONGEST_CELL)
                .flatMap(cell -> PIECES.splitAsStream(cell.text())
                        .map(Separator::trim)
                        .flatMap(NoteReader::items)
                        .filter(text -> !text.isEmpty())
                        .map(text -> new Piece(text, cell.column(), cell.label())))
                .toList();
        for (int k = 0; k < pieces.size(); k++) {
            String text = pieces.get(k).text();
            int column = pieces.get(k).column();
            Matcher value = VALUE.matcher(text);
            Matcher joined = KEY_THEN_VALUE.matcher(text.indexOf(' ') < 0 ? "" : text);
            List<Piece> rest = pieces.subList(k + 1, pieces.size());
            if (value.matches()) {
                // In "T=25 G=1000" the next key follows a value.
                add(Objects.toString(value.group(value.group(3) == null ? 2 : 3), ""), line, column, rest);
            } else if (joined.matches()
                    && (rest.isEmpty() || !VALUE.matcher(rest.get(0).text()).matches())) {
                add(joined.group(1), line, column, List.of(new Piece(joined.group(2), column, "")));
            } else {
                add(text, line, column, rest);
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
        boolean open = key.quantity().isOpen()
                || key.quantity() == Quantity.OTHER
                || key.name().isEmpty();
        String unit = open && value.matches() ? Objects.requireNonNullElse(value.group(2), "") : "";
        if (unit.isEmpty() || !Unit.measuredBy(unit).isCondition()) {
            return key;
        }
        Heading withUnit = reading.heading(Heading.join(text, unit));
        return withUnit.quantity().isCondition() ? withUnit.writtenAs(text) : key;
    }

    private void add(String keyText, int line, int column, List<Piece> following) {
        if (following.isEmpty() || keyText.isEmpty() || following.get(0).text().length() > LONGEST_CELL) {
            return;
        }
        String first = following.get(0).text();
        Heading key = key(keyText, first);
        Matcher sides = SIDES.matcher(
                following.size() > 1 ? first + " " + following.get(1).text() : first);
        if (ofOtherDevice && key.quantity() != Quantity.IRRADIANCE) {
            return;
        }
        if (key.quantity() == Quantity.ID && NAME.matcher(key.words()).matches()) {
            add(Note.of(key, line, column, first, ""));
        } else if (key.quantity() == Quantity.AREA && sides.lookingAt()) {
            String unit = sides.group(3) == null ? key.unitSymbol() : sides.group(3) + "2";
            add(Note.of(key, line, column, first, unit, Numbers.parse(sides.group(1)) * Numbers.parse(sides.group(2))));
        } else if (key.quantity().isCondition() || key.quantity() == Quantity.SHORT_CIRCUIT) {
            addNumbers(key, line, column, following);
        }
    }

    private void addNumbers(Heading key, int line, int column, List<Piece> following) {
        String unit = key.unitSymbol();
        char mark = ThousandsMarks.NONE;
        List<Double> values = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>(0);
        for (Piece piece : following) {
            reading.spend(VALUE_BYTES);
            Matcher value = VALUE.matcher(piece.text().length() > LONGEST_CELL ? "" : piece.text());
            if (!value.matches()) {
                if (Unit.parse(piece.text()) == null) {
                    break;
                }
                unit = piece.text();
                continue;
            }
            double number = Numbers.parse(value.group(1));
            if (Double.isFinite(number)) {
                // A label that comes twice names no single value.
                boolean labelled = !piece.label().isEmpty() && piece.label().length() <= LONGEST_CELL;
                named.merge(labelled ? Vocabulary.plain(piece.label()) : "", values.size(), (one, other) -> -1);
                values.add(number);
            }
            mark = ThousandsMarks.doubtful(value.group(1), number);
            String after = value.group(2);
            boolean nextKey = after != null
                    && Unit.parse(after) == null
                    && reading.quantity(after).isCondition();
            unit = after == null || nextKey ? unit : after;
            if (nextKey || value.group(3) != null) {
                break;
            }
        }
        named.entrySet().removeIf(label -> label.getKey().isEmpty() || label.getValue() < 0);
        if (!values.isEmpty()) {
            double[] numbers = Vectors.of(values, Double::doubleValue);
            add(new Note(key, line, column, following.get(0).text(), numbers, Map.copyOf(named), unit, mark));
        }
    }

    private void add(Note note) {
        found.computeIfAbsent(note.key().quantity(), quantity -> new ArrayList<>(1))
                .add(note);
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
        for (Matcher word = UNIT_WORD.matcher(row.text()); word.find(); ) {
            Unit unit = Unit.parse(word.group());
            if (unit != null && units.stream().noneMatch(unit::sameAs)) {
                units.add(unit);
            }
        }
    }
}
