package photocurve.domain.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.Devices;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.numerics.Vectors;

class SweepTest {
    private final Curve curve = Cells.sweep(Cells.SILICON, 50);

    @Property(seed = "7", tries = 100)
    void orderAndSignsChangeNothing(
            @ForAll(supplier = Devices.class) Circuit circuit,
            @ForAll long seed,
            @ForAll boolean negativeCurrent,
            @ForAll boolean negativeVoltage) {
        Random random = new Random(seed);
        Curve plain = Cells.noisy(Cells.sweep(circuit, 60), 1e-3 * circuit.iphA(), random);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
        Collections.shuffle(order, random);
        Curve sent = plain.withPoints(
                Vectors.of(60, k -> plain.voltageV()[order.get(k)] * (negativeVoltage ? -1 : 1)),
                Vectors.of(60, k -> plain.currentA()[order.get(k)] * (negativeCurrent ? -1 : 1)));

        assertThat(Fitter.fit(sent, FitOptions.DEFAULT)).isEqualTo(Fitter.fit(plain, FitOptions.DEFAULT));
        assertThat(Characteristics.of(Sweep.light(sent))).isEqualTo(Characteristics.of(Sweep.light(plain)));
    }

    @Test
    void whatIsNoLightCurveIsRefusedWithItsCause() {
        Random random = new Random(8);
        double[] voltageV = curve.voltageV();

        assertRefused(() -> Sweep.light(Cells.sweep(Cells.SILICON, 4)), Problem.Code.TOO_FEW_POINTS, "4 points");
        assertRefused(
                () -> Sweep.light(curve.withPoints(new double[50], curve.currentA())),
                Problem.Code.TOO_FEW_POINTS,
                "different voltages");
        assertRefused(() -> Sweep.light(curve.withPoints(voltageV, new double[50])), Problem.Code.NO_GENERATED_CURRENT);
        assertRefused(
                () -> Sweep.light(curve.withPoints(voltageV, Vectors.of(50, k -> 1e-9 * random.nextGaussian()))),
                Problem.Code.NO_GENERATED_CURRENT,
                "noise");
        assertRefused(
                () -> Sweep.light(Cells.SILICON.withLight(0).curve(voltageV)), Problem.Code.DARK_CURVE, "extract/dark");
        assertRefused(
                () -> Sweep.light(curve.withPoints(Vectors.map(voltageV, v -> 1e3 * v), curve.currentA())),
                Problem.Code.VOLTAGE_TOO_HIGH,
                "cellsInSeries");
        assertRefused(() -> Sweep.dark(curve), Problem.Code.NOT_A_DARK_CURVE);
    }

    @Test
    void deepReverseAndForwardBiasAreLeftOutUnlessAskedFor() {
        Sweep wide = Sweep.light(Cells.SILICON.curve(Vectors.evenlySpaced(-1, 0.8, 181)));

        Sweep used = wide.within(VoltageRange.DEFAULT);

        assertThat(used.voltageV(0)).isBetween(-0.35, -0.33);
        assertThat(used.currentA(used.size() - 1)).isBetween(-9.8, -7.0);
        assertThat(codes(used.warnings())).containsExactly(Warning.Code.POINTS_LEFT_OUT);
        assertThat(wide.within(new VoltageRange(-1.0, 1.0)).size()).isEqualTo(181);
    }
}
