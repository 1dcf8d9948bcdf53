package photocurve.domain.curve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import photocurve.domain.numerics.Vectors;

/** Readings by ascending voltage, and by descending current where a voltage repeats. */
record Points(double[] v, double[] i) {

    /** Within this share of the sweep of 0 V, a lit device cannot read exactly 0 A. */
    private static final double BLANK = 0.05;

    static Points sorted(double[] v, double[] i) {
        int size = v.length;
        boolean ascending = true;
        boolean descending = true;
        for (int k = 1; k < size; k++) {
            ascending &= v[k] > v[k - 1];
            descending &= v[k] < v[k - 1];
        }
        if (ascending) {
            return new Points(v, i);
        }
        if (descending) {
            return new Points(Vectors.of(size, k -> v[size - 1 - k]), Vectors.of(size, k -> i[size - 1 - k]));
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted((a, b) -> v[a] == v[b] ? Double.compare(i[b], i[a]) : Double.compare(v[a], v[b]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Points(Vectors.of(size, k -> v[order[k]]), Vectors.of(size, k -> i[order[k]]));
    }

    static Points merged(List<Points> parts) {
        int size = parts.stream().mapToInt(Points::size).sum();
        double[] v = new double[size];
        double[] i = new double[size];
        int from = 0;
        for (Points part : parts) {
            System.arraycopy(part.v, 0, v, from, part.size());
            System.arraycopy(part.i, 0, i, from, part.size());
            from += part.size();
        }
        return sorted(v, i);
    }

    int size() {
        return v.length;
    }

    Points where(IntPredicate keep) {
        int kept = 0;
        while (kept < size() && keep.test(kept)) {
            kept++;
        }
        if (kept == size()) {
            return this;
        }
        double[] keptV = v.clone();
        double[] keptI = i.clone();
        for (int k = kept + 1; k < size(); k++) {
            if (keep.test(k)) {
                keptV[kept] = v[k];
                keptI[kept++] = i[k];
            }
        }
        return new Points(Arrays.copyOf(keptV, kept), Arrays.copyOf(keptI, kept));
    }

    /** A tracer logs 0 A for a reading that it missed, and fills the rest of its buffer with 0 V and 0 A. */
    Points withoutBlanks() {
        double nearV = BLANK * Math.max(-v[0], v[size() - 1]);
        Points read = where(k -> i[k] != 0 || Math.abs(v[k]) > nearV);
        if (read.size() == size() || read.size() < 5) {
            return this;
        }
        // A dark current below the meter's resolution reads 0 A further out too.
        boolean unresolved =
                IntStream.range(0, read.size()).anyMatch(k -> read.i[k] == 0 && Math.abs(read.v[k]) < 3 * nearV);
        return unresolved ? this : read;
    }

    int distinctVoltages() {
        int count = 0;
        for (int k = 0; k < size(); k++) {
            count += k == 0 || v[k] > v[k - 1] ? 1 : 0;
        }
        return count;
    }

    double currentAt(double voltage) {
        return Vectors.interpolate(v, i, voltage);
    }

    /** The current at a point, or a neighbour's where it is out of line with both: a median of three. */
    double steadyCurrent(int k) {
        if (k == 0 || k == size() - 1) {
            return i[k];
        }
        double low = Math.min(i[k - 1], i[k + 1]);
        double high = Math.max(i[k - 1], i[k + 1]);
        return Math.max(low, Math.min(high, i[k]));
    }

    /** The steady currents between the two ends, which no single stray reading can move. Few points stay as they are. */
    Points steady() {
        return size() < 5
                ? this
                : new Points(Arrays.copyOfRange(v, 1, size() - 1), Vectors.of(size() - 2, k -> steadyCurrent(k + 1)));
    }

    /** The point that delivers the most power, spikes apart. An end has no second neighbour to vouch for it. */
    int peak() {
        int peak = Math.min(1, size() - 1);
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 1; k < size() - 1; k++) {
            double power = v[k] > 0 ? v[k] * steadyCurrent(k) : Double.NEGATIVE_INFINITY;
            if (power > most) {
                most = power;
                peak = k;
            }
        }
        return peak;
    }

    /** Where the current first reaches zero after the peak, or the last voltage if it never does. */
    double zeroCrossingV() {
        for (int k = peak() + 1; k < size(); k++) {
            double before = steadyCurrent(k - 1);
            double after = steadyCurrent(k);
            if (after <= 0 && before > 0) {
                return v[k - 1] + (v[k] - v[k - 1]) * before / (before - after);
            }
        }
        return v[size() - 1];
    }
}
