package photocurve.domain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.Cells;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** The fitter's inner loop, against the solver of record and against numerical derivatives. */
class ResidualsTest {
    private final Sweep sweep = Sweep.light(Cells.sweep(Cells.APPELBAUM, 40));
    private final FitOptions twoDiodes = FitOptions.of(Model.DOUBLE_DIODE, Objective.CHI_SQUARE);

    private static double[] nudged(double[] x, int k, double step) {
        double[] moved = x.clone();
        moved[k] += step;
        return moved;
    }

    @Test
    void warmNewtonStepsAgreeWithBrentHoweverFarTheTrialJumps() {
        Coordinates coordinates = new Coordinates(sweep, twoDiodes);
        Residuals residuals = new Residuals(sweep, coordinates);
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
    @ValueSource(booleans = {false, true})
    void theJacobianIsTheNumericalOne(boolean holdingI02) {
        Coordinates coordinates = new Coordinates(
                sweep, twoDiodes.withFixed(Parameters.NONE.with(Parameter.I02, holdingI02 ? 1.77e-5 : null)));
        Residuals residuals = new Residuals(sweep, coordinates);
        double[] x = coordinates.of(Cells.APPELBAUM);
        for (int k : coordinates.box().free()) {
            double step = 1e-5 * x[k];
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
        Landscape exact = Landscape.of(noisy, FitOptions.of(Model.DOUBLE_DIODE, objective));
        Landscape landscape = exact.loss() instanceof Area area
                ? exact.under(area.rounded(rounding, Vectors.of(40, k -> 0.004)))
                : exact;
        double[] x = landscape.coordinates().of(Cells.APPELBAUM);

        double[] numerical = Vectors.of(
                x.length, k -> (landscape.value(nudged(x, k, 1e-7)) - landscape.value(nudged(x, k, -1e-7))) / 2e-7);

        assertThat(landscape.expand(x, landscape.coordinates().box()).gradient())
                .containsExactly(numerical, within(1e-5 * Vectors.largestMagnitude(numerical)));
    }
}
