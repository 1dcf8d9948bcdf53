package photocurve.files.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.apache.poi.ss.usermodel.CellType;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;

/** The sheets of an .xls workbook of Excel 97 or later. Only the records that hold names and values are decoded. */
final class XlsSheets {
    private static final int CELL_BYTES = 80;
    private static final int SHARED_STRING_BYTES = 200;

    /** A file's table of sectors may reach this far beyond its end. */
    private static final int SPARE_BYTES = 8 << 20;

    private final Budget memory;
    private final List<BoundSheetRecord> names = new ArrayList<>();

    /** The cells of each sheet by row. The first is the workbook's own part, which has none. */
    private final List<Map<Integer, List<String>>> sheets = new ArrayList<>();

    private SSTRecord sharedStrings = new SSTRecord();
    private FormulaRecord lastFormula = new FormulaRecord();

    /** Above 1 within a chart that lies on a sheet. */
    private int depth;

    private XlsSheets(Budget memory) {
        this.memory = memory;
    }

    static boolean isXls(byte[] content) {
        return content.length > 3 && content[0] == (byte) 0xD0 && content[1] == (byte) 0xCF && content[2] == 0x11;
    }

    static List<Sheet> of(byte[] content, Budget memory) {
        XlsSheets book = new XlsSheets(memory);
        try {
            book.read(content);
        } catch (Refusal | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library reports damage in many ways, and follows nested folders without a limit.
            throw damaged();
        }
        BoundSheetRecord[] names = BoundSheetRecord.orderByBofPosition(book.names);
        if (book.depth != 0 || book.sheets.size() <= names.length) {
            throw damaged();
        }
        return IntStream.range(0, names.length)
                .mapToObj(k -> new Sheet(
                        names[k].getSheetname(),
                        Separator.TAB,
                        book.sheets.get(k + 1).entrySet().stream()
                                .map(row -> Row.of(row.getKey() + 1, row.getValue()))))
                .toList();
    }

    private void read(byte[] content) throws IOException {
        // The library allocates what the header claims.
        if (BATBlock.calculateMaximumSize(new HeaderBlock(new ByteArrayInputStream(content)))
                > (long) content.length + SPARE_BYTES) {
            throw damaged();
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw closed();
            }
            RecordInputStream in = new RecordInputStream(container.createDocumentInputStream("Workbook"));
            while ((depth > 0 || sheets.size() <= names.size()) && in.hasNextRecord()) {
                Parallel.stopIfInterrupted();
                in.nextRecord();
                readRecord(in);
                in.readRemainder();
            }
        }
    }

    private void readRecord(RecordInputStream in) throws IOException {
        switch (in.getSid()) {
            case FilePassRecord.sid -> throw closed();
            case BOFRecord.sid -> {
                memory.spend(SHARED_STRING_BYTES);
                if (depth++ == 0) {
                    sheets.add(new TreeMap<>());
                }
            }
            case EOFRecord.sid -> depth--;
            case BoundSheetRecord.sid -> {
                memory.spend(SHARED_STRING_BYTES);
                names.add(new BoundSheetRecord(in));
            }
            case SSTRecord.sid -> {
                in.mark(2 * Integer.BYTES);
                memory.spend(SHARED_STRING_BYTES * (in.readLong() >>> Integer.SIZE));
                in.reset();
                sharedStrings = new SSTRecord(in);
            }
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                put(cell.getRow(), cell.getColumn(), cell.getValue());
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                put(cell.getRow(), cell.getColumn(), cell.getRKNumber());
            }
            case MulRKRecord.sid -> {
                MulRKRecord cells = new MulRKRecord(in);
                IntStream.range(0, cells.getNumColumns())
                        .forEach(k -> put(cells.getRow(), cells.getFirstColumn() + k, cells.getRKNumberAt(k)));
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                put(
                        cell.getRow(),
                        cell.getColumn(),
                        sharedStrings.getString(cell.getSSTIndex()).getString());
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                put(cell.getRow(), cell.getColumn(), cell.getValue());
            }
            case FormulaRecord.sid -> {
                lastFormula = new FormulaRecord(in);
                if (lastFormula.getCachedResultTypeEnum() == CellType.NUMERIC) {
                    put(lastFormula.getRow(), lastFormula.getColumn(), lastFormula.getValue());
                }
            }
            case StringRecord.sid ->
                put(lastFormula.getRow(), lastFormula.getColumn(), new StringRecord(in).getString());
            default -> {}
        }
    }

    private void put(int row, int column, double number) {
        put(row, column, number == (long) number ? Long.toString((long) number) : Double.toString(number));
    }

    private void put(int row, int column, String text) {
        if (depth == 1) {
            List<String> cells = sheets.get(sheets.size() - 1).computeIfAbsent(row, key -> new ArrayList<>());
            memory.spend(CELL_BYTES + text.length() + 8L * Math.max(0, column - cells.size()));
            Row.put(cells, column, text);
        }
    }

    private static Refusal closed() {
        return FileRefusals.unreadable(
                "The file has a password, or is no .xls workbook of Excel 97 or later. Save it as .xlsx or CSV.");
    }

    private static Refusal damaged() {
        return FileRefusals.unreadable("The .xls workbook is damaged. Copy it again, or save it as .xlsx.");
    }
}
