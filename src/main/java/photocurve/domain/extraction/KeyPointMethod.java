package photocurve.domain.extraction;

/**
 * Which points give the maximum power. LOCAL_FIT takes the top 3 % of power. ASTM_E1036 takes 75 to 115 % of the
 * voltage and current at the highest reading, which is about seven times less exact.
 */
public enum KeyPointMethod {
    LOCAL_FIT,
    ASTM_E1036
}
