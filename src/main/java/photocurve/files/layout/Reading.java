package photocurve.files.layout;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import photocurve.domain.Internal;
import photocurve.domain.Warning;
import photocurve.files.grid.Budget;
import photocurve.files.grid.FileRefusals;

/** What the stages of reading one file share: its limits, and the warnings so far. */
@Internal
public final class Reading {
    private static final int MOST_WARNINGS = 50;
    private static final int HEADING_BYTES = 1024;

    private final Budget memory;
    private final int maxCurves;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Map<Warning.Code, Integer> counts = new EnumMap<>(Warning.Code.class);
    private final Map<String, Heading> headings = new HashMap<>();

    public Reading(Budget memory, int maxCurves) {
        this.memory = memory;
        this.maxCurves = maxCurves;
    }

    public void spend(long bytes) {
        memory.spend(bytes);
    }

    /** Remembered, since a file of many sections repeats its headings. */
    Heading heading(String text) {
        return headings.computeIfAbsent(text, key -> {
            spend(HEADING_BYTES);
            return Heading.of(key);
        });
    }

    Quantity quantity(String heading) {
        return heading(heading).quantity();
    }

    int maxCurves() {
        return maxCurves;
    }

    public void requireCurves(long count) {
        if (count > maxCurves) {
            throw FileRefusals.tooLarge("The file holds more than %s curves, which is the limit. Split it.", maxCurves);
        }
    }

    public void warn(Warning warning) {
        // One kind of warning must not crowd out another.
        if (!warnings.contains(warning) && counts.merge(warning.code(), 1, Integer::sum) <= MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    public void warn(Warning.Code code, String pattern, Object... values) {
        warn(Warning.of(code, pattern, values));
    }

    public void assumed(String pattern, Object... values) {
        warn(Warning.Code.ASSUMED, pattern, values);
    }

    public void guessed(String pattern, Object... values) {
        warn(Warning.Code.GUESSED, pattern, values);
    }

    /** A guess that the file bears out, or that leaves the curves which are read as they are. */
    public void noted(String pattern, Object... values) {
        warn(Warning.note(Warning.Code.GUESSED, pattern, values));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
