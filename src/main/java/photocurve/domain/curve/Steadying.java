package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.flash.Charge;

/**
 * A light curve brought to the steady state, as far as its records allow.
 *
 * @param curve Corrected for the lamp, and for stored charge where that could be.
 * @param correction What the correction for charge found, if one was made.
 * @param judged Whether the warnings already say all that the shape of the readings can. Legs that differ interleave, and
 *     an overshoot is a step: each would pass for other faults.
 * @param warnings What was corrected, and what could not be.
 */
record Steadying(Curve curve, @Nullable Correction correction, boolean judged, List<Warning> warnings) {

    /** For a curve whose signs are settled. */
    static Steadying of(Curve measured, Outline outline) {
        List<Warning> warnings = new ArrayList<>();
        if (measured.timeS() == null && measured.monitorWm2() == null && Legs.isMonotonic(measured.voltageV())) {
            return uncorrected(measured, outline, warnings, Optional.empty());
        }
        Monitor monitor = Monitor.of(measured, outline, warnings);
        Flash flash = Flash.of(monitor, outline);
        Charge charge = flash.charge().orElse(null);
        if (charge != null
                && charge.trust().explainsReadings()
                && (flash.isTwoWay() || flash.wafer().known())) {
            return corrected(flash, charge, warnings);
        }
        FlashWarnings.ofSlow(flash).ifPresent(warnings::add);
        return uncorrected(flash.curve(), outline, warnings, FlashWarnings.ofUncorrected(flash, charge));
    }

    static Steadying ofLeg(Curve leg, Outline outline) {
        List<Warning> warnings = new ArrayList<>();
        Curve lit = Lamp.steadied(Monitor.of(leg, outline, warnings).curve(), warnings);
        warnings.add(Warning.of(Code.HYSTERESIS, "This is one direction of a sweep, as it was read."));
        return new Steadying(lit, null, true, warnings);
    }

    private static Steadying corrected(Flash flash, Charge charge, List<Warning> warnings) {
        List<Points> legs = flash.corrected(charge);
        warnings.addAll(flash.leftOut());
        warnings.addAll(FlashWarnings.ofCorrected(flash, charge));
        warnings.addAll(faults(flash.curve(), legs));
        Points all = Points.merged(legs);
        double ohm = flash.vocV() / flash.iscA();
        Correction correction = new Correction(
                flash.showsWafer() ? charge.wafer() : flash.curve().wafer(),
                ohm * charge.seriesResistance(),
                ohm * charge.seriesResistanceError(),
                charge.trust().powerDoubt());
        return new Steadying(
                flash.curve().withPoints(all.v(), all.i()).withWafer(correction.wafer()), correction, true, warnings);
    }

    /** The first fault of each kind in any leg. */
    private static Collection<Warning> faults(Curve curve, List<Points> legs) {
        Map<Code, Warning> faults = new EnumMap<>(Code.class);
        for (Points leg : legs) {
            Quality.faults(curve, leg, Outline.of(leg)).forEach(fault -> faults.putIfAbsent(fault.code(), fault));
        }
        return faults.values();
    }

    /** Corrected for the lamp alone. Where the clock does not say that the sweep was {@code fast}, its shape still may. */
    private static Steadying uncorrected(
            Curve measured, Outline outline, List<Warning> warnings, Optional<Warning> fast) {
        Curve curve = Lamp.steadied(measured, warnings);
        Optional<Warning> gap = Hysteresis.betweenLegs(curve, outline);
        Optional<Warning> lag = fast.isPresent() || gap.isPresent() ? fast : Hysteresis.overshoot(curve, outline);
        gap.ifPresent(warnings::add);
        lag.ifPresent(warnings::add);
        return new Steadying(curve, null, gap.isPresent() || lag.isPresent(), warnings);
    }
}
