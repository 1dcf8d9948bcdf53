package photocurve.files.layout;

import java.util.List;
import java.util.function.Predicate;
import photocurve.domain.Internal;
import photocurve.files.grid.Row;

/**
 * The headings of a table.
 *
 * @param headings One for each column, from the left; none if the table has no headings.
 * @param groups A title over each column, such as a cell's name over its voltage and current; may be fewer.
 */
@Internal
public record Header(List<Heading> headings, List<String> groups) {

    boolean namesBoth() {
        return has(Quantity.VOLTAGE::equals) && has(Quantity::isCurrent);
    }

    /** Whether it heads results, with a row for each sweep that has been worked out. */
    public boolean isOfResults() {
        return !has(Quantity.VOLTAGE::equals)
                && headings.stream().map(Heading::words).anyMatch(Vocabulary::startsWithIsc);
    }

    public boolean has(Predicate<Quantity> test) {
        return headings.stream().anyMatch(heading -> test.test(heading.quantity()));
    }

    /** Whether a column has no heading that says what it holds. */
    boolean isOpen(int column) {
        return column >= headings.size() || headings.get(column).quantity().isOpen();
    }

    public String group(int column) {
        return Row.at(groups, column);
    }

    /** The title over a column, or else over its partner as a merged cell spans both, in a line of several titles. */
    public String title(int column, int partner) {
        return groups.size() < 3 ? "" : group(group(column).isEmpty() ? partner : column);
    }
}
