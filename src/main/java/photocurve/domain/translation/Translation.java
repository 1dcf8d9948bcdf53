package photocurve.domain.translation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;
import photocurve.domain.fitting.Fit;

/**
 * How to move curves to other conditions.
 *
 * @param target The conditions to move to.
 * @param method How to move.
 * @param coefficients The device's coefficients, for every method but CIRCUIT.
 * @param material The semiconductor, for CIRCUIT; silicon if left out.
 */
public record Translation(
        Conditions target,
        @Default("SANDSTROM") TranslationMethod method,
        @Nullable Coefficients coefficients,
        @Nullable Material material) {
    private static final double SILICON_EPSILON_V = 1.232;

    public Translation {
        for (Coefficient needed : Coefficient.requiredBy(method)) {
            if (coefficients == null || coefficients.find(needed, target) == null) {
                throw Refusal.invalid(
                        coefficients == null ? "coefficients" : "coefficients/" + needed.field(),
                        "is required for %s, which takes %s. translate/coefficients finds them from measured curves,"
                                + " and the method CIRCUIT needs none.",
                        method,
                        Coefficient.fields(Coefficient.requiredBy(method)));
            }
        }
    }

    /** The curve at the target. It must have its irradiance, or a calibrated current. */
    public Translated apply(Curve curve) {
        return apply(Measurement.of(curve));
    }

    Translated apply(Measurement from) {
        Coefficients given = requireNonNullElse(coefficients, Coefficients.NONE);
        List<Warning> warnings = new ArrayList<>(from.warnings());
        warnings.addAll(Doubts.ofStep(from, target));
        warnings.addAll(Doubts.ofCoefficients(from, target, method, given));
        Translated moved = switch (method) {
            case SANDSTROM -> PointMap.sandstrom(from, target, given).move(from, target);
            case IEC_60891_2 -> PointMap.procedure2(from, target, given).move(from, target);
            case IEC_60891_4 -> byProcedure4(from, given, warnings);
            case CIRCUIT -> byCircuit(from, warnings);
        };
        warnings.addAll(moved.warnings());
        warnings.addAll(Doubts.ofResult(moved.keyPoints()));
        return new Translated(
                moved.curve(), moved.keyPoints(), warnings.stream().distinct().toList());
    }

    private Translated byProcedure4(Measurement from, Coefficients given, List<Warning> warnings) {
        double epsilonV = requireNonNullElse(given.epsilonV(), SILICON_EPSILON_V);
        warnings.addAll(Doubts.ofGap(from, target, "coefficients/epsilonV", epsilonV, given.epsilonV() == null));
        Double rsOhm = given.rsOhm();
        if (rsOhm == null) {
            Fit fit = CircuitMove.fit(from);
            warnings.addAll(Doubts.ofFit(fit, from, target));
            rsOhm = fit.circuit().rsOhm();
        }
        return PointMap.procedure4(from, target, given.get(Coefficient.ALPHA, target), rsOhm, epsilonV)
                .move(from, target);
    }

    private Translated byCircuit(Measurement from, List<Warning> warnings) {
        Material used = requireNonNullElse(material, Material.SILICON);
        warnings.addAll(Doubts.ofGap(from, target, "material/bandGapEv", used.bandGapEv(), material == null));
        Fit fit = CircuitMove.fit(from);
        warnings.addAll(Doubts.ofFit(fit, from, target));
        return CircuitMove.move(from, target, fit, used);
    }
}
