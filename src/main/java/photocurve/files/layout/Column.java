package photocurve.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Require;
import photocurve.domain.Text;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.Numbers;
import photocurve.files.grid.Row;

/** The cells of one column: numbers, or else labels, each kept once. It does not change once it is part of a {@link Table}. */
@Internal
public final class Column {
    /** Values are kept in blocks, so that a growing column is never copied. */
    private static final int BLOCK = 1 << 12;

    private static final int FIRST_BLOCK = 32;
    private static final int LABEL_BYTES = 120;
    private static final int MOST_IN_A_MESSAGE = 8;

    /** SCPI meters report an overflow as 9.9E37 and a missing reading as 9.91E37. */
    private static final double OVERFLOW = Require.LARGEST;

    final ThousandsMarks marks = new ThousandsMarks();

    private final int position;
    private final Heading heading;
    private final Reading reading;
    private final @Nullable Map<String, Integer> labels;
    private final List<double[]> blocks = new ArrayList<>(1);
    private @Nullable Unit unitInCells;

    private int size;
    private int count;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double last = Double.NaN;
    private double lastStep;
    private boolean whole = true;
    private int firstFaultLine;

    Column(Reading reading, int position, Heading heading, boolean labelled) {
        this.reading = reading;
        this.position = position;
        this.heading = heading;
        this.labels = labelled ? new LinkedHashMap<>() : null;
        reading.spend(400);
    }

    /** From 0. */
    public int position() {
        return position;
    }

    public Heading heading() {
        return heading;
    }

    public String words() {
        return heading.words();
    }

    public String qualifier() {
        return heading.qualifier();
    }

    void add(Row row) {
        double value = labels == null ? number(row) : label(labels, row.cell(position));
        if (!Double.isNaN(value)) {
            count++;
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            whole &= value == Math.rint(value);
            lastStep = value - last;
            last = value;
        }
        store(value);
    }

    /** The number in a row, or the index of its label; NaN if there is none. */
    public double get(int row) {
        double[] block = blocks.get(row / BLOCK);
        return block[block.length == 1 ? 0 : row % BLOCK];
    }

    public double[] get(int[] rows) {
        return Vectors.of(rows.length, k -> get(rows[k]));
    }

    /** The numbers of the column without its gaps. */
    public double[] numbers() {
        return IntStream.range(0, size)
                .mapToDouble(this::get)
                .filter(Double::isFinite)
                .toArray();
    }

    void multiplyByThousand(BitSet rows) {

        rows.stream().forEach(row -> {
            double[] block = blocks.get(row / BLOCK);
            if (block.length > 1 || row % BLOCK == 0) {
                block[row % BLOCK] = Math.rint(1000 * block[row % BLOCK]);
                lowest = Math.min(lowest, block[row % BLOCK]);
                highest = Math.max(highest, block[row % BLOCK]);
            }
        });
    }

    public boolean isLabelled() {
        return labels != null;
    }

    /** The labels by their index. */
    public List<String> labels() {
        return labels == null ? List.of() : List.copyOf(labels.keySet());
    }

    /** Whether there were more labels than a file may have curves, so that the later ones were dropped. */
    public boolean hasTooManyLabels() {
        return labels != null && labels.size() > reading.maxCurves();
    }

    public boolean hasNumbers() {
        return labels == null && count > 0;
    }

    public boolean varies() {
        return labels == null && highest > lowest;
    }

    public boolean isWhole() {
        return whole;
    }

    public int count() {
        return count;
    }

    /** Whether a value is within a quarter of the column's range of its last one. */
    boolean isNearLast(double value) {
        return Math.abs(value - last) <= 0.25 * span();
    }

    public double span() {
        return highest - lowest;
    }

    /** Whether a value goes on in the direction of the last step, by a step of about that size. */
    boolean isNextStep(double value) {
        return (value - last) / lastStep > 0 && (value - last) / lastStep < 3;
    }

    /** The first line on which the column holds something that is no reading; 0 if there is none. */
    public int firstFaultLine() {
        return firstFaultLine;
    }

    public Quantity quantity() {
        boolean aside = heading.quantity() == Quantity.OTHER || heading.quantity() == Quantity.SHORT_CIRCUIT;
        return unitInCells == null || aside ? heading.quantity() : unitInCells.quantity();
    }

    public @Nullable Unit unit() {
        return unitInCells != null ? unitInCells : heading.unit();
    }

    public String unitSymbol() {
        return unitInCells != null ? unitInCells.symbol() : heading.unitSymbol();
    }

    /** The column as a message names it. */
    public String title() {
        return "column " + (position + 1) + (heading.isBlank() ? "" : " (" + Text.quote(heading.text()) + ")");
    }

    public static String titles(List<Column> columns) {
        String first =
                columns.stream().limit(MOST_IN_A_MESSAGE).map(Column::title).collect(Collectors.joining(", "));
        return columns.size() > MOST_IN_A_MESSAGE ? first + " and more" : first;
    }

    /** What its unit measures, whatever its name says. */
    public Quantity measures() {
        Unit unit = unit();
        return unit == null ? Quantity.UNKNOWN : unit.quantity();
    }

    public boolean isInAmperes() {
        return measures().isCurrent();
    }

    private double number(Row row) {
        double value = row.value(position);
        String cell = row.cell(position);
        if (!(Math.abs(value) <= OVERFLOW)) {
            firstFaultLine = firstFaultLine == 0 && !cell.isEmpty() ? row.line() : firstFaultLine;
            return Double.NaN;
        }
        marks.see(size, cell, value);
        String symbol = Numbers.unit(cell);
        Unit unit = symbol.isEmpty() ? null : Unit.parse(symbol);
        if (unit == null) {
            return value;
        }
        // Meters change the prefix from row to row, so all rows go into the unit of the first.
        unitInCells = unitInCells == null ? unit : unitInCells;
        return unit.toBase(value) * unitInCells.perBase();
    }

    /** An empty cell has the label above it, as in a sheet with merged cells. */
    private double label(Map<String, Integer> known, String cell) {
        if (cell.isEmpty()) {
            return last;
        }
        Integer index = known.get(cell);
        if (index == null && !hasTooManyLabels()) {
            reading.spend(LABEL_BYTES + 2L * cell.length());
            index = known.size();
            known.put(cell, index);
        }
        return index == null ? Double.NaN : index;
    }

    private void store(double value) {
        int at = size++ % BLOCK;
        if (at == 0) {
            int length = blocks.isEmpty() ? FIRST_BLOCK : BLOCK;
            reading.spend(8L * length);
            blocks.add(new double[length]);
        }
        int newest = blocks.size() - 1;
        double[] block = blocks.get(newest);
        if (at == block.length) {
            reading.spend(8L * at);
            block = Arrays.copyOf(block, 2 * at);
            blocks.set(newest, block);
        }
        block[at] = value;
        // A full block of one value, as a lot's name or a set temperature gives, is kept as that value.
        if (at == BLOCK - 1 && Arrays.stream(block).allMatch(other -> Double.compare(other, value) == 0)) {
            reading.spend(-7L * BLOCK);
            blocks.set(newest, new double[] {value});
        }
    }
}
