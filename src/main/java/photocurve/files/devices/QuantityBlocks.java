package photocurve.files.devices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.files.grid.Row;

/**
 * Reads a matrix as test reports print it: a block for each key point, one below another, with its name first, then the
 * temperatures across and the irradiances down.
 */
final class QuantityBlocks {
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(-?\\d{1,6}(?:[.,]\\d{1,6})?)\\s*(\\D.{0,16})");

    private final Map<MatrixQuantity, MatrixHeading> headings = new EnumMap<>(MatrixQuantity.class);
    private final Map<List<Double>, MatrixTable.Entry> byConditions = new LinkedHashMap<>();
    private final Map<Integer, Double> temperaturesC = new TreeMap<>();
    private @Nullable MatrixHeading block;

    private QuantityBlocks() {}

    /** One table, or none. */
    static List<MatrixTable> in(List<Row> rows) {
        QuantityBlocks blocks = new QuantityBlocks();
        rows.forEach(blocks::read);
        return blocks.byConditions.isEmpty()
                ? List.of()
                : List.of(new MatrixTable(
                        List.copyOf(blocks.headings.values()), new ArrayList<>(blocks.byConditions.values())));
    }

    private void read(Row row) {
        double irradianceWm2 = condition(MatrixQuantity.IRRADIANCE, row, 0);
        if (Double.isNaN(irradianceWm2)) {
            readHeadings(row);
        } else if (block != null) {
            readValues(row, irradianceWm2, block);
        }
    }

    /** Any words after a block's numbers end it, so that a block of an unknown quantity is not taken for more of it. */
    private void readHeadings(Row row) {
        MatrixHeading named = MatrixHeading.of(row.cell(0));
        if (named != null && named.quantity().compareTo(MatrixQuantity.ISC) >= 0) {
            block = named;
        } else if (!temperaturesC.isEmpty()) {
            block = null;
        }
        if (named != null && named.quantity() == MatrixQuantity.IRRADIANCE) {
            headings.put(MatrixQuantity.IRRADIANCE, named);
        }
        temperaturesC.clear();
        for (int k = 1; k < row.width(); k++) {
            double temperatureC = condition(MatrixQuantity.TEMPERATURE, row, k);
            if (!Double.isNaN(temperatureC)) {
                temperaturesC.put(k, temperatureC);
            }
        }
    }

    private void readValues(Row row, double irradianceWm2, MatrixHeading heading) {
        temperaturesC.forEach((column, temperatureC) -> {
            if (!row.hasNumber(column)) {
                return;
            }
            headings.put(heading.quantity(), heading);
            Map<MatrixQuantity, Double> values = byConditions
                    .computeIfAbsent(
                            List.of(irradianceWm2, temperatureC),
                            key -> new MatrixTable.Entry(row.line(), new EnumMap<>(MatrixQuantity.class)))
                    .values();
            values.put(MatrixQuantity.IRRADIANCE, irradianceWm2);
            values.put(MatrixQuantity.TEMPERATURE, temperatureC);
            if (values.put(heading.quantity(), heading.value(row.value(column))) != null) {
                throw new Refusal(
                        Problem.Code.AMBIGUOUS_FILE,
                        "Line %s gives %s a second time for the same conditions. Send one module's matrix.",
                        row.line(),
                        heading.quantity().label());
            }
        });
    }

    /** A cell such as "25" or "25 °C", in the quantity's own unit; NaN if it is neither. */
    private double condition(MatrixQuantity quantity, Row row, int column) {
        if (row.hasNumber(column)) {
            return headings.computeIfAbsent(quantity, key -> new MatrixHeading(key, null))
                    .value(row.value(column));
        }
        Matcher cell = NUMBER_AND_UNIT.matcher(row.cell(column));
        MatrixHeading stated = cell.matches() ? MatrixHeading.of(quantity, cell.group(2)) : null;
        if (stated == null) {
            return Double.NaN;
        }
        headings.put(quantity, stated);
        return stated.value(Double.parseDouble(cell.group(1).replace(',', '.')));
    }
}
