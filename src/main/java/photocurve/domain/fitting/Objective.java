package photocurve.domain.fitting;

/**
 * What a fit minimises. CHI_SQUARE is the r.m.s. error of the current, SIGMA its r.m.s. relative error, and AREA the
 * area between the curves (Appelbaum, Eqs. 4, 3 and 5).
 */
public enum Objective {
    CHI_SQUARE,
    SIGMA,
    AREA
}
