package photocurve.files.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import photocurve.domain.Internal;

/**
 * What a file states about one table.
 *
 * @param byQuantity Conditions, samples' names and the instrument's Isc, in the order of the file.
 * @param units The units that are mentioned for the readings, as in "Currents in mA".
 */
@Internal
public record Notes(Map<Quantity, List<Note>> byQuantity, List<Unit> units) {

    public List<Note> of(Quantity quantity) {
        return byQuantity.getOrDefault(quantity, List.of());
    }

    /**
     * The notes of each table, with their gaps filled from the head of the file. What only the footer states, and not
     * the head, is stated after each table and not before it.
     */
    static List<Notes> shared(List<Notes> before, Notes footer) {
        List<Notes> shared = new ArrayList<>();
        for (int k = 0; k < before.size(); k++) {
            Notes head = before.get(0);
            Notes after = k + 1 < before.size() ? before.get(k + 1) : footer;
            Map<Quantity, List<Note>> all = new EnumMap<>(Quantity.class);
            for (Quantity quantity : Quantity.values()) {
                boolean trailing = quantity != Quantity.ID
                        && head.of(quantity).isEmpty()
                        && !footer.of(quantity).isEmpty();
                List<Note> own = (trailing ? after : before.get(k)).of(quantity);
                all.put(
                        quantity,
                        own.isEmpty() && quantity.isCondition() ? (trailing ? footer : head).of(quantity) : own);
            }
            shared.add(new Notes(all, (before.get(k).units.isEmpty() ? head : before.get(k)).units));
        }
        return shared;
    }
}
