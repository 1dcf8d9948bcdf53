package photocurve.files.devices;

import java.util.List;
import java.util.Map;

/**
 * The numbers of one table, before they are judged.
 *
 * @param headings Those that the values stood under.
 */
record MatrixTable(List<MatrixHeading> headings, List<Entry> entries) {

    /** What the table says of one point, in the quantities' own units; NaN where a cell has no number. */
    record Entry(int line, Map<MatrixQuantity, Double> values) {}

    boolean has(MatrixQuantity quantity) {
        return headings.stream().anyMatch(heading -> heading.quantity() == quantity);
    }
}
