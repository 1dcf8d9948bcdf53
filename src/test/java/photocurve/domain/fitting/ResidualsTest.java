package photocurve.domain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.junction.Axes;
import photocurve.domain.numerics.Area;
import photocurve.domain.numerics.Landscape;
import photocurve.domain.numerics.Vectors;

/** The fitter's inner loop, against the solver of record and against numerical derivatives. */
class ResidualsTest {
    private Sweep sweep = Sweep.light(Cells.sweep(Cells.APPELBAUM, 40));
    private final FitOptions twoDiodes = FitOptions.of(Model.DOUBLE_DIODE, Objective.CHI_SQUARE);

    private SweepResiduals residuals(Coordinates coordinates) {
        return new SweepResiduals(
                coordinates, coordinates.law(sweep.size()), sweep.voltagesV(), sweep.currentsA(), Axes.IPH, Axes.RS);
    }

    private static double[] nudged(double[] x, int k, double step) {
        double[] moved = x.clone();
        moved[k] += step;
        return moved;
    }

    @Test
    void warmNewtonStepsAgreeWithBrentHoweverFarTheTrialJumps() {
        Coordinates coordinates = new Coordinates(sweep, twoDiodes);
        SweepResiduals residuals = residuals(coordinates);
        Random random = new Random(9);
        for (int trial = 0; trial < 300; trial++) {
            double jump = trial % 3 == 0 ? 1.5 : 0.01;
            double[] x = coordinates
                    .box()
                    .clamp(Vectors.map(
                            coordinates.of(Cells.APPELBAUM), value -> value * Math.exp(jump * random.nextGaussian())));
            double[] brentA = coordinates.circuit(x).currentsA(sweep.voltagesV());

            assertThat(residuals.solve(x)).isTrue();
            for (int k = 0; k < brentA.length; k++) {
                assertThat(sweep.currentA(k) + residuals.values()[k] * sweep.scaleA())
                        .isCloseTo(brentA[k], within(1e-11 * (sweep.scaleA() + Math.abs(brentA[k]))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DOUBLE_DIODE, false", "DOUBLE_DIODE, true", "SILICON, false"})
    void theJacobianIsTheNumericalOne(Model model, boolean holdingI02) {
        Circuit circuit = model == Model.SILICON ? Cells.TOPCON : Cells.APPELBAUM;
        sweep = Sweep.light(Cells.sweep(circuit, 40).withCellAreaCm2(330));
        Coordinates coordinates = new Coordinates(
                sweep,
                FitOptions.of(model, Objective.CHI_SQUARE)
                        .withFixed(Parameters.NONE.with(Parameter.I02, holdingI02 ? 1.77e-5 : null)));
        SweepResiduals residuals = residuals(coordinates);
        double[] x = coordinates.of(circuit);
        for (int k : coordinates.box().free()) {
            double step = x[k] == 0 ? 1e-5 : 1e-5 * x[k];
            double[] above = coordinates.circuit(nudged(x, k, step)).currentsA(sweep.voltagesV());
            double[] below = coordinates.circuit(nudged(x, k, -step)).currentsA(sweep.voltagesV());
            double[] numerical =
                    Vectors.of(above.length, point -> (above[point] - below[point]) / (2 * step * sweep.scaleA()));
            residuals.solve(x);

            assertThat(residuals.jacobian()[k])
                    .containsExactly(numerical, within(1e-6 * Vectors.largestMagnitude(numerical)));
        }
    }

    @ParameterizedTest
    @CsvSource({"CHI_SQUARE, 0", "SIGMA, 0", "AREA, 0", "AREA, 0.3"})
    void eachObjectivesGradientIsTheNumericalOne(Objective objective, double rounding) {
        Sweep noisy = Sweep.light(Cells.noisy(Cells.sweep(Cells.APPELBAUM, 40), 0.01, new Random(10)));
        SweepProblem exact = SweepProblem.of(noisy, FitOptions.of(Model.DOUBLE_DIODE, objective));
        Landscape landscape = exact.loss() instanceof Area area
                ? exact.under(area.rounded(rounding, Vectors.of(40, k -> 0.004)))
                : exact.landscape();
        double[] x = exact.coordinates().of(Cells.APPELBAUM);

        double[] numerical = Vectors.of(
                x.length, k -> (landscape.value(nudged(x, k, 1e-7)) - landscape.value(nudged(x, k, -1e-7))) / 2e-7);

        assertThat(landscape.expand(x, exact.coordinates().box()).gradient())
                .containsExactly(numerical, within(1e-5 * Vectors.largestMagnitude(numerical)));
    }
}
