package photocurve.domain.translation;

import java.util.List;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;

/**
 * A curve under other conditions.
 *
 * @param curve Every point, in the order sent, with generated current positive.
 * @param keyPoints The key points at the target.
 * @param warnings What is wrong with the sweep, was assumed or extrapolated, or is beyond the method.
 */
public record Translated(Curve curve, KeyPoints keyPoints, List<Warning> warnings) {
    public Translated {
        warnings = List.copyOf(warnings);
    }

    public static Translated of(TranslationInput input) {
        Translation translation =
                new Translation(input.target(), input.method(), input.coefficients(), input.material());
        return translation.apply(Refusal.under("/curve", () -> Measurement.of(input.curve())));
    }
}
