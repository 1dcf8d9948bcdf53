package photocurve.domain.translation;

import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.curve.Wafers;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Bulk;

/**
 * Translation through a fitted circuit. What the circuit misses of the measurement is carried along, so that a crack's
 * step stays in the curve, and a curve translated to its own conditions stays as it is.
 */
record CircuitMove(Circuit before, Circuit after) implements Move {
    /** From this share of the current at Voc, diodes alone misjudge how Voc follows the light. */
    private static final double AUGER_SHOWS = 0.03;

    static CircuitMove of(Measurement from, Conditions to, Circuit fitted, Material material) {
        if (fitted.iphA() * from.lightRatio(to) > Require.LARGEST) {
            throw Refusal.notFinite();
        }
        return new CircuitMove(fitted, material.at(fitted.withLight(from.lightRatio(to)), to.temperatureC()));
    }

    /** One diode, unless it misfits and a richer model does better. A curve that names its wafer gets SILICON. */
    static Fit fit(Measurement from, Conditions to, Material material) {
        Sweep sweep = from.sweep();
        NominalWafer wafer = Wafers.of(sweep.curve(), sweep.scaleA(), sweep.scaleV());
        boolean silicon = material.isSilicon()
                && Bulk.holdsAt(to.temperatureC())
                && !wafer.exceedsSilicon()
                && !material.vocRange().isExceededBy(from.cellVocV(), from.temperatureC(), from.irradianceWm2());
        if (silicon && wafer.known()) {
            return fit(sweep, Model.SILICON);
        }
        Fit single = fit(sweep, Model.SINGLE_DIODE);
        if (single.warnings().stream().noneMatch(warning -> warning.code() == Warning.Code.MODEL_MISMATCH)) {
            return single;
        }
        Fit richer = fit(sweep, silicon && wafer.augerShare() > AUGER_SHOWS ? Model.SILICON : Model.DOUBLE_DIODE_FIXED);
        return richer.errors().rmseA() < single.errors().rmseA() ? richer : single;
    }

    private static Fit fit(Sweep sweep, Model model) {
        return Fitter.fit(sweep, FitOptions.of(model, Objective.CHI_SQUARE));
    }

    @Override
    public Curve points(Curve readings, Measurement from, Conditions to) {
        KeyPoints fitted = before.keyPoints();
        KeyPoints moved = after.keyPoints();
        Sweep used = from.sweep().within(VoltageRange.DEFAULT);
        double[] v1 = readings.voltageV();
        double[] i1 = readings.currentA();
        double[] fittedA = before.currentsA(v1);
        double[] v2 = Vectors.map(v1, v -> moved.vocV() / fitted.vocV() * v);
        double[] i2 = after.currentsA(v2);
        for (int k = 0; k < v1.length; k++) {
            // Breakdown and a meter's compliance do not scale with the light.
            if (v1[k] >= used.voltageV(0) && v1[k] <= used.voltageV(used.size() - 1)) {
                i2[k] += moved.iscA() / fitted.iscA() * (i1[k] - fittedA[k]);
            }
        }
        return from.curveAt(to, v2, i2);
    }

    /** The measured key points move as the circuit's do. */
    @Override
    public Moved sweep(Measurement from, Conditions to) {
        Curve curve = points(from.sweep().usedCurve(), from, to);
        KeyPoints fitted = before.keyPoints();
        KeyPoints moved = after.keyPoints();
        KeyPoints measured = from.keyPoints();
        KeyPoints keyPoints = KeyPoints.of(
                measured.iscA() * moved.iscA() / fitted.iscA(),
                measured.vocV() * moved.vocV() / fitted.vocV(),
                measured.impA() * moved.impA() / fitted.impA(),
                measured.vmpV() * moved.vmpV() / fitted.vmpV(),
                curve.exposure());
        return new Moved(Moved.prepared(curve, from), keyPoints, List.of());
    }
}
