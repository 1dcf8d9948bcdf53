package photocurve.files.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import photocurve.domain.Internal;
import photocurve.domain.Text;

/** The first stage of reading: from the bytes of one upload to sheets of cells. The bytes tell each format. */
@Internal
public final class Grid {
    private static final int DEEPEST_ARCHIVE = 3;

    private final Budget unpacked;

    /** All archives and workbooks in the upload may together unpack to this size. */
    public Grid(long maxBytes) {
        unpacked = new Budget(
                maxBytes,
                Text.format("The file unpacks to more than %s bytes. Split it, or save its table as CSV.", maxBytes));
    }

    /** The rows of every sheet at once, for a small file. */
    public static List<List<Row>> sheets(byte[] content, long maxBytes) {
        Grid grid = new Grid(maxBytes);
        Budget memory = Budget.ofMemory(maxBytes);
        List<List<Row>> sheets = new ArrayList<>();
        grid.forEachFile(
                content,
                (path, file) -> grid.forEachSheet(
                        file.get(),
                        memory,
                        sheet -> sheets.add(sheet.rows()
                                .peek(row -> memory.spend(row.bytes()))
                                .toList())));
        return sheets;
    }

    /** The members of an archive by their paths, each unpacked when it is asked for; any other file under no path. */
    public void forEachFile(byte[] content, BiConsumer<String, Supplier<byte[]>> each) {
        forEachFile("", content, 0, each);
    }

    private void forEachFile(String path, byte[] content, int depth, BiConsumer<String, Supplier<byte[]>> each) {
        Archive archive = Archive.isZip(content) ? new Archive(content) : null;
        if (archive == null || archive.isDocument()) {
            each.accept(path, () -> content);
            return;
        }
        if (depth == DEEPEST_ARCHIVE) {
            throw FileRefusals.tooLarge("Archives lie more than %s deep within each other. Unpack them.", depth);
        }
        archive.charge(unpacked);
        for (String member : archive.files()) {
            String inner = path.isEmpty() ? member : path + "/" + member;
            if (member.toLowerCase(Locale.ROOT).endsWith(".zip")) {
                forEachFile(inner, archive.read(member), depth + 1, each);
            } else {
                each.accept(inner, () -> archive.read(member));
            }
        }
    }

    public void forEachSheet(byte[] file, Budget memory, Consumer<Sheet> each) {
        if (Archive.isZip(file)) {
            new XlsxSheets(new Archive(file), unpacked, memory).forEach(each);
        } else if (XlsSheets.isXls(file)) {
            XlsSheets.of(file, memory).forEach(each);
        } else {
            TextSheet.forEach(file, memory, each);
        }
    }
}
