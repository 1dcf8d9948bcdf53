package photocurve.domain.translation;

import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;

/**
 * A curve under other conditions.
 *
 * @param curve Every point, in the order sent, with generated current positive. IEC_60891_3 gives those that every curve
 *     has a partner for, from short circuit to open circuit.
 * @param keyPoints The key points at the target.
 * @param warnings What is wrong with the sweep, was assumed or extrapolated, or is beyond the method.
 */
public record Translated(Curve curve, KeyPoints keyPoints, List<Warning> warnings) {
    public Translated {
        warnings = List.copyOf(warnings);
    }

    public static Translated of(TranslationInput input) {
        List<Curve> others = input.otherCurves();
        if (others != null) {
            return Interpolation.of(input.curve(), others, input.target());
        }
        Translation translation =
                new Translation(input.target(), input.method(), input.coefficients(), input.material());
        return translation.apply(Refusal.under("/curve", () -> Measurement.of(input.curve())));
    }
}
