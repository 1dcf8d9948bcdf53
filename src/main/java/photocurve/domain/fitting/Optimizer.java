package photocurve.domain.fitting;

/** How a fit descends. LEVENBERG_MARQUARDT is by far the fastest; QUASI_NEWTON and SIMPLEX are Appelbaum's. */
public enum Optimizer {
    LEVENBERG_MARQUARDT,
    QUASI_NEWTON,
    SIMPLEX
}
