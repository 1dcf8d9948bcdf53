package photocurve.domain.grading;

import java.util.List;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.screening.CellLimit;

/**
 * A class that passing cells are sorted into.
 *
 * @param name Its name, which no other grade of the recipe has, of 200 characters at most.
 * @param limits Up to 50 ranges that a cell must lie in. With none, it takes every cell that no earlier grade does.
 */
public record Grade(String name, @Default("[]") List<CellLimit> limits) {

    public Grade {
        Recipe.requireName("name", name);
        Require.count("limits", limits.size(), 0, Recipe.MOST_LIMITS);
        limits = List.copyOf(limits);
    }

    public static Grade of(String name, CellLimit... limits) {
        return new Grade(name, List.of(limits));
    }
}
