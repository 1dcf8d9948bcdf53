package photocurve.files.grid;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.Internal;

/** A whole sweep written into one cell, such as "[0.0, 0.1, …]", "0;0.1;…" or "[(0, 9.6), (0.1, 9.5), …]". */
@Internal
public final class NumberLists {
    private static final int SHORTEST = 5;
    private static final Pattern START = Pattern.compile("[-+.\\d\\[({]|array\\(");
    private static final Pattern WRAPPING = Pattern.compile("np\\.float\\d*|array|dtype=\\w+|[\\[\\](){}'\"]");
    private static final Pattern BETWEEN_GROUPS = Pattern.compile("[)\\]}][,;]?\\s*+[(\\[{]|#|;");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("[,;|#*\\s]++");

    /** Where these stand between the numbers and no point is seen, a comma is a decimal mark. */
    private static final Pattern STRONG_BREAK = Pattern.compile("\\s*+[;|]\\s*+");

    private NumberLists() {}

    /** The list in a cell, or two if it lists pairs; none if it holds anything else. NumPy's "..." stays as an item. */
    public static List<List<String>> in(String cell) {
        if (cell.length() < 2 * SHORTEST
                || cell.indexOf(':') >= 0
                || !START.matcher(cell).lookingAt()) {
            return List.of();
        }
        String bare = WRAPPING.matcher(cell).replaceAll(" ").strip();
        boolean decimalCommas = bare.indexOf('.') < 0 && (bare.indexOf(';') > 0 || bare.indexOf('|') > 0);
        List<String> items = (decimalCommas ? STRONG_BREAK : BETWEEN_ITEMS)
                .splitAsStream(bare)
                .limit(Separator.MOST_CELLS + 1)
                .toList();
        if (items.size() < SHORTEST
                || items.size() > Separator.MOST_CELLS
                || items.stream()
                        .anyMatch(item ->
                                Double.isNaN(Numbers.parse(item)) && !Numbers.isMissing(item) && !item.equals("..."))) {
            return List.of();
        }
        long groups = BETWEEN_GROUPS.splitAsStream(cell).count();
        return groups == 2 ? halves(items) : 2 * groups == items.size() ? alternating(items) : List.of(items);
    }

    public static List<List<String>> halves(List<String> items) {
        return List.of(items.subList(0, items.size() / 2), items.subList(items.size() / 2, items.size()));
    }

    public static List<List<String>> alternating(List<String> items) {
        return Stream.of(0, 1)
                .map(first -> IntStream.range(0, items.size() / 2)
                        .mapToObj(k -> items.get(2 * k + first))
                        .toList())
                .toList();
    }
}
