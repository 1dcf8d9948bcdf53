package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import photocurve.domain.Constants;
import photocurve.domain.Refusal;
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
    /** A current under this, for each W/m² and cm², is a fortieth of a silicon cell's, and may be a meter's offset. */
    private static final double FAINT_A = 1e-6;

    /** A cell that conducts well below this voltage, in V, is shorted. */
    private static final double SHORTED_V = 0.3;

    /** What no fault of a cell brings about, and may put its key points anywhere. */
    private static final Set<Warning.Code> SPOILING =
            Set.of(Warning.Code.FAST_SWEEP, Warning.Code.HYSTERESIS, Warning.Code.HEAVY_NOISE);

    /** Stops where the sweep shows a bad measurement, or a cell that gives no light curve. */
    static LightSweep of(Curve sent, Recipe recipe, TesterCalibration calibration) {
        Curve raw = sent.wafer() == null ? sent.withWafer(recipe.wafer()) : sent;
        raw = raw.areaCm2() == null && recipe.areaCm2() != null ? raw.withAreaCm2(recipe.areaCm2()) : raw;
        requireConditions(raw, recipe);
        if (raw.size() < 2) {
            throw new Stop(Reason.Code.UNREADABLE, "The sweep has no readings to speak of.");
        }
        Signs signs = Signs.ofLight(raw);
        try {
            Curve signed = signs.applyTo(raw);
            if (Vectors.largestMagnitude(signed.currentA()) < faintA(raw)) {
                throw noPower(raw);
            }
            Contact.requireNoDropout(signed);
            Sweep measured = Sweep.light(calibration.applyTo(signed));
            if (measured.scaleA() < faintA(raw)) {
                throw noPower(raw);
            }
            requireUnspoilt(measured);
            Contact.requireFalling(measured);
            return new LightSweep(signs, measured, PreparedCell.of(measured, recipe.translation()));
        } catch (Refusal refusal) {
            throw switch (refusal.problem().code()) {
                case NO_GENERATED_CURRENT, DARK_CURVE -> noPower(raw);
                default ->
                    isShorted(raw)
                            ? noPower(raw)
                            : new Stop(
                                    Reason.Code.UNREADABLE,
                                    "%s",
                                    refusal.problem().detail());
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
                    case EXTRAPOLATED -> !whole; // A translation moves a whole sweep off an axis, and little is lost.
                    default -> true;
                })
                .map(warning -> Reason.of(Reason.Code.DOUBTFUL, "%s", warning.message()))
                .toList();
    }

    double temperatureC() {
        return measured.curve().temperatureC();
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

    private static void requireUnspoilt(Sweep measured) {
        for (Warning warning : measured.warnings()) {
            if (warning.severity() == Warning.Severity.DOUBT && SPOILING.contains(warning.code())) {
                throw new Stop(Reason.Code.DOUBTFUL, "%s", warning.message());
            }
        }
    }

    /** 0 where the area is unknown. */
    private static double faintA(Curve curve) {
        double areaCm2 = requireNonNullElse(curve.areaCm2(), 0.0) / curve.cellsInSeries();
        return FAINT_A * areaCm2 * requireNonNullElse(curve.irradianceWm2(), Constants.STC_IRRADIANCE_WM2);
    }

    /** Only a cell that conducts is known to be there, and only a monitor shows that the lamp fired. */
    private static Stop noPower(Curve raw) {
        if (isShorted(raw)) {
            return new Stop(Reason.Code.NO_POWER, "The cell is shorted.");
        }
        boolean conducts = faintA(raw) > 0 && Vectors.largestMagnitude(raw.currentA()) > faintA(raw);
        if (conducts && raw.monitorWm2() != null) {
            return new Stop(Reason.Code.NO_POWER, "The cell conducts and the lamp is lit, but it delivers no power.");
        }
        return new Stop(
                Reason.Code.NO_CURRENT,
                conducts
                        ? "The cell conducts, but delivers no power. Check that the lamp fired."
                        : "No current is generated. Check that the nest holds a cell, the probes and the lamp.");
    }

    /** Whether a current of about a cell's own flows against the generated one, far below any diode's knee. */
    private static boolean isShorted(Curve raw) {
        double[] v = raw.voltageV();
        double[] i = raw.currentA();
        double[] low = IntStream.range(0, v.length)
                .filter(k -> Math.abs(v[k]) < SHORTED_V * raw.cellsInSeries())
                .mapToDouble(k -> i[k])
                .sorted()
                .toArray();
        return faintA(raw) > 0
                && low.length > 4
                && low[0] * low[low.length - 1] < 0
                && low[low.length - 1] - low[0] > 20 * faintA(raw)
                && Math.abs(low[low.length / 2]) > 10 * faintA(raw);
    }
}
