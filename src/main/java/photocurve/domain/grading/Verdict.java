package photocurve.domain.grading;

/**
 * PASS: the cell is within the recipe's limits. FAIL: it breaks a limit, meets no grade or is broken. RETEST: the
 * measurement is bad, or lacks what the recipe needs, and nothing is said of the cell.
 */
public enum Verdict {
    PASS,
    FAIL,
    RETEST
}
