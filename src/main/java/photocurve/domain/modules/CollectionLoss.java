package photocurve.domain.modules;

import java.util.function.DoubleUnaryOperator;
import photocurve.domain.Internal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Roots;

/**
 * PVsyst's term for thin films, as pvlib's bishop88 documents it: at a junction voltage u, the share lossV/(builtInV −
 * u) of the photocurrent recombines before it is collected.
 *
 * @param lossV d²/μτ.
 * @param builtInV That of all junctions in series.
 */
@Internal
public record CollectionLoss(double lossV, double builtInV) {
    public static final CollectionLoss NONE = new CollectionLoss(0, Double.POSITIVE_INFINITY);

    double kept(double junctionV) {
        return 1 - lossV / (builtInV - junctionV);
    }

    /** Those of a circuit that has this loss too. */
    KeyPoints keyPoints(Circuit circuit) {
        Circuit junction = circuit.with(Parameter.RS, 0);
        double rsOhm = circuit.rsOhm();
        DoubleUnaryOperator currentA = u -> junction.currentA(u) - circuit.iphA() * (1 - kept(u));
        DoubleUnaryOperator conductanceS =
                u -> circuit.iphA() * lossV / Math.pow(builtInV - u, 2) - junction.slopeAPerV(u, 0);
        double vocV =
                Roots.ofRising(u -> -currentA.applyAsDouble(u), 0, Math.min(junction.voltageV(0), builtInV - lossV));
        double shortV = Roots.ofRising(u -> u - rsOhm * currentA.applyAsDouble(u), 0, vocV);
        double peakV = Roots.ofRising(
                u -> (u - 2 * rsOhm * currentA.applyAsDouble(u)) * conductanceS.applyAsDouble(u)
                        - currentA.applyAsDouble(u),
                shortV,
                vocV);
        double impA = currentA.applyAsDouble(peakV);
        return KeyPoints.of(currentA.applyAsDouble(shortV), vocV, impA, peakV - rsOhm * impA, Exposure.UNKNOWN);
    }
}
