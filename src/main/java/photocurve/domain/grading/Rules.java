package photocurve.domain.grading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;
import photocurve.domain.screening.Uncertain;

/** A recipe's limits and grades, ready to be applied to a cell's values. */
final class Rules {
    /**
     * What they make of a cell.
     *
     * @param grade Its grade, if it has no reasons.
     */
    record Ruling(@Nullable String grade, List<Reason> reasons, List<Reason> borderline) {}

    /** A doubt that still leaves a light curve is taken to cost none of its key points more than this share. */
    private static final double BENEFIT_OF_DOUBT = 0.15;

    private final Recipe recipe;
    private final List<Edge> limits;
    private final List<List<Edge>> grades;
    private final Map<Measure, Edge> firstUses = new LinkedHashMap<>();

    /** The edges beyond which a better grade lies. They move with that one's guard band, so that no gap opens. */
    private final Set<Edge> adjoining = new HashSet<>();

    Rules(Recipe recipe) {
        this.recipe = recipe;
        limits = Measure.edges("/limits", recipe.limits());
        grades = IntStream.range(0, recipe.grades().size())
                .mapToObj(g -> Measure.edges(
                        "/grades/" + g + "/limits", recipe.grades().get(g).limits()))
                .toList();
        limits.forEach(edge -> firstUses.putIfAbsent(Measure.of(edge), edge));
        Map<Measure, Double> highestMin = new HashMap<>();
        Map<Measure, Double> lowestMax = new HashMap<>();
        for (List<Edge> grade : grades) {
            for (Edge edge : grade) {
                firstUses.putIfAbsent(Measure.of(edge), edge);
                Double better = (edge.isMin() ? lowestMax : highestMin).get(Measure.of(edge));
                if (better != null && (better == edge.limit() || !edge.isMet(better))) {
                    adjoining.add(edge);
                }
            }
            for (Edge edge : grade) {
                (edge.isMin() ? highestMin : lowestMax)
                        .merge(Measure.of(edge), edge.limit(), edge.isMin() ? Math::max : Math::min);
            }
        }
    }

    /** For each measure that the recipe uses, the first edge that does. */
    Collection<Edge> firstUses() {
        return firstUses.values();
    }

    boolean uses(Predicate<CellQuantity> kind) {
        return firstUses.keySet().stream().map(Measure::quantity).anyMatch(kind);
    }

    /** Whether every value from this one up fails a cell. */
    boolean failsFrom(Measure measure, double value) {
        Predicate<Edge> broken = edge -> Measure.of(edge).equals(measure) && !edge.isMin() && !edge.isMet(value);
        return fails(broken);
    }

    /** Whether a cell fails even if its light sweep is far off, so that measuring it again would change nothing. */
    boolean failsBeyondDoubt(Map<Measure, Uncertain> values) {
        return fails(edge -> {
            Uncertain value = values.get(Measure.of(edge));
            if (value == null) {
                return false;
            }
            return edge.quantity().isKeyPoint()
                    ? edge.isMin() && !edge.isMet(value.plus(3) / (1 - BENEFIT_OF_DOUBT))
                    : edge.quantity() == CellQuantity.REVERSE_CURRENT && !edge.isMet(value.value());
        });
    }

    private boolean fails(Predicate<Edge> broken) {
        return limits.stream().anyMatch(broken)
                || (!grades.isEmpty()
                        && grades.stream().allMatch(grade -> grade.stream().anyMatch(broken)));
    }

    /** An edge whose measure has no value is passed over, so the caller must not let such a cell pass. */
    Ruling apply(Map<Measure, Uncertain> values) {
        Function<Edge, Uncertain> value = edge -> requireNonNull(values.get(Measure.of(edge)));
        Predicate<Edge> known = edge -> values.containsKey(Measure.of(edge));
        Predicate<Edge> broken = known.and(edge ->
                !edge.isMet(value.apply(edge), adjoining.contains(edge) ? -recipe.guardBand() : recipe.guardBand()));
        List<Reason> reasons = new ArrayList<>();
        limits.stream()
                .filter(broken)
                .forEach(edge -> reasons.add(breach(Reason.Code.OUT_OF_LIMITS, "", edge, value.apply(edge))));
        List<Edge> deciding = new ArrayList<>(limits);
        String name = null;
        for (int g = 0; g < grades.size() && name == null; g++) {
            List<Edge> grade = grades.get(g);
            if (grade.stream().filter(known).allMatch(edge -> edge.isMet(value.apply(edge), -1))) {
                deciding.addAll(grade);
            }
            name = grade.stream().anyMatch(broken)
                    ? null
                    : recipe.grades().get(g).name();
        }
        if (name == null && !grades.isEmpty()) {
            reasons.addAll(missesOfNearestGrade(broken, value));
        }
        return new Ruling(
                reasons.isEmpty() ? name : null,
                reasons,
                deciding.stream()
                        .filter(known.and(edge -> edge.isNear(value.apply(edge), 1)))
                        .map(edge -> near(edge, value.apply(edge)))
                        .toList());
    }

    private List<Reason> missesOfNearestGrade(Predicate<Edge> broken, Function<Edge, Uncertain> value) {
        ToDoubleFunction<Edge> miss = edge -> Math.abs(value.apply(edge).value() / edge.limit() - 1);
        int nearest = IntStream.iterate(grades.size() - 1, g -> g >= 0, g -> g - 1)
                .boxed()
                .min(Comparator.comparingDouble(g ->
                        grades.get(g).stream().filter(broken).mapToDouble(miss).sum()))
                .orElseThrow();
        String opening = "It meets no grade, and is nearest to "
                + Text.quote(recipe.grades().get(nearest).name()) + ". ";
        return grades.get(nearest).stream()
                .filter(broken)
                .map(edge -> breach(Reason.Code.NO_GRADE, opening, edge, value.apply(edge)))
                .toList();
    }

    private static Reason breach(Reason.Code code, String opening, Edge edge, Uncertain found) {
        double value = found.value();
        String how = edge.isMet(value) ? edge.describe(value, "within the guard band of") : edge.breach(value);
        return Reason.at(code, edge, value, opening + how);
    }

    private static Reason near(Edge edge, Uncertain found) {
        return Reason.at(
                Reason.Code.NEAR_EDGE, edge, found.value(), edge.describe(found.value(), "within its uncertainty of"));
    }
}
