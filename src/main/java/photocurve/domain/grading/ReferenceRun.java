package photocurve.domain.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.numerics.Vectors;

/**
 * A tester's calibration, from sweeps of a reference cell.
 *
 * @param calibration What makes the mean of the sweeps give the certified Isc, Voc and Pmp. Put it in the recipe.
 * @param repeatability The standard deviation of each value over the sweeps, if there are two or more.
 * @param drift How far each value reads above the certified one under the recipe's present calibration, if it has one.
 * @param sweeps The number of sweeps used.
 * @param rejected The sweeps that grade would not have passed, whatever the limits.
 * @param warnings About the calibration, and a count of each kind of warning that the sweeps have.
 */
public record ReferenceRun(
        TesterCalibration calibration,
        @Nullable RelativeErrors repeatability,
        @Nullable RelativeErrors drift,
        int sweeps,
        List<Rejection> rejected,
        List<Warning> warnings) {

    /** The three corrections hardly interact, so each round leaves about a hundredth of the error. */
    private static final int ROUNDS = 3;

    /** A scatter or a drift over this share is most of a grade of 0.1 % in efficiency. */
    private static final double NOTABLE = 0.003;

    private static final int FEWEST_REPEATS = 3;

    public static ReferenceRun of(ReferenceInput input) {
        Recipe recipe = input.recipe();
        Certified certified = input.certified();
        List<Lot.Entry<Curve>> entries = input.curves().map(curve -> {
            read(curve, recipe, TesterCalibration.NONE);
            return curve;
        });
        List<Curve> curves = Lot.values(entries, 1);
        Function<TesterCalibration, List<LightSweep>> under =
                calibration -> Parallel.map(curves, curve -> read(curve, recipe, calibration));

        TesterCalibration found = TesterCalibration.NONE;
        List<LightSweep> sweeps = under.apply(found);
        for (int round = 0; round < ROUNDS; round++) {
            found = improved(found, sweeps, certified);
            sweeps = under.apply(found);
        }
        RelativeErrors scatter = sweeps.size() < 2 ? null : scatter(sweeps);
        RelativeErrors drift =
                recipe.calibration() == null ? null : errors(under.apply(recipe.calibration()), certified);
        TesterCalibration calibration = new TesterCalibration(
                found.currentFactor(), found.voltageOffsetV(), found.seriesResistanceOhm(), scatter);
        return new ReferenceRun(
                calibration,
                scatter,
                drift,
                sweeps.size(),
                Rejection.among(entries),
                warnings(input, calibration, drift, sweeps));
    }

    private static LightSweep read(Curve curve, Recipe recipe, TesterCalibration calibration) {
        try {
            LightSweep sweep = LightSweep.of(curve, recipe, calibration);
            Stream.concat(sweep.defects().stream(), sweep.doubts().stream())
                    .findFirst()
                    .ifPresent(reason -> {
                        throw new Stop(reason);
                    });
            return sweep;
        } catch (Stop stop) {
            throw new Refusal(Problem.Code.NO_SOLUTION, "%s", stop.reason().message());
        }
    }

    /** The factor answers for Isc, the offset for Voc, and the resistance for what they leave of Pmp. */
    private static TesterCalibration improved(TesterCalibration last, List<LightSweep> sweeps, Certified certified) {
        double gain = certified.iscA() / mean(sweeps, KeyPoints::iscA);
        double shiftV = certified.vocV() - mean(sweeps, KeyPoints::vocV);
        double factor = gain * last.currentFactor();
        if (Math.max(factor, 1 / factor) > TesterCalibration.LARGEST_FACTOR
                || Math.abs(shiftV) > 0.2 * certified.vocV()) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "The sweeps read %s A and %s V, against %s A and %s V certified. Check the cell and the units.",
                    mean(sweeps, KeyPoints::iscA),
                    mean(sweeps, KeyPoints::vocV),
                    certified.iscA(),
                    certified.vocV());
        }
        double impA = gain * mean(sweeps, KeyPoints::impA);
        double lackingW = certified.pmpW() - gain * mean(sweeps, KeyPoints::pmpW) - impA * shiftV;
        return new TesterCalibration(
                factor,
                last.voltageOffsetV() + shiftV,
                last.seriesResistanceOhm() / gain + lackingW / (impA * impA),
                null);
    }

    private static RelativeErrors errors(List<LightSweep> sweeps, Certified certified) {
        return new RelativeErrors(
                mean(sweeps, KeyPoints::iscA) / certified.iscA() - 1,
                mean(sweeps, KeyPoints::vocV) / certified.vocV() - 1,
                mean(sweeps, KeyPoints::pmpW) / certified.pmpW() - 1);
    }

    private static RelativeErrors scatter(List<LightSweep> sweeps) {
        ToDoubleFunction<ToDoubleFunction<KeyPoints>> share =
                point -> Math.sqrt(StatUtils.variance(values(sweeps, point))) / mean(sweeps, point);
        RelativeErrors scatter = new RelativeErrors(
                share.applyAsDouble(KeyPoints::iscA),
                share.applyAsDouble(KeyPoints::vocV),
                share.applyAsDouble(KeyPoints::pmpW));
        if (scatter.largest() > TesterCalibration.WORST_REPEATABILITY) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "The sweeps scatter by %s %%, so they are not of one cell.",
                    100 * scatter.largest());
        }
        return scatter;
    }

    private static double mean(List<LightSweep> sweeps, ToDoubleFunction<KeyPoints> point) {
        return StatUtils.mean(values(sweeps, point));
    }

    private static double[] values(List<LightSweep> sweeps, ToDoubleFunction<KeyPoints> point) {
        return Vectors.of(sweeps, sweep -> point.applyAsDouble(sweep.prepared().keyPoints()));
    }

    private static List<Warning> warnings(
            ReferenceInput input, TesterCalibration found, @Nullable RelativeErrors drift, List<LightSweep> sweeps) {
        List<Warning> warnings = new ArrayList<>(input.curves().warnings());
        if (found.isLarge(sweeps.get(0).prepared().keyPoints())) {
            warnings.add(Warning.of(
                    Warning.Code.IMPLAUSIBLE,
                    "A factor of %s, an offset of %s V and %s Ω are more than a working tester's errors. Check the cell, its certificate, the lamp and the probes.",
                    found.currentFactor(),
                    found.voltageOffsetV(),
                    found.seriesResistanceOhm()));
        }
        RelativeErrors scatter = found.repeatability();
        if (scatter != null && scatter.largest() > NOTABLE) {
            warnings.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "The sweeps scatter by %s %% in Isc, %s %% in Voc and %s %% in Pmp. Check the lamp, the probes and the thermometer.",
                    100 * scatter.isc(),
                    100 * scatter.voc(),
                    100 * scatter.pmp()));
        } else if (sweeps.size() < FEWEST_REPEATS) {
            warnings.add(Warning.note(
                    Warning.Code.POORLY_DETERMINED,
                    "Fewer than %s sweeps say little of the repeatability.",
                    FEWEST_REPEATS));
        }
        if (drift != null && drift.largest() > NOTABLE) {
            warnings.add(Warning.of(
                    Warning.Code.DRIFT,
                    "Under the recipe's calibration, Isc now reads %s %% off, Voc %s %% and Pmp %s %%. So may the cells graded since.",
                    100 * drift.isc(),
                    100 * drift.voc(),
                    100 * drift.pmp()));
        }
        if (input.recipe().translation() == null) {
            sweeps.stream()
                    .flatMap(sweep -> sweep.offStandard().stream())
                    .findFirst()
                    .ifPresent(conditions -> warnings.add(Warning.of(
                            Warning.Code.MIXED_CONDITIONS,
                            "A sweep is at %s, and the recipe has no translation. The calibration takes that difference for the tester's error.",
                            conditions)));
        }
        warnings.addAll(Warning.summary(
                sweeps.stream().map(sweep -> sweep.prepared().warnings()).toList()));
        return List.copyOf(warnings);
    }
}
