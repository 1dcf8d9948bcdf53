package photocurve.domain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Wording of messages, the same in every locale. */
public final class Text {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** Fills each {@code %s} of the pattern; a {@code double} is rounded to four significant digits. */
    public static String format(String pattern, Object... values) {
        Object[] words = values.clone();
        for (int k = 0; k < words.length; k++) {
            if (words[k] instanceof Double number && Double.isFinite(number)) {
                BigDecimal rounded = new BigDecimal(number, FOUR_DIGITS).stripTrailingZeros();
                words[k] = Math.abs(rounded.scale()) <= 6 ? rounded.toPlainString() : rounded.toString();
            }
        }
        return String.format(Locale.ROOT, pattern, words);
    }

    /** A user's own text as a message shows it: in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
