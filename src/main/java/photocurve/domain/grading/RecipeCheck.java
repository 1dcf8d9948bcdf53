package photocurve.domain.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;

/** Refuses limits and grades that cannot be meant, and names the place. */
record RecipeCheck(List<CellLimit> limits, List<Grade> grades, FitOptions fitting, boolean hasReference) {
    private static final int MOST_MEASURES = 30;

    /** A grade whose room the earlier ones cut into more pieces than this is taken to be reachable. */
    private static final int MOST_PIECES = 16;

    void run() {
        Set<Measure> measures = new HashSet<>();
        Region allowed = narrowed(Region.EVERYTHING, "/limits", limits, measures);
        Set<String> names = new HashSet<>();
        List<Region> earlier = new ArrayList<>();
        for (int g = 0; g < grades.size(); g++) {
            Grade grade = grades.get(g);
            if (!names.add(grade.name())) {
                throw Refusal.invalid("grades/" + g + "/name", "repeats %s", Text.quote(grade.name()));
            }
            Region region = narrowed(allowed, "/grades/" + g + "/limits", grade.limits(), measures);
            if (isCovered(region, earlier)) {
                throw Refusal.invalid(
                        "grades/" + g,
                        "can never be reached: earlier grades take every cell that meets %s. Put the strictest grade first",
                        Text.quote(grade.name()));
            }
            earlier.add(region);
        }
    }

    private Region narrowed(Region region, String pointer, List<CellLimit> own, Set<Measure> measures) {
        Region left = region;
        for (Edge edge : Measure.edges(pointer, own)) {
            String field = edge.pointer().substring(1);
            checkQuantity(field.substring(0, field.lastIndexOf('/')) + "/quantity", edge.quantity());
            if (edge.quantity().looksLikePercent(edge.limit())) {
                throw Refusal.invalid(
                        field,
                        "is %s, but %s is a fraction. For that many percent, send %s",
                        edge.limit(),
                        edge.quantity(),
                        edge.limit() / 100);
            }
            if (edge.limit() < 0 && edge.quantity() != CellQuantity.CURRENT_AT_VOLTAGE) {
                throw Refusal.invalid(field, "is %s, but %s is never negative", edge.limit(), edge.quantity());
            }
            if (measures.add(Measure.of(edge)) && measures.size() > MOST_MEASURES) {
                throw Refusal.invalid(
                        field, "takes the recipe past %s different quantities and voltages", MOST_MEASURES);
            }
            left = left.within(edge);
            if (left.isEmpty()) {
                throw Refusal.invalid(
                        field,
                        "is %s, which leaves no %s that meets the other limits too",
                        edge.limit(),
                        edge.quantity());
            }
        }
        return left;
    }

    private void checkQuantity(String field, CellQuantity quantity) {
        Parameter parameter = quantity.parameter();
        if (parameter != null && !fitting.adjusts(parameter)) {
            throw Refusal.invalid(
                    field, "is %s, which this recipe's fit of %s does not find", quantity, fitting.model());
        }
        if (quantity == CellQuantity.DEVIATION && !hasReference) {
            throw Refusal.invalid(field, "is DEVIATION, which needs a reference in the recipe");
        }
    }

    private static boolean isCovered(Region region, List<Region> earlier) {
        List<Region> left = List.of(region);
        for (int k = 0; k < earlier.size() && left.size() <= MOST_PIECES; k++) {
            Region taken = earlier.get(k);
            left = left.stream().flatMap(piece -> piece.without(taken).stream()).toList();
        }
        return left.isEmpty();
    }
}
