package photocurve.files.grid;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Internal;

/**
 * One line of a file, or one row of a sheet.
 *
 * @param line Its number, from 1.
 * @param text The line as written.
 * @param cells Its cells, trimmed, without the empty ones at its end.
 * @param values The number in each cell, or NaN.
 * @param numbers How many cells hold a number.
 * @param spaced Whether it was cut at spaces, so that a cell of text may be one word of a name.
 */
@Internal
public record Row(int line, String text, List<String> cells, double[] values, int numbers, boolean spaced) {

    public static final Row NONE = of(0, List.of());

    static Row of(int line, String text, List<String> cells, boolean spaced) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        double[] values = new double[width];
        int numbers = 0;
        for (int k = 0; k < width; k++) {
            values[k] = Numbers.parse(cells.get(k));
            numbers += Double.isNaN(values[k]) ? 0 : 1;
        }
        List<String> written = width == cells.size() ? cells : List.copyOf(cells.subList(0, width));
        return new Row(line, text, written, values, numbers, spaced);
    }

    public static Row of(int line, List<String> cells) {
        return of(line, String.join("\t", cells), cells, false);
    }

    /** Sets a cell of a workbook's row, whose cells may come in any order. */
    static void put(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, Separator.trim(text.replace('\n', ' ')));
        }
    }

    public static String at(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The first cell of each list, then the second, to the end of the longest. */
    public static Stream<List<String>> transposed(List<List<String>> lists) {
        return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(k -> lists.stream().map(list -> at(list, k)).toList());
    }

    public static int widest(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    public int width() {
        return values.length;
    }

    public String cell(int column) {
        return at(cells, column);
    }

    public double value(int column) {
        return column >= 0 && column < width() ? values[column] : Double.NaN;
    }

    public boolean hasNumber(int column) {
        return !Double.isNaN(value(column));
    }

    /** Whether a cell holds words, rather than a number or the sign of a missing one. */
    public boolean hasText(int column) {
        return !hasNumber(column) && !Numbers.isMissing(cell(column));
    }

    /** As a date or a serial number does, and a key does not. */
    public boolean startsWithDigit(int column) {
        return !cell(column).isEmpty() && Character.isDigit(cell(column).charAt(0));
    }

    /** The first column with a number; the width if there is none. */
    public int firstNumber() {
        int column = 0;
        while (column < width() && !hasNumber(column)) {
            column++;
        }
        return column;
    }

    /** The lists of numbers in a cell; see {@link NumberLists#in}. */
    public List<List<String>> lists(int column) {
        return hasNumber(column) ? List.of() : NumberLists.in(cell(column));
    }

    /** Whether its cells hold two lists or more, as those of a whole sweep do. */
    public boolean hasLists() {
        int lists = 0;
        for (int k = 0; k < width() && lists < 2; k++) {
            lists += lists(k).size();
        }
        return lists > 1;
    }

    /** Roughly the memory that it takes. */
    public long bytes() {
        return 100 + 2L * text.length() + 56L * width();
    }
}
