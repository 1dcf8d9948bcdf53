package photocurve.domain.grading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.Uncertain;

/**
 * A validated, calibrated dark sweep. It may have only the reverse side, and only a few readings there.
 *
 * @param reverse Magnitudes, without what a source's current limit held down.
 * @param forward Likewise.
 */
record DarkSweep(Side reverse, Side forward) {
    /** A source this near to the voltage asked for, as a share of it, has reached it. */
    private static final double REACHED = 0.01;

    /** A current under this share of Isc may be a meter's offset. */
    private static final double FLOOR = 0.003;

    /** A current at 0 V over this share of Isc is light. */
    private static final double STRAY_LIGHT = 0.01;

    /** No cell's dark current falls to this share of what it was at a smaller voltage. */
    private static final double DROP = 0.85;

    /** What a tester's repeats of a dark current differ by, as a share of it, for want of a second reading. */
    private static final double READING = 0.005;

    /** The readings on one side of 0 V, as magnitudes by ascending voltage. */
    record Side(double[] voltsV, double[] amperesA) {
        static Side of(double[] v, double[] i, int sign, double floorA) {
            int[] order = IntStream.range(0, v.length)
                    .filter(k -> sign * v[k] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> sign * v[k]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[] volts = Vectors.of(order.length, k -> Math.abs(v[order[k]]));
            double[] amperes = Vectors.of(order.length, k -> Math.abs(i[order[k]]));
            int last = order.length - 1;
            int held = last;
            while (held > 0
                    && amperes[last] > 10 * floorA
                    && Math.abs(amperes[held - 1] / amperes[last] - 1) < READING) {
                held--;
            }
            // Even an ohmic current would have grown with the voltage.
            int size = held < last && volts[last] > (1 + 4 * READING) * volts[held] ? held + 1 : order.length;
            return new Side(Arrays.copyOf(volts, size), Arrays.copyOf(amperes, size));
        }

        double lastV() {
            return voltsV.length == 0 ? 0 : voltsV[voltsV.length - 1];
        }

        double lastA() {
            return amperesA.length == 0 ? 0 : amperesA[amperesA.length - 1];
        }

        /** Where a line through the readings up to a voltage meets 0 V. A dark current's passes through 0 A, or below. */
        double atZeroA(double upToV) {
            int last = (int) Arrays.stream(voltsV).filter(v -> v <= upToV).count() - 1;
            if (last < 1 || voltsV[last] < 1.1 * voltsV[0]) {
                return 0;
            }
            return amperesA[0] - voltsV[0] * (amperesA[last] - amperesA[0]) / (voltsV[last] - voltsV[0]);
        }

        void requireRising(double floorA) {
            double highestA = 0;
            for (int k = 0; k < voltsV.length; k++) {
                if (amperesA[k] < DROP * highestA - floorA) {
                    throw new Stop(
                            Reason.Code.LOOSE_CONTACT,
                            "The current falls from %s A to %s A as the bias grows to %s V, as no cell's does. Check the probes.",
                            highestA,
                            amperesA[k],
                            voltsV[k]);
                }
                highestA = Math.max(highestA, amperesA[k]);
            }
        }
    }

    static DarkSweep of(Curve raw, LightSweep light, TesterCalibration calibration) {
        KeyPoints cell = light.prepared().untranslated();
        double[] sent = raw.voltageV();
        double[] read = raw.currentA();
        if (Vectors.largestMagnitude(read) == 0) {
            throw new Stop(Reason.Code.NO_CURRENT, "No current flows. Check the probes.");
        }
        // The leads are those of the light sweep, unless that would put the cell far past what it survives.
        int leads = light.signs().voltage();
        int sign = Arrays.stream(sent).anyMatch(volts -> leads * volts > 2 * cell.vocV()) ? -leads : leads;
        double[] signed = Vectors.map(sent, volts -> sign * volts);
        Curve curve = calibration.applyTo(raw.withPoints(
                signed, Vectors.of(read.length, k -> -Math.copySign(read[k], signed[k]))));
        double floorA = FLOOR * cell.iscA();
        double[] v = curve.voltageV();
        double[] i = curve.currentA();
        DarkSweep dark = new DarkSweep(Side.of(v, i, -1, floorA), Side.of(v, i, 1, floorA));
        // Far into reverse bias a leak may level off, so only a whole photocurrent shows there.
        if (dark.forward.atZeroA(cell.vocV() / 2) > STRAY_LIGHT * cell.iscA()
                || dark.reverse.atZeroA(dark.reverse.lastV()) > cell.iscA() / 2) {
            throw new Stop(Reason.Code.UNREADABLE, "It has a photocurrent, so it was not measured in the dark.");
        }
        if (dark.forward.lastV() > cell.vmpV() && StatUtils.max(dark.forward.amperesA) < floorA) {
            throw new Stop(Reason.Code.NO_CURRENT, "No forward current flows. Check the probes.");
        }
        dark.reverse.requireRising(floorA);
        return dark;
    }

    /** Between two readings, by a power law, which a shunt and a soft breakdown both follow. Never extrapolated. */
    Optional<Uncertain> reverseCurrentA(double voltageV) {
        double[] v = reverse.voltsV;
        double[] i = reverse.amperesA;
        if (v.length == 0 || -voltageV > (1 + REACHED) * reverse.lastV() || -voltageV < (1 - REACHED) * v[0]) {
            return Optional.empty();
        }
        double linearA = Vectors.interpolate(v, i, -voltageV);
        double powerA = Math.exp(Vectors.interpolate(
                Vectors.map(v, Math::log), Vectors.map(i, a -> Math.log(a + Double.MIN_NORMAL)), Math.log(-voltageV)));
        return Optional.of(Uncertain.of(powerA, Math.hypot(READING * powerA, (linearA - powerA) / 2)));
    }

    /** The maximum power without series resistance: the dark curve, less its own drop, shifted by Isc. */
    OptionalDouble pseudoPowerW(KeyPoints light) {
        double iscA = light.iscA();
        forward.requireRising(FLOOR * iscA);
        int[] clear = IntStream.range(0, forward.voltsV.length)
                .filter(k -> forward.amperesA[k] > FLOOR * iscA)
                .toArray();
        double[] v = Vectors.of(clear.length, k -> forward.voltsV[clear[k]]);
        double[] logs = Vectors.of(clear.length, k -> Math.log(forward.amperesA[clear[k]]));
        Arrays.sort(logs);
        double lostA = iscA - light.impA();
        if (clear.length < 4 || logs[0] > Math.log(lostA / 2) || logs[logs.length - 1] < Math.log(lostA)) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator darkV = a -> Vectors.interpolate(logs, v, Math.log(a));
        double rsOhm = Math.max(0, (darkV.applyAsDouble(lostA) - light.vmpV()) / iscA);
        return Arrays.stream(Vectors.evenlySpaced(Math.exp(logs[0]), lostA, 64))
                .map(a -> (iscA - a) * (darkV.applyAsDouble(a) - rsOhm * a))
                .max();
    }
}
