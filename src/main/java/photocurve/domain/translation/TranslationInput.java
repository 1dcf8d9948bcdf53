package photocurve.domain.translation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;

/**
 * A curve, and the conditions to move it to.
 *
 * @param curve A light curve, with its irradiance or a calibrated current.
 * @param target The conditions to move to.
 * @param method How to move.
 * @param coefficients The device's coefficients, for SANDSTROM, IEC_60891_2 and IEC_60891_4.
 * @param material The semiconductor, for CIRCUIT and IEC_60891_4; silicon if left out.
 * @param otherCurves For IEC_60891_3, one to three more curves of the device, under other conditions.
 */
public record TranslationInput(
        Curve curve,
        Conditions target,
        @Default("SANDSTROM") TranslationMethod method,
        @Nullable Coefficients coefficients,
        @Nullable Material material,
        @Nullable List<Curve> otherCurves) {
    private static final int MOST_OTHER_CURVES = 3;

    public TranslationInput {
        otherCurves = otherCurves == null || otherCurves.isEmpty() ? null : List.copyOf(otherCurves);
        if (method == TranslationMethod.IEC_60891_3) {
            Require.count(
                    "otherCurves",
                    Require.present("otherCurves", otherCurves, "for IEC_60891_3")
                            .size(),
                    1,
                    MOST_OTHER_CURVES);
        } else if (otherCurves != null) {
            throw Refusal.invalid("otherCurves", "is for the method IEC_60891_3, and %s would ignore it", method);
        }
    }

    /** For a method that moves one curve. */
    public TranslationInput(
            Curve curve,
            Conditions target,
            TranslationMethod method,
            @Nullable Coefficients coefficients,
            @Nullable Material material) {
        this(curve, target, method, coefficients, material, null);
    }
}
