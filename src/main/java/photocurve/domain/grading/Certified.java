package photocurve.domain.grading;

import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * A reference cell's certified values, at the target of the recipe's translation.
 *
 * @param iscA The short-circuit current, in A.
 * @param vocV The open-circuit voltage, in V.
 * @param pmpW The maximum power, in W.
 */
public record Certified(double iscA, double vocV, double pmpW) {

    public Certified {
        Require.positive("iscA", iscA);
        Require.positive("vocV", vocV);
        Require.positive("pmpW", pmpW);
        if (pmpW >= iscA * vocV) {
            throw Refusal.invalid("pmpW", "must be less than iscA times vocV, %s W. Check the units", iscA * vocV);
        }
    }
}
