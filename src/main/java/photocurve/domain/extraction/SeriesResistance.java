package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;

/**
 * The series resistance at the maximum power point, by each method that the data allow. None assumes a diode model.
 *
 * @param estimates One for each method that gave an answer.
 * @param keyPoints Those of the light curve at whose maximum power point Rs was found.
 * @param pseudoFillFactor The fill factor that this curve would have with no series resistance, from the Isc-Voc pairs.
 * @param rejected The light curves that could not be used, with the reasons.
 * @param warnings What is wrong with the sweeps, why a method gave no answer, and what is poorly determined.
 */
public record SeriesResistance(
        List<ResistanceEstimate> estimates,
        KeyPoints keyPoints,
        @Nullable Double pseudoFillFactor,
        List<Rejection> rejected,
        List<Warning> warnings) {

    /**
     * What the maximum power point is compared with. MULTI_LIGHT: curves under other light (Wolf and Rauschenbach).
     * LIGHT_DARK: the dark curve. SUNS_VOC: the open-circuit voltage under weak light.
     */
    public enum ResistanceMethod {
        MULTI_LIGHT,
        LIGHT_DARK,
        SUNS_VOC
    }

    /**
     * One method's answer.
     *
     * @param method The method.
     * @param rsOhm The series resistance, in Ω.
     * @param worstCaseErrorOhm Its error if every reading is off in the worst direction, in Ω, where readingError was given.
     */
    public record ResistanceEstimate(
            ResistanceMethod method, double rsOhm, @Nullable Double worstCaseErrorOhm) {}

    public static SeriesResistance of(SeriesResistanceInput input) {
        List<Lot.Entry<LitCurve>> entries = input.light().map(LitCurve::of);
        LitCurve reference = LitCurve.reference(Lot.values(entries, 1));
        ResistanceMethods methods = new ResistanceMethods(reference, input.readingError());
        entries = Parallel.map(entries, entry -> entry.then(methods::comparable));
        List<LitCurve> levels = Lot.values(entries, 1);

        List<Warning> warnings = new ArrayList<>(input.light().warnings());
        warnings.addAll(
                levels.size() == 1
                        ? reference.warnings()
                        : Warning.summary(
                                levels.stream().map(LitCurve::warnings).toList()));
        Map<ResistanceMethod, Supplier<DoubleFunction<ResistanceLine>>> lines = new EnumMap<>(ResistanceMethod.class);
        Curve dark = input.dark();
        IscVoc iscVoc = input.iscVoc();
        JunctionTrace pairs = iscVoc == null ? null : JunctionTrace.of(iscVoc);
        if (levels.size() > 1) {
            lines.put(ResistanceMethod.MULTI_LIGHT, () -> methods.multiLight(levels));
        }
        if (dark != null) {
            lines.put(ResistanceMethod.LIGHT_DARK, () -> methods.lightDark(dark, warnings));
        }
        if (pairs != null) {
            lines.put(ResistanceMethod.SUNS_VOC, () -> methods.sunsVoc(pairs, warnings));
        }
        if (lines.isEmpty()) {
            throw new Refusal(
                    Problem.Code.TOO_FEW_CURVES,
                    "One light curve is not enough. Send a second under other light, a dark curve or iscVoc; or use fit.%s",
                    Rejection.among(entries).stream()
                            .findFirst()
                            .map(r -> " Curve " + Text.quote(r.id()) + ": "
                                    + r.problem().detail())
                            .orElse(""));
        }
        List<ResistanceEstimate> estimates = estimates(methods, lines, warnings);
        warnings.addAll(methods.doubts());
        Double pseudoFillFactor = null;
        if (pairs != null && estimates.stream().anyMatch(estimate -> estimate.method == ResistanceMethod.SUNS_VOC)) {
            pseudoFillFactor = reference.pseudoFillFactor(pairs).orElse(null);
            if (pseudoFillFactor == null) {
                warnings.add(
                        Warning.note(
                                Warning.Code.NOT_COMPUTED,
                                "No pseudo fill factor: iscVoc does not reach to both sides of its maximum power. Measure from 2 %% of Isc up."));
            }
        }
        return new SeriesResistance(
                estimates, reference.keyPoints(), pseudoFillFactor, Rejection.among(entries), List.copyOf(warnings));
    }

    /** A method that fails costs no other its answer. */
    private static List<ResistanceEstimate> estimates(
            ResistanceMethods methods,
            Map<ResistanceMethod, Supplier<DoubleFunction<ResistanceLine>>> lines,
            List<Warning> warnings) {
        List<ResistanceEstimate> estimates = new ArrayList<>();
        List<Problem> failures = new ArrayList<>();
        lines.forEach((method, line) -> {
            try {
                estimates.add(methods.estimate(method, line.get(), warnings));
            } catch (Refusal refusal) {
                failures.add(Problem.of(
                        refusal.problem().code(),
                        method + ": " + refusal.problem().detail()));
            }
        });
        if (estimates.isEmpty()) {
            throw new Refusal(
                    failures.get(0).code(),
                    "%s",
                    failures.stream().map(Problem::detail).collect(Collectors.joining(" ")));
        }
        failures.forEach(failure -> warnings.add(Warning.note(Warning.Code.NOT_COMPUTED, "%s", failure.detail())));
        return List.copyOf(estimates);
    }
}
