package photocurve.domain.modules;

import photocurve.domain.Constants;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;
import photocurve.domain.plausibility.Plausibility;

/**
 * The diode that a module of some material is expected to have, before its data say more.
 *
 * @param junctions The number in series.
 * @param crystalline Whether it is a wafer, and no thin film.
 */
record TypicalDiode(double junctions, boolean crystalline) {
    private static final double CRYSTAL_IDEALITY = 1.1;
    private static final double THIN_FILM_IDEALITY = 1.5;

    /** The share of its band gap that a junction gives as Voc. */
    private static final double VOC_OF_GAP = 0.5;

    /** Makers count a stack as one cell and a half cell as one too, so a count that Voc belies gives way to Voc. */
    static TypicalDiode of(Material material, double vocV, int cells, double temperatureC, double irradianceWm2) {
        boolean counted = Plausibility.ofCellVoltage(vocV, cells, temperatureC, irradianceWm2, material.vocRange())
                .isEmpty();
        return new TypicalDiode(
                counted ? cells : vocV / (VOC_OF_GAP * material.bandGapEv()),
                material.isSilicon() || material.name() == MaterialName.GAAS);
    }

    /** Of each junction. */
    double ideality() {
        return crystalline ? CRYSTAL_IDEALITY : THIN_FILM_IDEALITY;
    }

    /** n·kT/q over all junctions at 25 °C. */
    double slopeV() {
        return junctions * ideality() * Constants.thermalVoltageV(Constants.STC_TEMPERATURE_C, 1);
    }
}
