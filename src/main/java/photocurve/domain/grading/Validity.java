package photocurve.domain.grading;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;

/**
 * What makes a measurement valid. Outside it, a cell is to be retested. An end that is left out lies 10 % or 10 K from
 * the translation's target; without a translation, 10 % from 1000 W/m² or 5 K from 25 °C. A curve must state a
 * condition for which an end is given here.
 *
 * @param minIrradianceWm2 The weakest lamp, in W/m². It holds for irradianceWm2 and for the quartiles of the monitor.
 * @param maxIrradianceWm2 The strongest lamp, in W/m².
 * @param minTemperatureC The coldest cell, in °C.
 * @param maxTemperatureC The warmest cell, in °C.
 * @param maxPmpUncertainty The largest standard uncertainty of Pmp, as a fraction of it, up to 0.1.
 */
public record Validity(
        @Nullable Double minIrradianceWm2,
        @Nullable Double maxIrradianceWm2,
        @Nullable Double minTemperatureC,
        @Nullable Double maxTemperatureC,
        @Default("0.01") double maxPmpUncertainty) {

    public static final Validity DEFAULT = new Validity(null, null, null, null, 0.01);

    public Validity {
        Require.positive("minIrradianceWm2", minIrradianceWm2);
        Require.positive("maxIrradianceWm2", maxIrradianceWm2);
        Require.between("minTemperatureC", minTemperatureC, -273, 250);
        Require.between("maxTemperatureC", maxTemperatureC, -273, 250);
        Require.between("maxPmpUncertainty", maxPmpUncertainty, 1e-6, 0.1);
    }

    public Validity withIrradianceWm2(double min, double max) {
        return new Validity(min, max, minTemperatureC, maxTemperatureC, maxPmpUncertainty);
    }

    public Validity withTemperatureC(double min, double max) {
        return new Validity(minIrradianceWm2, maxIrradianceWm2, min, max, maxPmpUncertainty);
    }

    public Validity withMaxPmpUncertainty(double fraction) {
        return new Validity(minIrradianceWm2, maxIrradianceWm2, minTemperatureC, maxTemperatureC, fraction);
    }
}
