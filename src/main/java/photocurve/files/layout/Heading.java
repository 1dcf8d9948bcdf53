package photocurve.files.layout;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;

/**
 * The name of a column, or the key of a line in a header, taken apart.
 *
 * @param text The heading as written.
 * @param name The heading without its unit.
 * @param words The name in plain words.
 * @param qualifier The words without their quantity, which a voltage shares with its current.
 * @param quantity What the name and the unit say that it is.
 * @param named Whether the name says so, and not the unit alone.
 * @param unit The unit, if one is stated and understood.
 * @param strangeUnit A unit that is stated and not understood.
 */
@Internal
public record Heading(
        String text,
        String name,
        String words,
        String qualifier,
        Quantity quantity,
        boolean named,
        @Nullable Unit unit,
        @Nullable String strangeUnit) {

    private static final int LONGEST = 160;
    private static final int LONGEST_UNIT = 16;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{<【]([^()\\[\\]{}<>【】]*)[)\\]}>】]");
    private static final Pattern LIKE_A_UNIT =
            Pattern.compile("(?i).*(/ ?[cm]?m|10\\^|\\de-?\\d|[x×*] ?10).*|(.*[\\d ])?\\S{0,2}[av]|a\\.u\\.|arb.*");
    private static final Pattern STRANGE_ENDING =
            Pattern.compile("(?i)(?:/| in )\\s*(\\S{1,2}[av](?:/.*)?)$|[x×*] ?(1[0e].*)$");
    private static final Pattern TRIMMINGS = Pattern.compile("^[\\s#%!;*/'\"]+|(?i: in| en)?[\\s:=_/,'\"-]*$");
    private static final Pattern WORD_BEFORE_UNIT =
            Pattern.compile("(?i)(.*(current|voltage|density|strom|spannung)|[ijuv])");

    /** The files of a lot repeat their headings and keys, and taking these apart costs more than all their numbers. */
    private static final Map<String, Heading> RECENT = new ConcurrentHashMap<>();

    private static final int MOST_RECENT = 2048;

    public static Heading of(String text) {
        if (text.length() > LONGEST || text.equalsIgnoreCase("n/a")) {
            return of("").writtenAs(text);
        }
        if (RECENT.size() > MOST_RECENT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(text, Heading::parse);
    }

    /** The text of a heading whose unit stands in a cell of its own. */
    static String join(String name, String unit) {
        return (name + " [" + unit.replaceAll("[()\\[\\]]", "").strip() + "]").strip();
    }

    private static Heading parse(String text) {
        String rest = trim(Normalizer.normalize(text, Normalizer.Form.NFKC));
        Unit unit = null;
        String strange = null;
        Matcher bracket = BRACKETS.matcher(rest);
        StringBuilder name = new StringBuilder();
        while (bracket.find()) {
            String inside = bracket.group(1).strip();
            Unit found = unitWithin(inside);
            boolean odd = found == null && (LIKE_A_UNIT.matcher(inside).matches() || isQuotient(inside));
            unit = found == null ? unit : found;
            strange = odd ? inside : strange;
            boolean drop = found != null || odd || inside.contains(":");
            bracket.appendReplacement(name, drop ? " " : "$0");
        }
        rest = trim(bracket.appendTail(name).toString());
        for (int at = Math.max(0, rest.length() - LONGEST_UNIT); unit == null && at < rest.length(); at++) {
            unit = unitFrom(rest, at);
            rest = unit == null ? rest : trim(rest.substring(0, at));
        }
        Matcher ending = STRANGE_ENDING.matcher(rest);
        if (ending.find()) {
            strange = ending.group();
        }
        return classified(text, rest, strange == null ? unit : null, strange);
    }

    Heading writtenAs(String fullText) {
        return new Heading(fullText, name, words, qualifier, quantity, named, unit, strangeUnit);
    }

    /** The unit as written, whether it is understood or not; empty if there is none. */
    public String unitSymbol() {
        return unit != null ? unit.symbol() : Objects.requireNonNullElse(strangeUnit, "");
    }

    /** Whether only its unit makes it an irradiance, so that it may as well be the power that the device gives. */
    public boolean mayBeOutput() {
        return quantity == Quantity.IRRADIANCE && !named && !Vocabulary.hintsAtLight(words);
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    /** Whether an option means this heading. */
    public boolean answersTo(String option) {
        return option.equalsIgnoreCase(text) || option.equalsIgnoreCase(name);
    }

    private static Heading classified(String text, String name, @Nullable Unit unit, @Nullable String strange) {
        String words = Vocabulary.plain(name);
        Quantity byName = Vocabulary.named(words);
        Quantity quantity = byName;
        Unit kept = unit;
        if (unit != null && byName.isCurrent() && unit.quantity() == Quantity.VOLTAGE && name.length() == 1) {
            kept = null; // I(V) is the current as a function of the voltage.
        } else if (unit != null && unit.quantity() == Quantity.TIME && words.equals("t")) {
            quantity = Quantity.TIME;
        } else if (unit != null
                && (byName.isOpen() || (unit.quantity() == Quantity.IRRADIANCE && byName != Quantity.IRRADIANCE))) {
            quantity = Vocabulary.admits(words, unit.quantity()) ? unit.quantity() : Quantity.OTHER;
        } else if (unit != null && byName.isCurrent() && unit.quantity().isCurrent()) {
            quantity = unit.quantity();
        } else if (unit != null && !byName.admits(unit.quantity())) {
            quantity = Quantity.OTHER;
        }
        return new Heading(
                text, name, words, Vocabulary.qualifier(words), quantity, byName.admits(quantity), kept, strange);
    }

    /** As "uA/lux", and not "fwd/rev". */
    private static boolean isQuotient(String brackets) {
        int slash = brackets.indexOf('/');
        return slash > 0
                && Unit.parse(brackets.substring(0, slash)) != null
                && Unit.parse(brackets.substring(slash + 1)) != null;
    }

    /** The unit in "(mA)", and in "(dark, mA)" or "(in mA)". */
    private static @Nullable Unit unitWithin(String brackets) {
        Unit whole = Unit.parse(brackets);
        return whole != null ? whole : Unit.parse(brackets.replaceFirst("(?i)^(.*[,;]|in )", ""));
    }

    /** The unit that runs from a position to the end, as in "I/mA", "current_ma", "currentA" or "mA" alone. */
    private static @Nullable Unit unitFrom(String text, int at) {
        String before = text.substring(0, at);
        boolean apart = at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1));
        boolean capital =
                !apart && Character.isLowerCase(text.charAt(at - 1)) && Character.isUpperCase(text.charAt(at));
        if (!(apart || capital || WORD_BEFORE_UNIT.matcher(before).matches())) {
            return null;
        }
        Unit unit = Unit.parse(text.substring(at));
        if (unit == null || at == 0) {
            // A bare V is the voltage's symbol as often as its unit.
            return unit != null && unit.quantity().isElectrical() && !text.equalsIgnoreCase("V") ? unit : null;
        }
        // A lone letter may name a cell, as in "Pixel A" or "J_A".
        Quantity named = Vocabulary.named(Vocabulary.plain(before));
        boolean letter =
                trim(unit.symbol()).length() == 1 && !before.stripTrailing().endsWith("/") && text.charAt(at) != '/';
        if (letter) {
            return named == unit.quantity() ? unit : null;
        }
        boolean open = named.isOpen();
        boolean clock = named == Quantity.TEMPERATURE && unit.quantity() == Quantity.TIME;
        boolean light = unit.quantity() == Quantity.IRRADIANCE && unit.symbol().contains("W") && (apart || capital);
        return named.admits(unit.quantity())
                        || clock
                        || light
                        || (open && apart && unit.quantity().isElectrical())
                ? unit
                : null;
    }

    private static String trim(String text) {
        return TRIMMINGS.matcher(text).replaceAll("");
    }
}
