package photocurve.domain.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;

/** Gathers the sweeps of each cell from curves that only their ids tie together, such as c7.csv and c7_dark.csv. */
final class SweepsByName {
    private static final Pattern ROLE =
            Pattern.compile("(?<!\\p{L})(dark|rear|light|front)(?!\\p{L})", Pattern.CASE_INSENSITIVE);
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private SweepsByName() {}

    /** In the order of their first curves. A cell is named as its light sweep is. */
    static List<Lot.Entry<TestedCell>> cells(Lot curves) {
        Map<String, List<Lot.Entry<Curve>>> byCell = new LinkedHashMap<>();
        for (Lot.Entry<Curve> entry : curves.entries()) {
            String name = SEPARATORS
                    .matcher(ROLE.matcher(entry.id()).replaceAll(" "))
                    .replaceAll(" ")
                    .strip();
            byCell.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
        }
        return byCell.values().stream().flatMap(SweepsByName::cellsOf).toList();
    }

    private static Stream<Lot.Entry<TestedCell>> cellsOf(List<Lot.Entry<Curve>> sweeps) {
        Map<String, List<Lot.Entry<Curve>>> byRole = sweeps.stream().collect(Collectors.groupingBy(SweepsByName::role));
        if (sweeps.size() > byRole.size()) {
            // Which belongs to which is a guess, and another cell's dark sweep could pass a hot spot.
            return sweeps.stream().map(List::of).flatMap(SweepsByName::cellsOf);
        }
        Function<String, @Nullable Curve> curve =
                role -> byRole.containsKey(role) ? byRole.get(role).get(0).value() : null;
        Curve light = curve.apply("light");
        Problem problem = sweeps.stream()
                .map(Lot.Entry::problem)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(
                        light != null
                                ? null
                                : Problem.of(
                                        Problem.Code.TOO_FEW_CURVES,
                                        "No one light sweep has this name, less its \"dark\" or \"rear\"."));
        return Stream.of(new Lot.Entry<>(
                byRole.getOrDefault("light", sweeps).get(0).id(),
                light == null || problem != null
                        ? null
                        : new TestedCell(null, light, curve.apply("dark"), curve.apply("rear")),
                problem,
                sweeps.stream()
                        .flatMap(sweep -> sweep.warnings().stream())
                        .distinct()
                        .toList()));
    }

    /** The last such word counts, since a folder's name comes first. */
    private static String role(Lot.Entry<Curve> entry) {
        String word = ROLE.matcher(entry.id())
                .results()
                .map(found -> found.group().toLowerCase(Locale.ROOT))
                .reduce("light", (earlier, later) -> later);
        return word.equals("front") ? "light" : word;
    }
}
