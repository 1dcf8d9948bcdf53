package photocurve.files.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;

/** The sheets of an .xlsx workbook, with the values that were saved in their cells (ECMA-376, part 1, 18.3). */
final class XlsxSheets {
    /** Excel's own limit. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int STRING_BYTES = 64;

    private final Archive archive;
    private final Budget unpacked;
    private final Budget memory;
    private final List<String> sharedStrings = new ArrayList<>();
    private int line;

    /** A link from one part to another. */
    private record Link(String type, String path) {}

    XlsxSheets(Archive archive, Budget unpacked, Budget memory) {
        this.archive = archive;
        this.unpacked = unpacked;
        this.memory = memory;
    }

    void forEach(Consumer<Sheet> each) {
        archive.charge(unpacked);
        String workbook = linked(links(""), "/officeDocument").orElse("xl/workbook.xml");
        if (!archive.has(workbook) || !workbook.endsWith(".xml") || workbook.startsWith("word/")) {
            throw FileRefusals.unreadable(
                    "The file is packed, but no .xlsx workbook: .ods or .xlsb, perhaps. Save it as .xlsx or CSV.");
        }
        Map<String, Link> links = links(workbook);
        linked(links, "/sharedStrings").map(this::part).ifPresent(strings -> {
            while (strings.find("si", 0)) {
                String text = strings.value();
                memory.spend(STRING_BYTES + 2L * text.length());
                sharedStrings.add(text);
            }
        });
        // A sheet may be listed many times, and a sheet of macros may have no part.
        Set<String> read = new HashSet<>();
        for (XmlPart list = part(workbook); list.find("sheet", 0); ) {
            Link link = links.get(list.attribute("id"));
            if (link != null && read.add(link.path())) {
                XmlPart sheet = part(link.path());
                line = 0;
                each.accept(new Sheet(list.attribute("name"), Separator.TAB, Sheet.rowsOf(() -> nextRow(sheet))));
            }
        }
    }

    private XmlPart part(String path) {
        return new XmlPart(archive.read(path));
    }

    /** The links of a part that lead somewhere, by their ids. */
    private Map<String, Link> links(String from) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String path = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        for (XmlPart xml = archive.has(path) ? part(path) : null; xml != null && xml.find("Relationship", 0); ) {
            String target = xml.attribute("Target");
            Link link = new Link(xml.attribute("Type"), target.startsWith("/") ? target.substring(1) : folder + target);
            memory.spend(4 * STRING_BYTES);
            if (archive.has(link.path())) {
                links.put(xml.attribute("Id"), link);
            }
        }
        return links;
    }

    private static Optional<String> linked(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::path)
                .findFirst();
    }

    private @Nullable Row nextRow(XmlPart sheet) {
        Parallel.stopIfInterrupted();
        if (!sheet.find("row", 0)) {
            return null;
        }
        double number = Numbers.parse(sheet.attribute("r"));
        line = number > 0 ? (int) number : line + 1;
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (int row = sheet.depth(); sheet.find("c", row); ) {
            column = column(sheet.attribute("r"), column + 1);
            String text = sheet.attribute("t").equals("s") ? shared(sheet.value()) : sheet.value();
            // A gap before a cell far to the right costs no bytes in the file.
            unpacked.spend(text.isEmpty() ? 0 : Math.max(0, column - cells.size() - STRING_BYTES));
            Row.put(cells, column, text);
        }
        return Row.of(line, cells);
    }

    private String shared(String index) {
        double at = Numbers.parse(index.strip());
        if (!index.isEmpty() && !(at >= 0 && at < sharedStrings.size())) {
            throw Archive.damaged();
        }
        String text = index.isEmpty() ? "" : sharedStrings.get((int) at);
        // Nor does one long text that fills every cell.
        unpacked.spend(Math.max(0, text.length() - 4 * STRING_BYTES));
        return text;
    }

    /** The column, from 0, of an address such as AB12. A cell without one follows the cell before it. */
    private static int column(String address, int next) {
        int number = 0;
        for (int k = 0; k < address.length() && address.charAt(k) >= 'A' && number <= MOST_COLUMNS; k++) {
            number = 26 * number + address.charAt(k) - 'A' + 1;
        }
        if (Math.max(number, next + 1) > MOST_COLUMNS) {
            throw FileRefusals.tooLarge("The workbook has more than %s columns.", MOST_COLUMNS);
        }
        return number == 0 ? next : number - 1;
    }
}
