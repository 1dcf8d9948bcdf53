package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import photocurve.domain.Internal;
import photocurve.domain.Parallel;
import photocurve.domain.Warning;
import photocurve.domain.curve.Lot;

/**
 * The verdicts on some cells under one recipe. No cell's result depends on another's.
 *
 * @param recipeId The recipe's id.
 * @param recipeDigest A SHA-256 of the recipe's content, to store with each result. Spacing, the order of fields and
 *     defaults that are spelt out do not change it.
 * @param quantities What the recipe's limits and grades use, in the order of first use.
 * @param passed The number of cells with the verdict PASS.
 * @param failed The number with FAIL.
 * @param retest The number with RETEST.
 * @param grades The number of cells in each grade, in the recipe's order.
 * @param results One for each cell, in the order of the request.
 * @param warnings What was guessed or assumed in reading files. Each result has warnings of its own.
 */
public record Grading(
        String recipeId,
        String recipeDigest,
        List<Measure> quantities,
        int passed,
        int failed,
        int retest,
        List<GradeCount> grades,
        List<GradedCell> results,
        List<Warning> warnings) {

    /**
     * How many cells a grade took.
     *
     * @param name The grade's name.
     * @param cells The number of cells.
     */
    public record GradeCount(String name, int cells) {}

    public static Grading of(Recipe recipe, List<TestedCell> cells) {
        return ofEntries(
                recipe,
                IntStream.range(0, cells.size())
                        .mapToObj(k -> new Lot.Entry<>(
                                requireNonNullElse(cells.get(k).id(), String.valueOf(k)), cells.get(k), null))
                        .toList());
    }

    /** Of curves from files. Those whose ids differ only by the word "dark", "rear", "light" or "front" are one cell. */
    public static Grading of(Recipe recipe, Lot curves) {
        return of(recipe, SweepsByName.cells(curves), curves.warnings());
    }

    /** Of cells of which some could not be read. Those are to be retested. */
    @Internal
    public static Grading ofEntries(Recipe recipe, List<Lot.Entry<TestedCell>> cells) {
        return of(recipe, cells, List.of());
    }

    private static Grading of(Recipe recipe, List<Lot.Entry<TestedCell>> cells, List<Warning> warnings) {
        Rules rules = new Rules(recipe);
        List<GradedCell> results = Parallel.map(cells, cell -> Examination.of(cell, recipe, rules));
        return new Grading(
                recipe.id(),
                recipe.digest(),
                rules.firstUses().stream().map(Measure::of).toList(),
                count(results, cell -> cell.verdict() == Verdict.PASS),
                count(results, cell -> cell.verdict() == Verdict.FAIL),
                count(results, cell -> cell.verdict() == Verdict.RETEST),
                recipe.grades().stream()
                        .map(Grade::name)
                        .map(name -> new GradeCount(name, count(results, cell -> name.equals(cell.grade()))))
                        .toList(),
                results,
                warnings);
    }

    private static int count(List<GradedCell> results, Predicate<GradedCell> test) {
        return (int) results.stream().filter(test).count();
    }
}
