package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Constants;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;

/** Says which of the found coefficients the curves leave uncertain. */
final class CoefficientErrors {
    /** A coefficient is poorly determined if its standard error moves a translated power by this share. */
    private static final double POOR = 0.01;

    private CoefficientErrors() {}

    static List<Warning> of(Calibrator calibrator, FoundCoefficients found, boolean targetAssumed) {
        Conditions target = calibrator.target();
        List<Warning> warnings = new ArrayList<>();
        List<Coefficient> unchecked = new ArrayList<>();
        for (Coefficient c : calibrator.unknown()) {
            double value = found.values().get(c, target);
            Double error = found.errors().find(c, target);
            if (c == Coefficient.B2 && !new ConditionSpread(calibrator.set()).showsBend()) {
                warnings.add(
                        Warning.note(
                                Warning.Code.ASSUMED,
                                "b2 is not determined, and is taken as 0. Measure at three irradiances that span a factor of 2 or more."));
            } else if (c.isMagnitude() && value == 0) {
                warnings.add(Warning.of(
                        Warning.Code.ON_BOUND,
                        "%s comes out negative, and is set to 0. Check the conditions, or try another method.",
                        c.field()));
            } else if (error == null) {
                unchecked.add(c);
            } else {
                ofError(calibrator, c, value, error).ifPresent(warnings::add);
            }
        }
        if (!unchecked.isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "No curve is left to check %s, so the spread says nothing of their errors. Measure more curves.",
                    Coefficient.fields(unchecked)));
        }
        if (targetAssumed && calibrator.unknown().contains(Coefficient.ALPHA)) {
            warnings.add(
                    Warning.note(
                            Warning.Code.ASSUMED,
                            "alphaAPerK grows with the light, and is given for 1000 W/m². To translate to another irradiance, set target."));
        }
        return warnings;
    }

    private static Optional<Warning> ofError(Calibrator calibrator, Coefficient c, double value, double error) {
        double share = error
                * Vectors.largestMagnitude(
                        Vectors.of(calibrator.set(), from -> leverage(c, from, calibrator.target())));
        return share <= POOR
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Warning.Code.POORLY_DETERMINED,
                        "%s is %s ± %s, which leaves translated powers uncertain by up to %s %%. Measure more %s.",
                        c.field(),
                        value,
                        error,
                        100 * share,
                        c.isThermal() ? ConditionSpread.MORE_TEMPERATURES : ConditionSpread.MORE_IRRADIANCES));
    }

    /** Roughly the relative change of a translated Pmp for a unit change of the coefficient. */
    private static double leverage(Coefficient c, Measurement from, Conditions to) {
        double ratio = from.lightRatio(to);
        double warmingK = from.warmingK(to);
        double impA = from.keyPoints().impA();
        double vmpV = from.keyPoints().vmpV();
        return switch (c) {
            case ALPHA -> warmingK / (impA * ratio);
            case BETA -> warmingK / vmpV;
            case RELATIVE_ALPHA, RELATIVE_BETA -> warmingK;
            case RS -> impA * (ratio - 1) / vmpV;
            case KAPPA -> warmingK * impA * ratio / vmpV;
            case B1 -> Math.log(ratio);
            case B2 -> Math.log(ratio) * (PointMap.dimming(from.conditions()) + PointMap.dimming(to));
            case EPSILON -> from.cellsInSeries() * warmingK / Constants.kelvin(from.temperatureC()) / vmpV;
        };
    }
}
