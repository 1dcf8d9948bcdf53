package photocurve.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import photocurve.Cells;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.numerics.Vectors;

/** The solver and the fitter on 100-point curves. The baseline is one exponential a point, which no solver can beat. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class DomainBenchmark {
    private final List<Curve> curves = Cells.measured(Cells.scattered(64, new Random(1)), new Random(2));
    private final double[] voltagesV = curves.get(0).voltageV();
    private int next;

    @State(Scope.Thread)
    public static class Method {
        @Param({"SINGLE_DIODE", "DOUBLE_DIODE"})
        public Model model;

        @Param({"CHI_SQUARE", "AREA"})
        public Objective objective;
    }

    @Benchmark
    public double[] baseline() {
        return Vectors.map(voltagesV, Math::exp);
    }

    @Benchmark
    public double[] solve() {
        return Cells.APPELBAUM.currentsA(voltagesV);
    }

    @Benchmark
    public Sweep prepare() {
        return Sweep.light(nextCurve());
    }

    @Benchmark
    public Fit fit(Method method) {
        return Fitter.fit(nextCurve(), FitOptions.of(method.model, method.objective));
    }

    private Curve nextCurve() {
        next = (next + 1) % curves.size();
        return curves.get(next);
    }
}
