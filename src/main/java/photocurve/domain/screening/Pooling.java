package photocurve.domain.screening;

/**
 * What a cell's fit takes from its lot. INDEPENDENT takes nothing. MEAN_CELL_START starts each fit from the lot's
 * mean cell. SHARED_IDEALITY gives all cells the same ideality factors, which makes the other
 * parameters much truer.
 */
public enum Pooling {
    INDEPENDENT,
    MEAN_CELL_START,
    SHARED_IDEALITY
}
