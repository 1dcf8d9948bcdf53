package photocurve.files.grid;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Lays JSON out as a spreadsheet would have it: a sheet for each table, under the single values that surround it. */
final class JsonSheets {
    private static final int NODE_BYTES = 80;
    private static final int DEEPEST = 32;
    private static final int SHORTEST_COLUMN = 5;

    /** Python writes NaN, and people write the rest. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private static final Pattern NAME = Pattern.compile("(?i)name|label|title|quantity");
    private static final Pattern UNIT = Pattern.compile("(?i)units?");
    private static final Pattern VALUE = Pattern.compile("(?i)value");
    private static final Pattern HEADINGS = Pattern.compile("(?i)columns|head(?:er|ing)s?|labels|fields|units");
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}{1,4}");

    /** A value under its key, which in a list is empty: a text, or else the members of an object or a list. */
    private record Node(String key, @Nullable String text, List<Node> members) {
        boolean isFlat() {
            return text == null && members.stream().allMatch(member -> member.text != null);
        }

        /** A list, or an object that counts its values from 0, as pandas writes a column. */
        boolean isColumn() {
            return members.size() >= SHORTEST_COLUMN
                    && isFlat()
                    && members.get(0).key.matches("0?");
        }

        /** An object that is one column with its name and unit. */
        boolean isSeries() {
            return members.stream().filter(Node::isColumn).count() == 1
                    && members.stream().allMatch(member -> member.text != null || member.isColumn());
        }

        boolean isTable() {
            return members.size() >= 2
                    && members.get(0).key.isEmpty()
                    && members.stream().allMatch(Node::isFlat);
        }

        String find(Pattern keys, String otherwise) {
            return members.stream()
                    .filter(member ->
                            member.text != null && keys.matcher(member.key).matches())
                    .map(Node::cell)
                    .findFirst()
                    .orElse(otherwise);
        }

        String cell() {
            return Objects.requireNonNullElse(text, "");
        }

        List<String> cells() {
            return members.stream().map(Node::cell).toList();
        }
    }

    private final Budget memory;
    private final Consumer<Sheet> each;
    private boolean withinDocument;

    private JsonSheets(Budget memory, Consumer<Sheet> each) {
        this.memory = memory;
        this.each = each;
    }

    /** Reads a document, or one on each line. False, with nothing read, if the text is not JSON. */
    static boolean forEach(Reader text, Budget memory, Consumer<Sheet> each) {
        JsonSheets sheets = new JsonSheets(memory, each);
        Node all;
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            all = new Node("", null, sheets.members(parser, 0));
        } catch (JacksonException e) {
            if (sheets.withinDocument
                    && (e instanceof UnexpectedEndOfInputException
                            || e.getLocation() == null
                            || e.getLocation().getLineNr() > 1)) {
                throw FileRefusals.unreadable("The JSON is damaged or ends too early. Copy or save it again.");
            }
            return false;
        }
        sheets.layOut(new Node("", null, List.of(all)), Map.of());
        return true;
    }

    private List<Node> members(JsonParser parser, int depth) {
        if (depth > DEEPEST) {
            throw FileRefusals.tooLarge("The JSON is nested more than %s deep.", DEEPEST);
        }
        List<Node> members = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != null && !token.isStructEnd(); token = parser.nextToken()) {
            if (token != JsonToken.PROPERTY_NAME) {
                String key = Objects.requireNonNullElse(parser.currentName(), "");
                String text = token.isStructStart() ? null : token == JsonToken.VALUE_NULL ? "" : parser.getString();
                memory.spend(NODE_BYTES + (text == null ? 0 : text.length()));
                withinDocument = depth > 0 || text == null;
                members.add(new Node(key, text, text == null ? members(parser, depth + 1) : List.of()));
                withinDocument = depth > 0;
            }
        }
        return members;
    }

    private void layOut(Node parent, Map<String, List<String>> inherited) {
        Parallel.stopIfInterrupted();
        memory.spend(8L * inherited.size());
        Map<String, List<String>> notes = new LinkedHashMap<>(inherited);
        parent.members().forEach(member -> addNotes(member, member.key(), notes));
        List<List<String>> headings = parent.members().stream()
                .filter(member ->
                        member.isFlat() && HEADINGS.matcher(member.key()).matches())
                .map(Node::cells)
                .toList();
        List<Node> columns = new ArrayList<>();
        for (Node member : parent.members()) {
            if (member.isTable()) {
                emit(member.key(), notes, headings, member.members());
            } else if (member.isColumn() && !HEADINGS.matcher(member.key()).matches()) {
                columns.add(member);
            } else if (member.isSeries()) {
                columns.add(series(member));
            } else if (member.text() == null && !member.isFlat()) {
                layOut(member, notes);
            }
        }
        if (columns.size() > 1) {
            List<List<String>> cells = columns.stream().map(Node::cells).toList();
            memory.spend(
                    cells.size() * cells.stream().mapToLong(List::size).max().orElse(0));
            List<String> keys = columns.stream().map(Node::key).toList();
            emit(parent.key(), notes, Stream.concat(Stream.of(keys), Row.transposed(cells)));
        }
    }

    private static Node series(Node object) {
        Node values =
                object.members().stream().filter(Node::isColumn).findFirst().orElseThrow();
        String name = object.find(NAME, object.key().isEmpty() ? values.key() : object.key());
        String unit = object.find(UNIT, "");
        return new Node(unit.isEmpty() ? name : name + " [" + unit + "]", null, values.members());
    }

    /** The single values of an object, and of the objects within it that hold no table. */
    private static void addNotes(Node node, String name, Map<String, List<String>> notes) {
        String unit = node.find(UNIT, "");
        if (node.key().isEmpty()
                || node.isColumn()
                || !node.members().stream()
                        .allMatch(member -> member.text() != null || (member.isFlat() && !member.isColumn()))) {
            return;
        }
        if (node.text() != null) {
            notes.put(name, List.of(name, node.cell()));
        } else if (!unit.isEmpty()) {
            notes.put(name, List.of(name, node.find(VALUE, ""), unit));
        } else {
            // "ambient" changes what "temperature" means, and any word would hide a symbol such as T.
            for (Node member : node.members()) {
                addNotes(
                        member,
                        SYMBOL.matcher(member.key()).matches() ? member.key() : name + " " + member.key(),
                        notes);
            }
        }
    }

    /** A list of rows, each a list or an object. */
    private void emit(String name, Map<String, List<String>> notes, List<List<String>> headings, List<Node> rows) {
        List<String> keys = rows.stream()
                .flatMap(row -> row.members().stream())
                .map(Node::key)
                .distinct()
                .toList();
        if (keys.contains("")) {
            emit(name, notes, Stream.concat(headings.stream(), rows.stream().map(Node::cells)));
            return;
        }
        memory.spend((long) rows.size() * keys.size());
        emit(name, notes, Stream.concat(Stream.of(keys), rows.stream().map(row -> {
            Map<String, String> cells = new HashMap<>();
            row.members().forEach(member -> cells.put(member.key(), member.cell()));
            return keys.stream().map(key -> cells.getOrDefault(key, "")).toList();
        })));
    }

    private void emit(String name, Map<String, List<String>> notes, Stream<List<String>> table) {
        int[] line = {0};
        each.accept(new Sheet(
                name,
                Separator.TAB,
                Stream.concat(notes.values().stream(), table).map(cells -> Row.of(++line[0], cells))));
    }
}
