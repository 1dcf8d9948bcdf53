package photocurve.domain.circuit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Recombination.Diode;
import photocurve.domain.circuit.Recombination.InWafer;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Roots;
import photocurve.domain.silicon.Wafer;

/**
 * Solves a circuit by way of its junction voltage Vj = V + I·Rs. The current is explicit in Vj, and both I(V) and V(I)
 * become the root of a rising function on a known bracket.
 */
final class Junction {
    private final double iphA;
    private final double rsOhm;
    private final double shuntS;
    private final Diode first;
    private final Diode second;
    private final Recombination bulk;
    private final Diode bulkFloor;

    Junction(Circuit circuit) {
        double thermalV = circuit.thermalVoltageV();
        Double rshOhm = circuit.rshOhm();
        Wafer wafer = circuit.wafer();
        iphA = circuit.iphA();
        rsOhm = circuit.rsOhm();
        shuntS = rshOhm == null ? 0 : 1 / rshOhm;
        first = new Diode(circuit.i01A(), circuit.n1() * thermalV);
        second = new Diode(requireNonNullElse(circuit.i02A(), 0.0), requireNonNullElse(circuit.n2(), 1.0) * thermalV);
        bulk = wafer == null
                ? new Diode(0, thermalV)
                : InWafer.of(circuit, wafer, requireNonNull(circuit.cellAreaCm2()));
        bulkFloor = bulk.floor();
    }

    double currentA(double voltageV) {
        double junctionV = rsOhm == 0 ? voltageV : solve(1 + rsOhm * shuntS, rsOhm, voltageV + rsOhm * iphA);
        // Two ways to the same current: take the one that does not subtract nearly equal numbers.
        double dropV = junctionV - voltageV;
        return inRange(Math.abs(dropV) > Math.abs(junctionV) / 2 ? dropV / rsOhm : terminalA(junctionV));
    }

    double voltageV(double currentA) {
        double lostA = iphA - currentA;
        if (shuntS == 0 && (lostA < 0 ? -lostA >= saturatedA() : saturatedA() == 0)) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No voltage gives %s A: the circuit has no shunt, and its diodes cannot carry the difference from iphA.",
                    currentA);
        }
        return inRange(solve(shuntS, 1, lostA) - rsOhm * currentA);
    }

    KeyPoints keyPoints(Exposure exposure) {
        double iscA = currentA(0);
        double vocV = voltageV(0);
        // dP/dV = 0 means I = (Vj − 2·Rs·I)·G, with G the junction's conductance.
        double junctionV = Roots.ofRising(
                vj -> {
                    double currentA = terminalA(vj);
                    return (vj - 2 * rsOhm * currentA) * conductanceS(vj) - currentA;
                },
                rsOhm * iscA,
                vocV);
        double impA = junctionV / (2 * rsOhm + 1 / conductanceS(junctionV));
        return KeyPoints.of(iscA, vocV, impA, junctionV - rsOhm * impA, exposure);
    }

    double conductanceS(double junctionV) {
        return first.conductanceS(junctionV) + second.conductanceS(junctionV) + bulk.conductanceS(junctionV) + shuntS;
    }

    private double terminalA(double junctionV) {
        return iphA - diodesA(junctionV) - shuntS * junctionV;
    }

    private double diodesA(double junctionV) {
        return first.currentA(junctionV) + second.currentA(junctionV) + bulk.currentA(junctionV);
    }

    /** A reverse current that the diodes can carry. */
    private double saturatedA() {
        return first.i0A() + second.i0A() + bulkFloor.i0A();
    }

    /** The Vj at which {@code linear·Vj + weight·diodes(Vj) = target}. Each term has the sign of Vj. */
    private double solve(double linear, double weight, double target) {
        if (target == 0) {
            return 0;
        }
        double low;
        double high;
        if (target > 0) {
            // No term exceeds the target, so no exponential overflows. Without a wafer, one is at least a third of it.
            high = firstToReach(linear, weight, target);
            low = bulk instanceof InWafer ? 0 : firstToReach(linear, weight, target / 3);
        } else {
            double saturated = weight * saturatedA();
            double diodesAlone = -target < saturated
                    ? Math.max(first.slopeV(), Math.max(second.slopeV(), bulkFloor.slopeV()))
                            * Math.log1p(target / saturated)
                    : Double.NEGATIVE_INFINITY;
            low = Math.max(target / linear, diodesAlone);
            high = 0;
        }
        return Roots.ofRising(vj -> linear * vj + weight * diodesA(vj) - target, low, high);
    }

    private double firstToReach(double linear, double weight, double value) {
        double currentA = value / weight;
        double diodeV = Math.min(first.voltageV(currentA), second.voltageV(currentA));
        return Math.min(value / linear, Math.min(diodeV, bulkFloor.voltageV(currentA)));
    }

    static double inRange(double value) {
        if (!(Math.abs(value) <= Require.LARGEST)) {
            throw Refusal.notFinite();
        }
        return value;
    }
}
