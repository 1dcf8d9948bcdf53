package photocurve.domain.translation;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Fit;

/** Where a translation asks more of its method than it can give. */
final class MethodLimits {
    /** Past these steps, ordinary errors in the coefficients cost over a percent of the power. */
    private static final double LARGEST_LIGHT_FACTOR = 2;

    private static final double LARGEST_WARMING_K = 50;

    /** A method's own error is worth a warning past this share of the result. */
    private static final double NOTABLE = 0.01;

    private MethodLimits() {}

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
            warnings.add(Warning.note(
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

    /** About a circuit that a result rests on. */
    static List<Warning> ofFit(Fit fit, Measurement from, Conditions to) {
        List<Warning> warnings = new ArrayList<>();
        if (from.conditions().equals(to)) {
            return warnings;
        }
        if (fit.errors().chiSquare() > NOTABLE) {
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
}
