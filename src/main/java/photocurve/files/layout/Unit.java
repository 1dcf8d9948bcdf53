package photocurve.files.layout;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;

/**
 * A unit, however it is spelt. The base units are V, A, A/cm², cm², °C, W/m² and s.
 *
 * @param symbol The unit as written.
 * @param quantity What it measures.
 * @param perBase How many of it make one base unit.
 * @param zero Its reading at the base unit's zero.
 */
@Internal
public record Unit(String symbol, Quantity quantity, double perBase, double zero) {
    private static final int LONGEST = 32;
    private static final String PREFIX = "(|milli|micro|mikro|nano|pico|kilo|[munpk])";
    private static final Pattern VOLTS = Pattern.compile(PREFIX + "(?:v|volts?)(?:dc)?");
    private static final Pattern AMPERES = Pattern.compile(PREFIX + "(?:a|amps?|amp[eè]res?)(?:dc)?(|cm2?|mm2|m2)");
    private static final Pattern WATTS_PER_AREA = Pattern.compile(PREFIX + "w(cm2|mm2|m2)");
    private static final Pattern SECONDS = Pattern.compile(PREFIX + "(?:s|secs?|seconds?)");
    private static final Pattern OTHER =
            Pattern.compile("[munk]?(w|watts?|ohms?|ω|hz)(cm2)?|%.*|pct|lux|lx|nm|ev|[munp]f|m?ah|rh|#");
    private static final Pattern FILLER =
            Pattern.compile("\\svs\\b.*|\\bper\\b|\\\\\\+|[\\s.·⋅∙*^_/⁄∕\\-−()\\[\\]{}$\\\\â]");

    /** Other scripts, and what a wrong code page leaves of µ, ² and °. */
    private static final List<String> SPELLINGS = List.of(
            "μ", "u", "î1⁄4", "u", "мк", "u", "вт", "w", "см", "cm", "м", "m", "в", "v", "а", "a", "毫", "m", "微", "u",
            "伏", "v", "安", "a", "\uFFFD", "?", "??", "?", "?a", "ua", "m?", "m2", "?c", "c", "°с", "c", "°", "",
            "degrees", "", "deg", "");

    private static final Pattern SQUARE = Pattern.compile("(?:sq(?:uare|r)?|q)([cmu]?m|in)(?:ch)?$");

    public static final Unit VOLT = of("V");
    public static final Unit AMPERE = of("A");
    public static final Unit SQUARE_CENTIMETRE = of("cm²");
    public static final Unit SQUARE_MILLIMETRE = of("mm²");
    public static final Unit CELSIUS = of("°C");
    public static final Unit KELVIN = of("K");
    public static final Unit SUN = of("suns");
    public static final Unit WATT_PER_SQUARE_METRE = of("W/m²");

    /** Without what set it off from its name, as in "I/mA". */
    public Unit {
        symbol = symbol.replaceFirst("^[\\s/_.,-]+", "");
    }

    public static @Nullable Unit parse(String symbol) {
        if (symbol.length() > LONGEST || symbol.equalsIgnoreCase("n/a")) {
            return null;
        }
        String text = Normalizer.normalize(symbol, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (int k = 0; k < SPELLINGS.size(); k += 2) {
            text = text.replace(SPELLINGS.get(k), SPELLINGS.get(k + 1));
        }
        text = SQUARE.matcher(FILLER.matcher(text).replaceAll("")).replaceFirst("$12");
        Matcher volts = VOLTS.matcher(text);
        if (volts.matches()) {
            return new Unit(symbol, Quantity.VOLTAGE, perUnit(volts.group(1)), 0);
        }
        Matcher amperes = AMPERES.matcher(text);
        if (amperes.matches()) {
            Quantity quantity = amperes.group(2).isEmpty() ? Quantity.CURRENT : Quantity.DENSITY;
            return new Unit(symbol, quantity, perUnit(amperes.group(1)) * cm2(amperes.group(2)), 0);
        }
        Matcher watts = WATTS_PER_AREA.matcher(text);
        if (watts.matches()) {
            return new Unit(symbol, Quantity.IRRADIANCE, perUnit(watts.group(1)) * cm2(watts.group(2)) / 1e4, 0);
        }
        Matcher seconds = SECONDS.matcher(text);
        if (seconds.matches()) {
            return new Unit(symbol, Quantity.TIME, perUnit(seconds.group(1)), 0);
        }
        return switch (text) {
            case "min" -> new Unit(symbol, Quantity.TIME, 1 / 60.0, 0);
            case "h", "hours" -> new Unit(symbol, Quantity.TIME, 1 / 3600.0, 0);
            case "cm2", "mm2", "m2", "um2", "in2" -> new Unit(symbol, Quantity.AREA, 1 / cm2(text), 0);
            case "c", "oc", "celsius" -> new Unit(symbol, Quantity.TEMPERATURE, 1, 0);
            case "k", "kelvin" -> new Unit(symbol, Quantity.TEMPERATURE, 1, 273.15);
            case "f", "fahrenheit" -> new Unit(symbol, Quantity.TEMPERATURE, 1.8, 32);
            case "sun", "suns", "sonnen" -> new Unit(symbol, Quantity.IRRADIANCE, 1e-3, 0);
            case "%sun", "%suns" -> new Unit(symbol, Quantity.IRRADIANCE, 0.1, 0);
            default -> OTHER.matcher(text).matches() ? new Unit(symbol, Quantity.OTHER, 1, 0) : null;
        };
    }

    /** A unit that is known to be one. */
    public static Unit of(String symbol) {
        return Objects.requireNonNull(parse(symbol));
    }

    public static Quantity measuredBy(String symbol) {
        Unit unit = parse(symbol);
        return unit == null ? Quantity.UNKNOWN : unit.quantity;
    }

    public double toBase(double value) {
        return (value - zero) / perBase;
    }

    public boolean sameAs(Unit other) {
        return quantity == other.quantity && perBase == other.perBase;
    }

    /** Case is lost in some files, and no cell gives megavolts or megaamperes: M is milli. */
    private static double perUnit(String prefix) {
        return switch (prefix) {
            case "k", "kilo" -> 1e-3;
            case "m", "milli" -> 1e3;
            case "u", "micro", "mikro" -> 1e6;
            case "n", "nano" -> 1e9;
            case "p", "pico" -> 1e12;
            default -> 1;
        };
    }

    private static double cm2(String area) {
        return switch (area) {
            case "mm2" -> 1e-2;
            case "m2" -> 1e4;
            case "um2" -> 1e-8;
            case "in2" -> 2.54 * 2.54;
            default -> 1;
        };
    }
}
