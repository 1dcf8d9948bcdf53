package photocurve.domain.curve;

import java.util.List;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;

/** Finds where a source or a load, and not the device, set the current. */
final class Plateau {
    /** A current limit holds to this share of its value, or with a noisy meter to the second. */
    private static final double REGULATION = 2e-3;

    private static final double NOISY_REGULATION = 0.02;

    private Plateau() {}

    /** Drops the run at the forward end over which the source held its current limit, or a load 0 A, and warns of it. */
    static Points dropFrom(Points points, List<Warning> warnings) {
        double[] v = points.v();
        double[] i = points.i();
        int last = points.size() - 1;
        double iscA = Math.abs(points.currentAt(0));
        boolean nearZero = Math.abs(i[last]) < 0.05 * iscA;
        double sizeA = nearZero ? iscA : -i[last];
        if (sizeA < 0 || Math.abs(i[last - 1] - i[last]) > NOISY_REGULATION * sizeA) {
            return points;
        }
        double meterA = Outline.noiseA(points, 0, last / 2);
        double levelA = Math.max(REGULATION * sizeA, Math.min(NOISY_REGULATION * sizeA, Quality.SIGNIFICANT * meterA));
        int first = last;
        while (first > 0 && Math.abs(i[first - 1] - i[last]) <= levelA) {
            first--;
        }
        if (first < 4 || first == last) {
            return points;
        }
        // Readings piled on one voltage are level too, but there the approach is too slow to have moved the current.
        int before = Math.max(0, first - Math.max(2, last - first));
        double expectedA = (i[before] - i[first]) * (v[last] - v[first]) / (v[first] - v[before]);
        double noiseA = Outline.noiseA(points, Math.max(0, first - 2 * Quality.NEARBY), first);
        if (!(expectedA > Math.max(10 * levelA, Quality.SIGNIFICANT * noiseA))) {
            return points;
        }
        if (nearZero && !isClipped(points, first, levelA, iscA)) {
            return points;
        }
        int end = first;
        warnings.add(Warning.note(
                Code.COMPLIANCE_PLATEAU,
                "The source held its current limit of %s A from %s V on. Those %s points are left out.",
                nearZero ? 0.0 : -i[last],
                v[end],
                points.size() - end));
        return points.where(k -> k < end);
    }

    /** A clipped sweep meets 0 A at a corner and steps on as before; an S flattens first, and a pile on Voc stays put. */
    private static boolean isClipped(Points points, int first, double levelA, double iscA) {
        double[] v = points.v();
        double[] i = points.i();
        int last = points.size() - 1;
        int top = first - 3;
        while (top > 0 && i[top] < Quality.FOOT * iscA) {
            top--;
        }
        double stepV = (v[first - 1] - v[top]) / (first - 1 - top);
        double middleV = (v[top] + v[first - 1]) / 2;
        boolean corner = points.currentAt(middleV) > (i[top] + i[first - 1]) / 2 - levelA;
        return first > 4 && corner && v[last] - v[first] > 0.5 * stepV * (last - first);
    }
}
