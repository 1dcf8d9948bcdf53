package photocurve.domain.curve;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import photocurve.domain.Problem;

/**
 * A curve that has no part in a result.
 *
 * @param id The curve's id, or its position from 0.
 * @param problem The reason.
 */
public record Rejection(String id, Problem problem) {

    /** Shorter ids first, so that numbered cells come in their order. */
    public static final Comparator<String> ID_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** The entries that have a problem, by id, so that the order of a lot does not show. */
    public static <T> List<Rejection> among(List<Lot.Entry<T>> entries) {
        return entries.stream()
                .filter(entry -> entry.problem() != null)
                .map(entry -> new Rejection(entry.id(), requireNonNull(entry.problem())))
                .sorted(Comparator.comparing(Rejection::id, ID_ORDER))
                .toList();
    }
}
