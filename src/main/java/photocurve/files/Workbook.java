package photocurve.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;

/** Turns the sheets of an .xlsx workbook into rows, once it is known to be of a size that can be read. */
final class Workbook {
    private static final int MOST_PARTS = 10_000;
    private static final int LONGEST_CELL = 255;
    private static final int LONGEST_TEXT_BYTES = 1 << 20;

    /** Excel's own limit. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int DEEPEST_XML = 100;
    private static final int SHARED_STRING_BYTES = 64;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private Workbook() {}

    static boolean isZip(byte[] content) {
        return content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] < ' ' && content[2] != '\t';
    }

    static void read(byte[] content, long maxBytes, TableFinder finder) {
        try {
            inspect(content, maxBytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(false, true))) {
                long cellsLeft = maxBytes;
                for (Sheet sheet : workbook.getSheets().toList()) {
                    cellsLeft = read(sheet, cellsLeft, finder);
                }
            }
        } catch (Refusal | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report damage through many kinds of exception.
            throw Reading.unreadable(
                    "The file is a ZIP archive, but no readable .xlsx workbook. Unpack it, or save it again.");
        }
    }

    /** Counts the cells, gaps included: a sheet that is named twice, or a cell far to the right, costs few bytes. */
    private static long read(Sheet sheet, long cellsAllowed, TableFinder finder) throws IOException {
        long cellsLeft = cellsAllowed;
        finder.begin(sheet.getName(), Separator.TAB);
        try (var rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                Parallel.stopIfInterrupted();
                var row = each.next();
                cellsLeft -= 8 + row.getCellCount();
                if (cellsLeft < 0) {
                    throw Reading.tooLarge("The workbook has too many cells. Save its table as CSV.");
                }
                finder.add(
                        Row.of(row.getRowNum(), row.stream().map(Workbook::text).toList()));
            }
        }
        return cellsLeft;
    }

    private static String text(@Nullable Cell cell) {
        String raw = cell == null ? null : cell.getRawValue();
        // One long shared string can fill every cell of a sheet at no cost in bytes.
        return raw == null
                ? ""
                : Separator.trim(
                        raw.substring(0, Math.min(raw.length(), LONGEST_CELL)).replace('\n', ' '));
    }

    /** Unpacks every part without keeping it, since the sizes that an archive declares may be false. */
    private static void inspect(byte[] content, long maxBytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long bytesLeft = parts.size() > MOST_PARTS ? -1 : maxBytes;
            for (ZipArchiveEntry part : parts) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    bytesLeft = unpack(in, bytesLeft, part.getName().endsWith(".xml"));
                    if (bytesLeft >= 0 && in.getChecksum().getValue() != part.getCrc()) {
                        throw Reading.unreadable(
                                "The .xlsx workbook is damaged: a checksum is wrong. Copy or save it again.");
                    }
                }
                if (bytesLeft < 0) {
                    throw Reading.tooLarge(
                            "The workbook unpacks to more than %s bytes. Save its table as CSV.", maxBytes);
                }
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    inspectXml(in, maxBytes);
                }
            }
        }
    }

    private static long unpack(InputStream in, long bytesAllowed, boolean xml) throws IOException {
        byte[] buffer = new byte[1 << 13];
        long bytesLeft = bytesAllowed;
        int sinceTag = 0;
        for (int count = in.read(buffer); count > 0 && bytesLeft >= 0; count = in.read(buffer)) {
            Parallel.stopIfInterrupted();
            bytesLeft -= count;
            for (int k = 0; xml && k < count; k++) {
                sinceTag = buffer[k] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > LONGEST_TEXT_BYTES) {
                throw Reading.tooLarge("The workbook holds a text of more than %s bytes.", LONGEST_TEXT_BYTES);
            }
        }
        return bytesLeft;
    }

    /** The library holds a whole row, up to whichever column an address names, and all shared strings. */
    private static void inspectXml(InputStream in, long maxBytes) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int cells = 0;
        int depth = 0;
        long strings = 0;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
                String tag = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                // The calculation chain lists cells too, but not in rows.
                boolean cell = tag.equals("c") && depth > 2;
                cells = cell ? cells + 1 : tag.equals("row") ? 0 : cells;
                strings += tag.equals("si") ? 1 : 0;
                String address = tag.equals("c") ? xml.getAttributeValue(null, "r") : null;
                if (cells > MOST_COLUMNS
                        || depth > DEEPEST_XML
                        || strings * SHARED_STRING_BYTES > maxBytes
                        || (address != null && !CELL_ADDRESS.matcher(address).matches())) {
                    throw Reading.tooLarge(
                            "The workbook has more columns or texts than can be read. Save its table as CSV.");
                }
            }
        } catch (XMLStreamException e) {
            // A picture, say. If it is a damaged sheet, the library stops at the same place.
            return;
        }
    }
}
