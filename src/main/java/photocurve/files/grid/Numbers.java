package photocurve.files.grid;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import photocurve.domain.Internal;

/** Numbers as any locale writes them. NaN stands for a cell that holds none. */
@Internal
public final class Numbers {
    private static final int LONGEST = 64;

    /** Engineering notation, as in 12.5m. */
    private static final String PREFIXES = "fpnuμmk";

    private static final List<Integer> EXPONENTS = List.of(-15, -12, -9, -6, -6, -3, 3);
    /** A double holds whole numbers of this many digits exactly, and these powers of ten. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?!\\1)([.,]\\d*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([mµμunpk]?[AV](?:/c?m\\^?[2²])?)");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-+]?(nan|inf(inity)?|∞|n/?a|null|none|over(flow|range|load)?|ovf|err(or)?|#[a-z/0]+[!?]?|1\\.#.*|-+|—|\\?+)?");

    private Numbers() {}

    /** A lone point or comma is taken as the decimal mark; a column may later show that it groups thousands. */
    public static double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        double value = parsePlain(cell);
        return Double.isNaN(value) ? parseDressed(cell) : value;
    }

    /** The unit that a number carries in its own cell, as in "12.5 mA"; empty if it has none. */
    public static String unit(String cell) {
        if (cell.isEmpty() || (Character.isDigit(cell.charAt(cell.length() - 1)) && cell.indexOf('/') < 0)) {
            return "";
        }
        Matcher matcher = WITH_UNIT.matcher(cell);
        return matcher.matches() ? matcher.group(2) : "";
    }

    /** Whether a cell is empty, or says that a reading failed. */
    public static boolean isMissing(String cell) {
        return cell.length() <= LONGEST && MISSING.matcher(cell).matches();
    }

    private static double parseDressed(String cell) {
        // Dates and times fill whole columns, so they are turned away before any pattern is tried.
        int dash = cell.indexOf('-', 1);
        if (cell.indexOf(':') >= 0
                || (dash > 0 && dash < cell.length() - 1 && Character.isDigit(cell.charAt(dash - 1)))) {
            return Double.NaN;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches()) {
            text = withUnit.group(1);
        }
        if (text.startsWith("'")) {
            text = text.substring(1);
        } else if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        } else if (text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        // Fortran writes its exponent with a D.
        text = text.replace("D+", "E+").replace("D-", "E-").replace("- ", "-");
        int prefix = text.isEmpty() ? -1 : PREFIXES.indexOf(text.charAt(text.length() - 1));
        if (prefix >= 0) {
            text = text.substring(0, text.length() - 1) + "E" + EXPONENTS.get(prefix);
        } else if (Double.isNaN(parsePlain(text))) {
            Matcher grouped = GROUPED.matcher(text);
            text = grouped.matches() ? text.replace(grouped.group(1), "") : "";
        }
        return parsePlain(text);
    }

    /** A sign, digits with one decimal mark at most, and an exponent. Every cell passes here, some several times. */
    private static double parsePlain(String text) {
        int start = afterSign(text, 0);
        int mark = afterDigits(text, start);
        boolean marked = text.startsWith(".", mark) || text.startsWith(",", mark);
        int end = marked ? afterDigits(text, mark + 1) : mark;
        int decimals = marked ? end - mark - 1 : 0;
        int digits = mark - start + decimals;
        boolean raised = text.startsWith("e", end) || text.startsWith("E", end);
        int power = raised ? afterSign(text, end + 1) : end;
        if (digits == 0 || afterDigits(text, power) < text.length() || (raised && power == text.length())) {
            return Double.NaN;
        }
        long exponent = (text.startsWith("-", end + 1) ? -1 : 1) * whole(text, power, text.length()) - decimals;
        if (digits > EXACT_DIGITS || text.length() - power > EXACT_DIGITS || Math.abs(exponent) >= TENS.length) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        // One operation on two exact values is correctly rounded.
        double significand = whole(text, start, end);
        double size = exponent < 0 ? significand / TENS[(int) -exponent] : significand * TENS[(int) exponent];
        return text.charAt(0) == '-' ? -size : size;
    }

    /** The digits of a stretch as one number, passing over a decimal mark. */
    private static long whole(String text, int from, int to) {
        long value = 0;
        for (int at = from; at < to; at++) {
            value = text.charAt(at) < '0' ? value : 10 * value + (text.charAt(at) - '0');
        }
        return value;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
