package photocurve;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.Curve;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.silicon.Wafer;

/** Known devices, and sweeps of them. */
public final class Cells {
    /** The mean cell of Appelbaum's Table V. */
    public static final Circuit APPELBAUM = new Circuit(2.614, 4.09e-11, 0.99, 1.77e-5, 2.06, 6.13e-3, 3.49, 25, 1);

    /** A modern full-size silicon cell with one diode. */
    public static final Circuit SILICON = Circuit.singleDiode(9.8, 2e-10, 1.1, 3e-3, 8.0);

    /** A TOPCon cell of 330 cm². */
    public static final Circuit TOPCON = new Circuit(
            13.7, 3.5e-12, 1, 2e-7, 2.0, 1.3e-3, 200.0, 25, 1, new Wafer(135, 4.5e15, Wafer.WaferType.N), 330.0, 3e-3);

    private Cells() {}

    /** Exact currents at equal steps from 0 V to just past open circuit. */
    public static Curve sweep(Circuit circuit, int points) {
        return circuit.curve(Vectors.evenlySpaced(0, 1.01 * circuit.keyPoints().vocV(), points));
    }

    /** The curve with normal noise on its currents. */
    public static Curve noisy(Curve curve, double deviationA, Random random) {
        return curve.withPoints(
                curve.voltageV(), Vectors.map(curve.currentA(), i -> i + deviationA * random.nextGaussian()));
    }

    /** Cells scattered around Appelbaum's as a production lot is. */
    public static List<Circuit> scattered(int size, Random random) {
        DoubleUnaryOperator factor = spread -> Math.exp(spread * random.nextGaussian());
        return Stream.generate(() -> APPELBAUM
                        .withLight(factor.applyAsDouble(0.01))
                        .with(Parameter.I01, APPELBAUM.i01A() * factor.applyAsDouble(0.15))
                        .with(Parameter.I02, APPELBAUM.i02A() * factor.applyAsDouble(0.2))
                        .with(Parameter.RS, APPELBAUM.rsOhm() * factor.applyAsDouble(0.1))
                        .with(Parameter.RSH, APPELBAUM.rshOhm() * factor.applyAsDouble(0.3)))
                .limit(size)
                .toList();
    }

    /** 100-point sweeps with noise of 0.1 % of the photocurrent, named "cell-0" and so on. */
    public static List<Curve> measured(List<Circuit> circuits, Random random) {
        return IntStream.range(0, circuits.size())
                .mapToObj(k -> noisy(
                                sweep(circuits.get(k), 100),
                                1e-3 * circuits.get(k).iphA(),
                                random)
                        .withId("cell-" + k))
                .toList();
    }
}
