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
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

/**
 * Translation through a fitted circuit. What the circuit misses of the measurement is carried along, so that a crack's
 * step stays in the curve, and a curve translated to its own conditions stays as it is.
 */
final class CircuitMove {
    private CircuitMove() {}

    /** Of the two five-parameter circuits, the one that follows the curve better. */
    static Fit fit(Measurement measured) {
        Fit single = Fitter.fit(measured.sweep(), FitOptions.DEFAULT);
        if (single.warnings().stream().noneMatch(warning -> warning.code() == Warning.Code.MODEL_MISMATCH)) {
            return single;
        }
        Fit dual = Fitter.fit(measured.sweep(), FitOptions.of(Model.DOUBLE_DIODE_FIXED, Objective.CHI_SQUARE));
        return dual.errors().rmseA() < single.errors().rmseA() ? dual : single;
    }

    static Translated move(Measurement from, Conditions to, Fit fit, Material material) {
        Circuit before = fit.circuit();
        if (before.iphA() * from.lightRatio(to) > Require.LARGEST) {
            throw Refusal.notFinite();
        }
        Circuit after = material.at(before.withLight(from.lightRatio(to)), to.temperatureC());
        KeyPoints fitted = fit.keyPoints();
        KeyPoints moved = after.keyPoints();
        double gain = moved.iscA() / fitted.iscA();
        double stretch = moved.vocV() / fitted.vocV();

        Sweep used = from.sweep().within(VoltageRange.DEFAULT);
        double[] v1 = from.sweep().curve().voltageV();
        double[] i1 = from.sweep().curve().currentA();
        double[] fittedA = before.currentsA(v1);
        double[] v2 = Vectors.map(v1, v -> stretch * v);
        double[] i2 = after.currentsA(v2);
        for (int k = 0; k < v1.length; k++) {
            // Breakdown and a meter's compliance do not scale with the light.
            if (v1[k] >= used.voltageV(0) && v1[k] <= used.voltageV(used.size() - 1)) {
                i2[k] += gain * (i1[k] - fittedA[k]);
            }
        }
        Curve curve = from.curveAt(to, v2, i2);

        KeyPoints measured = from.keyPoints();
        KeyPoints keyPoints = KeyPoints.of(
                measured.iscA() * gain,
                measured.vocV() * stretch,
                measured.impA() * moved.impA() / fitted.impA(),
                measured.vmpV() * moved.vmpV() / fitted.vmpV(),
                curve.exposure());
        return new Translated(curve, keyPoints, List.of());
    }
}
