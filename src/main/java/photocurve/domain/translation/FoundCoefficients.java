package photocurve.domain.translation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.numerics.Regression;
import photocurve.domain.numerics.Sandwich;
import photocurve.domain.numerics.Vectors;

/**
 * Coefficients with which one translated quantity agrees across a set of curves, by Gauss-Newton steps.
 *
 * @param errors The standard errors of those that were found, where the set has curves to spare.
 */
record FoundCoefficients(Coefficients values, Coefficients errors) {
    private static final int MOST_STEPS = 12;

    /** In each coefficient's natural unit: the step of a derivative, and a change too small to matter. */
    private static final double NUDGE = 1e-7;

    /** A step of this share of the standard error is the last. */
    private static final double SETTLED = 0.1;

    /** One curve's translated quantity as a function of coefficients near the given ones. It may refuse the curve. */
    interface Quantity {
        ToDoubleFunction<Coefficients> near(Coefficients values, Measurement measured);
    }

    /** A curve's quantity, and its derivative by each unknown. */
    private record Row(double value, Map<Coefficient, Double> slopes) {
        double slope(Coefficient coefficient) {
            return requireNonNull(slopes.get(coefficient));
        }
    }

    /** Adjusts the unknowns, from their present values, to the least spread of the quantity. */
    FoundCoefficients on(Quantity quantity, List<Coefficient> unknown, List<Measurement> set, Conditions target) {
        FoundCoefficients current = this;
        for (int step = 0; step < MOST_STEPS && !unknown.isEmpty(); step++) {
            Coefficients before = current.values;
            List<Row> rows = Parallel.map(set, measured -> row(quantity, unknown, before, measured, target)).stream()
                    .flatMap(Optional::stream)
                    .toList();
            current = new FoundCoefficients(before, errors).stepped(rows, unknown, target);
            FoundCoefficients after = current;
            if (unknown.stream().allMatch(c -> after.isSettled(c, before, set.get(0)))) {
                break;
            }
        }
        return current;
    }

    private boolean isSettled(Coefficient c, Coefficients before, Measurement typical) {
        Conditions any = typical.conditions();
        double error = Objects.requireNonNullElse(errors.find(c, any), 0.0);
        return Math.abs(values.get(c, any) - before.get(c, any)) < Math.max(NUDGE * c.unit(typical), SETTLED * error);
    }

    private static Optional<Row> row(
            Quantity quantity,
            List<Coefficient> unknown,
            Coefficients values,
            Measurement measured,
            Conditions target) {
        try {
            ToDoubleFunction<Coefficients> local = quantity.near(values, measured);
            double value = local.applyAsDouble(values);
            Map<Coefficient, Double> slopes = new EnumMap<>(Coefficient.class);
            for (Coefficient c : unknown) {
                double nudge = NUDGE * c.unit(measured);
                slopes.put(c, (local.applyAsDouble(values.with(c, values.get(c, target) + nudge)) - value) / nudge);
            }
            return Double.isFinite(value) ? Optional.of(new Row(value, slopes)) : Optional.empty();
        } catch (Refusal untranslatable) {
            return Optional.empty();
        }
    }

    /** Solves value + slopes·step = a common level. */
    private FoundCoefficients stepped(List<Row> rows, List<Coefficient> free, Conditions target) {
        IntFunction<double[]> terms =
                k -> Vectors.of(free.size() + 1, j -> j == 0 ? 1 : -rows.get(k).slope(free.get(j - 1)));
        double[] levels = Vectors.of(rows, Row::value);
        Regression fit = Regression.of(terms, levels)
                .orElseThrow(() -> new Refusal(
                        Problem.Code.UNDETERMINED,
                        "The %s curves that can be moved to %s W/m² do not determine %s. Measure more, or set a target nearer to them.",
                        rows.size(),
                        target.irradianceWm2(),
                        Coefficient.fields(free)));
        double[] standardErrors = Sandwich.standardErrors(terms, levels, fit.coefficients());
        Coefficients next = values;
        Coefficients nextErrors = errors;
        for (int j = 0; j < free.size(); j++) {
            Coefficient c = free.get(j);
            double present = values.get(c, target);
            double value = present + fit.coefficients()[j + 1];
            if (value < 0 && c.isMagnitude()) {
                List<Row> atZero = rows.stream()
                        .map(row -> new Row(row.value - present * row.slope(c), row.slopes))
                        .toList();
                return new FoundCoefficients(values.with(c, 0), errors)
                        .stepped(
                                atZero,
                                free.stream().filter(other -> other != c).toList(),
                                target);
            }
            next = next.with(c, value);
            nextErrors = rows.size() > free.size() + 1 ? nextErrors.with(c, standardErrors[j + 1]) : nextErrors;
        }
        return new FoundCoefficients(next, nextErrors);
    }
}
