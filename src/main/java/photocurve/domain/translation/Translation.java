package photocurve.domain.translation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.fitting.Fit;
import photocurve.domain.plausibility.Plausibility;

/**
 * How to move curves to other conditions.
 *
 * @param target The conditions to move to.
 * @param method How to move.
 * @param coefficients The device's coefficients, for every method but CIRCUIT.
 * @param material The semiconductor, for CIRCUIT and IEC_60891_4; silicon if left out.
 */
public record Translation(
        Conditions target,
        @Default("SANDSTROM") TranslationMethod method,
        @Nullable Coefficients coefficients,
        @Nullable Material material) {
    /** Procedure 4 takes 1.232 V for silicon, which is this much above its band gap at 0 K. */
    private static final double EPSILON_OVER_GAP_V = 0.032;

    public Translation {
        method.requireOneCurve();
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

    /** For a caller that has prepared the sweep and read its key points already. */
    @Internal
    public Moved move(Sweep measured, Characteristics read) {
        Measurement from = Measurement.of(measured, read);
        List<Warning> warnings = new ArrayList<>();
        return sweep(plan(from, warnings), from, warnings);
    }

    Translated apply(Measurement from) {
        List<Warning> warnings = new ArrayList<>(from.warnings());
        Move move = plan(from, warnings);
        Moved moved = sweep(move, from, warnings);
        return new Translated(move.points(from.sweep().curve(), from, target), moved.keyPoints(), moved.warnings());
    }

    private Moved sweep(Move move, Measurement from, List<Warning> warnings) {
        try {
            return move.sweep(from, target).after(warnings);
        } catch (Refusal refusal) {
            throw Plausibility.explained(refusal, warnings);
        }
    }

    private Move plan(Measurement from, List<Warning> warnings) {
        Coefficients given = requireNonNullElse(coefficients, Coefficients.NONE);
        warnings.addAll(InputChecks.ofConditions(from, target));
        warnings.addAll(MethodLimits.ofStep(from, target));
        warnings.addAll(InputChecks.ofCoefficients(from, target, method, given));
        return switch (method) {
            case SANDSTROM -> PointMap.sandstrom(from, target, given);
            case IEC_60891_2 -> PointMap.procedure2(from, target, given);
            case IEC_60891_4 -> byProcedure4(from, given, warnings);
            case CIRCUIT -> byCircuit(from, warnings);
            case IEC_60891_3 -> throw new IllegalStateException("The constructor refuses it.");
        };
    }

    /** Its ε is a band gap: the one that was sent, or the material's. */
    private Move byProcedure4(Measurement from, Coefficients given, List<Warning> warnings) {
        Material used = requireNonNullElse(material, Material.SILICON);
        Double sentV = given.epsilonV();
        double epsilonV = requireNonNullElse(sentV, used.bandGapEv() + EPSILON_OVER_GAP_V);
        warnings.addAll(InputChecks.ofMaterial(
                from,
                target,
                sentV == null ? used : withGap(sentV),
                "material or coefficients/epsilonV",
                sentV == null && used.assumesSilicon()));
        Double sentOhm = given.rsOhm();
        double rsOhm = sentOhm == null ? fitted(from, warnings).rsOhm() : sentOhm;
        return PointMap.procedure4(from, target, given.get(Coefficient.ALPHA, target), rsOhm, epsilonV);
    }

    private static Material withGap(double epsilonV) {
        try {
            return new Material(epsilonV, Material.SILICON.gamma(), Material.SILICON.alphaPerK());
        } catch (Refusal refusal) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "coefficients/epsilonV is %s, unlike any band gap. It is in volts, for one cell: check cellsInSeries too.",
                    epsilonV);
        }
    }

    private Move byCircuit(Measurement from, List<Warning> warnings) {
        Material used = requireNonNullElse(material, Material.SILICON);
        boolean assumed = used.assumesSilicon() && from.sweep().curve().wafer() == null;
        warnings.addAll(InputChecks.ofMaterial(from, target, used, "material/name or material/bandGapEv", assumed));
        return CircuitMove.of(from, target, fitted(from, warnings), used);
    }

    private Circuit fitted(Measurement from, List<Warning> warnings) {
        Fit fit = CircuitMove.fit(from, target, requireNonNullElse(material, Material.SILICON));
        warnings.addAll(MethodLimits.ofFit(fit, from, target));
        return fit.circuit();
    }
}
