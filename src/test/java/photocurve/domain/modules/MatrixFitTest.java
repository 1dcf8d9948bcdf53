package photocurve.domain.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.Assertions.codes;
import static photocurve.domain.modules.SimulatedModule.CDTE;
import static photocurve.domain.modules.SimulatedModule.CELLS;
import static photocurve.domain.modules.SimulatedModule.SILICON;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.domain.Problem;
import photocurve.domain.Warning;

class MatrixFitTest {
    private static MatrixFit fit(SimulatedModule module, List<MatrixPoint> matrix) {
        return MatrixFit.of(new MatrixInput(matrix, CELLS, module.material()));
    }

    private static double pmpW(MatrixFit fit, double irradianceWm2, double temperatureC) {
        return fit.device().at(irradianceWm2, temperatureC).keyPoints().pmpW();
    }

    private static MatrixPoint scaled(MatrixPoint p, double light, double volts) {
        return new MatrixPoint(
                p.irradianceWm2() * light,
                p.temperatureC(),
                p.iscA(),
                p.vocV() * volts,
                p.impA(),
                p.vmpV() * volts,
                null);
    }

    @ParameterizedTest
    @MethodSource("photocurve.domain.modules.SimulatedModule#all")
    void predictsBetweenThePointsOfANoisyMatrix(SimulatedModule module) {
        MatrixFit fit = fit(module, module.matrix(0.002));

        for (double[] at : new double[][] {{150, 20}, {300, 35}, {500, 60}, {900, 40}, {1050, 70}}) {
            assertNear(pmpW(fit, at[0], at[1]), module.pmpW(at[0], at[1]), 0.005);
            assertNear(
                    fit.device().at(at[0], at[1]).voltageV(0),
                    module.at(at[0], at[1]).vocV(),
                    0.005);
        }
        assertThat(fit.rmsPmpError()).isLessThan(0.004);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.device().measured()).isEqualTo(new MeasuredRange(100, 1100, 15, 75));
    }

    @ParameterizedTest
    @MethodSource("photocurve.domain.modules.SimulatedModule#all")
    void staysCloseWellOutsideTheMatrix(SimulatedModule module) {
        MatrixFit fit = fit(module, module.matrix(0.002));

        assertNear(pmpW(fit, 1300, -10), module.pmpW(1300, -10), 0.02);
        assertNear(pmpW(fit, 50, 5), module.pmpW(50, 5), 0.06);
    }

    @Test
    void anErrorIsTheDevicesValueOverTheMeasuredOne() {
        List<MatrixPoint> matrix = SILICON.matrix(0.002);
        MatrixFit fit = fit(SILICON, matrix);

        MatrixPoint last = matrix.get(21);
        assertNear(fit.errors().get(21).pmp(), pmpW(fit, 1100, 75) / (last.impA() * last.vmpV()) - 1, 1e-12);
    }

    @Test
    void pointsInAnotherUnitAreLeftOutAndSpoilNothing() {
        List<MatrixPoint> matrix = CDTE.matrix(0);
        matrix.set(7, scaled(matrix.get(7), 1, 1000));
        matrix.set(12, scaled(matrix.get(12), 0.001, 1));

        MatrixFit fit = fit(CDTE, matrix);

        assertThat(fit.warnings()).singleElement().asString().contains("POINTS_LEFT_OUT", "matrix/7", "1 more");
        assertThat(fit.device().measured().lowestWm2()).isEqualTo(100);
        assertNear(pmpW(fit, 500, 40), CDTE.pmpW(500, 40), 0.003);
    }

    @Test
    void aMistypedPointIsNamedAndPullsLittle() {
        List<MatrixPoint> matrix = SILICON.matrix(0);
        matrix.set(9, scaled(matrix.get(9), 1, 1.1));

        MatrixFit fit = fit(SILICON, matrix);

        assertThat(fit.warnings()).singleElement().asString().contains("MODEL_MISMATCH", "matrix/9");
        assertNear(pmpW(fit, 600, 50), SILICON.pmpW(600, 50), 0.003);
    }

    @Test
    void saysWhatOneTemperatureLeavesOpen() {
        List<MatrixPoint> warm =
                SILICON.matrix(0).stream().filter(p -> p.temperatureC() == 50).toList();

        assertThat(codes(fit(SILICON, warm).warnings()))
                .containsExactly(Warning.Code.POORLY_DETERMINED, Warning.Code.EXTRAPOLATED);
    }

    @Test
    void wrongUnitsAndCountsDoNotPass() {
        List<MatrixPoint> matrix = SILICON.matrix(0);

        assertRefused(
                () -> fit(SILICON, matrix.stream().map(p -> scaled(p, 0.001, 1)).toList()),
                Problem.Code.INVALID_FIELD,
                "1000 W/m²");
        assertRefused(() -> new MatrixPoint(1000, 298.15, 9, 40, 8, 33, null), Problem.Code.INVALID_FIELD, "kelvin");
        assertThat(codes(fit(
                                SILICON,
                                matrix.stream().map(p -> scaled(p, 1, 1000)).toList())
                        .warnings()))
                .contains(Warning.Code.IMPLAUSIBLE);
        MatrixFit halves = MatrixFit.of(new MatrixInput(matrix, 2 * CELLS, SILICON.material()));
        assertThat(codes(halves.warnings())).containsExactly(Warning.Code.IMPLAUSIBLE);
        assertNear(pmpW(halves, 500, 40), SILICON.pmpW(500, 40), 0.002);
    }

    @Test
    void aPowerThatContradictsItsPointIsDoubted() {
        List<MatrixPoint> matrix = SILICON.matrix(0);
        MatrixPoint p = matrix.get(3);
        matrix.set(3, new MatrixPoint(200, 25, p.iscA(), p.vocV(), p.impA(), p.vmpV(), 1.1 * p.impA() * p.vmpV()));

        assertThat(fit(SILICON, matrix).warnings()).singleElement().asString().contains("matrix/3", "pmpW");
    }
}
