package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.flash.Charge;

/** Says what was done about a sweep's stored charge, or why nothing could be. */
final class FlashWarnings {
    static final String WHAT_TO_SEND =
            "Send both directions as one curve, or the wafer and timeS, or sweep more slowly.";

    /** An uncorrected error in Pmp of this share is worth a warning. */
    private static final double MATTERS = 1e-3;

    /** A wafer this many standard deviations from the given one is another. */
    private static final double SURPRISE = 5;

    /** The charge's current is about this many times smaller at the knee than at Voc. */
    private static final double VOC_OVER_KNEE = 20;

    private FlashWarnings() {}

    static List<Warning> ofCorrected(Flash flash, Charge charge) {
        List<Warning> warnings = new ArrayList<>();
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
        if (charge.trust().strained() || charge.trust().tooLarge()) {
            warnings.add(Warning.of(
                    Code.FAST_SWEEP,
                    "Even corrected, Pmp may be off by %s %%: %s. Sweep more slowly.",
                    200 * charge.trust().powerDoubt(),
                    charge.trust().strained()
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
        if (flash.showsWafer() && flash.wafer().known() && charge.waferSurprise() > SURPRISE) {
            warnings.add(Warning.note(
                    Code.ASSUMED,
                    "The sweep shows a wafer of %s µm and %s dopants a cm³, which is used in place of the one given.",
                    charge.wafer().thicknessUm(),
                    charge.wafer().dopingCm3()));
        }
        return warnings;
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

    /** A wafer and a clock ask for a correction, and a clock in milliseconds would withhold it unseen. */
    static Optional<Warning> ofSlow(Flash flash) {
        return flash.wafer().known() && flash.isSlow()
                ? Optional.of(Warning.note(
                        Code.ASSUMED,
                        "By timeS the sweep took %s s, so it is taken to be too slow for stored charge to matter.",
                        Clock.durationS(flash.curve())))
                : Optional.empty();
    }

    /** What the clock says of a sweep that was not corrected, with the charge that was fitted to it, if any. */
    static Optional<Warning> ofUncorrected(Flash flash, @Nullable Charge charge) {
        if (!flash.wafer().couldStoreCharge() || flash.isSlow()) {
            return Optional.empty();
        }
        if (!flash.timed()) {
            return flash.curve().timeS() == null || flash.isTwoWay() ? Optional.empty() : Optional.of(stoppedClock());
        }
        if (flash.legs().isEmpty()) {
            return uncorrectable(
                    flash,
                    "too few of its readings lie around the knee to correct it. Take them 30 mV a cell apart or closer, in order");
        }
        if (charge != null && charge.trust().explainsReadings()) {
            return withoutWafer(charge);
        }
        if (charge != null && !charge.trust().seen()) {
            return Optional.empty();
        }
        return uncorrectable(
                flash,
                "its readings do not follow the law of that charge. Check the contacts and the unit of timeS. A staircase"
                        + " whose steps have time to settle needs no correction");
    }

    private static Warning stoppedClock() {
        return Warning.of(
                Code.FAST_SWEEP,
                "timeS hardly ever advances, so a fast sweep cannot be told from a slow one, and stored charge is not"
                        + " corrected. Send the time of each reading, with all its digits.");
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

    private static Optional<Warning> uncorrectable(Flash flash, String reason) {
        double share = flash.chargeShare() / VOC_OVER_KNEE;
        return share < MATTERS
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Code.FAST_SWEEP,
                        "The sweep is fast enough for a silicon cell's stored charge to move Pmp by roughly %s %%, down"
                                + " towards open circuit and up on the way back, and %s.",
                        100 * Math.min(share, 0.5),
                        reason));
    }

    private static String off(double share) {
        return Text.format("%s %% %s", Math.round(1e4 * Math.abs(share)) / 100.0, share < 0 ? "low" : "high");
    }
}
