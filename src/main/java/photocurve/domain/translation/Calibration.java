package photocurve.domain.translation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Parallel;
import photocurve.domain.Warning;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.numerics.Vectors;

/**
 * A method's coefficients, found from measured curves, and how closely they bring those curves together.
 *
 * @param method The method that they are for.
 * @param target The conditions that they are for, and that the curves were moved to.
 * @param coefficients As translate takes them, with the known ones.
 * @param standardErrors One standard deviation of each that was found. Left out where the
 *     set has no curve to spare.
 * @param pmpW The mean of the translated maximum powers, in W.
 * @param pmpSpread Their r.m.s. deviation from that mean, as a fraction of it.
 * @param iscSpread The same for Isc.
 * @param vocSpread The same for Voc.
 * @param curves The curves that were used, in the order sent.
 * @param rejected The curves that were not, with the reasons.
 * @param warnings What is wrong with the sweeps, was assumed or is poorly determined.
 */
public record Calibration(
        TranslationMethod method,
        Conditions target,
        Coefficients coefficients,
        Coefficients standardErrors,
        double pmpW,
        double pmpSpread,
        double iscSpread,
        double vocSpread,
        List<CalibrationCurve> curves,
        List<Rejection> rejected,
        List<Warning> warnings) {
    /** Curves of one device that agree no better than this have a fault in common. */
    private static final double POOR_SPREAD = 0.01;

    private static final int FEWEST_CURVES = 2;

    /**
     * One curve at the target.
     *
     * @param id The curve's id, or its position from 0.
     * @param keyPoints Its translated key points.
     * @param pmpDeviation Its Pmp over the mean, less 1.
     */
    public record CalibrationCurve(String id, KeyPoints keyPoints, double pmpDeviation) {}

    public static Calibration of(CalibrationInput input) {
        Conditions target = requireNonNullElse(input.target(), Conditions.STC);
        List<Lot.Entry<Measurement>> entries = input.curves().map(Measurement::of);
        Lot.values(entries, FEWEST_CURVES);
        entries = StrayCurves.rejected(entries);
        Calibrator calibrator = new Calibrator(
                Lot.values(entries, FEWEST_CURVES),
                input.method(),
                target,
                requireNonNullElse(input.known(), Coefficients.NONE));
        FoundCoefficients found = calibrator.solve();

        Translation translation = new Translation(target, input.method(), found.values(), input.material());
        List<Lot.Entry<Outcome>> moved =
                Parallel.map(entries, entry -> entry.then(measured -> Outcome.of(translation.apply(measured))));
        List<Outcome> outcomes = Lot.values(moved, FEWEST_CURVES);
        double pmpW = StatUtils.mean(
                Vectors.of(outcomes, outcome -> outcome.keyPoints().pmpW()));
        double pmpSpread = spread(outcomes, KeyPoints::pmpW);

        List<Warning> warnings = new ArrayList<>(input.curves().warnings());
        warnings.addAll(CoefficientErrors.of(calibrator, found, input.target() == null));
        if (pmpSpread > POOR_SPREAD) {
            warnings.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "The translated powers still spread by %s %%. Check that the curves are of one device and their conditions right, or try another method.",
                    100 * pmpSpread));
        }
        warnings.addAll(Warning.summary(outcomes.stream().map(Outcome::warnings).toList()));
        return new Calibration(
                input.method(),
                target,
                found.values(),
                found.errors(),
                pmpW,
                pmpSpread,
                spread(outcomes, KeyPoints::iscA),
                spread(outcomes, KeyPoints::vocV),
                moved.stream()
                        .filter(entry -> entry.value() != null)
                        .map(entry -> requireNonNull(entry.value()).beside(entry.id(), pmpW))
                        .toList(),
                Rejection.among(moved),
                List.copyOf(warnings));
    }

    private static double spread(List<Outcome> outcomes, ToDoubleFunction<KeyPoints> quantity) {
        double[] values = Vectors.of(outcomes, outcome -> quantity.applyAsDouble(outcome.keyPoints()));
        double mean = StatUtils.mean(values);
        return Vectors.rms(Vectors.map(values, value -> value / mean - 1));
    }

    /** A translation without its points, which a large set would hold twice. */
    private record Outcome(KeyPoints keyPoints, List<Warning> warnings) {
        static Outcome of(Translated moved) {
            return new Outcome(moved.keyPoints(), moved.warnings());
        }

        CalibrationCurve beside(String id, double meanW) {
            return new CalibrationCurve(id, keyPoints, keyPoints.pmpW() / meanW - 1);
        }
    }
}
