package photocurve.files.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;

/** A ZIP archive in memory: a folder of files, or the parts of a workbook. */
final class Archive {
    private static final int MOST_MEMBERS = 25_000;
    private static final int NAME_IN_LOCAL_HEADER = 30;

    /** Members that an archiver leaves and no instrument: folders, hidden files, macOS's copies, Excel's locks. */
    private static final Pattern LITTER = Pattern.compile("(?i)(?:^|/)(?:$|\\.[^./]|__MACOSX/|~\\$|thumbs\\.db$)");

    /** Stored, deflated, and Deflate64, which Windows uses for large files. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9);

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> members = new LinkedHashMap<>();

    Archive(byte[] content) {
        // The library lists every member before it can be asked how many there are.
        if (IntStream.range(0, content.length)
                        .filter(at -> isRecord(content, at, 1, 2))
                        .count()
                > MOST_MEMBERS) {
            throw FileRefusals.tooLarge("The archive has more than %s members. Split it.", MOST_MEMBERS);
        }
        try {
            zip = ZipFile.builder()
                    .setByteArray(content)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // No checksum covers a name, but it is written twice.
                byte[] name = entry.getRawName();
                int at = Math.toIntExact(entry.getLocalHeaderOffset() + NAME_IN_LOCAL_HEADER);
                if (!Arrays.equals(name, 0, name.length, content, at, at + name.length) || entry.getSize() < 0) {
                    throw damaged();
                }
                String path = entry.getName().replace('\\', '/');
                members.put(members.containsKey(path) ? path + "#" + members.size() : path, entry);
            }
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    static boolean isZip(byte[] content) {
        return isRecord(content, 0, 3, 4) || isRecord(content, 0, 5, 6);
    }

    private static boolean isRecord(byte[] content, int at, int third, int fourth) {
        return at + 3 < content.length
                && content[at] == 'P'
                && content[at + 1] == 'K'
                && content[at + 2] == third
                && content[at + 3] == fourth;
    }

    /** Whether it is a file of an office program, rather than a folder. */
    boolean isDocument() {
        return has("[Content_Types].xml") || has("xl/workbook.xml") || (has("mimetype") && has("content.xml"));
    }

    /** Takes the sizes that the members declare from a budget. None is unpacked beyond its own. */
    void charge(Budget unpacked) {
        members.values().forEach(entry -> unpacked.spend(Math.max(entry.getSize(), entry.getCompressedSize())));
    }

    boolean has(String path) {
        return members.containsKey(path);
    }

    List<String> files() {
        return members.keySet().stream().filter(LITTER.asPredicate().negate()).toList();
    }

    byte[] read(String path) {
        Parallel.stopIfInterrupted();
        ZipArchiveEntry entry = Objects.requireNonNull(members.get(path));
        if (entry.getGeneralPurposeBit().usesEncryption() || !METHODS.contains(entry.getMethod())) {
            throw FileRefusals.unreadable("The ZIP archive has a password or an unusual compression. Pack it again.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = new byte[Math.toIntExact(entry.getSize())];
            CRC32 checksum = new CRC32();
            checksum.update(content, 0, in.readNBytes(content, 0, content.length));
            if (checksum.getValue() == entry.getCrc()) {
                return content;
            }
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        throw damaged();
    }

    static Refusal damaged() {
        return FileRefusals.unreadable("The ZIP archive or .xlsx workbook is damaged. Copy or save it again.");
    }
}
