package photocurve.domain.physics;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * An abrupt p-n junction, and its light: one of a photocurrent, a uniform generation rate or a generation profile.
 *
 * @param acceptorsPerCm3 The doping of the p side, in 1/cm³.
 * @param donorsPerCm3 The doping of the n side, in 1/cm³.
 * @param electronMobilityCm2PerVs The mobility of electrons on the p side, in cm²/(V·s).
 * @param holeMobilityCm2PerVs The mobility of holes on the n side, in cm²/(V·s).
 * @param electronDiffusionLengthUm The diffusion length of electrons on the p side, in µm.
 * @param holeDiffusionLengthUm The diffusion length of holes on the n side, in µm.
 * @param temperatureC The cell temperature, in °C.
 * @param intrinsicPerCm3 The intrinsic carrier concentration at that temperature, in 1/cm³. If left out, silicon's
 *     textbook 1.5e10 at 300 K is moved to that temperature.
 * @param relativePermittivity The semiconductor's, for the depletion width. The default is silicon's.
 * @param irradianceWm2 The irradiance, in W/m², for the efficiency.
 * @param jphMaCm2 The photocurrent density, in mA/cm².
 * @param generationPerCm3S A uniform generation rate, in pairs/(cm³·s).
 * @param profile Generation and collection against depth.
 */
public record JunctionInput(
        double acceptorsPerCm3,
        double donorsPerCm3,
        double electronMobilityCm2PerVs,
        double holeMobilityCm2PerVs,
        double electronDiffusionLengthUm,
        double holeDiffusionLengthUm,
        @Default("25") double temperatureC,
        @Nullable Double intrinsicPerCm3,
        @Default("11.7") double relativePermittivity,
        @Default("1000") double irradianceWm2,
        @Nullable Double jphMaCm2,
        @Nullable Double generationPerCm3S,
        @Nullable GenerationProfile profile) {

    /** No solid has more atoms than this, so a higher doping was sent per m³. */
    private static final double DENSEST_PER_CM3 = 2e22;

    public JunctionInput {
        Require.between("acceptorsPerCm3", acceptorsPerCm3, 1, DENSEST_PER_CM3);
        Require.between("donorsPerCm3", donorsPerCm3, 1, DENSEST_PER_CM3);
        Require.positive("electronMobilityCm2PerVs", electronMobilityCm2PerVs);
        Require.positive("holeMobilityCm2PerVs", holeMobilityCm2PerVs);
        Require.positive("electronDiffusionLengthUm", electronDiffusionLengthUm);
        Require.positive("holeDiffusionLengthUm", holeDiffusionLengthUm);
        Require.temperatureC(temperatureC);
        Require.positive("intrinsicPerCm3", intrinsicPerCm3);
        Require.between("relativePermittivity", relativePermittivity, 1, 1e4);
        Require.positive("irradianceWm2", irradianceWm2);
        Require.positive("jphMaCm2", jphMaCm2);
        Require.positive("generationPerCm3S", generationPerCm3S);
        Require.notBoth("generationPerCm3S", generationPerCm3S, "jphMaCm2", jphMaCm2);
        Require.notBoth("profile", profile, "jphMaCm2", jphMaCm2);
        Require.notBoth("profile", profile, "generationPerCm3S", generationPerCm3S);
        if (jphMaCm2 == null && generationPerCm3S == null && profile == null) {
            throw Refusal.invalid("jphMaCm2", "is required where there is no generationPerCm3S and no profile");
        }
    }
}
