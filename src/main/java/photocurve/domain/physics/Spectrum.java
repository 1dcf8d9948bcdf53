package photocurve.domain.physics;

import java.util.Arrays;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.numerics.Vectors;

/**
 * A light source's spectral irradiance, linear between its wavelengths and zero beyond them.
 *
 * @param wavelengthNm The wavelengths, in any order, in nm; from 2 to 100,000.
 * @param irradianceWm2Nm The spectral irradiance at each, in W/(m²·nm).
 */
public record Spectrum(double[] wavelengthNm, double[] irradianceWm2Nm) {
    /** A spectrometer's dark correction leaves readings below zero, by up to this share of the peak. */
    private static final double NOISE = 0.05;

    public Spectrum {
        Samples.requireWavelengths(wavelengthNm);
        Require.sameLength("irradianceWm2Nm", irradianceWm2Nm, "wavelengthNm", wavelengthNm);
        Require.finite("irradianceWm2Nm", irradianceWm2Nm);
        if (Arrays.stream(wavelengthNm).distinct().limit(2).count() < 2) {
            throw Refusal.invalid("wavelengthNm", "must have at least 2 different values");
        }
        double peak = Vectors.largestMagnitude(irradianceWm2Nm);
        if (peak < 1 / Require.LARGEST) {
            throw Refusal.invalid("irradianceWm2Nm", "must not be zero throughout");
        }
        Samples.requireBetween("irradianceWm2Nm", irradianceWm2Nm, -NOISE * peak, peak, ": only noise can be negative");
        wavelengthNm = wavelengthNm.clone();
        irradianceWm2Nm = irradianceWm2Nm.clone();
    }

    @Override
    public double[] wavelengthNm() {
        return wavelengthNm.clone();
    }

    @Override
    public double[] irradianceWm2Nm() {
        return irradianceWm2Nm.clone();
    }

    Band band() {
        return Band.of(wavelengthNm, irradianceWm2Nm);
    }
}
