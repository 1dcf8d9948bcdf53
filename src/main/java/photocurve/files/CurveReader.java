package photocurve.files;

import org.jspecify.annotations.Nullable;
import photocurve.files.grid.Budget;
import photocurve.files.grid.Grid;

/** Reads current-voltage curves from the text files and workbooks that instruments write. Thread-safe. */
public final class CurveReader {
    private final int maxPointsPerCurve;
    private final int maxCurves;
    private final long maxBytes;

    /** A reader with these limits for each file. A workbook counts by its unpacked size. */
    public CurveReader(int maxPointsPerCurve, int maxCurves, long maxBytes) {
        this.maxPointsPerCurve = maxPointsPerCurve;
        this.maxCurves = maxCurves;
        this.maxBytes = maxBytes;
    }

    /**
     * The curves of a file, at least one. The name goes into their ids and has no say in how the file is read.
     *
     * @throws Refusal if the file is unreadable, ambiguous or too large, or an option does not suit it
     */
    public Imported read(@Nullable String fileName, byte[] content, ImportOptions options) {
        if (content.length > maxBytes) {
            throw Reading.tooLarge("The file has %s bytes; the limit is %s.", content.length, maxBytes);
        }
        Reading reading = new Reading(options, maxPointsPerCurve, maxCurves, maxBytes);
        TableFinder finder = new TableFinder(reading);
        new Grid(maxBytes).forEachSheet(content, Budget.ofMemory(maxBytes), sheet -> {
            finder.begin(sheet.name(), sheet.separator());
            sheet.rows().forEach(finder::add);
        });
        return new Assembly(reading, fileName).of(finder.finish());
    }
}
