package photocurve.files.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import photocurve.domain.Internal;
import photocurve.domain.Parallel;

/**
 * What stands between the cells of a line. Lines are split one by one, and not by a CSV parser, because a header is
 * free text: the stray quote in {@code "6 inch} must not swallow the table.
 */
@Internal
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    WIDE_COMMA('，'),
    SPACES(' ');

    static final int MOST_CELLS = 250_000;

    /** A separator is in the running if it finds numbers in this share of the lines in which the best one does. */
    private static final double CONTENDER = 0.8;

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /**
     * What a separator makes of some lines.
     *
     * @param separator The separator.
     * @param rows The lines in which it finds two numbers or more.
     * @param texts The cells of text in such a line, on average.
     * @param padded Whether the same count of numbers comes with varying gaps, as when tabs only line up columns.
     */
    private record Trial(Separator separator, int rows, long texts, boolean padded) {}

    /** The one that turns most lines into numbers and leaves the least text among them; the earlier one in a tie. */
    static Separator of(List<String> lines) {
        List<Trial> trials = new ArrayList<>();
        for (Separator separator : values()) {
            Trial trial = separator.tryOn(lines);
            trials.add(trial);
            if (trial.rows() >= CONTENDER * lines.size() && trial.texts() == 0 && !trial.padded()) {
                break; // No later one can do better.
            }
        }
        int most = trials.stream().mapToInt(Trial::rows).max().orElse(0);
        return trials.stream()
                .filter(trial -> trial.rows() >= CONTENDER * most)
                .min(Comparator.comparingLong(Trial::texts).thenComparing(Trial::padded))
                .orElseThrow()
                .separator();
    }

    private Trial tryOn(List<String> lines) {
        int rows = 0;
        double texts = 0;
        Set<Integer> counts = new HashSet<>();
        Set<Integer> widths = new HashSet<>();
        for (String line : lines) {
            Parallel.stopIfInterrupted();
            List<String> cells = this == SPACES || line.indexOf(symbol) >= 0 ? split(line) : List.of();
            // A whole line is the dearest cell to turn down as a number, and could not count anyway.
            Row row = Row.of(0, line, cells.size() < 2 ? List.of() : cells, this == SPACES);
            if (row.hasLists()) {
                // The separator within the lists would find as many numbers, so this one must win outright.
                rows++;
                texts--;
                continue;
            }
            if (row.numbers() < 2) {
                continue;
            }
            int words = row.width() - row.numbers() - Collections.frequency(row.cells(), "");
            rows++;
            texts += words;
            if (words == 0) {
                counts.add(row.numbers());
                widths.add(row.width());
            }
        }
        return new Trial(this, rows, Math.round(texts / Math.max(1, rows)), counts.size() == 1 && widths.size() > 1);
    }

    Row row(int number, String line) {
        List<String> cells = split(line);
        // Files typed by hand mix spaces with their separator.
        if (this != SPACES && isOneCell(cells)) {
            Row spaced = SPACES.row(number, cells.get(0));
            if (spaced.numbers() > 1 && spaced.numbers() == spaced.width()) {
                return spaced;
            }
        }
        return Row.of(number, line, cells, this == SPACES);
    }

    private List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = line.indexOf('"') >= 0;
        int at = 0;
        while (at < line.length()) {
            while (at < line.length() && isBlank(line.charAt(at)) && (this == SPACES || line.charAt(at) != symbol)) {
                at++;
            }
            int open = quoted && line.startsWith("=\"", at) ? at + 1 : at;
            int close = quoted && line.startsWith("\"", open) ? closingQuote(line, open) : -1;
            int end = endOfCell(line, Math.max(at, close));
            cells.add(trim(
                    close < 0
                            ? line.substring(at, end)
                            : line.substring(open + 1, close).replace("\"\"", "\"") + line.substring(close + 1, end)));
            if (cells.size() > MOST_CELLS) {
                throw FileRefusals.tooLarge("A line of the file has more than %s cells.", MOST_CELLS);
            }
            at = end + 1;
        }
        return cells;
    }

    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isOneCell(List<String> cells) {
        return cells.size() == 1
                || (cells.size() > 1
                        && cells.get(1).isEmpty()
                        && String.join("", cells).equals(cells.get(0)));
    }

    private int endOfCell(String line, int from) {
        int end = this == SPACES ? from : line.indexOf(symbol, from);
        while (this == SPACES && end < line.length() && !isBlank(line.charAt(end))) {
            end++;
        }
        return end < 0 ? line.length() : end;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    private static int closingQuote(String line, int open) {
        int at = line.indexOf('"', open + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }
}
