package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Reach;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;

/**
 * What a light curve shows without a model.
 *
 * @param keyPoints The key points, from local fits.
 * @param shortCircuitResistanceOhm −dV/dI at short circuit, in Ω, which is about Rsh. Left out where the curve is level
 *     within its noise.
 * @param openCircuitResistanceOhm −dV/dI at open circuit, in Ω, which is Rs plus the diode's own resistance.
 * @param warnings What is wrong with the sweep, and which points come from a fitted circuit.
 */
public record Characteristics(
        KeyPoints keyPoints,
        @Nullable Double shortCircuitResistanceOhm,
        @Nullable Double openCircuitResistanceOhm,
        List<Warning> warnings) {
    /** A sweep whose current stays above this share of Isc says nothing of the knee. */
    private static final double LEVEL = 0.97;

    /** A circuit that misses the points by more than this share of the current is no guide between them. */
    private static final double POOR_FIT = 0.01;

    /** One that misses by less than this stands in for them at no cost. */
    private static final double CLOSE_FIT = 0.002;

    public static Characteristics of(Sweep sweep) {
        return of(sweep, KeyPointMethod.LOCAL_FIT);
    }

    public static Characteristics of(Sweep measured, KeyPointMethod method) {
        Sweep sweep = measured.withoutSpikes();
        if (StatUtils.min(sweep.currentsA()) > LEVEL * sweep.scaleA()) {
            throw new Refusal(
                    Problem.Code.NO_KNEE,
                    "The sweep ends before the current starts to fall. Sweep on to open circuit.");
        }
        List<Warning> warnings = new ArrayList<>(sweep.warnings());
        Optional<Intercept> shortCircuit = Intercept.atShortCircuit(sweep);
        Optional<Intercept> openCircuit = Intercept.atOpenCircuit(sweep);
        Optional<OperatingPoint> maximum = Peak.of(sweep, method);
        warnings.addAll(Reach.warnings(sweep));
        if (shortCircuit.isEmpty() || openCircuit.isEmpty() || maximum.isEmpty()) {
            Fit fit = Fitter.fit(sweep, FitOptions.DEFAULT);
            Circuit circuit = fit.circuit();
            KeyPoints fitted = fit.keyPoints();
            warnings.addAll(borrowed(sweep, fit, shortCircuit.isEmpty(), openCircuit.isEmpty(), maximum.isEmpty()));
            shortCircuit = shortCircuit.or(() -> Intercept.of(fitted.iscA(), circuit.slopeAPerV(0, fitted.iscA())));
            openCircuit = openCircuit.or(() -> Intercept.of(fitted.vocV(), circuit.slopeAPerV(fitted.vocV(), 0)));
            maximum = maximum.or(() -> Optional.of(
                    isGuide(fit) ? new OperatingPoint(fitted.vmpV(), fitted.impA()) : Peak.highestReading(sweep)));
        }
        return of(
                sweep,
                shortCircuit.orElseThrow(Refusal::notFinite),
                openCircuit.orElseThrow(Refusal::notFinite),
                maximum.orElseThrow(),
                warnings);
    }

    private static Characteristics of(
            Sweep sweep, Intercept isc, Intercept voc, OperatingPoint maximum, List<Warning> warnings) {
        KeyPoints points = KeyPoints.of(
                isc.value(),
                voc.value(),
                maximum.currentA(),
                maximum.voltageV(),
                sweep.curve().exposure());
        // A cell that gives up stored charge can exceed its Isc, and the sweep's warning then says so.
        if ((points.impA() >= points.iscA() || points.vmpV() >= points.vocV())
                && sweep.lagWarnings().isEmpty()) {
            throw new Refusal(
                    Problem.Code.NO_KNEE,
                    "The most power, at %s V and %s A, does not lie within Voc (%s V) and Isc (%s A). Check the lamp and the contacts.",
                    points.vmpV(),
                    points.impA(),
                    points.vocV(),
                    points.iscA());
        }
        warnings.addAll(points.doubts(sweep.curve()));
        return new Characteristics(points, isc.resistanceOhm(), voc.resistanceOhm(), List.copyOf(warnings));
    }

    private static boolean isGuide(Fit fit) {
        return fit.errors().chiSquare() <= POOR_FIT;
    }

    private static List<Warning> borrowed(Sweep sweep, Fit fit, boolean isc, boolean voc, boolean pmp) {
        List<Warning> warnings = new ArrayList<>();
        fit.warnings().stream()
                .filter(warning -> warning.code() == Warning.Code.LITTLE_KNEE)
                .forEach(warnings::add);
        List<String> sparse = new ArrayList<>();
        if (isc && sweep.reachesShortCircuit()) {
            sparse.add("Isc");
        }
        if (voc && sweep.reachesOpenCircuit()) {
            sparse.add("Voc");
        }
        if (pmp && isGuide(fit)) {
            sparse.add("Pmp");
        }
        if (!sparse.isEmpty()) {
            warnings.add(Warning.doubtIf(
                    fit.errors().chiSquare() > CLOSE_FIT,
                    Warning.Code.SPARSE_SWEEP,
                    "Too few points lie near %s, so a fitted circuit stands in for them.",
                    String.join(" and ", sparse)));
        }
        if (!isGuide(fit)) {
            warnings.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "The circuit that fills the gaps in this sweep misses its points by %s %% of the current.%s",
                    100 * fit.errors().chiSquare(),
                    pmp ? " Pmp is only the highest reading." : ""));
        }
        return warnings;
    }
}
