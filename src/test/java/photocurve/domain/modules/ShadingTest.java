package photocurve.domain.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.KeyPoints;

class ShadingTest {
    private static final int CELLS = 24;
    private static final Circuit MODULE = new Circuit(9.5, 1e-10, 1, null, null, 0.12, 240.0, 25, CELLS);
    private static final Breakdown EARLY = new Breakdown(-4, 0.002, 3.3);

    private static double[] suns(double... first) {
        double[] suns = Arrays.copyOf(first, CELLS);
        Arrays.fill(suns, first.length, CELLS, 1);
        return suns;
    }

    private static Shading shade(Circuit circuit, double[] suns, int diodes, Breakdown breakdown) {
        return Shading.of(new ShadingInput(circuit, suns, diodes, 0.5, breakdown, null, null));
    }

    /** Bishop's equation by bisection, for two substrings of {@link #MODULE}'s cells. */
    private static double bishopV(double[] suns, double currentA) {
        double[] substringsV = new double[2];
        for (int k = 0; k < CELLS; k++) {
            double u = -4;
            for (double step = 2.4; step > 1e-10; step /= 2) {
                double v = u + step;
                double shuntA = v / 10 * (1 + 0.002 * Math.pow(1 + v / 4, -3.3));
                u += 9.5 * suns[k] - 1e-10 * Math.expm1(v / 0.02569257912) - shuntA > currentA ? step : 0;
            }
            substringsV[k / 12] += u - 0.005 * currentA;
        }
        return Math.max(substringsV[0], -0.5) + Math.max(substringsV[1], -0.5);
    }

    @Test
    void evenLightGivesTheCircuitsOwnCurve() {
        double[] suns = new double[CELLS];
        Arrays.fill(suns, 0.4);

        Shading shading = shade(MODULE, suns, 3, null);

        KeyPoints exact = MODULE.withLight(0.4).keyPoints();
        assertNear(shading.keyPoints().iscA(), exact.iscA(), 1e-12);
        assertNear(shading.keyPoints().pmpW(), exact.pmpW(), 1e-12);
        assertNear(shading.keyPoints().vmpV(), exact.vmpV(), 1e-7);
        assertNear(shading.powerLoss(), 1 - exact.pmpW() / MODULE.keyPoints().pmpW(), 1e-12);
        assertThat(shading.maxima()).hasSize(1);
        assertThat(shading.hottestCellAtShortCircuit()).isNull();
        assertThat(shading.warnings()).isEmpty();
    }

    @Test
    void followsBishopsEquationInDappledShadeAndFindsTheGreatestMaximum() {
        Random random = new Random(1988);
        for (int trial = 0; trial < 4; trial++) {
            double[] suns = random.doubles(CELLS).map(x -> Math.min(1, 3 * x)).toArray();

            Shading shading = shade(MODULE, suns, 2, EARLY);

            KeyPoints best = shading.keyPoints();
            assertNear(best.vmpV(), bishopV(suns, best.impA()), 1e-7);
            assertNear(
                    shading.curve().voltageV()[120],
                    bishopV(suns, shading.curve().currentA()[120]),
                    1e-6);
            for (double currentA = 0; currentA < 9.5; currentA += 0.02) {
                assertThat(currentA * bishopV(suns, currentA)).isLessThan(best.pmpW() * (1 + 1e-7));
            }
        }
    }

    @Test
    void aBypassedCellTakesUpWhatTheRestOfItsSubstringGives() {
        Circuit tight = MODULE.with(Parameter.RSH, Double.POSITIVE_INFINITY);

        Shading shading = shade(tight, suns(1, 1, 0.2), 2, null);

        // With no shunt, the substring carries the shaded cell's photocurrent.
        double reverseV = 11 * tight.voltageV(1.9) / CELLS + 0.5;
        assertThat(shading.maxima()).hasSize(2);
        assertThat(shading.hottestCell().index()).isEqualTo(2);
        assertNear(shading.hottestCell().voltageV(), -reverseV, 1e-6);
        assertNear(shading.hottestCell().powerW(), 1.9 * reverseV, 1e-5);
        assertThat(codes(shading.warnings())).containsExactly(Warning.Code.ASSUMED);
    }

    @Test
    void slightShadeHeatsACellOnlyTowardsShortCircuit() {
        Shading shading = shade(MODULE, suns(0.97), 2, EARLY);

        assertThat(shading.hottestCell()).isNull();
        assertThat(shading.hottestCellAtShortCircuit().powerW()).isPositive();
    }

    @Test
    void withoutDiodesOneCoveredCellLeavesOnlyItsShuntsCurrent() {
        Shading shading = shade(MODULE, suns(0), 0, null);

        double iscA = shading.keyPoints().iscA();
        assertNear(iscA * 10.005, 23 * MODULE.voltageV(iscA) / CELLS, 1e-8);
    }

    @Test
    void aCurrentAboveIscHasAVoltage() {
        double[] above = {12};

        assertThat(Shading.of(new ShadingInput(MODULE, suns(), 3, 0.4, EARLY, null, above))
                        .curve()
                        .voltageV()[0])
                .isBetween(-1.2 - 1e-12, -1.2 + 1e-12);
        assertThat(Shading.of(new ShadingInput(MODULE, suns(), 0, 0.4, EARLY, null, above))
                        .curve()
                        .voltageV()[0])
                .isBetween(-4.0 * CELLS, -3.0 * CELLS);
    }

    @Test
    void wrongUnitsAndCountsDoNotPass() {
        double[] inWatts = Arrays.stream(suns(0.3)).map(s -> 1000 * s).toArray();

        assertThat(codes(shade(MODULE, inWatts, 2, EARLY).warnings())).contains(Warning.Code.IMPLAUSIBLE);
        assertRefused(() -> shade(MODULE, new double[48], 2, null), Problem.Code.INVALID_FIELD, "Half cells");
        assertRefused(() -> shade(MODULE, suns(), 5, null), Problem.Code.INVALID_FIELD, "bypassDiodes");
        assertRefused(() -> shade(MODULE, new double[CELLS], 2, null), Problem.Code.NO_GENERATED_CURRENT);
        assertRefused(() -> new Breakdown(15, 0.002, 3), Problem.Code.INVALID_FIELD, "voltageV", "-0.1");
    }
}
