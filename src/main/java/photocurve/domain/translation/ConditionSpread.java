package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Vectors;

/** What the conditions of a set of curves can tell apart. */
record ConditionSpread(List<Measurement> set) {
    /** Spans below these are within the errors of a thermometer and a reference cell. */
    private static final double LEAST_SPAN_K = 2;

    private static final double LEAST_LOG_SPAN = 0.05;

    static final String MORE_TEMPERATURES = "curves at one irradiance and temperatures 20 K or more apart";
    static final String MORE_IRRADIANCES = "curves at one temperature and irradiances a factor of 2 or more apart";

    /** Refuses a set that cannot determine all of these coefficients. */
    void require(List<Coefficient> unknown) {
        List<Coefficient> thermal =
                unknown.stream().filter(Coefficient::isThermal).toList();
        List<Coefficient> optical = unknown.stream().filter(c -> !c.isThermal()).toList();
        List<String> gaps = new ArrayList<>();
        if (!thermal.isEmpty() && span(temperaturesC()) < LEAST_SPAN_K) {
            gaps.add(Text.format(
                    "The temperatures span only %s K, which does not determine %s. Measure %s.",
                    span(temperaturesC()), Coefficient.fields(thermal), MORE_TEMPERATURES));
        }
        if (!optical.isEmpty() && !lightVaries()) {
            gaps.add(Text.format(
                    "The irradiances span only %s %%, which does not determine %s. Measure %s.",
                    100 * Math.expm1(span(logLight())), Coefficient.fields(optical), MORE_IRRADIANCES));
        }
        if (gaps.isEmpty()
                && !thermal.isEmpty()
                && lightVaries()
                && ownSpan(temperaturesC(), List.of(logLight())) < LEAST_SPAN_K) {
            gaps.add(Text.format(
                    "Temperature and irradiance change together, so %s cannot be told from the effect of light. Measure %s.",
                    Coefficient.fields(thermal), MORE_TEMPERATURES));
        }
        if (!gaps.isEmpty()) {
            throw new Refusal(
                    Problem.Code.UNDETERMINED, "%s Or give those coefficients in known.", String.join(" ", gaps));
        }
    }

    boolean lightVaries() {
        return span(logLight()) >= LEAST_LOG_SPAN;
    }

    /** Whether a third level of light shows how Voc bends against its logarithm. */
    boolean showsBend() {
        List<double[]> others =
                span(temperaturesC()) < LEAST_SPAN_K ? List.of(logLight()) : List.of(logLight(), temperaturesC());
        return ownSpan(Vectors.map(logLight(), x -> x * x), others) >= LEAST_LOG_SPAN;
    }

    double meanTemperatureC() {
        return Math.min(
                StatUtils.max(temperaturesC()),
                Math.max(StatUtils.min(temperaturesC()), StatUtils.mean(temperaturesC())));
    }

    double[] temperaturesC() {
        return Vectors.of(set, Measurement::temperatureC);
    }

    double[] logLight() {
        return Vectors.of(set, measured -> Math.log(measured.irradianceWm2()));
    }

    /** What is left of {@code y} by a constant and the terms. A term that adds nothing to those before it is skipped. */
    static double[] residuals(double[] y, List<double[]> terms) {
        List<double[]> used = new ArrayList<>();
        double[] residuals = y;
        for (double[] term : Stream.concat(Stream.of(Vectors.map(y, any -> 1)), terms.stream())
                .toList()) {
            used.add(term);
            IntFunction<double[]> row = k -> Vectors.of(used, column -> column[k]);
            Optional<Regression> fit = Regression.of(row, y);
            if (fit.isPresent()) {
                residuals = Vectors.of(
                        y.length,
                        k -> y[k] - Vectors.dot(row.apply(k), fit.get().coefficients()));
            } else {
                used.remove(used.size() - 1);
            }
        }
        return residuals;
    }

    private static double ownSpan(double[] values, List<double[]> others) {
        return span(residuals(values, others));
    }

    private static double span(double[] values) {
        return StatUtils.max(values) - StatUtils.min(values);
    }
}
