package photocurve.domain.translation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * How a whole device, cell or module, answers light and temperature. Each method takes some and ignores the rest.
 *
 * @param alphaAPerK dIsc/dT at the target irradiance, in A/K. For SANDSTROM and IEC_60891_4.
 * @param betaVPerK dVoc/dT at the target irradiance, in V/K, with its sign, which is negative. For SANDSTROM.
 * @param rsOhm The series resistance, in Ω. For SANDSTROM, and at 25 °C for IEC_60891_2. IEC_60891_4 finds it from the
 *     curve if it is left out.
 * @param kappaOhmPerK The curve correction factor, in Ω/K. For SANDSTROM and IEC_60891_2.
 * @param alphaPerK dIsc/dT over Isc at 25 °C, as a fraction per K. For IEC_60891_2.
 * @param betaPerK dVoc/dT over Voc at 1000 W/m² and 25 °C, as a fraction per K, with its sign. For IEC_60891_2.
 * @param b1 The linear term in ln(1000/G) of Voc at 1000 W/m² over Voc at G. For IEC_60891_2.
 * @param b2 The square term of the same. For IEC_60891_2.
 * @param epsilonV The voltage of one cell, in V, that its curve tends to at 0 K. For IEC_60891_4; if left out, the
 *     material's, which for silicon is 1.232.
 * @param alphaTableAPerK In place of alphaAPerK, its values against irradiance, in A/K.
 * @param betaTableVPerK In place of betaVPerK, its values against irradiance, in V/K.
 */
public record Coefficients(
        @Nullable Double alphaAPerK,
        @Nullable Double betaVPerK,
        @Nullable Double rsOhm,
        @Nullable Double kappaOhmPerK,
        @Nullable Double alphaPerK,
        @Nullable Double betaPerK,
        @Nullable Double b1,
        @Nullable Double b2,
        @Nullable Double epsilonV,
        @Nullable CoefficientTable alphaTableAPerK,
        @Nullable CoefficientTable betaTableVPerK) {

    static final Coefficients NONE = new Coefficients(null, null, null, null, null, null, null, null, null, null, null);

    public Coefficients {
        Require.finite("alphaAPerK", alphaAPerK);
        Require.finite("betaVPerK", betaVPerK);
        Require.nonNegative("rsOhm", rsOhm);
        Require.finite("kappaOhmPerK", kappaOhmPerK);
        Require.finite("alphaPerK", alphaPerK);
        Require.finite("betaPerK", betaPerK);
        Require.finite("b1", b1);
        Require.finite("b2", b2);
        Require.nonNegative("epsilonV", epsilonV);
        Require.notBoth("alphaTableAPerK", alphaTableAPerK, "alphaAPerK", alphaAPerK);
        Require.notBoth("betaTableVPerK", betaTableVPerK, "betaVPerK", betaVPerK);
    }

    /** The four that SANDSTROM takes. */
    public static Coefficients sandstrom(double alphaAPerK, double betaVPerK, double rsOhm, double kappaOhmPerK) {
        return new Coefficients(alphaAPerK, betaVPerK, rsOhm, kappaOhmPerK, null, null, null, null, null, null, null);
    }

    /** A copy with one computed constant set. */
    Coefficients with(Coefficient coefficient, double number) {
        if (!(Math.abs(number) <= Require.LARGEST)) {
            throw Refusal.notFinite();
        }
        Double value = number;
        return new Coefficients(
                coefficient == Coefficient.ALPHA ? value : alphaAPerK,
                coefficient == Coefficient.BETA ? value : betaVPerK,
                coefficient == Coefficient.RS ? value : rsOhm,
                coefficient == Coefficient.KAPPA ? value : kappaOhmPerK,
                coefficient == Coefficient.RELATIVE_ALPHA ? value : alphaPerK,
                coefficient == Coefficient.RELATIVE_BETA ? value : betaPerK,
                coefficient == Coefficient.B1 ? value : b1,
                coefficient == Coefficient.B2 ? value : b2,
                coefficient == Coefficient.EPSILON ? value : epsilonV,
                alphaTableAPerK,
                betaTableVPerK);
    }

    /** The constant, or its table's value at the target. */
    @Nullable
    Double find(Coefficient coefficient, Conditions target) {
        CoefficientTable table = table(coefficient);
        if (table != null) {
            return table.at(target.irradianceWm2());
        }
        return switch (coefficient) {
            case ALPHA -> alphaAPerK;
            case BETA -> betaVPerK;
            case RS -> rsOhm;
            case KAPPA -> kappaOhmPerK;
            case RELATIVE_ALPHA -> alphaPerK;
            case RELATIVE_BETA -> betaPerK;
            case B1 -> b1;
            case B2 -> b2;
            case EPSILON -> epsilonV;
        };
    }

    /** One that the method is known to have been given. */
    double get(Coefficient coefficient, Conditions target) {
        return requireNonNull(find(coefficient, target));
    }

    @Nullable
    CoefficientTable table(Coefficient coefficient) {
        return switch (coefficient) {
            case ALPHA -> alphaTableAPerK;
            case BETA -> betaTableVPerK;
            default -> null;
        };
    }
}
