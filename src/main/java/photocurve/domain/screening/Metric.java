package photocurve.domain.screening;

/**
 * How a cell's deviation from the mean cell is measured, from 0 V to the mean cell's Voc. AREA is the area between the
 * two curves over the area under the mean cell's (ΔA/A). CHI_SQUARE is the r.m.s. difference of their currents over the
 * mean cell's photocurrent.
 */
public enum Metric {
    AREA,
    CHI_SQUARE
}
