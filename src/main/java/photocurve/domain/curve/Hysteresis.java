package photocurve.domain.curve;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.numerics.Vectors;

/** Signs, in the readings alone, that a device lags behind its sweep. */
final class Hysteresis {
    /** Two directions differ from this share on, in their mean current or in their power. */
    private static final double GAP = 0.01;

    /** An overshoot is sought above this share of Voc, against the plateau below it. */
    private static final double PLATEAU = 0.5;

    private static final double OVERSHOOT = 2e-3;
    private static final int FEWEST_ON_PLATEAU = 5;

    private Hysteresis() {}

    /** Compares the area under the two directions of a sweep, and their power; noise cancels in it, and a lag does not. */
    static Optional<Warning> betweenLegs(Curve curve, Outline outline) {
        List<Curve> legs = Legs.of(curve);
        if (legs.size() < 2) {
            return Optional.empty();
        }
        Points out = Points.sorted(legs.get(0).voltageV(), legs.get(0).currentA());
        Points back = Points.sorted(legs.get(1).voltageV(), legs.get(1).currentA());
        double from = Math.max(0, Math.max(out.v()[0], back.v()[0]));
        double to = Math.min(outline.vocV(), Math.min(out.v()[out.size() - 1], back.v()[back.size() - 1]));
        if (to - from < 0.3 * outline.vocV()) {
            return Optional.empty();
        }
        double[] grid = Vectors.evenlySpaced(from, to, 200);
        double gapA = Math.abs(StatUtils.mean(Vectors.map(grid, v -> out.currentAt(v) - back.currentAt(v))));
        double noiseA = Outline.of(out).noiseA();
        double outW = StatUtils.max(Vectors.map(grid, v -> v * out.currentAt(v)));
        double backW = StatUtils.max(Vectors.map(grid, v -> v * back.currentAt(v)));
        boolean apart =
                gapA > Math.max(GAP * outline.iscA(), 5 * noiseA * Math.sqrt(2.0 / Math.min(out.size(), grid.length)));
        // Between distant readings the highest power depends on where they happen to lie.
        double graininess = 50.0 / Math.pow(Math.min(out.size(), back.size()), 2);
        if (!apart && Math.abs(outW - backW) <= Math.max((GAP + graininess) * outW, 5 * noiseA * outline.vocV())) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Code.HYSTERESIS,
                "The two directions of the sweep differ by %s %% of Isc on average, and peak at %s W and %s W. That could"
                        + " not be put down to a silicon wafer's stored charge, so nothing is corrected and results blend"
                        + " them. steady-state gives each direction's key points.%s",
                100 * gapA / outline.iscA(),
                outW,
                backW,
                curve.timeS() == null
                        ? ""
                        : Text.format(" By timeS the sweep took %s s; check its unit.", Clock.durationS(curve))));
    }

    /** On the way back from open circuit, a silicon cell's charge drains away and lifts the current above Isc. */
    static Optional<Warning> overshoot(Curve curve, Outline outline) {
        double[] v = curve.voltageV();
        if (v[0] < v[v.length - 1]
                || !Wafers.of(curve, outline.iscA(), outline.vocV()).couldStoreCharge()) {
            return Optional.empty();
        }
        Points points = Points.sorted(v, curve.currentA());
        SimpleRegression plateau = new SimpleRegression();
        double riseA = 0;
        for (int k = 0; k + 1 < points.size(); k++) {
            double voltageV = points.v()[k];
            if (voltageV >= 0 && voltageV < PLATEAU * outline.vocV()) {
                plateau.addData(voltageV, points.steadyCurrent(k));
            } else if (plateau.getN() >= FEWEST_ON_PLATEAU) {
                // A plateau that climbs is the lamp's doing, and one that falls hides part of the overshoot.
                double levelA = Math.max(plateau.predict(voltageV), plateau.predict(PLATEAU * outline.vocV()));
                riseA = Math.max(riseA, points.steadyCurrent(k) - levelA);
            }
        }
        if (!(riseA > Math.max(OVERSHOOT * outline.iscA(), 5 * outline.noiseA()))) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Code.FAST_SWEEP,
                "Before the knee the current rises above its plateau, as when stored charge drains in a fast sweep from"
                        + " open circuit. Pmp then reads high, by %s %% or more. %s",
                100 * riseA / outline.iscA(),
                FlashWarnings.WHAT_TO_SEND));
    }
}
