package photocurve.domain.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;

/** The values that some limits allow: a range of each measure that they name, and anything of the others. */
record Region(Map<Measure, Range> ranges) {
    static final Region EVERYTHING = new Region(Map.of());

    private record Range(double min, double max) {
        Range within(double low, double high) {
            double from = Math.max(min, low);
            double to = Math.min(max, high);
            return new Range(from, to);
        }
    }

    /** The part that meets one more edge. */
    Region within(Edge edge) {
        Range range = range(Measure.of(edge));
        return with(
                Measure.of(edge),
                edge.isMin() ? range.within(edge.limit(), range.max) : range.within(range.min, edge.limit()));
    }

    /** Whether it has no room. A single value is none, since no measurement hits it. */
    boolean isEmpty() {
        return ranges.values().stream().anyMatch(range -> range.min >= range.max);
    }

    /** What is left outside another region, as regions that do not overlap. */
    List<Region> without(Region other) {
        List<Region> left = new ArrayList<>();
        Region inside = this;
        for (Map.Entry<Measure, Range> entry : other.ranges.entrySet()) {
            Range own = range(entry.getKey());
            Range cut = entry.getValue();
            if (cut.min >= own.max || cut.max <= own.min) {
                return List.of(this);
            }
            if (own.min < cut.min) {
                left.add(inside.with(entry.getKey(), new Range(own.min, cut.min)));
            }
            if (cut.max < own.max) {
                left.add(inside.with(entry.getKey(), new Range(cut.max, own.max)));
            }
            inside = inside.with(entry.getKey(), own.within(cut.min, cut.max));
        }
        return left;
    }

    private Range range(Measure measure) {
        double lowest = measure.quantity() == CellQuantity.CURRENT_AT_VOLTAGE ? Double.NEGATIVE_INFINITY : 0;
        return ranges.getOrDefault(measure, new Range(lowest, Double.POSITIVE_INFINITY));
    }

    private Region with(Measure measure, Range range) {
        Map<Measure, Range> changed = new LinkedHashMap<>(ranges);
        changed.put(measure, range);
        return new Region(changed);
    }
}
