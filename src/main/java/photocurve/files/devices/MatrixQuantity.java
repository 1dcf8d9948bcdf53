package photocurve.files.devices;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a matrix states of each point, and the names that tables give it. A space stands for any joint, or none. */
enum MatrixQuantity {
    IRRADIANCE(
            "irradiance", "W/m²", "(?:effective |poa |measured )?(?:irradiance|irrad|irr|intensity)|g poa|poa|g|e e|e"),
    TEMPERATURE(
            "temperature",
            "°C",
            "(?:module |cell |measured )?(?:temperature|temp)(?: cell| module)?|t (?:cell|module|mod|c|m)|t"),
    ISC("Isc", "A", "i sc|short circuit current"),
    VOC("Voc", "V", "[vu] oc|open circuit voltage"),
    IMP("Imp", "A", "i (?:mpp|mp|p max|pm|max)"),
    VMP("Vmp", "V", "[vu] (?:mpp|mp|p max|pm|max)"),
    PMP("Pmp", "W", "p (?:mpp|mp|max|m)|(?:maximum|max) power");

    private final String label;
    private final String baseUnit;
    private final Pattern heading;

    MatrixQuantity(String label, String baseUnit, String names) {
        this.label = label;
        this.baseUnit = baseUnit;
        // The name ends at a sign that is no letter, or at the capital of "iscA".
        heading = Pattern.compile("[#\\s]*(?i:" + names.replace(" ", "[\\s_.-]?") + ")(?![a-z0-9])(.{0,40})");
    }

    String label() {
        return label;
    }

    String baseUnit() {
        return baseUnit;
    }

    /** What follows this quantity's name in a heading that begins with it. */
    @Nullable
    String rest(String text) {
        Matcher matcher = heading.matcher(text);
        return matcher.matches() ? matcher.group(1) : null;
    }
}
