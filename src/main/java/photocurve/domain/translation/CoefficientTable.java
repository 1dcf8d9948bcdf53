package photocurve.domain.translation;

import photocurve.domain.Require;
import photocurve.domain.numerics.Vectors;

/**
 * A temperature coefficient that varies with the light (Sandstrom, Fig. 2). It is read at the target irradiance,
 * linearly between entries.
 *
 * @param irradianceWm2 From 2 to 1,000 ascending irradiances, in W/m².
 * @param values The coefficient at each, in the unit of the field that holds this table.
 */
public record CoefficientTable(double[] irradianceWm2, double[] values) {
    private static final int MOST_ENTRIES = 1000;

    public CoefficientTable {
        Require.count("irradianceWm2", irradianceWm2.length, 2, MOST_ENTRIES);
        Require.ascending("irradianceWm2", irradianceWm2);
        Require.nonNegative("irradianceWm2/0", irradianceWm2[0]);
        Require.finite("values", values);
        Require.sameLength("values", values, "irradianceWm2", irradianceWm2);
        irradianceWm2 = irradianceWm2.clone();
        values = values.clone();
    }

    @Override
    public double[] irradianceWm2() {
        return irradianceWm2.clone();
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    double at(double irradiance) {
        return Vectors.interpolate(irradianceWm2, values, irradiance);
    }

    boolean covers(double irradiance) {
        return irradiance >= irradianceWm2[0] && irradiance <= irradianceWm2[irradianceWm2.length - 1];
    }
}
