package photocurve.domain.translation;

import photocurve.domain.Refusal;

/**
 * How to move a curve. SANDSTROM shifts it, and takes alphaAPerK, betaVPerK, rsOhm and kappaOhmPerK. IEC_60891_2 scales
 * its current, and takes alphaPerK, betaPerK, rsOhm, kappaOhmPerK, b1 and b2. IEC_60891_4 takes only alphaAPerK. CIRCUIT
 * moves a fitted circuit, and takes no coefficients. IEC_60891_3 interpolates between two to four curves of the device,
 * takes no coefficients, and is for translate alone.
 */
public enum TranslationMethod {
    SANDSTROM,
    IEC_60891_2,
    IEC_60891_4,
    CIRCUIT,
    IEC_60891_3;

    /** Refuses the method that cannot move a curve by itself. */
    void requireOneCurve() {
        if (this == IEC_60891_3) {
            throw Refusal.invalid(
                    "method", "cannot be IEC_60891_3 here: that needs otherCurves, which only translate takes");
        }
    }
}
