package photocurve.domain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import photocurve.Cells;
import photocurve.Devices;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.numerics.Vectors;

class FitterTest {
    private static final Curve NOISY = Cells.noisy(Cells.sweep(Cells.APPELBAUM, 100), 2.6e-3, new Random(11));

    private static void assertRecovered(Circuit found, Circuit truth, Model model, double tolerance) {
        for (Parameter parameter : model.parameters()) {
            assertNear(found.parameters().get(parameter), truth.parameters().get(parameter), tolerance);
        }
    }

    static Stream<Arguments> modelsAndObjectives() {
        return Stream.of(Model.values())
                .flatMap(model -> Stream.of(Objective.values()).map(objective -> Arguments.of(model, objective)));
    }

    @Property(seed = "12", tries = 300)
    void aFitRecoversTheCircuitFromNanoamperesToModules(
            @ForAll(supplier = Devices.class) Circuit truth, @ForAll Objective objective) {
        Fit fit = Fitter.fit(Cells.sweep(truth, 60), FitOptions.of(Model.SINGLE_DIODE, objective));

        assertRecovered(fit.circuit(), truth, Model.SINGLE_DIODE, 1e-7);
        assertThat(fit.converged()).isTrue();
    }

    @Property(seed = "13", tries = 100)
    void aSweepMayMissBothEnds(@ForAll(supplier = Devices.class) Circuit truth) {
        double vocV = truth.keyPoints().vocV();

        Fit fit = Fitter.fit(truth.curve(Vectors.evenlySpaced(0.25 * vocV, 0.93 * vocV, 60)), FitOptions.DEFAULT);

        assertRecovered(fit.circuit(), truth, Model.SINGLE_DIODE, 1e-6);
        assertThat(codes(fit.warnings())).contains(Warning.Code.EXTRAPOLATED);
    }

    @ParameterizedTest
    @MethodSource("modelsAndObjectives")
    void everyModelIsRecoveredByEveryObjective(Model model, Objective objective) {
        Circuit truth = switch (model) {
            case SINGLE_DIODE -> Cells.SILICON;
            case SINGLE_DIODE_NO_SHUNT -> Cells.SILICON.with(Parameter.RSH, Double.POSITIVE_INFINITY);
            case SILICON -> Cells.TOPCON;
            case DOUBLE_DIODE_FIXED -> Cells.APPELBAUM.with(Parameter.N1, 1).with(Parameter.N2, 2);
            case DOUBLE_DIODE -> Cells.APPELBAUM;
        };

        assertRecovered(
                Fitter.fit(Cells.sweep(truth, 100), FitOptions.of(model, objective))
                        .circuit(),
                truth,
                model,
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("modelsAndObjectives")
    void noNearbyCircuitAndNoOtherObjectivesFitDoesBetter(Model model, Objective objective) {
        Fit fit = Fitter.fit(NOISY, FitOptions.of(model, objective));
        // ε is the r.m.s. error over Iph, and it is the r.m.s. error that is minimised.
        ToDoubleFunction<FitErrors> criterion =
                errors -> objective == Objective.CHI_SQUARE ? errors.rmseA() : errors.by(objective);
        List<Circuit> rivals = new ArrayList<>();
        for (Objective other : Objective.values()) {
            rivals.add(Fitter.fit(NOISY, FitOptions.of(model, other)).circuit());
        }
        for (Parameter parameter : model.parameters()) {
            double value = fit.circuit().parameters().get(parameter);
            boolean ideality = parameter == Parameter.N1 || parameter == Parameter.N2;
            DoubleStream.of(0.9999, 1.0001)
                    .map(factor -> factor * value)
                    .filter(moved -> !ideality || moved >= 0.5 && moved <= 10)
                    .forEach(moved -> rivals.add(fit.circuit().with(parameter, moved)));
        }

        assertThat(rivals)
                .allSatisfy(rival -> assertThat(criterion.applyAsDouble(FitErrors.of(Sweep.light(NOISY), rival)))
                        .isGreaterThanOrEqualTo(criterion.applyAsDouble(fit.errors()) * (1 - 1e-9)));
    }

    @ParameterizedTest
    @MethodSource("modelsAndObjectives")
    void theThreeOptimizersAgree(Model model, Objective objective) {
        FitOptions options = FitOptions.of(model, objective);
        double best = Fitter.fit(NOISY, options).errors().by(objective);

        for (Optimizer optimizer : Optimizer.values()) {
            Fit fit = Fitter.fit(NOISY, options.withOptimizer(optimizer));
            assertNear(fit.errors().by(objective), best, 1e-4);
            assertThat(fit.converged()).isTrue();
        }
    }

    @Test
    void theCriteriaAreAppelbaums() {
        // Against a source of 2 A, the errors are 0.2, −0.2, −0.2, 0.4 and 1 A.
        Sweep sweep = Sweep.light(Curve.of(new double[] {0, 1, 2, 3, 4}, new double[] {1.8, 2.2, 2.2, 1.6, 1}));

        FitErrors errors = FitErrors.of(sweep, Circuit.singleDiode(2, 0, 1, 0, null));

        assertNear(errors.rmseA(), Math.sqrt(1.28 / 5), 1e-12);
        assertNear(errors.chiSquare(), Math.sqrt(1.28 / 5) / 2, 1e-12);
        assertNear(errors.sigma(), Math.sqrt((1.0 / 81 + 2.0 / 121 + 1.0 / 16 + 1) / 5), 1e-12);
        assertNear(errors.area(), (0.1 + 0.2 + 0.2 / 1.2 + 0.7) / 7.4, 1e-12);
    }

    @Test
    void aBadStartChangesNothing() {
        Fit started = Fitter.fit(NOISY, FitOptions.DEFAULT.withStart(Circuit.singleDiode(50, 1e-30, 9, 3, 0.01)));

        assertRecovered(started.circuit(), Fitter.fit(NOISY, FitOptions.DEFAULT).circuit(), Model.SINGLE_DIODE, 1e-5);
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void anyParameterCanBeHeld(Parameter held) {
        Double value = Cells.APPELBAUM.parameters().get(held);

        Fit fit = Fitter.fit(
                Cells.sweep(Cells.APPELBAUM, 100),
                FitOptions.of(Model.DOUBLE_DIODE, Objective.CHI_SQUARE).withFixed(Parameters.NONE.with(held, value)));

        assertThat(fit.circuit().parameters().get(held)).isEqualTo(value);
        assertThat(fit.standardErrors().get(held)).isNull();
        assertRecovered(fit.circuit(), Cells.APPELBAUM, Model.DOUBLE_DIODE, 1e-6);
    }

    @Test
    void detailsCoverTheRangeAskedFor() {
        Fit fit = Fitter.fit(
                NOISY,
                FitOptions.DEFAULT
                        .withVoltageRange(new VoltageRange(NOISY.voltageV()[10], null))
                        .withDetails());

        double[] fittedA = fit.circuit().currentsA(fit.details().curve().voltageV());
        assertThat(fit.pointsUsed()).isEqualTo(90);
        assertThat(fit.details().curve().currentA()).containsExactly(fittedA, within(1e-11));
        assertThat(fit.details().residualsA())
                .containsExactly(Vectors.of(90, k -> fittedA[k] - NOISY.currentA()[k + 10]), within(1e-11));
        assertThat(fit.details().correlations())
                .hasSize(10)
                .filteredOn(pair -> pair.first().equals("i01A") && pair.second().equals("n1"))
                .singleElement()
                .matches(pair -> pair.coefficient() > 0.99);
    }
}
