package photocurve.domain.physics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.numerics.Vectors;

/**
 * A cell's response to light of each wavelength, as EQE or as responsivity. Whichever is sent is taken as linear
 * between the wavelengths.
 *
 * @param wavelengthNm The wavelengths, in any order, in nm; 100,000 at most.
 * @param eqe The external quantum efficiency at each, as a fraction. Send this or the responsivity.
 * @param responsivityAPerW The responsivity at each, in A/W.
 */
public record CellResponse(double[] wavelengthNm, double @Nullable [] eqe, double @Nullable [] responsivityAPerW) {
    /** Noise takes a measured fraction this far out of its range. */
    static final double NOISE = 0.05;

    /** Carrier multiplication can pass 1, but no solar cell comes near this. */
    private static final double HIGHEST_EQE = 2;

    public CellResponse {
        Samples.requireWavelengths(wavelengthNm);
        eqe = Samples.orAbsent(eqe);
        responsivityAPerW = Samples.orAbsent(responsivityAPerW);
        Require.notBoth("responsivityAPerW", responsivityAPerW, "eqe", eqe);
        if (responsivityAPerW == null) {
            double[] sent = Require.present("eqe", eqe, "where there is no responsivityAPerW");
            Require.sameLength("eqe", sent, "wavelengthNm", wavelengthNm);
            Samples.requireBetween("eqe", sent, -NOISE, HIGHEST_EQE, ": send fractions, not percent");
        } else {
            Require.sameLength("responsivityAPerW", responsivityAPerW, "wavelengthNm", wavelengthNm);
            for (int k = 0; k < wavelengthNm.length; k++) {
                double implied = responsivityAPerW[k] / idealAPerW(wavelengthNm[k]);
                // A reference detector's response is often given relative to its peak.
                if (!(implied >= -NOISE && (implied <= HIGHEST_EQE || responsivityAPerW[k] <= 1))) {
                    throw Refusal.invalid(
                            "responsivityAPerW/" + k,
                            "means an EQE of %s, which no cell has: the unit is A/W",
                            implied);
                }
            }
        }
    }

    /** qλ/hc: the responsivity at one electron a photon. */
    static double idealAPerW(double wavelengthNm) {
        return Constants.ELEMENTARY_CHARGE_C
                * wavelengthNm
                * 1e-9
                / (Constants.PLANCK_J_S * Constants.LIGHT_SPEED_M_PER_S);
    }

    double[] asEqe() {
        double[] sent = responsivityAPerW;
        return sent == null ? requireNonNull(eqe) : Vectors.of(sent.length, k -> sent[k] / idealAPerW(wavelengthNm[k]));
    }

    double[] asResponsivityAPerW() {
        double[] sent = eqe;
        return sent == null
                ? requireNonNull(responsivityAPerW)
                : Vectors.of(sent.length, k -> sent[k] * idealAPerW(wavelengthNm[k]));
    }

    /** The values as they were sent. */
    Band band() {
        return Band.of(wavelengthNm, eqe == null ? asResponsivityAPerW() : eqe);
    }

    /** What turns those values into A/W. They are linear in the form sent, so a flat detector stays flat. */
    double toAPerW(double wavelengthNm) {
        return eqe == null ? 1 : idealAPerW(wavelengthNm);
    }
}
