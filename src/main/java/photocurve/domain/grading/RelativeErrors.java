package photocurve.domain.grading;

import photocurve.domain.Require;

/**
 * Errors of the three certified values, each as a fraction of that value.
 *
 * @param isc Of the short-circuit current.
 * @param voc Of the open-circuit voltage.
 * @param pmp Of the maximum power.
 */
public record RelativeErrors(double isc, double voc, double pmp) {
    static final RelativeErrors NONE = new RelativeErrors(0, 0, 0);

    public RelativeErrors {
        Require.finite("isc", isc);
        Require.finite("voc", voc);
        Require.finite("pmp", pmp);
    }

    double largest() {
        return Math.max(Math.abs(isc), Math.max(Math.abs(voc), Math.abs(pmp)));
    }
}
