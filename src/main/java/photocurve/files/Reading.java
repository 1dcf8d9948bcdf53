package photocurve.files;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;

/** What the steps of reading one file share: the options, the limits and the warnings so far. */
final class Reading {
    /** No job takes a curve with fewer points, and a shorter block of numbers is more likely a summary. */
    static final int FEWEST_POINTS = 5;

    private static final int MOST_WARNINGS = 50;
    private static final long LEAST_ALLOWANCE_BYTES = 16 << 20;
    private static final int HEADING_BYTES = 1024;

    final ImportOptions options;
    final int maxPointsPerCurve;
    final int maxCurves;

    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Map<String, Heading> headings = new HashMap<>();
    private long allowanceBytes;

    Reading(ImportOptions options, int maxPointsPerCurve, int maxCurves, long maxBytes) {
        this.options = options;
        this.maxPointsPerCurve = maxPointsPerCurve;
        this.maxCurves = maxCurves;
        this.allowanceBytes = Math.max(LEAST_ALLOWANCE_BYTES, (long) (2.5 * maxBytes));
    }

    /** Accounts for memory. A few bytes of a file can ask for far more, so its size alone is no bound. */
    void spend(long bytes) {
        allowanceBytes -= bytes;
        if (allowanceBytes < 0) {
            throw tooLarge("The file has too many cells or lines of text to be read at once. Split it.");
        }
    }

    /** Remembered, since a file of many sections repeats its headings. */
    Heading heading(String text) {
        return headings.computeIfAbsent(text, key -> {
            spend(HEADING_BYTES);
            return Heading.of(key);
        });
    }

    void requireCurves(long count) {
        if (count > maxCurves) {
            throw tooLarge("The file holds more than %s curves, which is the limit. Split it.", maxCurves);
        }
    }

    void warn(Warning.Code code, String pattern, Object... values) {
        // One kind of warning must not crowd out another.
        if (warnings.stream().filter(warning -> warning.code() == code).count() < MOST_WARNINGS) {
            warnings.add(Warning.of(code, pattern, values));
        }
    }

    void guessed(String pattern, Object... values) {
        warn(Warning.Code.GUESSED, pattern, values);
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    static Refusal unreadable(String pattern, Object... values) {
        return new Refusal(Problem.Code.UNREADABLE_FILE, pattern, values);
    }

    static Refusal ambiguous(String pattern, Object... values) {
        return new Refusal(Problem.Code.AMBIGUOUS_FILE, pattern, values);
    }

    static Refusal tooLarge(String pattern, Object... values) {
        return new Refusal(Problem.Code.LIMIT_EXCEEDED, pattern, values);
    }
}
