package photocurve.domain.fitting;

import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Squares;
import photocurve.domain.numerics.Vectors;

/**
 * How far a circuit lies from a measured curve, by Appelbaum's three criteria.
 *
 * @param rmseA The r.m.s. error of the current, in A.
 * @param chiSquare The r.m.s. error over the photocurrent (ε, Eq. 4), as a fraction.
 * @param sigma The r.m.s. relative error (σ, Eq. 3), as a fraction, without currents under 0.1 % of the largest.
 * @param area The area between the curves over the area under the measured one (ΔA/A, Eq. 5), as a fraction.
 */
public record FitErrors(double rmseA, double chiSquare, double sigma, double area) {

    public static FitErrors of(Sweep sweep, Circuit circuit) {
        return of(sweep, residualsA(sweep, circuit), circuit.iphA());
    }

    static FitErrors of(Sweep sweep, double[] residualsA, double iphA) {
        double[] v = sweep.voltagesV();
        double[] i = sweep.currentsA();
        double rmseA = Vectors.rms(residualsA);
        return new FitErrors(
                rmseA,
                rmseA / iphA,
                Math.sqrt(Squares.relative(i).value(residualsA)),
                Vectors.absoluteArea(v, residualsA) / Vectors.absoluteArea(v, i));
    }

    static double[] residualsA(Sweep sweep, Circuit circuit) {
        double[] fitted = circuit.currentsA(sweep.voltagesV());
        return Vectors.of(fitted.length, k -> fitted[k] - sweep.currentA(k));
    }

    public double by(Objective objective) {
        return switch (objective) {
            case CHI_SQUARE -> chiSquare;
            case SIGMA -> sigma;
            case AREA -> area;
        };
    }
}
