package photocurve.domain.extraction;

import java.util.List;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;

/**
 * The constants of Picciano's equation V = A + B·ln(IL − I) − R·I, with currents in amperes : one diode, no shunt.
 *
 * @param aV A, in V.
 * @param bV B, which is n·kT/q over all cells in series, in V.
 * @param ilA The light-generated current IL, in A.
 * @param rOhm The series resistance R, in Ω.
 */
public record Picciano(double aV, double bV, double ilA, double rOhm) {
    /** Past this Voc/B, the saturation current is too small for a double. */
    private static final double STEEPEST = 600;

    /** From Eqs. 3 to 5 with IL = Isc. Where Eq. 4 gives R below 0, R is 0 and B comes from Eq. 7. */
    public static Picciano of(ThreePoints points) {
        return new PiccianoReadings(points.iscA(), points.vocV(), List.of(points.maximum()), 0).solve();
    }

    /** Eq. 5. */
    static Picciano through(double vocV, double bV, double ilA, double rOhm) {
        return new Picciano(vocV - bV * Math.log(ilA), bV, ilA, rOhm);
    }

    /** Eq. 1, for a current below IL. */
    public double voltageV(double currentA) {
        return aV + bV * Math.log(ilA - currentA) - rOhm * currentA;
    }

    /** The circuit with this B, IL, R and Voc. Its I0 is exp(−A/B), but for the −1 that Eq. 1 drops. */
    public Circuit circuit(double temperatureC, int cellsInSeries) {
        double span = voltageV(0) / bV;
        double n = bV / Constants.thermalVoltageV(temperatureC, cellsInSeries);
        if (!(span > 1e-3
                && span < STEEPEST
                && n > 1e-9
                && Math.max(n, Math.max(rOhm, ilA / span)) < Require.LARGEST)) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION, "No diode has a knee like this one. Check the points and their units.");
        }
        return new Circuit(ilA, ilA / Math.expm1(span), n, null, null, rOhm, null, temperatureC, cellsInSeries);
    }
}
