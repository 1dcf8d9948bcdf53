package photocurve.domain.curve;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;

/**
 * A curve that has no part in a result.
 *
 * @param id The curve's id, or its position from 0.
 * @param problem The reason.
 * @param keyPoints The measured key points of a screened cell, where they could be found.
 * @param circuit Its fitted circuit, likewise.
 * @param deviation Its deviation from the mean cell, as a fraction, if that is why it was rejected.
 * @param warnings What else is wrong with it, or was assumed.
 */
public record Rejection(
        String id,
        Problem problem,
        @Nullable KeyPoints keyPoints,
        @Nullable Circuit circuit,
        @Nullable Double deviation,
        List<Warning> warnings) {

    /** Shorter ids first, so that numbered cells come in their order. */
    public static final Comparator<String> ID_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    public Rejection {
        warnings = List.copyOf(warnings);
    }

    /** A curve of which nothing is known. */
    public Rejection(String id, Problem problem) {
        this(id, problem, null, null, null, List.of());
    }

    /** Of an entry that has a problem. */
    @Internal
    public static Rejection of(Lot.Entry<?> entry) {
        return new Rejection(entry.id(), requireNonNull(entry.problem()), null, null, null, entry.warnings());
    }

    /** The entries that have a problem, by id, so that the order of a lot does not show. */
    public static <T> List<Rejection> among(List<Lot.Entry<T>> entries) {
        return entries.stream()
                .filter(entry -> entry.problem() != null)
                .map(Rejection::of)
                .sorted(Comparator.comparing(Rejection::id, ID_ORDER))
                .toList();
    }
}
