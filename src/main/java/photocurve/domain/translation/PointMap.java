package photocurve.domain.translation;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;

/**
 * The form that the three point-by-point methods share: I2 = gain·I1 + shiftA, and V2 = stretch·V1 + shiftV − dropOhm·I2.
 */
record PointMap(double gain, double shiftA, double stretch, double shiftV, double dropOhm) implements Move {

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

    @Override
    public Moved sweep(Measurement from, Conditions to) {
        return Moved.of(points(from.sweep().usedCurve(), from, to), from).after(MethodLimits.ofShunt(from, to, this));
    }

    @Override
    public Curve points(Curve points, Measurement from, Conditions to) {
        double[] v1 = points.voltageV();
        double[] i2 = Vectors.map(points.currentA(), i1 -> gain * i1 + shiftA);
        return from.curveAt(to, Vectors.of(v1.length, k -> stretch * v1[k] + offsetV(i2[k])), i2);
    }
}
