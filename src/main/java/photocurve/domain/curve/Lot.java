package photocurve.domain.curve;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;

/**
 * Many curves, of which some may have been unusable from the start. A bad one costs no other its answer.
 *
 * @param entries In the order they were sent.
 * @param warnings What was guessed or assumed in reading them.
 */
public record Lot(List<Entry<Curve>> entries, List<Warning> warnings) {

    /**
     * What has become of one curve: either a value or a problem.
     *
     * @param id The curve's id, or its position.
     * @param value The curve, or what was computed from it.
     * @param problem Why there is no value.
     * @param warnings Those of the lot's warnings that are about this curve, or the file that it came from.
     */
    public record Entry<T>(
            String id, @Nullable T value, @Nullable Problem problem, List<Warning> warnings) {

        public Entry {
            warnings = List.copyOf(warnings);
        }

        public Entry(String id, @Nullable T value, @Nullable Problem problem) {
            this(id, value, problem, List.of());
        }

        /** Applies the next step to the value; a refusal becomes this entry's problem. */
        public <R> Entry<R> then(Function<? super T, ? extends R> step) {
            try {
                return new Entry<>(id, value == null ? null : step.apply(value), problem, warnings);
            } catch (Refusal refusal) {
                return new Entry<>(id, null, refusal.problem(), warnings);
            }
        }
    }

    public Lot {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    public static Lot of(List<Curve> curves) {
        return new Lot(
                IntStream.range(0, curves.size())
                        .mapToObj(k -> new Entry<>(
                                requireNonNullElse(curves.get(k).id(), String.valueOf(k)), curves.get(k), null))
                        .toList(),
                List.of());
    }

    /** The number of points in all usable curves. */
    public long points() {
        return entries.stream()
                .map(Entry::value)
                .filter(Objects::nonNull)
                .mapToLong(Curve::size)
                .sum();
    }

    /** Works on every usable curve, on all cores; the results are in the lot's order. */
    public <R> List<Entry<R>> map(Function<Curve, R> work) {
        return Parallel.map(entries, entry -> entry.then(work));
    }

    /** Refuses a lot in which results could not be told apart. */
    public void requireDistinctIds() {
        requireDistinctIds("curves");
    }

    /** The same for a lot that is sent as another field. */
    @Internal
    public void requireDistinctIds(String field) {
        Set<String> seen = new HashSet<>();
        for (int k = 0; k < entries.size(); k++) {
            if (!seen.add(entries.get(k).id())) {
                String detail = "More than one curve has the id "
                        + Text.quote(entries.get(k).id()) + ".";
                throw new Refusal(Problem.of(
                        Problem.Code.DUPLICATE_ID,
                        detail,
                        new Problem.FieldError("/" + field + "/" + k + "/id", detail)));
            }
        }
    }

    /** The values of the entries that have one; refused, with a reason from the others, if there are too few. */
    public static <T> List<T> values(List<Entry<T>> entries, int fewest) {
        List<T> values =
                entries.stream().map(Entry::value).filter(Objects::nonNull).toList();
        requireUsable(values.size(), Rejection.among(entries), fewest);
        return values;
    }

    /** Refuses too few usable curves, with a reason from the others. */
    @Internal
    public static void requireUsable(int usable, List<Rejection> rejected, int fewest) {
        if (usable < fewest) {
            String example = rejected.stream()
                    .findFirst()
                    .map(first -> " Curve " + Text.quote(first.id()) + ": "
                            + first.problem().detail())
                    .orElse("");
            throw new Refusal(
                    Problem.Code.TOO_FEW_CURVES,
                    "%s of the %s curves can be used, and it takes at least %s.%s",
                    usable,
                    usable + rejected.size(),
                    fewest,
                    example);
        }
    }
}
