package photocurve.files.meaning;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Signs;
import photocurve.domain.numerics.Vectors;

/** Which way round a curve's leads and currents are. A file's clear curves settle it for those that show no diode. */
record Polarity(Signs signs, boolean clear, boolean lit) {
    /** A diode's current leaves the straight line between its ends by more than this share of its range. */
    private static final double BENT = 0.15;

    /** A short with an offset seems to deliver power up to a voltage below this. */
    private static final double OFFSET_V = 0.1;

    static Polarity of(Curve curve, boolean lit, boolean partial) {
        Signs signs = lit ? Signs.ofLight(curve) : Signs.ofDark(curve);
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        int low = ColumnShapes.nearest(v, StatUtils.min(v));
        int high = ColumnShapes.nearest(v, StatUtils.max(v));
        double fall = i[high] - i[low];
        double bend = Vectors.largestMagnitude(
                Vectors.of(v.length, k -> i[k] - i[low] - fall * (v[k] - v[low]) / (v[high] - v[low])));
        double range = ColumnShapes.span(i);
        boolean straight = bend < BENT * range;
        if (straight
                && lit
                && signs.voltage() < 0
                && v[low] + v[high] > 0
                && ColumnShapes.openCircuit(curve) < OFFSET_V) {
            signs = new Signs(1, -signs.current());
        }
        return new Polarity(signs, !partial && !straight && Math.abs(fall) > 0.8 * range, lit);
    }

    /** The signs of each curve of a file. */
    static List<Signs> settled(List<Polarity> all) {
        List<Signs> shown = all.stream()
                .filter(Polarity::clear)
                .map(Polarity::signs)
                .distinct()
                .toList();
        boolean agreed = shown.stream().map(Signs::voltage).distinct().count() == 1;
        return all.stream()
                .map(Polarity::signs)
                .map(own -> !agreed || own.voltage() == shown.get(0).voltage()
                        ? own
                        : shown.size() == 1 ? shown.get(0) : new Signs(-own.voltage(), -own.current()))
                .toList();
    }
}
