package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Constants;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Signs;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.PreparedCell;

/**
 * A light sweep that was validated, calibrated, corrected and translated.
 *
 * @param signs The tester's convention.
 * @param measured Before the translation.
 */
record LightSweep(Signs signs, Sweep measured, PreparedCell prepared) {
    /** Conditions that differ by more than these move a cell's power by about a grade or more. */
    static final double SAME_TEMPERATURE_K = 1;

    private static final double SAME_IRRADIANCE = 0.005;

    /** Stops where the sweep shows a bad measurement, or a cell that gives no light curve. */
    static LightSweep of(Curve sent, Recipe recipe, TesterCalibration calibration) {
        Curve raw = sent.wafer() == null ? sent.withWafer(recipe.wafer()) : sent;
        raw = raw.areaCm2() == null && recipe.areaCm2() != null ? raw.withAreaCm2(recipe.areaCm2()) : raw;
        requireConditions(raw, recipe);
        if (raw.size() < 2) {
            throw new Stop(Reason.Code.UNREADABLE, "The sweep has %s readings.", raw.size());
        }
        Silence silence = new Silence(raw);
        if (silence.isFaint(Vectors.largestMagnitude(raw.currentA()))) {
            throw silence.explained();
        }
        try {
            Signs signs = signs(raw);
            Curve signed = signs.applyTo(raw);
            Contact.requireNoDropout(signed);
            Sweep measured = Sweep.light(calibration.applyTo(signed));
            if (silence.isFaint(measured.scaleA())) {
                throw silence.explained();
            }
            return new LightSweep(signs, measured, prepared(measured, recipe, silence));
        } catch (Refusal refusal) {
            throw switch (refusal.problem().code()) {
                case NO_GENERATED_CURRENT, DARK_CURVE -> silence.explained();
                default ->
                    silence.unlessShorted(
                            Reason.Code.UNREADABLE, refusal.problem().detail());
            };
        }
    }

    /** The faults of the cell that the curve's shape shows. */
    List<Reason> defects() {
        return prepared.warnings().stream()
                .filter(LightSweep::isDefect)
                .map(warning -> Reason.of(
                        warning.code() == Warning.Code.STEP ? Reason.Code.STEP : Reason.Code.S_SHAPE,
                        "%s",
                        warning.message()))
                .toList();
    }

    /** Every other doubt about the key points. A bad cell can cause one too, as by leaving few points on its knee. */
    List<Reason> doubts() {
        boolean whole = measured.reachesShortCircuit() && measured.reachesOpenCircuit();
        return prepared.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.DOUBT && !isDefect(warning))
                .filter(warning -> switch (warning.code()) {
                    case MODEL_MISMATCH, POORLY_DETERMINED -> false; // They are about a circuit.
                    case FAST_SWEEP -> false; // See doubtOfCorrection.
                    case EXTRAPOLATED -> !whole; // A translation moves a whole sweep off an axis, and little is lost.
                    default -> true;
                })
                .map(warning -> Reason.of(Reason.Code.DOUBTFUL, "%s", warning.message()))
                .toList();
    }

    /** A corrected sweep that is still in doubt. That doubt is in Pmp's uncertainty, so a clear failure stands. */
    Optional<Reason> doubtOfCorrection() {
        return doubt(measured, Warning.Code.FAST_SWEEP).map(message -> Reason.of(Reason.Code.DOUBTFUL, "%s", message));
    }

    /** The conditions of measurement in words, unless they are the standard ones. */
    Optional<String> offStandard() {
        double irradianceWm2 =
                requireNonNullElse(prepared.untranslated().irradianceWm2(), Constants.STC_IRRADIANCE_WM2);
        return Math.abs(temperatureC() - Constants.STC_TEMPERATURE_C) > SAME_TEMPERATURE_K
                        || Math.abs(irradianceWm2 / Constants.STC_IRRADIANCE_WM2 - 1) > SAME_IRRADIANCE
                ? Optional.of(Text.format("%s °C and %s W/m²", temperatureC(), irradianceWm2))
                : Optional.empty();
    }

    double temperatureC() {
        return measured.curve().temperatureC();
    }

    /** Magnitudes rise again past Voc, so their trend says nothing of the leads. */
    private static Signs signs(Curve raw) {
        return StatUtils.min(raw.currentA()) >= 0
                ? new Signs(Vectors.median(raw.voltageV()) < 0 ? -1 : 1, 1)
                : Signs.ofLight(raw);
    }

    private static boolean isDefect(Warning warning) {
        return warning.code() == Warning.Code.STEP || warning.code() == Warning.Code.S_SHAPE;
    }

    private static void requireConditions(Curve curve, Recipe recipe) {
        Window.ofTemperature(recipe.validity(), recipe.translation())
                .require("The temperature in °C", curve.temperatureAssumed() == null ? curve.temperatureC() : null);
        Window lamp = Window.ofLamp(recipe.validity(), recipe.translation());
        double[] monitor = curve.monitorWm2();
        if (monitor != null && monitor.length > 0) {
            // The lamp may still be rising at the start, which the correction allows for.
            Arrays.sort(monitor);
            lamp.require("The lamp's monitor in W/m²", monitor[monitor.length / 4]);
            lamp.require("The lamp's monitor in W/m²", monitor[3 * monitor.length / 4]);
        }
        if (monitor == null || curve.irradianceWm2() != null) {
            lamp.require("The irradiance in W/m²", curve.irradianceWm2());
        }
    }

    private static PreparedCell prepared(Sweep measured, Recipe recipe, Silence silence) {
        // A broken cell can defeat the correction of two legs. The higher leg then still bounds its power.
        Optional<String> hysteresis = doubt(measured, Warning.Code.HYSTERESIS);
        // No fault of a cell brings these about, and they may put its key points anywhere.
        Optional<String> spoilt = doubt(measured, Warning.Code.HEAVY_NOISE)
                .or(() -> doubt(measured, Warning.Code.FAST_SWEEP)
                        .filter(message -> measured.pmpDoubt() == 0 && hysteresis.isEmpty()))
                .or(() -> hysteresis.filter(message -> silence.isShorted()));
        if (spoilt.isPresent()) {
            throw new Stop(
                    silence.unlessShorted(Reason.Code.DOUBTFUL, spoilt.get()).reason(), measured.warnings());
        }
        if (hysteresis.isEmpty()) {
            Contact.requireFalling(measured);
        }
        try {
            return PreparedCell.of(measured, recipe.translation());
        } catch (Refusal refusal) {
            throw hysteresis.isPresent()
                    ? new Stop(Reason.of(Reason.Code.DOUBTFUL, "%s", hysteresis.get()), measured.warnings())
                    : refusal;
        }
    }

    private static Optional<String> doubt(Sweep measured, Warning.Code code) {
        return measured.warnings().stream()
                .filter(warning -> warning.code() == code && warning.severity() == Warning.Severity.DOUBT)
                .map(Warning::message)
                .findFirst();
    }
}
