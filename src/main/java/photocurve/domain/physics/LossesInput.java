package photocurve.domain.physics;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.fitting.Model;

/**
 * A lit device, as a circuit or as a curve to fit one to.
 *
 * @param circuit The circuit. Send this or a curve.
 * @param curve A light curve.
 * @param model The circuit to fit to the curve. It takes two diodes to see what the second one costs.
 * @param material The semiconductor, for the temperature coefficients; silicon if left out.
 * @param irradianceWm2 The irradiance on the circuit, in W/m². A curve has its own.
 * @param areaCm2 The area of the circuit's device, in cm². A curve has its own.
 * @param calibratedIscA The circuit's short-circuit current at 1000 W/m², in A, in place of the irradiance.
 * @param suns The light levels to list, in units of 1000 W/m², 200 at most; from 0.01 to 1000 if left out.
 */
public record LossesInput(
        @Nullable Circuit circuit,
        @Nullable Curve curve,
        @Default("SINGLE_DIODE") Model model,
        @Nullable Material material,
        @Nullable Double irradianceWm2,
        @Nullable Double areaCm2,
        @Nullable Double calibratedIscA,
        double @Nullable [] suns) {
    private static final int MOST_LEVELS = 200;

    public LossesInput {
        if (circuit == null && curve == null) {
            throw Refusal.invalid("circuit", "is required where there is no curve");
        }
        Require.notBoth("circuit", circuit, "curve", curve);
        Require.notBoth("irradianceWm2", irradianceWm2, "curve, which has its own", curve);
        Require.notBoth("areaCm2", areaCm2, "curve, which has its own", curve);
        Require.notBoth("calibratedIscA", calibratedIscA, "curve, which has its own", curve);
        new Exposure(irradianceWm2, areaCm2, calibratedIscA); // It checks all three.
        suns = Samples.orAbsent(suns);
        if (suns != null) {
            Require.count("suns", suns.length, 1, MOST_LEVELS);
            Samples.requireBetween("suns", suns, LightLevel.FEWEST_SUNS, LightLevel.MOST_SUNS, "");
        }
    }
}
