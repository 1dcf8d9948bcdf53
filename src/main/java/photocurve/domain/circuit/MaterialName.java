package photocurve.domain.circuit;

import photocurve.domain.Internal;
import photocurve.domain.plausibility.VocRange;

/**
 * A kind of semiconductor. SILICON is crystalline, heterojunction cells included. PEROVSKITE is a lead iodide with a
 * band gap near 1.6 eV.
 */
public enum MaterialName {
    // The gaps are Eg − T·dEg/dT at 25 °C. Silicon's is the KIT lecture's. Those of CdTe, CIGS (with CIS's slope) and
    // GaAs follow the table in pvlib's calcparams_desoto. The perovskite's slope is from Saidi, Poncé and Monserrat,
    // arXiv:1612.01530. The other values are as commonly quoted, and each range of Voc ends just past the record
    // cell's.
    SILICON(1.2, 0.0006, 0.47, 0.78),
    CDTE(1.6, 0.0004, 0.65, 1.1),
    CIGS(1.19, 0.0001, 0.45, 0.85),
    AMORPHOUS_SILICON(1.8, 0.0008, 0.6, 1.1),
    GAAS(1.56, 0.0007, 0.8, 1.17),
    PEROVSKITE(1.48, 0, 0.75, 1.33);

    private final double bandGapEv;
    private final double alphaPerK;
    private final double lowestVocV;
    private final double highestVocV;

    MaterialName(double bandGapEv, double alphaPerK, double lowestVocV, double highestVocV) {
        this.bandGapEv = bandGapEv;
        this.alphaPerK = alphaPerK;
        this.lowestVocV = lowestVocV;
        this.highestVocV = highestVocV;
    }

    @Internal
    public double bandGapEv() {
        return bandGapEv;
    }

    /** That of parabolic bands, whose two densities of states each go with T^1.5. */
    @Internal
    public double gamma() {
        return 3;
    }

    @Internal
    public double alphaPerK() {
        return alphaPerK;
    }

    VocRange vocRange() {
        return new VocRange(name(), bandGapEv, lowestVocV, highestVocV);
    }
}
