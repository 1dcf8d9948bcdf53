package photocurve.domain.translation;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.stream.Stream;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.numerics.Vectors;

/**
 * The form that the three point-by-point methods share: I2 = gain·I1 + shiftA, and V2 = stretch·V1 + shiftV − dropOhm·I2.
 */
record PointMap(double gain, double shiftA, double stretch, double shiftV, double dropOhm) {

    /** Sandstrom's Eqs. 1 to 3, with β signed. */
    static PointMap sandstrom(Measurement from, Conditions to, Coefficients given) {
        double warmingK = from.warmingK(to);
        double shiftA = lightShiftA(from, to) + given.get(Coefficient.ALPHA, to) * warmingK;
        double shiftV = given.get(Coefficient.BETA, to) * warmingK - given.get(Coefficient.RS, to) * shiftA;
        return new PointMap(1, shiftA, 1, shiftV, given.get(Coefficient.KAPPA, to) * warmingK);
    }

    static PointMap procedure2(Measurement from, Conditions to, Coefficients given) {
        double alpha = given.get(Coefficient.RELATIVE_ALPHA, to);
        double beta = given.get(Coefficient.RELATIVE_BETA, to);
        double kappa = given.get(Coefficient.KAPPA, to);
        double b1 = given.get(Coefficient.B1, to);
        double b2 = given.get(Coefficient.B2, to);
        double isc1 = 1 + alpha * (from.temperatureC() - STC_TEMPERATURE_C);
        double isc2 = 1 + alpha * (to.temperatureC() - STC_TEMPERATURE_C);
        double voc1 = relativeVoc(from.conditions(), beta, b1, b2);
        double voc2 = relativeVoc(to, beta, b1, b2);
        if (!(isc1 > 0 && isc2 > 0 && voc1 > 0 && voc2 > 0)) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "These coefficients leave no Isc or no Voc. alphaPerK, betaPerK, b1 and b2 are fractions, not percent.");
        }
        double gain = from.lightRatio(to) * isc2 / isc1;
        double rsOhm = given.get(Coefficient.RS, to) + kappa * (from.temperatureC() - STC_TEMPERATURE_C);
        double shiftV = from.keyPoints().vocV() * (voc2 / voc1 - 1);
        return new PointMap(gain, 0, 1, shiftV, rsOhm * (1 - 1 / gain) + kappa * from.warmingK(to));
    }

    /** Procedure 2's Voc over that at 1000 W/m² and 25 °C. */
    static double relativeVoc(Conditions at, double betaPerK, double b1, double b2) {
        double dimming = dimming(at);
        double f = 1 + b1 * dimming + b2 * dimming * dimming;
        return betaPerK * f * (at.temperatureC() - STC_TEMPERATURE_C) + 1 / f;
    }

    /** ln(1000/G). */
    static double dimming(Conditions at) {
        return Math.log(STC_IRRADIANCE_WM2 / at.irradianceWm2());
    }

    static PointMap procedure4(Measurement from, Conditions to, double alphaAPerK, double rsOhm, double epsilonV) {
        double lightA = lightShiftA(from, to);
        double warming = from.warmingK(to) / Constants.kelvin(from.temperatureC());
        double shiftV = -(1 + warming) * rsOhm * lightA - warming * from.cellsInSeries() * epsilonV;
        return new PointMap(1, lightA + alphaAPerK * from.warmingK(to), 1 + warming, shiftV, 0);
    }

    private static double lightShiftA(Measurement from, Conditions to) {
        return from.keyPoints().iscA() * (from.lightRatio(to) - 1);
    }

    /** What is added to the stretched voltage at a translated current. */
    double offsetV(double currentA) {
        return shiftV - dropOhm * currentA;
    }

    /** The moved points and their key points, with warnings about those key points alone. */
    Translated move(Measurement from, Conditions to) {
        Curve curve = move(from.sweep().curve(), from, to);
        // Once moved, a blank or a reading clipped at 0 A would pass for a sound one.
        Characteristics moved = characteristics(move(from.sweep().usedCurve(), from, to));
        Stream<Warning> warnings = moved.warnings().stream()
                .filter(warning -> switch (warning.code()) {
                    case EXTRAPOLATED, LITTLE_KNEE, SPARSE_SWEEP, MODEL_MISMATCH, IMPLAUSIBLE -> true;
                    default -> false; // Faults of the measurement are judged before it is moved.
                })
                .map(warning -> Warning.of(warning.code(), "After translation: %s", reworded(warning)));
        return new Translated(
                curve,
                moved.keyPoints(),
                Stream.concat(Doubts.ofShunt(from, to, this).stream(), warnings).toList());
    }

    private Curve move(Curve points, Measurement from, Conditions to) {
        double[] v1 = points.voltageV();
        double[] i2 = Vectors.map(points.currentA(), i1 -> gain * i1 + shiftA);
        return from.curveAt(to, Vectors.of(v1.length, k -> stretch * v1[k] + offsetV(i2[k])), i2);
    }

    private static String reworded(Warning warning) {
        return warning.code() == Warning.Code.LITTLE_KNEE
                ? "Little of the knee is left, so Voc and the fill factor are uncertain. Measure nearer the target, or"
                        + " further past open circuit."
                : warning.message();
    }

    private static Characteristics characteristics(Curve moved) {
        try {
            Sweep sweep = Sweep.light(moved);
            // A curve that was pushed out of the first quadrant could pass for one with its leads swapped.
            if (sweep.curve().equals(moved)) {
                return Characteristics.of(sweep);
            }
        } catch (Refusal refusal) {
            throw noKeyPoints();
        }
        throw noKeyPoints();
    }

    private static Refusal noKeyPoints() {
        return new Refusal(
                Problem.Code.NO_SOLUTION,
                "The translated points no longer form a light curve with a knee. Check the units of the coefficients,"
                        + " choose a nearer target, or use CIRCUIT.");
    }
}
