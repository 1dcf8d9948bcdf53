package photocurve.domain.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;
import photocurve.Devices;
import photocurve.domain.Problem;
import photocurve.domain.curve.KeyPoints;

class CircuitTest {
    /** The current at a junction voltage is explicit, which gives exact points without any solver. */
    private static double explicitA(Circuit c, double junctionV) {
        double vt = 1.380649e-23 * (c.temperatureC() + 273.15) / 1.602176634e-19 * c.cellsInSeries();
        double second = c.i02A() == null ? 0 : c.i02A() * Math.expm1(junctionV / (c.n2() * vt));
        return c.iphA()
                - c.i01A() * Math.expm1(junctionV / (c.n1() * vt))
                - second
                - (c.rshOhm() == null ? 0 : junctionV / c.rshOhm());
    }

    @Property(seed = "1")
    void theSolverFindsTheExplicitPoints(@ForAll(supplier = Devices.class) Circuit circuit) {
        for (double share : new double[] {-5, -0.1, 0, 0.5, 0.9, 1, 1.1}) {
            double junctionV = share * circuit.voltageV(0);
            double currentA = explicitA(circuit, junctionV);

            assertThat(circuit.currentA(junctionV - circuit.rsOhm() * currentA))
                    .isCloseTo(currentA, within(1e-12 * Math.max(circuit.iphA(), Math.abs(currentA))));
        }
    }

    @Property(seed = "2")
    void voltageAndCurrentInvertEachOther(@ForAll(supplier = Devices.class) Circuit circuit) {
        double vocV = circuit.keyPoints().vocV();
        for (double share : new double[] {-2, 0, 0.3, 0.8, 1, 1.5, 100}) {
            assertThat(circuit.voltageV(circuit.currentA(share * vocV))).isCloseTo(share * vocV, within(1e-9 * vocV));
        }
    }

    @Property(seed = "3")
    void noPointHasMorePowerThanTheMaximum(@ForAll(supplier = Devices.class) Circuit circuit) {
        KeyPoints points = circuit.keyPoints();

        assertNear(circuit.currentA(points.vmpV()), points.impA(), 1e-12);
        for (double voltageV : new double[] {points.vmpV() * (1 - 1e-6), points.vmpV() * (1 + 1e-6)}) {
            assertThat(voltageV * circuit.currentA(voltageV)).isLessThan(points.pmpW());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20, 0, 0.5, 0.6, 0.9})
    void twoDiodesAreSolvedFarFromTheKneeToo(double junctionV) {
        double currentA = explicitA(Cells.APPELBAUM, junctionV);

        assertNear(Cells.APPELBAUM.currentA(junctionV - Cells.APPELBAUM.rsOhm() * currentA), currentA, 1e-12);
    }

    @Test
    void anIdealDiodeHasItsClosedForms() {
        Circuit ideal = Circuit.singleDiode(1e-9, 1e-21, 1, 0, null);
        double vt = ideal.thermalVoltageV();
        KeyPoints points = ideal.keyPoints();

        assertNear(vt, 0.025692579, 1e-7);
        assertNear(points.iscA(), 1e-9, 1e-15);
        assertNear(points.vocV(), vt * Math.log1p(1e12), 1e-14);
        assertNear(points.vmpV(), points.vocV() - vt * Math.log1p(points.vmpV() / vt), 1e-12);
    }

    @Test
    void withoutAShuntNoVoltageGivesMoreThanThePhotocurrent() {
        assertRefused(() -> Circuit.singleDiode(1, 1e-9, 1, 0, null).voltageV(2), Problem.Code.NO_SOLUTION);
    }

    @Test
    void aDarkCircuitHasNegativeForwardCurrentAndNoKeyPoints() {
        Circuit dark = Cells.SILICON.withLight(0);

        assertThat(dark.currentA(0)).isZero();
        assertThat(dark.currentA(0.6)).isNegative();
        assertRefused(dark::keyPoints, Problem.Code.NO_GENERATED_CURRENT);
    }

    @Test
    void halfASecondDiodeIsRefused() {
        assertRefused(() -> new Circuit(1, 1e-9, 1, 1e-6, null, 0, null, 25, 1), Problem.Code.INVALID_FIELD, "n2");
    }
}
