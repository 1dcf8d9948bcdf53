package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Fit;

/** What a translation's user should know before trusting it. */
final class Doubts {
    /** Past these steps, ordinary errors in the coefficients cost over a percent of the power. */
    private static final double LARGEST_LIGHT_FACTOR = 2;

    private static final double LARGEST_WARMING_K = 50;

    /** No cell's Isc or Voc changes by this share per kelvin. */
    private static final double LARGEST_ALPHA = 0.004;

    private static final double LARGEST_BETA = 0.015;

    /** Nor does any Voc change by less, unless it is a cell's β that was sent for a module. */
    private static final double SMALLEST_BETA = 0.0003;

    private static final double HIGHEST_FILL_FACTOR = 0.92;

    /** A silicon cell stays below this, even under concentration. */
    private static final double HIGHEST_SILICON_V = 0.85;

    /** A circuit that misses the points by more than this share of the current does not describe the device. */
    private static final double POOR_FIT = 0.01;

    /** A method's own error is worth a warning past this share of the result. */
    private static final double NOTABLE = 0.01;

    private Doubts() {}

    static List<Warning> ofStep(Measurement from, Conditions to) {
        List<Warning> warnings = new ArrayList<>();
        double factor = Math.max(from.lightRatio(to), 1 / from.lightRatio(to));
        if (factor > LARGEST_LIGHT_FACTOR) {
            warnings.add(Warning.of(
                    Code.BEYOND_METHOD_RANGE,
                    "The irradiance changes by a factor of %s. Past %s, errors in Rs and the shunt weigh heavily,"
                            + " and any alphaAPerK must be the one at the target.",
                    factor,
                    LARGEST_LIGHT_FACTOR));
        }
        if (Math.abs(from.warmingK(to)) > LARGEST_WARMING_K) {
            warnings.add(Warning.of(
                    Code.BEYOND_METHOD_RANGE,
                    "The temperature changes by %s K. Past %s K, errors in the temperature coefficients weigh heavily.",
                    from.warmingK(to),
                    LARGEST_WARMING_K));
        }
        if (from.sweep().curve().calibratedIscA() != null && from.warmingK(to) != 0) {
            warnings.add(Warning.of(
                    Code.ASSUMED, "calibratedIscA is taken to hold at the curve's own %s °C.", from.temperatureC()));
        }
        return warnings;
    }

    /** Procedure 2 scales a shunt's current with the light, and a shift of voltage tilts it into Isc. */
    static List<Warning> ofShunt(Measurement from, Conditions to, PointMap map) {
        KeyPoints measured = from.keyPoints();
        double pmp = from.shuntS() * measured.vmpV() / measured.impA() * Math.abs(1 - 1 / map.gain());
        double iscA = measured.iscA() * from.lightRatio(to);
        double isc = from.shuntS() * map.gain() * Math.abs(map.offsetV(iscA)) / iscA;
        return Math.max(pmp, isc) <= NOTABLE
                ? List.of()
                : List.of(Warning.of(
                        Code.BEYOND_METHOD_RANGE,
                        "The slope at short circuit shows a shunt of %s Ω, which this method moves with the curve. That can cost %s %% of %s. CIRCUIT keeps it in place.",
                        1 / from.shuntS(),
                        100 * Math.max(pmp, isc),
                        pmp > isc ? "Pmp" : "Isc"));
    }

    /** About the coefficients that the method takes. */
    static List<Warning> ofCoefficients(Measurement from, Conditions to, TranslationMethod method, Coefficients given) {
        List<Warning> warnings = new ArrayList<>();
        double iscA = from.keyPoints().iscA() * from.lightRatio(to);
        for (Coefficient coefficient : Coefficient.requiredBy(method)) {
            double value = given.get(coefficient, to);
            CoefficientTable table = given.table(coefficient);
            if (table != null && !table.covers(to.irradianceWm2())) {
                warnings.add(Warning.of(
                        Code.EXTRAPOLATED,
                        "The table for %s does not reach %s W/m², so its nearest entry is used.",
                        coefficient.field(),
                        to.irradianceWm2()));
            }
            ofCoefficient(coefficient, value, iscA, from.keyPoints().vocV()).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Whether a coefficient is unlike any device's with this Isc and Voc. */
    private static Optional<Warning> ofCoefficient(Coefficient coefficient, double value, double iscA, double vocV) {
        return switch (coefficient) {
            case ALPHA -> ofAlpha(coefficient, value / iscA);
            case RELATIVE_ALPHA -> ofAlpha(coefficient, value);
            case BETA -> ofBeta(coefficient, value / vocV);
            case RELATIVE_BETA -> ofBeta(coefficient, value);
            default -> Optional.empty();
        };
    }

    private static Optional<Warning> ofAlpha(Coefficient alpha, double share) {
        return Math.abs(share) > LARGEST_ALPHA ? Optional.of(unlikeAnyCell(alpha, "Isc", share)) : Optional.empty();
    }

    private static Optional<Warning> ofBeta(Coefficient beta, double share) {
        if (share > 0) {
            return Optional.of(Warning.of(
                    Code.IMPLAUSIBLE,
                    "%s is positive, so Voc rises with temperature. It is taken with its sign, as on a datasheet.",
                    beta.field()));
        }
        boolean usual = share == 0 || (-share >= SMALLEST_BETA && -share <= LARGEST_BETA);
        return usual ? Optional.empty() : Optional.of(unlikeAnyCell(beta, "Voc", share));
    }

    private static Warning unlikeAnyCell(Coefficient coefficient, String of, double share) {
        return Warning.of(
                Code.IMPLAUSIBLE,
                "%s changes %s by %s %% a kelvin, unlike any cell. Check its unit, and that it is the whole device's at the target irradiance.",
                coefficient.field(),
                of,
                100 * share);
    }

    /** Refuses a gap below Voc, with which Voc would rise with temperature. */
    static List<Warning> ofGap(Measurement from, Conditions to, String field, double gapV, boolean assumed) {
        double cellV = from.keyPoints().vocV() / from.cellsInSeries();
        if (from.warmingK(to) == 0) {
            return List.of();
        }
        if (cellV >= gapV) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "Voc is %s V a cell, which %s (%s) must exceed. Set it for this material, or set cellsInSeries.",
                    cellV,
                    field,
                    gapV);
        }
        if (!assumed) {
            return List.of();
        }
        return List.of(
                cellV > HIGHEST_SILICON_V
                        ? Warning.of(
                                Code.IMPLAUSIBLE,
                                "Silicon is assumed, but %s V a cell is too much for it. Set %s.",
                                cellV,
                                field)
                        : Warning.of(Code.ASSUMED, "Silicon is assumed. For another material, set %s.", field));
    }

    /** About a circuit that a result rests on. */
    static List<Warning> ofFit(Fit fit, Measurement from, Conditions to) {
        List<Warning> warnings = new ArrayList<>();
        if (from.conditions().equals(to)) {
            return warnings;
        }
        if (fit.errors().chiSquare() > POOR_FIT) {
            warnings.add(Warning.of(
                    Code.MODEL_MISMATCH,
                    "The translation rests on a circuit that misses the points by %s %% of the current.",
                    100 * fit.errors().chiSquare()));
        }
        fit.warnings().stream()
                .filter(warning -> warning.code() == Code.LITTLE_KNEE || warning.code() == Code.NOT_CONVERGED)
                .forEach(warnings::add);
        Double errorOhm = fit.standardErrors().rsOhm();
        double stepA = from.keyPoints().iscA() * Math.abs(from.lightRatio(to) - 1);
        if (errorOhm != null && errorOhm * stepA > NOTABLE * from.keyPoints().vmpV()) {
            warnings.add(Warning.of(
                    Code.POORLY_DETERMINED,
                    "The curve gives Rs as %s ± %s Ω, which leaves the translated power uncertain by %s %%.",
                    fit.circuit().rsOhm(),
                    errorOhm,
                    100 * errorOhm * stepA / from.keyPoints().vmpV()));
        }
        return warnings;
    }

    static List<Warning> ofResult(KeyPoints moved) {
        return moved.fillFactor() <= HIGHEST_FILL_FACTOR
                ? List.of()
                : List.of(Warning.of(
                        Code.IMPLAUSIBLE,
                        "A fill factor of %s is beyond any solar cell. Check rsOhm and kappaOhmPerK.",
                        moved.fillFactor()));
    }
}
