package photocurve.domain.translation;

import static java.util.Objects.requireNonNullElse;
import static photocurve.domain.translation.Coefficient.ALPHA;
import static photocurve.domain.translation.Coefficient.B1;
import static photocurve.domain.translation.Coefficient.B2;
import static photocurve.domain.translation.Coefficient.BETA;
import static photocurve.domain.translation.Coefficient.EPSILON;
import static photocurve.domain.translation.Coefficient.KAPPA;
import static photocurve.domain.translation.Coefficient.RELATIVE_ALPHA;
import static photocurve.domain.translation.Coefficient.RELATIVE_BETA;
import static photocurve.domain.translation.Coefficient.RS;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.KeyPoints;

/** Finds a method's coefficients in three stages: from Isc, from Voc, and from the translated Pmp. */
record Calibrator(List<Measurement> set, TranslationMethod method, Conditions target, Coefficients known) {

    /** An error is followed over this share of its size, so that even a wild one leaves the curves movable. */
    private static final double SMALL = 0.01;

    /** A dim curve's key points are the noisiest, so the standard errors want the set in order of light. */
    Calibrator {
        set = set.stream()
                .sorted(Comparator.comparingDouble(Measurement::irradianceWm2))
                .toList();
    }

    /** The coefficients that the method can use and that were not given. */
    List<Coefficient> unknown() {
        return Coefficient.foundFor(method).stream()
                .filter(c -> known.find(c, target) == null)
                .toList();
    }

    FoundCoefficients solve() {
        ConditionSpread spread = new ConditionSpread(set);
        spread.require(unknown());
        Coefficients start = known;
        for (Coefficient c : unknown()) {
            start = start.with(c, c == RS ? fittedRsOhm() : 0);
        }
        FoundCoefficients found = new FoundCoefficients(start, Coefficients.NONE)
                .on(this::isc, unknownOf(ALPHA, RELATIVE_ALPHA), set, target);
        if (method == TranslationMethod.IEC_60891_2) {
            List<Coefficient> free =
                    spread.showsBend() ? unknownOf(RELATIVE_BETA, B1, B2) : unknownOf(RELATIVE_BETA, B1);
            found = found.on(Calibrator::relativeVoc, free, set, target);
        } else {
            for (Coefficient c : unknownOf(BETA, EPSILON)) {
                found = withVocCoefficient(found, c, spread);
            }
        }
        // Towards a distant temperature, noise in the curves would pass for an effect of κ.
        Conditions centre = new Conditions(target.irradianceWm2(), spread.meanTemperatureC());
        UnaryOperator<FoundCoefficients> byPmp = before ->
                before.on((values, measured) -> pmp(values, measured, centre), unknownOf(RS, KAPPA), set, centre);
        return withErrorsCarried(byPmp.apply(found), byPmp);
    }

    /** Rs and κ make up for errors in α and β, so what one standard error of each moves them by adds to their own. */
    private FoundCoefficients withErrorsCarried(FoundCoefficients found, UnaryOperator<FoundCoefficients> byPmp) {
        Coefficients errors = found.errors();
        for (Coefficient earlier : unknownOf(ALPHA, BETA)) {
            double error = requireNonNullElse(errors.find(earlier, target), 0.0);
            Coefficients off = found.values().with(earlier, found.values().get(earlier, target) + SMALL * error);
            Coefficients refound =
                    byPmp.apply(new FoundCoefficients(off, errors)).values();
            for (Coefficient later : unknownOf(RS, KAPPA)) {
                Double own = errors.find(later, target);
                double shift = (refound.get(later, target) - found.values().get(later, target)) / SMALL;
                errors = own == null ? errors : errors.with(later, Math.hypot(own, shift));
            }
        }
        return new FoundCoefficients(found.values(), errors);
    }

    private List<Coefficient> unknownOf(Coefficient... candidates) {
        return Stream.of(candidates).filter(unknown()::contains).toList();
    }

    private double fittedRsOhm() {
        Measurement brightest = set.get(set.size() - 1);
        return CircuitMove.fit(brightest, target, Material.SILICON).circuit().rsOhm();
    }

    /** Isc at the target, or for a relative α its logarithm, so that the scatter does not depend on α. */
    private ToDoubleFunction<Coefficients> isc(Coefficients unused, Measurement measured) {
        double iscA = measured.keyPoints().iscA() * measured.lightRatio(target);
        double warmerK = measured.temperatureC() - Constants.STC_TEMPERATURE_C;
        return method == TranslationMethod.IEC_60891_2
                ? values -> Math.log(iscA / (1 + values.get(RELATIVE_ALPHA, target) * warmerK))
                : values -> iscA + values.get(ALPHA, target) * measured.warmingK(target);
    }

    /** The logarithm of procedure 2's Voc at 1000 W/m² and 25 °C. */
    private static ToDoubleFunction<Coefficients> relativeVoc(Coefficients unused, Measurement measured) {
        Conditions at = measured.conditions();
        return values -> Math.log(measured.keyPoints().vocV()
                / PointMap.relativeVoc(at, values.get(RELATIVE_BETA, at), values.get(B1, at), values.get(B2, at)));
    }

    /** β or ε. The effect of light on Voc is fitted beside it, in the places of B1 and B2, and then dropped. */
    private FoundCoefficients withVocCoefficient(FoundCoefficients found, Coefficient wanted, ConditionSpread spread) {
        List<Coefficient> free = spread.showsBend()
                ? List.of(wanted, B1, B2)
                : spread.lightVaries() ? List.of(wanted, B1) : List.of(wanted);
        FoundCoefficients withLight = new FoundCoefficients(
                        found.values().with(B1, 1).with(B2, 0), Coefficients.NONE)
                .on(this::voc, free, set, target);
        Double error = withLight.errors().find(wanted, target);
        return new FoundCoefficients(
                found.values().with(wanted, withLight.values().get(wanted, target)),
                error == null ? found.errors() : found.errors().with(wanted, error));
    }

    /** Voc at the target. Light adds n·kT/q·ln(G2/G1), with n = B1 + B2·ln(G2/G1). */
    private ToDoubleFunction<Coefficients> voc(Coefficients unused, Measurement measured) {
        double logRatio = Math.log(measured.lightRatio(target));
        double idealV = Constants.thermalVoltageV(measured.temperatureC(), measured.cellsInSeries()) * logRatio;
        return values -> {
            double vocV =
                    measured.keyPoints().vocV() + idealV * (values.get(B1, target) + values.get(B2, target) * logRatio);
            double slopeVPerK = method == TranslationMethod.SANDSTROM
                    ? values.get(BETA, target)
                    : (vocV - measured.cellsInSeries() * values.get(EPSILON, target))
                            / Constants.kelvin(measured.temperatureC());
            return vocV + slopeVPerK * measured.warmingK(target);
        };
    }

    /** The logarithm of the translated Pmp. At a maximum, only the change of voltage counts to first order. */
    private ToDoubleFunction<Coefficients> pmp(Coefficients around, Measurement measured, Conditions to) {
        PointMap map = map(around, measured, to);
        KeyPoints moved = map.sweep(measured, to).keyPoints();
        return values -> Math.log(moved.pmpW())
                + (map(values, measured, to).offsetV(moved.impA()) - map.offsetV(moved.impA())) / moved.vmpV();
    }

    private PointMap map(Coefficients values, Measurement measured, Conditions to) {
        return method == TranslationMethod.SANDSTROM
                ? PointMap.sandstrom(measured, to, values)
                : PointMap.procedure2(measured, to, values);
    }
}
