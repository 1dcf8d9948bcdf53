package photocurve.domain.translation;

/**
 * How to move a curve. SANDSTROM shifts it, and takes alphaAPerK, betaVPerK, rsOhm and kappaOhmPerK. IEC_60891_2 scales
 * its current, and takes alphaPerK, betaPerK, rsOhm, kappaOhmPerK, b1 and b2. IEC_60891_4 takes only alphaAPerK. CIRCUIT
 * moves a fitted circuit, and takes no coefficients.
 */
public enum TranslationMethod {
    SANDSTROM,
    IEC_60891_2,
    IEC_60891_4,
    CIRCUIT
}
