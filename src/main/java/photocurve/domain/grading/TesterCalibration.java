package photocurve.domain.grading;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * What turns a tester's readings into true ones: I = currentFactor·I', and V = V' + voltageOffsetV +
 * seriesResistanceOhm·I, with forward voltage and generated current positive.
 *
 * @param currentFactor The factor for currents, from 0.5 to 2.
 * @param voltageOffsetV What is added to voltages, in V.
 * @param seriesResistanceOhm The resistance of the probes, in Ω. It is negative where they contact a cell better than
 *     those of the certifying laboratory did.
 * @param repeatability The standard deviations of repeated measurements. No value's uncertainty is taken to be less.
 */
public record TesterCalibration(
        @Default("1") double currentFactor,
        @Default("0") double voltageOffsetV,
        @Default("0") double seriesResistanceOhm,
        @Nullable RelativeErrors repeatability) {

    static final TesterCalibration NONE = new TesterCalibration(1, 0, 0, null);
    static final double LARGEST_FACTOR = 2;
    static final double WORST_REPEATABILITY = 0.1;

    public TesterCalibration {
        Require.between("currentFactor", currentFactor, 1 / LARGEST_FACTOR, LARGEST_FACTOR);
        Require.finite("voltageOffsetV", voltageOffsetV);
        Require.finite("seriesResistanceOhm", seriesResistanceOhm);
        if (repeatability != null) {
            Require.between("repeatability/isc", repeatability.isc(), 0, WORST_REPEATABILITY);
            Require.between("repeatability/voc", repeatability.voc(), 0, WORST_REPEATABILITY);
            Require.between("repeatability/pmp", repeatability.pmp(), 0, WORST_REPEATABILITY);
        }
    }

    /** @param signed With forward voltage and generated current positive. */
    Curve applyTo(Curve signed) {
        if (equals(NONE)) {
            return signed;
        }
        double[] v = signed.voltageV();
        double[] i = Vectors.map(signed.currentA(), reading -> currentFactor * reading);
        return signed.withValues(Vectors.of(v.length, k -> v[k] + voltageOffsetV + seriesResistanceOhm * i[k]), i);
    }

    /** Whether it is more than a working tester's error, for a cell like this one. */
    boolean isLarge(KeyPoints cell) {
        return Plausibility.exceedsTesterErrors(
                currentFactor - 1, voltageOffsetV / cell.vocV(), seriesResistanceOhm * cell.impA() / cell.vmpV());
    }
}
