package photocurve.files;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.files.grid.FileRefusals;

/** Reads current-voltage curves from the text files, workbooks, JSON and archives that instruments write. Thread-safe. */
public final class CurveReader {
    private final int maxPointsPerCurve;
    private final int maxCurves;
    private final long maxBytes;

    /** A reader with these limits for each file. A workbook or an archive counts by its unpacked size. */
    public CurveReader(int maxPointsPerCurve, int maxCurves, long maxBytes) {
        this.maxPointsPerCurve = maxPointsPerCurve;
        this.maxCurves = maxCurves;
        this.maxBytes = maxBytes;
    }

    /**
     * The curves of a file, at least one. The name goes into their ids and has no say in how the file is read.
     *
     * @throws photocurve.domain.Refusal if the file is unreadable, ambiguous or too large, or an option does not suit it
     */
    public Imported read(@Nullable String fileName, byte[] content, ImportOptions options) {
        return read(fileName, content, options, false);
    }

    /**
     * As {@link #read}, with a {@link Preview}. A file whose tables give no curve is not refused: its problem is listed
     * as a rejection, so that a person can see the tables and choose.
     */
    public Imported preview(@Nullable String fileName, byte[] content, ImportOptions options) {
        return read(fileName, content, options, true);
    }

    private Imported read(@Nullable String fileName, byte[] content, ImportOptions options, boolean preview) {
        if (content.length > maxBytes) {
            throw FileRefusals.tooLarge("The file has %s bytes; the limit is %s.", content.length, maxBytes);
        }
        return new FileImport(options, maxPointsPerCurve, maxCurves, maxBytes)
                .read(Objects.requireNonNullElse(fileName, ""), content, preview);
    }
}
