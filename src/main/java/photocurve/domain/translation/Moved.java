package photocurve.domain.translation;

import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;

/**
 * A sweep at the target, ready for further work.
 *
 * @param sweep The readings that were used, moved.
 * @param warnings The translation's own, without those of the measurement.
 */
@Internal
public record Moved(Sweep sweep, KeyPoints keyPoints, List<Warning> warnings) {

    /** With key points that are read from the moved points. */
    static Moved of(Curve points, Measurement from) {
        Sweep sweep = prepared(points, from);
        Characteristics read;
        try {
            read = Characteristics.of(sweep);
        } catch (Refusal refusal) {
            throw noLightCurve();
        }
        return new Moved(
                sweep,
                read.keyPoints(),
                read.warnings().stream()
                        .flatMap(Moved::ofKeyPoints)
                        .map(warning -> warning.about("After translation"))
                        .toList());
    }

    static Sweep prepared(Curve points, Measurement from) {
        Sweep sweep;
        try {
            sweep = Sweep.steady(points);
        } catch (Refusal refusal) {
            throw noLightCurve();
        }
        // A curve that was pushed out of the first quadrant could pass for one with its leads swapped.
        if (!sweep.curve().equals(points)) {
            throw noLightCurve();
        }
        for (Warning lag : from.sweep().lagWarnings()) {
            sweep = sweep.warned(lag);
        }
        return sweep;
    }

    /** With these warnings before its own. */
    Moved after(List<Warning> earlier) {
        return new Moved(
                sweep,
                keyPoints,
                Stream.concat(earlier.stream(), warnings.stream()).distinct().toList());
    }

    private static Stream<Warning> ofKeyPoints(Warning warning) {
        return switch (warning.code()) {
            case EXTRAPOLATED, SPARSE_SWEEP, MODEL_MISMATCH, IMPLAUSIBLE -> Stream.of(warning);
            case LITTLE_KNEE ->
                Stream.of(
                        Warning.of(
                                warning.code(),
                                "Little of the knee is left, so Voc and the fill factor are uncertain. Measure nearer the target, or further past open circuit."));
            default -> Stream.empty(); // Faults of the measurement are judged before it is moved.
        };
    }

    private static Refusal noLightCurve() {
        return new Refusal(
                Problem.Code.NO_SOLUTION,
                "The translated points no longer form a light curve with a knee. Check the units of the coefficients,"
                        + " choose a nearer target, or use CIRCUIT.");
    }
}
