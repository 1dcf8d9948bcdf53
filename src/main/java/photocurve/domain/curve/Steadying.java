package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.flash.Charge;
import photocurve.domain.flash.ChargeFit;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.silicon.Wafer;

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
    /** A sweep is slow while the charge takes less than this share of the current at Voc, where it takes most. */
    private static final double SLOW = 2e-3;

    /** An uncorrected error in Pmp of this share is worth a warning. */
    private static final double MATTERS = 1e-3;

    /** A corrected Pmp is in doubt from this standard deviation on: with two legs, and with one and a product's wafer. */
    private static final double DOUBTFUL_OF_TWO = 1e-3;

    private static final double DOUBTFUL_OF_ONE = 0.02;

    /** A wafer this many standard deviations from the given one is another. */
    private static final double SURPRISE = 5;

    private static final String WHAT_TO_SEND =
            "Send both directions as one curve, or the wafer and timeS, or sweep more slowly.";

    /** For a curve whose signs are settled. */
    static Steadying of(Curve measured, Outline outline) {
        if (measured.timeS() == null && measured.monitorWm2() == null && Legs.isMonotonic(measured.voltageV())) {
            return uncorrected(measured, outline, new ArrayList<>(), Optional.empty());
        }
        List<Warning> warnings = new ArrayList<>();
        Curve curve = Lamp.whileOn(measured, warnings);
        Flash flash = Flash.of(curve, outline);
        if (!flash.wafer().couldStoreCharge() || (flash.timed() && chargeShare(flash) < SLOW)) {
            return uncorrected(curve, outline, warnings, Optional.empty());
        }
        if (flash.legs().isEmpty() || !(flash.isTwoWay() || flash.timed())) {
            return uncorrected(curve, outline, warnings, flash.timed() ? sparse(flash) : Optional.empty());
        }
        Charge charge = ChargeFit.of(flash.legs(), flash.wafer(), flash.timed()).orElse(null);
        if (charge == null || !charge.trust().seen() || !charge.trust().explainsGap()) {
            return uncorrected(
                    curve,
                    outline,
                    warnings,
                    flash.timed() && (charge == null || charge.trust().seen()) ? unexplained(flash) : Optional.empty());
        }
        if (flash.isTwoWay() || flash.wafer().known()) {
            return corrected(flash, charge, warnings);
        }
        return uncorrected(curve, outline, warnings, withoutWafer(charge));
    }

    static Steadying ofLeg(Curve leg) {
        List<Warning> warnings = new ArrayList<>();
        Curve lit = Lamp.steadied(Lamp.whileOn(leg, warnings), warnings);
        warnings.add(Warning.of(Code.HYSTERESIS, "This is one direction of a sweep, as it was read."));
        return new Steadying(lit, null, true, warnings);
    }

    /** Roughly the share of the current that the nominal wafer's charge takes at Voc. */
    private static double chargeShare(Flash flash) {
        return flash.wafer().storageS() * flash.wafer().span() * flash.ratePerS();
    }

    private static Steadying corrected(Flash flash, Charge charge, List<Warning> warnings) {
        NominalWafer nominal = flash.wafer();
        warnings.addAll(flash.leftOut());
        if (flash.curve().monitorWm2() != null) {
            warnings.add(Lamp.corrected(Lamp.light(flash.curve())));
        }
        if (Math.abs(charge.drift()) > 2 * MATTERS) {
            warnings.add(Warning.note(
                    Code.CORRECTED,
                    "The two directions show that the light changed by %s %% during the sweep. The currents are"
                            + " corrected to its level halfway through.",
                    100 * charge.drift()));
        }
        warnings.add(Warning.note(
                Code.CORRECTED,
                "The readings are corrected for the charge that the cell stores, with which Pmp read %s. %s",
                off(charge.powerError()),
                basis(flash, charge)));
        if (charge.trust().powerDoubt() > (flash.isTwoWay() ? DOUBTFUL_OF_TWO : DOUBTFUL_OF_ONE)) {
            warnings.add(Warning.of(
                    Code.FAST_SWEEP,
                    "Even corrected, Pmp may be off by %s %%: %s. Sweep more slowly.",
                    200 * charge.trust().powerDoubt(),
                    flash.isTwoWay()
                            ? "the cell or its leads do not quite follow the law of the charge"
                            : "the correction is too large to rest on one direction"));
        }
        if (charge.speedRatio() != 1) {
            warnings.add(Warning.of(
                    Code.FAST_SWEEP,
                    "The readings seem to lie %s times as far apart in time on the way back. The correction takes that"
                            + " from the curve's shape alone, so Pmp may be off by a percent. Send timeS.",
                    charge.speedRatio()));
        }
        boolean learnt = flash.isTwoWay() && flash.timed();
        Wafer wafer = learnt ? charge.wafer() : flash.curve().wafer();
        if (learnt && nominal.known() && charge.waferSurprise() > SURPRISE) {
            warnings.add(Warning.note(
                    Code.ASSUMED,
                    "The sweep shows a wafer of %s µm and %s dopants a cm³, which is used in place of the one given.",
                    charge.wafer().thicknessUm(),
                    charge.wafer().dopingCm3()));
        }
        List<Points> legs = flash.corrected(charge);
        warnings.addAll(faults(flash.curve(), legs));
        Points all = Points.merged(legs);
        double ohm = flash.vocV() / flash.iscA();
        return new Steadying(
                flash.curve().withPoints(all.v(), all.i()).withWafer(wafer),
                new Correction(
                        wafer,
                        ohm * charge.seriesResistance(),
                        ohm * charge.seriesResistanceError(),
                        charge.trust().powerDoubt()),
                true,
                warnings);
    }

    /** The first fault of each kind in any leg. */
    private static Collection<Warning> faults(Curve curve, List<Points> legs) {
        Map<Code, Warning> faults = new EnumMap<>(Code.class);
        for (Points leg : legs) {
            Quality.faults(curve, leg, Outline.of(leg)).forEach(fault -> faults.putIfAbsent(fault.code(), fault));
        }
        return faults.values();
    }

    private static String basis(Flash flash, Charge charge) {
        if (!flash.isTwoWay()) {
            return Text.format(
                    "That rests on the wafer given. If it is the product's and not this cell's own, Pmp is unsure by about %s %%.",
                    100 * charge.trust().powerDoubt());
        }
        return flash.timed()
                ? "The two directions show that charge."
                : "The two directions show that charge, if the readings are equally spaced in time; timeS would settle that.";
    }

    private static String off(double share) {
        return Text.format("%s %% %s", Math.round(1e4 * Math.abs(share)) / 100.0, share < 0 ? "low" : "high");
    }

    private static Optional<Warning> withoutWafer(Charge typical) {
        return Math.abs(typical.powerError()) < MATTERS
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Code.FAST_SWEEP,
                        "The sweep is too fast for the charge that a silicon cell stores. With a typical n-type wafer Pmp"
                                + " reads about %s, and with a p-type one a third as much. %s",
                        off(typical.powerError()),
                        WHAT_TO_SEND));
    }

    private static Optional<Warning> sparse(Flash flash) {
        return uncorrectable(
                flash,
                "too few of its readings lie around the knee to correct it. Take them 30 mV a cell apart or closer, in order");
    }

    private static Optional<Warning> unexplained(Flash flash) {
        return uncorrectable(
                flash, "its readings do not follow the law of that charge. Check the contacts and the unit of timeS");
    }

    /** The charge's current is about twenty times smaller at the knee than at Voc. */
    private static Optional<Warning> uncorrectable(Flash flash, String reason) {
        double share = chargeShare(flash) / 20;
        return share < MATTERS
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Code.FAST_SWEEP,
                        "The sweep is fast enough for a silicon cell's stored charge to move Pmp by roughly %s %%, down"
                                + " towards open circuit and up on the way back, and %s.",
                        100 * Math.min(share, 0.5),
                        reason));
    }

    private static Steadying uncorrected(
            Curve measured, Outline outline, List<Warning> warnings, Optional<Warning> fast) {
        Curve curve = Lamp.steadied(measured, warnings);
        int before = warnings.size();
        Optional<Warning> hysteresis = Hysteresis.betweenLegs(curve, outline);
        hysteresis.ifPresent(warnings::add);
        fast.or(() -> hysteresis.isPresent() ? Optional.empty() : Hysteresis.overshoot(curve, outline, WHAT_TO_SEND))
                .ifPresent(warnings::add);
        return new Steadying(curve, null, warnings.size() > before, warnings);
    }
}
