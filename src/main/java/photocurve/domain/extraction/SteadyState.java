package photocurve.domain.extraction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Correction;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Legs;
import photocurve.domain.curve.Signs;
import photocurve.domain.curve.Sweep;
import photocurve.domain.silicon.Wafer;

/**
 * What a flash sweep would have read, had it been slow and its lamp steady.
 *
 * @param curve The readings, corrected for the lamp and for stored charge as far as the warnings say.
 * @param keyPoints The key points of that curve.
 * @param legs Each direction of the sweep as it was read, in the order of measurement.
 * @param wafer The wafer that the correction used. Two directions with timeS show it; send it with a sister cell's one.
 *     A p-type wafer shows only its thickness over its doping, which is all that a correction needs.
 * @param warnings What was corrected, what could not be, and what is wrong with the sweep.
 */
public record SteadyState(
        Curve curve,
        KeyPoints keyPoints,
        List<SweepLeg> legs,
        @Nullable Wafer wafer,
        List<Warning> warnings) {
    /** A curve with more turns than this is a log of many sweeps, or in no order. */
    private static final int MOST_LEGS = 100;

    /** FORWARD runs from short circuit to open circuit, and REVERSE back. */
    public enum SweepDirection {
        FORWARD,
        REVERSE
    }

    /**
     * One direction of a sweep.
     *
     * @param direction Which way it runs.
     * @param keyPoints Its own key points, corrected for the lamp alone, unless it shows too little of the curve.
     */
    public record SweepLeg(
            SweepDirection direction, @Nullable KeyPoints keyPoints) {}

    /** For a light curve in the order of measurement. */
    public static SteadyState of(Curve measured) {
        Sweep sweep = Sweep.light(measured);
        Characteristics steady = Characteristics.of(sweep);
        // All legs are corrected to the light of the whole.
        Curve signed = Signs.ofLight(measured)
                .applyTo(measured)
                .withExposure(sweep.curve().exposure());
        return new SteadyState(
                sweep.curve(),
                steady.keyPoints(),
                Legs.of(signed).stream().limit(MOST_LEGS).map(SteadyState::leg).toList(),
                sweep.correction().map(Correction::wafer).orElse(null),
                steady.warnings());
    }

    private static SweepLeg leg(Curve leg) {
        double[] v = leg.voltageV();
        SweepDirection direction = v[0] < v[v.length - 1] ? SweepDirection.FORWARD : SweepDirection.REVERSE;
        try {
            return new SweepLeg(direction, Characteristics.of(Sweep.leg(leg)).keyPoints());
        } catch (Refusal tooLittle) {
            return new SweepLeg(direction, null);
        }
    }
}
