package photocurve.domain.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import photocurve.domain.modules.Shading.PowerPoint;
import photocurve.domain.numerics.Roots;

/** A voltage that falls with the current in any number of steps, sampled closely enough to show each step's maximum. */
final class SteppedCurve {
    /** Neighbouring samples lie within this share of Isc and of Voc, unless the curve is upright there. */
    private static final double SPACING = 1.0 / 400;

    private static final double UPRIGHT = 1e-10;

    private final DoubleUnaryOperator voltageV;
    private final double iscA;
    private final double vocV;

    /** From open circuit to short circuit. */
    private final List<PowerPoint> samples = new ArrayList<>();

    /** The voltage must have fallen to 0 by {@code mostA}. */
    SteppedCurve(DoubleUnaryOperator voltageV, double mostA) {
        this.voltageV = voltageV;
        iscA = Roots.ofRising(a -> -voltageV.applyAsDouble(a), 0, mostA);
        vocV = voltageV.applyAsDouble(0);
        samples.add(new PowerPoint(vocV, 0, 0));
        sampleUpTo(new PowerPoint(0, iscA, 0));
    }

    private void sampleUpTo(PowerPoint end) {
        PowerPoint last = samples.get(samples.size() - 1);
        double stepA = end.currentA() - last.currentA();
        if (stepA > SPACING * iscA || (last.voltageV() - end.voltageV() > SPACING * vocV && stepA > UPRIGHT * iscA)) {
            sampleUpTo(at(last.currentA() + stepA / 2));
            sampleUpTo(end);
        } else {
            samples.add(end);
        }
    }

    double iscA() {
        return iscA;
    }

    double vocV() {
        return vocV;
    }

    /** The current at a voltage from 0 to Voc. */
    double currentA(double atV) {
        int k = 1;
        while (samples.get(k).voltageV() > atV) {
            k++;
        }
        return Roots.ofRising(
                a -> atV - voltageV.applyAsDouble(a),
                samples.get(k - 1).currentA(),
                samples.get(k).currentA());
    }

    /** The local maxima of power, the greatest first. */
    List<PowerPoint> maxima() {
        List<PowerPoint> maxima = new ArrayList<>();
        for (int k = 1; k < samples.size() - 1; k++) {
            PowerPoint before = samples.get(k - 1);
            PowerPoint peak = samples.get(k);
            PowerPoint after = samples.get(k + 1);
            if (peak.powerW() > before.powerW() && peak.powerW() >= after.powerW()) {
                maxima.add(greatest(new SearchInterval(before.currentA(), after.currentA(), peak.currentA())));
            }
        }
        maxima.sort(Comparator.comparingDouble(PowerPoint::powerW).reversed());
        return List.copyOf(maxima);
    }

    private PowerPoint greatest(SearchInterval currentsA) {
        return at(new BrentOptimizer(UPRIGHT, Double.MIN_NORMAL)
                .optimize(
                        new UnivariateObjectiveFunction(a -> at(a).powerW()),
                        currentsA,
                        GoalType.MAXIMIZE,
                        new MaxEval(1000))
                .getPoint());
    }

    private PowerPoint at(double currentA) {
        double atV = voltageV.applyAsDouble(currentA);
        return new PowerPoint(atV, currentA, atV * currentA);
    }
}
