package photocurve.files.layout;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import photocurve.domain.Internal;

/** The words that instruments use for quantities, in the languages of their makers. */
@Internal
public final class Vocabulary {
    /** Words that are glued to a symbol, as in darkV, Vmeas or Ucor. */
    private static final String AFFIX =
            "(?:dark|light|illum|meas(?:ured)?|mess|raw|flt|corr?|fwd|for|forward|rev|reverse"
                    + "|cell|dut|pv|out|load|set|source|src|bias|app|avg|mean|anode|drain|diode|stc|mod(?:ule)?|data|tot(?:al)?)";

    private static final String VOLTS =
            "\\w*(?:volt|spannung|spanning)\\w*|tension[es]?|tensao|potenti[ae]l|电压|電壓|電圧|电位|전압|напряжение";
    private static final String AMPERES = "\\w*current\\w*|curr?|amps?|amperes?|\\w*strom(?:starke)?|stroom|courant"
            + "|corri?ente|intensite|intensidad|电流|電流|전류|ток|тока";

    private static final Pattern VOLTAGE = words(VOLTS + "|bias|ewe|v[fdlm]|vds|" + symbol("[vu]"));
    private static final Pattern CURRENT = words(AMPERES + "|i[flm]|ids|" + symbol("i"));
    private static final Pattern DENSITY =
            words("\\w*densit\\w*|dens|densidade?|stromdichte|密度|밀도|плотность|j[dl]|" + symbol("j"));
    private static final Pattern SHORT_CIRCUIT = words("[ij] ?(?:sc|cc)|short circuit current(?: density)?");
    private static final Pattern AREA = words("\\w*area|\\w*fl(?:a|ae)che|surface|superficie|aire|面积|面積|면적|площадь");
    private static final Pattern TEMPERATURE = words("\\w*temperatur\\w*|temp|tcell|tmod|tdut|温度|溫度|온도|температура|^t$"
            + "|t (?:cell|mod|module|dut|sample|meas)|^" + AFFIX + " ?t$");
    private static final Pattern IRRADIANCE = words(
            "irr(?:ad\\w*)?|\\w*intensity|intensitat|illumination|insolation|suns?"
                    + "|\\w*strahlung\\w*|eclairement|ensoleillement|light (?:power|level)|辐照度|光强|照度|освещенность|^(?:g|[eg] ?eff|poa|pin)$");
    private static final Pattern CELLS = Pattern.compile("ns|n ?cells|(?:(?:number|no|num|n) (?:of )?)?"
            + "(?:cells? (?:in )?seri(?:es|al)|series cells|serial cells)|(?:number|no|num) (?:of )?cells|cells"
            + "|zellen in (?:serie|reihe)|cellules en serie|串联 ?(?:电池 ?)?片?数");
    private static final Pattern STRINGS = Pattern.compile("np|(?:(?:number|no|num|n) (?:of )?)?"
            + "(?:(?:cells?|strings) (?:in )?parallel|parallel (?:cells|strings))|zellen parallel");
    private static final Pattern REMARK = words("remarks?|comments?|notes?|operator|bemerkung(?:en)?|kommentar|备注");
    private static final Pattern ID = words(
            "(?:cell|sample|device|dut|wafer|module|pixel|lot|batch|substrate|serial|curve"
                    + "|scan|sweep|run|part|zellen?|proben?)(?:id|name|no|nr|number|nummer)?|id|sn|name|barcode|direction"
                    + "|^(?:nr|no|number|channel|ch|position|slot)$|seriennummer|cellule|echantillon|muestra|编号|序列号|条码|样品|电池片?");

    /** Of something beside the device, or a setting, or a figure derived from the sweep. */
    private static final Pattern ASIDE =
            words("gate|vgs?|ig|ref|reference|referenz\\w*|monitor\\w*|mon|lamp|photodiode|pd"
                    + "|sensor|limit|compliance|range|step|max|maximum|min|minimum|mpp?|pmax|[vuij](?:mpp?|max|oc|sc|mon|ref)|oc|sc(?! \\d)|circuit"
                    + "|std|stdev|sd|dev|sigma|err|error|uncertainty|tolerance|fit|fitted|model|abs|log|ln|offset|delta|factor"
                    + "|coeff?\\w*|\\w*koeff\\w*|correction|nominal|noct|setpoint|colou?r|substrate (?:area|size)"
                    + "|units?|rate|speed|count|开路|短路|最大|系数");

    /** The conditions of another place or time. Over a current, these words name a sample. */
    private static final Pattern ELSEWHERE = words("ambient|amb|air|room|umgebung\\w*|ambiante|环境|target"
            + "|anneal\\w*|deposition|growth|sinter\\w*|baking|drying|soak|soaking|aging");

    private static final Pattern TIME = words("time\\w*|\\w*zeit|stamp|temps|tiempo|时间|時間|время");
    private static final Pattern UNRELATED = words("date|datum|power|leistung|puissance"
            + "|potencia|^[pr](?! \\d)|resistance|widerstand|index|points?|pt|status|humidity|wavelength|frequency|capacitance"
            + "|efficiency|ff|功率|電力|序号|мощность");
    private static final Pattern SPELT_OUT = words(VOLTS + "|" + AMPERES);
    private static final Pattern AT_SUNS = Pattern.compile("^[vuij] .*\\d suns?\\b");
    private static final Pattern QUANTITY_WORD =
            words(VOLTS + "|" + AMPERES + "|\\w*densit\\w*|stromdichte|密度|[vuij](?=" + AFFIX + "?\\b)");
    private static final Pattern GLUED_SYMBOL =
            Pattern.compile("\\b(?:(" + AFFIX + ")[vuij]|[vuij](" + AFFIX + "))\\b");
    private static final Pattern PROGRAMMED =
            words("[vuij]?(?:set|source|src|app)[vuij]?|applied|programmed|soll\\w*|target|control|ece");
    private static final Pattern OF_DEVICE =
            words("t?(?:cell|mod|dut)\\w*|device|sample|meas(?:ured)?|active|zell\\w*|cellule");
    private static final Pattern SIZE = words("^[as]$|(?:mask|aperture|cell|device|pixel|sample)(?: size)?$|^size$");
    private static final Pattern CELL = words("cells?|cellarea|zell\\w*|cellules?|电池片?");
    private static final Pattern CORRECTED = words("[vuijegt]?(?:[ck]orr?(?:ected|igiert)?)");
    private static final Pattern TRANSLATED = words("[vuijegt]?stc|translated");
    private static final Pattern UNCORRECTED =
            words("raw|roh\\w*|flt|filtered|uncorrected|smooth\\w*|interp\\w*|magnitude|shifted");
    private static final Pattern MEASURED = words("meas(?:ured)?|mess|opc");
    private static final Pattern MEAN = words("mean|average[ds]?|avg|ave|median|mittel(?:wert)?|moyenne?|平均值?");
    private static final Pattern MONITOR =
            Pattern.compile("^(?!.*\\b(?:t|temp\\w*)\\b).*\\b(?:[vuieg]?mon|monitor\\w*)\\b");
    private static final Pattern LIGHT = Pattern.compile(
            "lamp|light|licht|incident|input|optical|sun|solar|flux|level|corr|ref|mon|sensor|pyran|plane|tilt|^[eg]\\w{0,4}\\b");

    /** What has the unit of an irradiance and is not the light on the device. */
    private static final Pattern NO_LIGHT = words(
            "p?(?:max\\w*|mpp?|m|out\\w*)|peak|min\\w*|eff\\w*|pce|limit|range|step|std\\w*|sd|dev|delta"
                    + "|err\\w*|tolerance|target|nominal|noct|setpoint|soak\\w*|uv|gref|reference(?! cell)|rear|back|diffuse|dhi|dni|ghi|mono\\w*");

    private static final Pattern BREAK = Pattern.compile(
            "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})" + "|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
    private static final Pattern IDEOGRAPHS = Pattern.compile("电压|電壓|電圧|电位|电流|電流|密度|面积|面積|温度|溫度|辐照度|光强|照度"
            + "|时间|時間|功率|電力|开路|短路|最大|环境|系数|编号|序列号|序号|条码|样品|전압|전류|밀도|면적|온도");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");

    private Vocabulary() {}

    /** A name as lower-case words without accents, with one space between them. */
    public static String plain(String name) {
        String bare = ACCENT.matcher(
                        Normalizer.normalize(name.startsWith("|") ? "magnitude " + name : name, Normalizer.Form.NFD))
                .replaceAll("");
        String spaced = IDEOGRAPHS
                .matcher(Normalizer.normalize(bare, Normalizer.Form.NFC))
                .replaceAll(" $0 ");
        return BREAK.matcher(spaced).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** The quantity that plain words name. */
    static Quantity named(String words) {
        Quantity quantity = mentioned(words);
        return isElsewhere(words) && !quantity.isElectrical() && quantity != Quantity.UNKNOWN
                ? Quantity.OTHER
                : quantity;
    }

    private static Quantity mentioned(String words) {
        if (SHORT_CIRCUIT.matcher(words).matches()) {
            return Quantity.SHORT_CIRCUIT;
        } else if (CELLS.matcher(words).matches()) {
            return Quantity.CELLS;
        } else if (STRINGS.matcher(words).matches()) {
            return Quantity.STRINGS;
        } else if (has(ASIDE, words)) {
            return Quantity.OTHER;
        } else if (has(TEMPERATURE, words)) {
            return Quantity.TEMPERATURE;
        } else if (has(AREA, words)) {
            return Quantity.AREA;
        } else if (has(IRRADIANCE, words) && !has(SPELT_OUT, words) && !has(AT_SUNS, words)) {
            return Quantity.IRRADIANCE;
        } else if (has(TIME, words)) {
            return Quantity.TIME;
        } else if (has(UNRELATED, words)) {
            return Quantity.OTHER;
        } else if (has(DENSITY, words)) {
            return Quantity.DENSITY;
        }
        boolean voltage = has(VOLTAGE, words);
        if (voltage != has(CURRENT, words)) {
            return voltage ? Quantity.VOLTAGE : Quantity.CURRENT;
        }
        return !voltage && has(ID, words) && !has(REMARK, words) ? Quantity.ID : Quantity.UNKNOWN;
    }

    /** Whether words that name no quantity are one by their unit, as in "Mask (cm²)" and not in "Traps (cm-2)". */
    static boolean admits(String words, Quantity measured) {
        return switch (measured) {
            case AREA -> has(SIZE, words);
            case IRRADIANCE -> !has(NO_LIGHT, words);
            case TIME -> true;
            default -> measured.isElectrical();
        };
    }

    /** What is left of plain words without their quantity: "dark" of "dark voltage" and of "idark". */
    static String qualifier(String words) {
        String rest = GLUED_SYMBOL.matcher(words).replaceAll("$1$2");
        return BREAK.matcher(QUANTITY_WORD.matcher(rest).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Whether the words name a stand-in for the measured value: a source's setting, or a counter electrode's potential. */
    public static boolean isProgrammed(String words) {
        return has(PROGRAMMED, words);
    }

    /** Whether the instrument has corrected the values, or translated them to other conditions. */
    public static boolean isCorrected(String words) {
        return has(CORRECTED, words) || has(TRANSLATED, words);
    }

    /** Which of several versions of one sweep is wanted, from 0: corrected, measured, raw or smoothed, translated to STC. */
    public static int versionRank(String words) {
        return has(TRANSLATED, words) ? 3 : has(CORRECTED, words) ? 0 : has(UNCORRECTED, words) ? 2 : 1;
    }

    /** What the versions of one sweep have in common. */
    public static String withoutVersion(String words) {
        return Arrays.stream(words.split(" "))
                .filter(word -> versionRank(word) == 1 && !has(MEASURED, word))
                .collect(Collectors.joining(" "));
    }

    public static boolean isElsewhere(String words) {
        return has(ELSEWHERE, words);
    }

    /** Whatever follows it, such as a direction or a unit that is not understood. */
    static boolean startsWithIsc(String words) {
        return SHORT_CIRCUIT.matcher(words).lookingAt();
    }

    public static boolean isMean(String words) {
        return has(MEAN, words);
    }

    public static boolean isMonitor(String words) {
        return has(MONITOR, words);
    }

    /** Whether words that do not name an irradiance at least hint at the light. */
    static boolean hintsAtLight(String words) {
        return has(LIGHT, words);
    }

    public static boolean isOfCell(String words) {
        return has(CELL, words) && !words.contains("modul");
    }

    /** How surely the words speak of the device as measured, from 0: a module, a cell, anything else, a rating. */
    public static int distanceFromDevice(String words) {
        return words.contains("stc") ? 3 : words.contains("modul") ? 0 : has(OF_DEVICE, words) ? 1 : 2;
    }

    private static boolean has(Pattern pattern, String words) {
        return pattern.matcher(words).find();
    }

    private static String symbol(String letter) {
        return AFFIX + "?" + letter + "|" + letter + AFFIX;
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<![^ ])(?:" + alternatives + ")(?![^ ])");
    }
}
