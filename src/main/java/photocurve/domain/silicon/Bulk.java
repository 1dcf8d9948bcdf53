package photocurve.domain.silicon;

import photocurve.domain.Constants;
import photocurve.domain.Internal;

/**
 * The carriers in a wafer: how many a junction voltage holds there, and how fast they recombine. They are taken as
 * uniform in depth, as they are where the diffusion length far exceeds the thickness. Densities are in 1/cm³.
 *
 * @param dopingCm3 The density of dopant atoms.
 * @param intrinsicCm6 The square of the intrinsic density, ni².
 * @param lowInjectionCm3PerS The part of the intrinsic recombination coefficient that does not grow with injection.
 */
@Internal
public record Bulk(double dopingCm3, double intrinsicCm6, double lowInjectionCm3PerS) {
    /** The temperatures, in °C, over which these laws are used. */
    public static final double COLDEST_C = -150;

    public static final double HOTTEST_C = 250;

    /** Auger recombination grows with this power of the excess density (Richter et al. 2012, Eq. 18). */
    public static final double AUGER_POWER = 0.92;

    private static final double AUGER_CM3_PER_S = 3e-29;

    /** The radiative coefficient, less the 60 % of its photons that a textured wafer absorbs again. */
    private static final double RADIATIVE_CM3_PER_S = 0.4 * 4.73e-15;

    public static boolean holdsAt(double temperatureC) {
        return temperatureC >= COLDEST_C && temperatureC <= HOTTEST_C;
    }

    public static Bulk of(Wafer wafer, double temperatureC) {
        return of(wafer.type(), wafer.dopingCm3(), temperatureC);
    }

    public static Bulk of(Wafer.WaferType type, double dopingCm3, double temperatureC) {
        double kelvin = Constants.kelvin(temperatureC);
        // Misiakos and Tsamakis 1993.
        double intrinsicCm3 = 5.29e19 * Math.pow(kelvin / 300, 2.54) * Math.exp(-6726 / kelvin);
        // Richter's factors for the Coulomb attraction between carriers.
        double augerCm6PerS = type == Wafer.WaferType.N
                ? 2.5e-31 * (1 + 13 * (1 - Math.tanh(Math.pow(dopingCm3 / 3.3e17, 0.66))))
                : 8.5e-32 * (1 + 7.5 * (1 - Math.tanh(Math.pow(dopingCm3 / 7e17, 0.63))));
        return new Bulk(dopingCm3, intrinsicCm3 * intrinsicCm3, augerCm6PerS * dopingCm3 + RADIATIVE_CM3_PER_S);
    }

    /** q·A·W: the charge that a wafer stores for each carrier in a cm³, in C·cm³. */
    public static double chargeCCm3(double areaCm2, double thicknessUm) {
        return Constants.ELEMENTARY_CHARGE_C * areaCm2 * thicknessUm * 1e-4;
    }

    /** Δn, from the excess product np − ni² = ni²·(exp(u/Vt) − 1). */
    public double excessCm3(double productCm6) {
        double darkCm6 = dopingCm3 * dopingCm3 + 4 * intrinsicCm6;
        return 2 * productCm6 / (Math.sqrt(darkCm6) + Math.sqrt(darkCm6 + 4 * productCm6));
    }

    /** n + p, which is the derivative of the excess product by Δn. */
    public double carriersCm3(double productCm6) {
        return Math.sqrt(dopingCm3 * dopingCm3 + 4 * (intrinsicCm6 + productCm6));
    }

    /** The part of the coefficient that grows with injection. The rate is the excess product times both parts. */
    public static double augerCm3PerS(double excessCm3) {
        return excessCm3 > 0 ? AUGER_CM3_PER_S * Math.pow(excessCm3, AUGER_POWER) : 0;
    }
}
