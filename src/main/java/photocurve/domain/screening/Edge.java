package photocurve.domain.screening;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Text;

/**
 * One end of a limit. It belongs to the range.
 *
 * @param pointer Where it stands among the options, such as /limits/1/max.
 */
@Internal
public record Edge(CellQuantity quantity, @Nullable Double voltageV, boolean isMin, double limit, String pointer) {

    public boolean isMet(double value) {
        return isMin ? value >= limit : value <= limit;
    }

    /** Whether it is met with so many standard uncertainties to spare; if negative, with so many allowed. */
    public boolean isMet(Uncertain value, double spare) {
        return isMet(value.plus(isMin ? -spare : spare));
    }

    /** Whether the value lies nearer than so many standard uncertainties, on either side. */
    public boolean isNear(Uncertain value, double errors) {
        return isMet(value, -errors) && !isMet(value, errors);
    }

    /** A sentence on how a value stands to this edge, with "below", "near" or the like as the relation. */
    public String describe(double value, String relation) {
        return Text.format(
                "%s is %s, %s the %s limit of %s.",
                quantity.label(voltageV),
                shown(value, limit),
                relation,
                isMin ? "lower" : "upper",
                shown(limit, value));
    }

    public String breach(double value) {
        return describe(value, isMin ? "below" : "above");
    }

    /** Rounded as in any message, unless that would hide the difference from the other number. */
    private static String shown(double value, double other) {
        String rounded = Double.isInfinite(value) ? "unbounded" : Text.format("%s", value);
        return rounded.equals(Text.format("%s", other)) ? Double.toString(value) : rounded;
    }
}
