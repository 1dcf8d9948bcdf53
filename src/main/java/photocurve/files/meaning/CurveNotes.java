package photocurve.files.meaning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import photocurve.files.layout.Column;
import photocurve.files.layout.Note;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Table;
import photocurve.files.layout.Vocabulary;

/** Says which of a table's notes speak of which of its curves: by where they stand, by name, or by their order. */
final class CurveNotes {
    private static final int MOST_FOR_A_CURVE = 16;

    private final Table table;
    private final List<Pair> pairs;
    private final boolean sharedVoltage;

    /** A block is a voltage column with its currents, or one current where all share a voltage. */
    private final int[] blockOfPair;

    private final TreeMap<Integer, Integer> blockAtColumn = new TreeMap<>();
    private final Map<Quantity, Map<Integer, List<Note>>> byBlock = new EnumMap<>(Quantity.class);

    CurveNotes(Table table, List<Pair> pairs) {
        this.table = table;
        this.pairs = pairs;
        Map<Column, Integer> blocks = new HashMap<>();
        sharedVoltage = pairs.stream().map(Pair::voltage).distinct().count() == 1;
        blockOfPair = pairs.stream()
                .mapToInt(pair -> blocks.computeIfAbsent(
                        sharedVoltage ? pair.current() : pair.voltage(), column -> blocks.size()))
                .toArray();
        for (Pair pair : pairs) {
            int voltage = sharedVoltage ? 0 : pair.voltage().position();
            blockAtColumn.put(Math.max(pair.current().position(), voltage), blockOfPair[pair.index()]);
        }
        if (blocks.size() > 1) {
            table.notes().byQuantity().forEach((quantity, notes) -> sortIntoBlocks(quantity, notes, blocks.size()));
        }
    }

    /** Where a key is repeated from left to right, each block has its own notes, and takes none of its neighbour's. */
    private void sortIntoBlocks(Quantity quantity, List<Note> notes, int blocks) {
        Map<String, List<Note>> byKey = notes.stream()
                .collect(Collectors.groupingBy(note -> note.key().words(), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, List<Note>> own = new HashMap<>();
        for (List<Note> same : byKey.values()) {
            IntSummaryStatistics columns = same.stream().mapToInt(Note::column).summaryStatistics();
            long lines = same.stream().map(Note::line).distinct().count();
            boolean inOrder = same.size() == blocks && lines == 1;
            boolean sideBySide = columns.getMin() < columns.getMax() && (!sharedVoltage || lines < same.size());
            boolean toTheRight =
                    columns.getMin() > blockAtColumn.firstKey() && columns.getMax() > blockAtColumn.lastKey();
            for (int k = 0; k < same.size() && (inOrder || sideBySide); k++) {
                int column = same.get(k).column();
                Map.Entry<Integer, Integer> block =
                        toTheRight ? blockAtColumn.lowerEntry(column) : blockAtColumn.ceilingEntry(column);
                own.computeIfAbsent(inOrder ? k : block == null ? -1 : block.getValue(), key -> new ArrayList<>())
                        .add(same.get(k));
            }
        }
        if (!own.isEmpty()) {
            byBlock.put(quantity, own);
        }
    }

    /** The sample's name, if the pair's block has one of its own; otherwise empty. */
    String name(Pair pair) {
        return byBlock.containsKey(Quantity.ID) ? lastName(ofBlock(Quantity.ID, pair)) : "";
    }

    static String lastName(List<Note> names) {
        return names.isEmpty() ? "" : names.get(names.size() - 1).text();
    }

    /** The notes for one curve, whose rows go by this label. A list is cut down to its value where that can be told. */
    List<Note> of(Quantity quantity, Pair pair, String label) {
        return ofBlock(quantity, pair).stream()
                .limit(MOST_FOR_A_CURVE)
                .flatMap(note -> narrowed(note, pair, label).stream())
                .toList();
    }

    private List<Note> ofBlock(Quantity quantity, Pair pair) {
        Map<Integer, List<Note>> blocks = byBlock.get(quantity);
        return blocks == null ? table.notes().of(quantity) : blocks.getOrDefault(blockOfPair[pair.index()], List.of());
    }

    private Optional<Note> narrowed(Note note, Pair pair, String label) {
        if (note.values().length == 1) {
            return Optional.of(note);
        }
        Optional<Note> own = position(note, pair, label)
                .or(() -> Optional.of(pair.index()).filter(index -> note.values().length == pairs.size()))
                .map(note::only);
        // A summary of the lit curves says nothing of the dark ones.
        Stream<Pair> others = pairs.stream().limit(MOST_FOR_A_CURVE);
        return own.isPresent()
                        || others.anyMatch(other -> position(note, other, "").isPresent())
                ? own
                : Optional.of(note);
    }

    private Optional<Integer> position(Note note, Pair pair, String label) {
        Column current = pair.current();
        String title = sharedVoltage ? "" : table.header().group(pair.voltage().position());
        return Stream.of(label, current.qualifier(), current.heading().name(), title)
                .map(name -> note.labels().isEmpty() ? null : note.labels().get(Vocabulary.plain(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
