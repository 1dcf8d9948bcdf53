package photocurve.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.Numbers;
import photocurve.files.grid.Row;

/** Finds the headings of a table in the lines above its first rows. */
final class HeaderFinder {
    /** Rules, comments and markers may stand between the headings and the first row. */
    private static final int REACH = 8;

    private static final int MOST_WORDS = 4;
    private static final int LONGEST_LIST = 500;
    private static final int LONGEST_FREE_TEXT = 2000;
    private static final Pattern COMMENT_MARK =
            Pattern.compile("(?i)^(?:\\s*(?:[#%!;*']++|//|(?:columns?|fields|units?)\\s*[:=])){1,2}\\s*");
    private static final Pattern NO_UNIT = Pattern.compile("[-–—()\\[\\] ]*");
    private static final Pattern LISTED = Pattern.compile(
            "(?i)\\W*(?:label|column|col|channel|spalte|colonne)[ _.]*(\\d{1,2})[\\s:=,;\"]+(.*?)[\\s,;\"]*");

    private static final Pattern GAP = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern SUBSCRIPTED = Pattern.compile("([VIJ])([a-z]{1,8})");

    /** Ways to cut a line of headings whose separator is not the table's, or whose names hold spaces. */
    private static final List<Pattern> CUTS = Stream.of(
                    "\\t+",
                    "[,;|]",
                    GAP.pattern(),
                    "(?<![/,]|\\bin)\\s+(?![\\s(\\[/]|in\\b|(?i:density))(?![^(\\[]*[)\\]])",
                    "(?<=[)\\]]|\\b[mµun]?[AV]\\b(?!/)|/cm2)\\s*",
                    "\\s+")
            .map(Pattern::compile)
            .toList();

    private final Reading reading;
    private final List<Row> notes;
    private final List<Row> head;
    private final Row first;

    /** The columns in which the first rows have anything. */
    private final int[] filled;

    /** The lines that the headings came from, which are no notes. */
    final List<Row> used = new ArrayList<>();

    HeaderFinder(Reading reading, List<Row> notes, List<Row> head) {
        this.reading = reading;
        this.notes = notes;
        this.head = head;
        this.first = head.get(0);
        this.filled = IntStream.range(0, Row.widest(head))
                .filter(k -> head.stream().anyMatch(row -> !row.cell(k).isEmpty()))
                .toArray();
    }

    Header find() {
        Header header = repeated(overColumns());
        if (header.namesBoth() || head.size() < Table.FEWEST_POINTS) {
            return header;
        }
        Header listed = header(listed(), List.of(), List.of());
        if (listed.namesBoth() || (listed.has(Quantity::isElectrical) && !header.has(Quantity::isElectrical))) {
            used.clear();
            return listed;
        }
        return header;
    }

    /** Goes up from the table to a row of names, perhaps past one of units. */
    private Header overColumns() {
        List<String> names = List.of();
        List<String> units = List.of();
        List<String> groups = List.of();
        for (int k = notes.size() - 1; k >= Math.max(0, notes.size() - REACH); k--) {
            Row row = notes.get(k);
            if (!names.isEmpty() && row.numbers() > 1) {
                break; // Headings above this row are a summary's.
            }
            List<String> cells = aligned(row);
            // Words from one cell are as likely a title, such as "Current sweep", unless they name both.
            if (row.width() == 1
                    && !areUnits(cells)
                    && !header(cells, List.of(), List.of()).namesBoth()) {
                continue;
            }
            boolean adjacent = k == notes.size() - 1 - used.size();
            if (units.isEmpty() && areUnits(cells)) {
                units = cells;
                used.add(row);
            } else if (areNames(cells, adjacent)) {
                boolean electrical = cells.stream().map(reading::quantity).anyMatch(Quantity::isElectrical);
                if (electrical || (adjacent && row.width() >= names.size())) {
                    names = cells;
                    used.add(row);
                    Row above = k > 0 && electrical ? notes.get(k - 1) : Row.NONE;
                    groups = !above.spaced() || above.width() == filled.length ? above.cells() : List.of();
                }
                if (electrical || !units.isEmpty()) {
                    break;
                }
            }
        }
        return header(names, units, groups);
    }

    /** Headings that are written once stand for all groups of columns to their right whose voltage takes the same step. */
    private Header repeated(Header header) {
        List<Heading> headings = header.headings();
        int named =
                (int) headings.stream().takeWhile(heading -> !heading.isBlank()).count();
        if (named == headings.size()
                || head.size() < 3
                || !header.namesBoth()
                || headings.stream().skip(named).anyMatch(heading -> !heading.isBlank())) {
            return header;
        }
        int voltage = headings.stream().map(Heading::quantity).toList().indexOf(Quantity.VOLTAGE);
        int period = head.get(0).cell(named).isEmpty() ? named + 1 : named;
        double[] steps = Vectors.of(
                (headings.size() + 1) / period,
                k -> Math.abs(
                        head.get(2).value(voltage + k * period) - head.get(0).value(voltage + k * period)));
        if (headings.size() % period != named % period
                || !Arrays.stream(steps).allMatch(step -> Math.abs(step / steps[0] - 1) < 0.1)) {
            return header;
        }
        IntStream all = IntStream.range(0, headings.size());
        return new Header(all.mapToObj(k -> headings.get(k % period)).toList(), header.groups());
    }

    private Header header(List<String> names, List<String> units, List<String> groups) {
        List<String> own = withoutCommonPrefix(names);
        Set<String> all = new HashSet<>(own);
        List<Heading> headings = new ArrayList<>();
        for (int k = 0; k < Math.max(first.width(), Math.max(names.size(), units.size())); k++) {
            String name = spelledOut(Row.at(own, k), all);
            String unit = Row.at(units, k).isEmpty()
                    ? unitBeside(k, Row.at(names, k + 1))
                    : COMMENT_MARK.matcher(units.get(k)).replaceFirst("");
            Heading heading = reading.heading(NO_UNIT.matcher(unit).matches() ? name : Heading.join(name, unit));
            headings.add(name.equals(Row.at(names, k)) ? heading : heading.writtenAs(Row.at(names, k)));
        }
        return new Header(headings, groups);
    }

    /** Beside a B, an A is a letter and not amperes. Symbols that share a subscript, as Vd and Id do, are a pair. */
    private String spelledOut(String name, Set<String> all) {
        Matcher symbol = SUBSCRIPTED.matcher(name);
        if (!symbol.matches() || !reading.quantity(name).isOpen()) {
            return name.equals("A") && all.contains("B") ? "column A" : name;
        }
        String subscript = symbol.group(2);
        boolean paired = name.startsWith("V")
                ? all.contains("I" + subscript) || all.contains("J" + subscript)
                : all.contains("V" + subscript) || all.contains("V" + subscript + "s");
        return paired ? symbol.group(1) + " " + subscript : name;
    }

    /** Some meters write each reading's unit in a column to its right. */
    private String unitBeside(int column, String nextName) {
        String next = first.cell(column + 1);
        boolean unit = first.hasNumber(column)
                && first.hasText(column + 1)
                && (nextName.isEmpty() || nextName.toLowerCase(Locale.ROOT).contains("unit"))
                && Unit.measuredBy(next).isElectrical();
        if (!unit) {
            return "";
        }
        return head.stream().allMatch(row -> row.cell(column + 1).equals(next)) ? next : next + " / mixed";
    }

    /** The cells of a line, each over its column of the table; none if they cannot be matched up. */
    private List<String> aligned(Row row) {
        List<String> cells = row.cells();
        List<String> written = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean marked = COMMENT_MARK.matcher(written.get(0)).matches();
        boolean spaced = row.spaced() && written.size() > 1;
        boolean unitsApart = spaced
                && written.stream().anyMatch(cell -> "([".indexOf(cell.charAt(0)) >= 0)
                && !areAllBracketed(written);
        if (written.size() == filled.length && !marked && !unitsApart) {
            return over(filled, written);
        }
        // One name beside a column that has none.
        if (written.size() == 1
                && cells.size() > 1
                && Heading.of(written.get(0)).named()
                && !Heading.of(written.get(0)).quantity().isOpen()) {
            return cells;
        }
        if (row.text().length() <= LONGEST_FREE_TEXT && (spaced || marked || written.size() == 1)) {
            String text = COMMENT_MARK
                    .matcher(written.size() == 1 ? written.get(0) : row.text())
                    .replaceFirst("")
                    .strip();
            for (Pattern cut : CUTS) {
                List<String> pieces = cut.splitAsStream(text)
                        .map(String::strip)
                        .filter(piece -> !piece.isEmpty())
                        .toList();
                boolean prose = pieces.stream().anyMatch(piece -> piece.split("\\s+", -1).length > MOST_WORDS);
                if (pieces.size() == filled.length && !prose) {
                    return over(filled, pieces);
                }
            }
        }
        if (spaced && written.size() > filled.length) {
            return List.of();
        }
        // Headings typed by hand mix runs of spaces with the separator. Left as they are, names would slip.
        List<String> apart = written.stream().flatMap(GAP::splitAsStream).toList();
        if (apart.size() == filled.length && cells.size() < filled.length) {
            return over(filled, apart);
        }
        int[] numeric = Arrays.stream(filled).filter(first::hasNumber).toArray();
        if (written.size() == numeric.length && cells.size() == written.size() && first.hasText(0)) {
            return over(numeric, written);
        }
        // R and pandas leave out the heading of their row numbers.
        if (written.size() == filled.length - 1 && cells.size() == written.size() && startsWithRowNumbers()) {
            return over(Arrays.copyOfRange(filled, 1, filled.length), written);
        }
        return written.size() > 1 && !(spaced && written.size() < filled.length) ? cells : List.of();
    }

    private boolean startsWithRowNumbers() {
        return IntStream.range(0, head.size()).allMatch(k -> head.get(k).value(0) == first.value(0) + k);
    }

    private static List<String> over(int[] columns, List<String> cells) {
        List<String> placed = new ArrayList<>(Collections.nCopies(columns[columns.length - 1] + 1, ""));
        for (int k = 0; k < columns.length; k++) {
            placed.set(columns[k], cells.get(k));
        }
        return placed;
    }

    /** Whether most cells are units, those of a voltage or a current among them, and none names a current. */
    private static boolean areUnits(List<String> cells) {
        boolean bracketed = !cells.isEmpty() && areAllBracketed(cells.subList(0, 1));
        List<String> written = cells.stream()
                .filter(cell -> !NO_UNIT.matcher(cell).matches() && (!bracketed || Double.isNaN(Numbers.parse(cell))))
                .map(cell -> COMMENT_MARK.matcher(cell).replaceFirst(""))
                .toList();
        List<Quantity> measured = written.stream().map(Unit::measuredBy).toList();

        boolean both = measured.contains(Quantity.VOLTAGE) && measured.stream().anyMatch(Quantity::isCurrent);
        return measured.stream().anyMatch(Quantity::isElectrical)
                && (areAllBracketed(written)
                        || !measured.contains(Quantity.UNKNOWN)
                        || (both && 2 * Collections.frequency(measured, Quantity.UNKNOWN) < measured.size()));
    }

    private static boolean areAllBracketed(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.startsWith("[") || cell.startsWith("("));
    }

    /** Tells names from a setting such as "Source, Voltage" or "Current:, 20 mA". */
    private boolean areNames(List<String> cells, boolean adjacent) {
        if (cells.isEmpty() || (cells.get(0).endsWith(":") && !Row.at(cells, 1).endsWith(":") && first.hasNumber(0))) {
            return false;
        }
        List<Quantity> quantities = cells.stream().map(reading::quantity).toList();
        boolean voltage = quantities.contains(Quantity.VOLTAGE);
        if (voltage && quantities.stream().anyMatch(Quantity::isCurrent)) {
            return true;
        }
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                .count();
        boolean worded = cells.stream().anyMatch(cell -> cell.codePoints().anyMatch(Character::isLetter));
        boolean key = !quantities.get(0).isElectrical()
                && cells.size() == 2
                && (quantities.get(0).isCondition() || cells.get(0).contains("="));
        boolean matrix = adjacent && cells.get(0).isEmpty() && numbers > 1 && numbers == first.numbers() - 1;
        return matrix
                || (worded
                        && !key
                        && (adjacent || (voltage && cells.size() > 2))
                        && (numbers == 0 || (voltage && numbers > 1)));
    }

    /** Names given one to a line, as in "Column 2: Current [A]". */
    private List<String> listed() {
        List<String> names = new ArrayList<>();
        for (Row row : notes.subList(Math.max(0, notes.size() - LONGEST_LIST), notes.size())) {
            Matcher matcher = LISTED.matcher(row.text().length() > 200 ? "" : row.text());
            if (matcher.matches() && Integer.parseInt(matcher.group(1)) == names.size() + 1) {
                names.add(matcher.group(2).replaceAll("[\\t,;\"]+", " "));
            }
        }
        return names;
    }

    /** A sample's name before every heading says nothing of the columns, and its words could mislead. */
    private static List<String> withoutCommonPrefix(List<String> names) {
        int length = 0;
        String model = Row.at(names, 0);
        for (int k = 0; k < Math.min(model.length() - 1, 200); k++) {
            int at = k;
            if (!names.stream().allMatch(name -> name.length() > at + 1 && name.charAt(at) == model.charAt(at))) {
                break;
            }
            length = model.charAt(k) == '_' ? k + 1 : length;
        }
        int cut = length;
        return names.size() < 2
                ? names
                : names.stream().map(name -> name.substring(cut)).toList();
    }
}
