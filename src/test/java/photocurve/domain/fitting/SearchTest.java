package photocurve.domain.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import photocurve.Cells;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;

/** The global search against other descents, on noisy and uneven sweeps. */
class SearchTest {
    private final Random random = new Random(15);

    @Test
    void theAreaDoesNotStickWhereTwoResidualsVanishTogether() {
        FitOptions options = FitOptions.of(Model.SINGLE_DIODE, Objective.AREA);
        for (int trial = 0; trial < 100; trial++) {
            double[] voltagesV =
                    random.doubles(25, 0, 1).map(x -> 0.6 * Math.sqrt(x)).toArray();
            Sweep sweep = Sweep.light(Cells.noisy(Cells.APPELBAUM.curve(voltagesV), 5e-4, random));

            Fit fit = Fitter.fit(sweep, options);

            Fit further = Fitter.fitFrom(fit.circuit(), sweep, options.withOptimizer(Optimizer.SIMPLEX));
            assertThat(fit.errors().area()).isLessThan(further.errors().area() * 1.00001);
        }
    }

    @Test
    void aSteepDiodeThatPaysOnlyWithALargerResistanceIsFound() {
        FitOptions options = FitOptions.of(Model.DOUBLE_DIODE, Objective.SIGMA);
        Circuit steep = new Circuit(2.63, 2e-20, 0.52, 1e-5, 1.87, 8e-3, 4.0, 25, 1);
        for (Curve curve : Cells.measured(Cells.scattered(200, random), random)) {
            Sweep sweep = Sweep.light(curve);

            assertThat(Fitter.fit(sweep, options).errors().sigma())
                    .isLessThan(Fitter.fitFrom(steep, sweep, options).errors().sigma() * 1.001);
        }
    }
}
