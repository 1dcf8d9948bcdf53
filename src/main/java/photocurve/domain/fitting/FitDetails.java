package photocurve.domain.fitting;

import java.util.List;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/**
 * A fit, point by point.
 *
 * @param curve The fitted currents at the voltages used, in ascending order.
 * @param residualsA The fitted current less the measured one at each of those voltages, in A.
 * @param correlations One for each pair of fitted parameters.
 */
public record FitDetails(Curve curve, double[] residualsA, List<Correlation> correlations) {

    static FitDetails of(Sweep sweep, Estimate estimate) {
        double[] residuals = estimate.residualsA();
        double[] fitted = Vectors.of(sweep.size(), k -> sweep.currentA(k) + residuals[k]);
        return new FitDetails(sweep.curve().withPoints(sweep.voltagesV(), fitted), residuals, estimate.correlations());
    }
}
