package photocurve.files.devices;

import static photocurve.files.devices.MatrixQuantity.IMP;
import static photocurve.files.devices.MatrixQuantity.IRRADIANCE;
import static photocurve.files.devices.MatrixQuantity.ISC;
import static photocurve.files.devices.MatrixQuantity.PMP;
import static photocurve.files.devices.MatrixQuantity.TEMPERATURE;
import static photocurve.files.devices.MatrixQuantity.VMP;
import static photocurve.files.devices.MatrixQuantity.VOC;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.modules.MatrixInput;
import photocurve.domain.modules.MatrixPoint;
import photocurve.domain.plausibility.Plausibility;
import photocurve.domain.plausibility.VocRange;
import photocurve.files.grid.Grid;
import photocurve.files.grid.Row;

/** Reads a module's matrix from a text table or a workbook. */
public final class MatrixReader {
    private static final List<MatrixQuantity> NEEDED = List.of(IRRADIANCE, TEMPERATURE, ISC, VOC, IMP, VMP);
    private static final Pattern CELLS =
            Pattern.compile("(?i)cells[ _]?in[ _]?series[\\s\"':=,;]{1,8}([1-9]\\d{0,3})(?![\\d.])");

    private MatrixReader() {}

    /** Reads a file that may unpack to {@code maxBytes} at most. */
    public static ImportedMatrix read(byte[] content, long maxBytes) {
        List<List<Row>> sheets = Grid.sheets(content, maxBytes);
        List<MatrixTable> tables = sheets.stream()
                .flatMap(rows -> tables(Thousands.unmarked(rows)).stream())
                .toList();
        List<MatrixTable> whole =
                tables.stream().filter(table -> missing(table).isEmpty()).toList();
        if (whole.isEmpty()) {
            throw new Refusal(
                    Problem.Code.UNREADABLE_FILE,
                    "%s A matrix needs the headings irradiance, temperature, Isc, Voc, Vmp, and Imp or Pmp, each with"
                            + " nothing more than its unit.",
                    tables.isEmpty() ? "No matrix was found." : "The table lacks " + missing(tables.get(0)) + ".");
        }
        MatrixTable longest = whole.stream()
                .reduce((a, b) -> b.entries().size() > a.entries().size() ? b : a)
                .orElseThrow();
        List<Warning> warnings = new ArrayList<>(ofUnits(longest));
        List<MatrixPoint> matrix = points(longest, warnings);
        if (whole.size() > 1) {
            warnings.add(Warning.of(
                    Warning.Code.POINTS_LEFT_OUT,
                    "The file has %s matrices, and only the first of the longest was read. Send one at a time.",
                    whole.size()));
        }
        Integer cells = cellsInSeries(sheets);
        warnings.addAll(doubts(Collections.max(matrix, Comparator.comparingDouble(MatrixPoint::irradianceWm2)), cells));
        return new ImportedMatrix(matrix, cells, List.copyOf(warnings));
    }

    private static List<Warning> doubts(MatrixPoint brightest, @Nullable Integer cells) {
        List<Warning> doubts =
                new ArrayList<>(Plausibility.ofIrradiance("The highest irradiance", brightest.irradianceWm2()));
        if (cells != null) {
            doubts.addAll(Plausibility.ofCellVoltage(
                    brightest.vocV(), cells, brightest.temperatureC(), brightest.irradianceWm2(), VocRange.ANY));
        }
        return doubts;
    }

    private static List<MatrixTable> tables(List<Row> rows) {
        List<MatrixTable> lists = PointRows.in(rows);
        return lists.isEmpty() ? QuantityBlocks.in(rows) : lists;
    }

    private static String missing(MatrixTable table) {
        return NEEDED.stream()
                .filter(quantity -> !table.has(quantity) && !(quantity == IMP && table.has(PMP)))
                .map(MatrixQuantity::label)
                .collect(Collectors.joining(", "));
    }

    private static List<Warning> ofUnits(MatrixTable table) {
        String assumed = table.headings().stream()
                .filter(heading -> heading.toBase() == null)
                .map(heading ->
                        heading.quantity().label() + " in " + heading.quantity().baseUnit())
                .collect(Collectors.joining(", "));
        return assumed.isEmpty()
                ? List.of()
                : List.of(Warning.note(Warning.Code.GUESSED, "With no unit stated, the table is read as %s.", assumed));
    }

    private static List<MatrixPoint> points(MatrixTable table, List<Warning> warnings) {
        if (table.entries().size() > MatrixInput.MOST) {
            throw new Refusal(Problem.Code.LIMIT_EXCEEDED, "A matrix may have %s points at most.", MatrixInput.MOST);
        }
        List<MatrixPoint> points = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (MatrixTable.Entry entry : table.entries()) {
            try {
                points.add(point(entry));
            } catch (Refusal refusal) {
                faults.add(Text.format(
                        "In line %s, %s.", entry.line(), refusal.problem().detail()));
            }
        }
        if (points.isEmpty()) {
            throw new Refusal(
                    Problem.Code.UNREADABLE_FILE,
                    "The table has no usable point. %s",
                    faults.isEmpty() ? "No numbers follow its headings." : faults.get(0));
        }
        if (!faults.isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.POINTS_LEFT_OUT,
                    "%s of the %s points could not be used. %s",
                    faults.size(),
                    table.entries().size(),
                    faults.get(0)));
        }
        return List.copyOf(points);
    }

    private static MatrixPoint point(MatrixTable.Entry entry) {
        Map<MatrixQuantity, Double> values = new EnumMap<>(entry.values());
        values.values().removeIf(value -> value.isNaN());
        Double pmpW = values.get(PMP);
        double vmpV = needed(values, VMP);
        return new MatrixPoint(
                needed(values, IRRADIANCE),
                needed(values, TEMPERATURE),
                needed(values, ISC),
                needed(values, VOC),
                pmpW == null || values.containsKey(IMP) ? needed(values, IMP) : pmpW / vmpV,
                vmpV,
                pmpW);
    }

    private static double needed(Map<MatrixQuantity, Double> values, MatrixQuantity quantity) {
        Double value = values.get(quantity);
        if (value == null) {
            throw Refusal.invalid(quantity.label(), "has no number");
        }
        return value;
    }

    private static @Nullable Integer cellsInSeries(List<List<Row>> sheets) {
        List<Integer> stated = sheets.stream()
                .flatMap(List::stream)
                .map(row -> CELLS.matcher(row.text()))
                .filter(Matcher::find)
                .map(found -> Integer.valueOf(found.group(1)))
                .distinct()
                .toList();
        return stated.size() == 1 ? stated.get(0) : null;
    }
}
