package photocurve.domain.extraction;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.numerics.Vectors;

/**
 * What Picciano reads off a curve, and his equations for the constants.
 *
 * @param knee The maximum power point alone, or any two points on the knee.
 * @param slopeAPerV dI/dV at short circuit.
 */
record PiccianoReadings(double iscA, double vocV, List<OperatingPoint> knee, double slopeAPerV) {
    private static final int MAX_ITERATIONS = 1000;

    /** The relative step of the central differences. */
    private static final double STEP = 1e-7;

    /** The constants with R kept from going negative, as it does on modern cells. */
    Picciano solve() {
        Picciano constants = iterate(false);
        constants = constants.rOhm() >= 0 ? constants : iterate(true);
        if (!(constants.bV() > 0 && Double.isFinite(constants.aV()))) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "No diode curve passes through these points: B comes out as %s V. The maximum must lie above half of"
                            + " Voc, and knee points on a curve that bends outwards.",
                    constants.bV());
        }
        return constants;
    }

    /** Eq. 12: the sum over the readings of |∂f/∂reading| times the reading's error. */
    double worstCase(ToDoubleFunction<Picciano> f, ReadingError error) {
        double sum = 0;
        for (int k = 0; k < 2 + 2 * knee.size(); k++) {
            boolean isCurrent = k % 2 == 0;
            double step = STEP * (isCurrent ? iscA : vocV);
            double change = f.applyAsDouble(moved(k, step).iterate(false))
                    - f.applyAsDouble(moved(k, -step).iterate(false));
            sum += Math.abs(change / (2 * step)) * (isCurrent ? error.currentA() : error.voltageV());
        }
        if (!Double.isFinite(sum)) {
            throw Refusal.notFinite();
        }
        return sum;
    }

    /** With one reading moved. They count as Isc, Voc, then the current and voltage of each knee point. */
    private PiccianoReadings moved(int reading, double step) {
        IntToDoubleFunction shift = k -> k == reading ? step : 0;
        List<OperatingPoint> points = IntStream.range(0, knee.size())
                .mapToObj(k -> new OperatingPoint(
                        knee.get(k).voltageV() + shift.applyAsDouble(3 + 2 * k),
                        knee.get(k).currentA() + shift.applyAsDouble(2 + 2 * k)))
                .toList();
        return new PiccianoReadings(iscA + shift.applyAsDouble(0), vocV + shift.applyAsDouble(1), points, slopeAPerV);
    }

    /** Goes round Eqs. 2 to 4 until IL settles. */
    private Picciano iterate(boolean withoutR) {
        double ilA = iscA;
        for (int pass = 0; pass < MAX_ITERATIONS; pass++) {
            Picciano constants =
                    withoutR ? withoutResistance(ilA) : knee.size() == 1 ? threePoint(ilA) : fourPoint(ilA);
            double damping = 1 + slopeAPerV * constants.rOhm();
            double next = iscA - slopeAPerV * constants.bV() / damping;
            if (!(constants.bV() > 0) || Math.abs(next - ilA) <= 1e-15 * ilA) {
                return constants;
            }
            if (!(damping > 0)) {
                break;
            }
            ilA = next;
        }
        throw new Refusal(
                Problem.Code.NO_SOLUTION,
                "The slope at short circuit is too steep for these points: IL does not settle.");
    }

    /** Eqs. 3 and 4. */
    private Picciano threePoint(double ilA) {
        double vm = knee.get(0).voltageV();
        double im = knee.get(0).currentA();
        double bV = (2 * vm - vocV) / (im / (ilA - im) + Math.log1p(-im / ilA));
        return Picciano.through(vocV, bV, ilA, vm / im - bV / (ilA - im));
    }

    /** Eqs. 14 and 15. */
    private Picciano fourPoint(double ilA) {
        double v1 = knee.get(0).voltageV();
        double i1 = knee.get(0).currentA();
        double v2 = knee.get(1).voltageV();
        double i2 = knee.get(1).currentA();
        double between = Math.log((ilA - i1) / (ilA - i2));
        double toOpen = Math.log1p(-i2 / ilA);
        double l = between / toOpen;
        double bV = ((i1 - i2) * (v2 - vocV) - i2 * (v1 - v2)) / ((i1 - i2) * toOpen - i2 * between);
        return Picciano.through(vocV, bV, ilA, ((v2 - vocV) * l - (v1 - v2)) / ((i1 - i2) - l * i2));
    }

    /** Eq. 7 with R = 0; over two knee points, its least-squares solution. */
    private Picciano withoutResistance(double ilA) {
        double[] logs = Vectors.of(knee, point -> Math.log1p(-point.currentA() / ilA));
        double[] drops = Vectors.of(knee, point -> point.voltageV() - vocV);
        return Picciano.through(vocV, Vectors.dot(logs, drops) / Vectors.dot(logs, logs), ilA, 0);
    }
}
