package photocurve.domain.physics;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * A cell's response to light of each wavelength, and the light to put it under.
 *
 * @param wavelengthNm The wavelengths, in any order, in nm; 100,000 at most.
 * @param eqe The external quantum efficiency at each, as a fraction. Send this or the responsivity.
 * @param responsivityAPerW The responsivity at each, in A/W.
 * @param reflectance The share reflected at each, as a fraction, for the IQE.
 * @param transmittance The share transmitted at each, as a fraction, for the IQE.
 * @param spectrum The reference spectrum, for Jsc. If left out, the one that the operator has configured.
 * @param referenceCell The detector by which the lamp is set, for the mismatch factor. Its responsivity may be relative to its peak.
 * @param lampSpectrum The lamp's spectrum, to any scale, for the mismatch factor.
 */
public record SpectralInput(
        double[] wavelengthNm,
        double @Nullable [] eqe,
        double @Nullable [] responsivityAPerW,
        double @Nullable [] reflectance,
        double @Nullable [] transmittance,
        @Nullable Spectrum spectrum,
        @Nullable CellResponse referenceCell,
        @Nullable Spectrum lampSpectrum) {

    public SpectralInput {
        CellResponse checked = new CellResponse(wavelengthNm, eqe, responsivityAPerW);

        eqe = checked.eqe();
        responsivityAPerW = checked.responsivityAPerW();
        reflectance = fractions("reflectance", reflectance, wavelengthNm);
        transmittance = fractions("transmittance", transmittance, wavelengthNm);
        if (reflectance != null && transmittance != null) {
            for (int k = 0; k < wavelengthNm.length; k++) {
                if (reflectance[k] + transmittance[k] > 1 + CellResponse.NOISE) {
                    throw Refusal.invalid("transmittance/" + k, "and the reflectance add up to more than 1");
                }
            }
        }
        if ((referenceCell == null) != (lampSpectrum == null)) {
            throw Refusal.invalid(
                    lampSpectrum == null ? "lampSpectrum" : "referenceCell", "is required for the mismatch factor");
        }
    }

    private static double @Nullable [] fractions(String field, double @Nullable [] sent, double[] wavelengthNm) {
        double[] values = Samples.orAbsent(sent);
        if (values != null) {
            Require.sameLength(field, values, "wavelengthNm", wavelengthNm);
            Samples.requireBetween(
                    field, values, -CellResponse.NOISE, 1 + CellResponse.NOISE, ": send fractions, not percent");
        }
        return values;
    }

    CellResponse cell() {
        return new CellResponse(wavelengthNm, eqe, responsivityAPerW);
    }

    /** 1 − R − T at one of the wavelengths. */
    double absorptance(int k) {
        return 1 - (reflectance == null ? 0 : reflectance[k]) - (transmittance == null ? 0 : transmittance[k]);
    }
}
