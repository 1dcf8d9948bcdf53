package photocurve.domain.flash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import photocurve.domain.numerics.Smoothed;
import photocurve.domain.numerics.Vectors;

/** The legs of a sweep end to end, with how fast voltage and current move at each reading. */
final class Motion {
    /** No meter is taken to be surer than this share of Isc. */
    private static final double LEAST_NOISE = 2e-5;

    final List<Leg> legs;

    /** Where each leg starts, and last where they all end. */
    final int[] starts;

    final double[] i;
    final double[] light;

    /** 1 on a forward leg, and −1 on a reverse one. */
    final double[] directions;

    /** The time from the middle of the sweep, as a share of the whole. */
    final double[] progress;

    /** Smoothed, since noise on the voltage would otherwise outweigh all else near Voc. */
    final double[] v;

    final double[] vErrors;
    final double[] vRates;
    final double[] vRateErrors;
    final double[] iRates;
    final double[] iRateErrors;
    final double[] iBends;

    /** With the monitor's, which the balance cannot tell from it. */
    final double currentNoise;

    Motion(List<Leg> measured, double lightError) {
        legs = measured.stream().map(Leg::forFit).toList();
        starts = new int[legs.size() + 1];
        List<Smoothed> voltages = new ArrayList<>();
        List<Smoothed> currents = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            starts[leg + 1] = starts[leg] + legs.get(leg).size();
            voltages.add(Smoothed.of(legs.get(leg).timeS(), legs.get(leg).v()));
            currents.add(Smoothed.of(legs.get(leg).timeS(), legs.get(leg).i()));
        }
        i = joined(legs, Leg::i);
        light = joined(legs, Leg::light);
        directions = joined(legs, leg -> Vectors.of(leg.size(), k -> leg.isForward() ? 1 : -1));
        double[] timeS = joined(legs, Leg::timeS);
        double durationS = timeS[size() - 1] - timeS[0];
        progress = Vectors.map(timeS, t -> (t - timeS[0]) / durationS - 0.5);
        v = joined(voltages, Smoothed::values);
        vErrors = joined(voltages, Smoothed::valueErrors);
        vRates = joined(voltages, Smoothed::slopes);
        vRateErrors = joined(voltages, Smoothed::slopeErrors);
        iRates = joined(currents, Smoothed::slopes);
        iRateErrors = joined(currents, Smoothed::slopeErrors);
        iBends = new double[size()];
        for (int leg = 0; leg < legs.size(); leg++) {
            for (int k = starts[leg]; k < starts[leg + 1]; k++) {
                int before = Math.max(starts[leg], k - 1);
                int after = Math.min(starts[leg + 1] - 1, k + 1);
                iBends[k] = (iRates[after] - iRates[before]) / (timeS[after] - timeS[before]);
            }
        }
        currentNoise = Math.max(
                LEAST_NOISE,
                Math.hypot(lightError, Math.max(roundingNoise(i), Vectors.rms(Vectors.of(currents, Smoothed::noise)))));
    }

    /** A meter that repeats its reading is quieter than its last digit, and shows no scatter to judge its error by. */
    private static double roundingNoise(double[] readings) {
        int repeats = 0;
        double digit = Double.POSITIVE_INFINITY;
        for (int k = 1; k < readings.length; k++) {
            double step = Math.abs(readings[k] - readings[k - 1]);
            repeats += step == 0 ? 1 : 0;
            digit = step > 0 ? Math.min(digit, step) : digit;
        }
        return repeats > readings.length / 10 ? digit / 2 : 0;
    }

    int size() {
        return starts[legs.size()];
    }

    private <T> double[] joined(List<T> parts, Function<T, double[]> values) {
        double[] all = new double[size()];
        for (int leg = 0; leg < parts.size(); leg++) {
            System.arraycopy(values.apply(parts.get(leg)), 0, all, starts[leg], starts[leg + 1] - starts[leg]);
        }
        return all;
    }
}
