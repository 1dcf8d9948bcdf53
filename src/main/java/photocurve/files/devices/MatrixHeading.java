package photocurve.files.devices;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import photocurve.files.layout.Unit;

/**
 * The name of a column or block of a matrix.
 *
 * @param toBase From the stated unit to the quantity's own, if one is stated.
 */
record MatrixHeading(MatrixQuantity quantity, @Nullable DoubleUnaryOperator toBase) {

    /** Null unless the text is a quantity's name with nothing more than its unit: "Isc (%)" and "T ambient" are not. */
    static @Nullable MatrixHeading of(String text) {
        for (MatrixQuantity quantity : MatrixQuantity.values()) {
            String rest = quantity.rest(text);
            MatrixHeading heading = rest == null ? null : of(quantity, rest);
            if (heading != null) {
                return heading;
            }
        }
        return null;
    }

    /** Null if the unit, which may be blank, is not one of that quantity. */
    static @Nullable MatrixHeading of(MatrixQuantity quantity, String unitText) {
        String symbol = unitText.replaceAll("^[\\s_,:/(\\[]+(in )?|[\\s:)\\]]+$", "");
        if (symbol.isEmpty()) {
            return new MatrixHeading(quantity, null);
        }
        if (quantity == MatrixQuantity.PMP) {
            return symbol.matches("(?i)[mk]?wp?")
                    ? new MatrixHeading(quantity, value -> value * wattsIn(symbol))
                    : null;
        }
        Unit unit = Unit.parse(symbol);
        Unit base = Unit.parse(quantity.baseUnit());
        return unit != null && base != null && unit.quantity() == base.quantity()
                ? new MatrixHeading(quantity, unit::toBase)
                : null;
    }

    private static double wattsIn(String symbol) {
        return switch (Character.toLowerCase(symbol.charAt(0))) {
            case 'm' -> 1e-3;
            case 'k' -> 1e3;
            default -> 1;
        };
    }

    double value(double stated) {
        return toBase == null ? stated : toBase.applyAsDouble(stated);
    }
}
