package photocurve.domain.translation;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Lot;

/**
 * Curves of one type of device under several conditions.
 *
 * @param curves Light curves, each with its irradiance and temperature. They need lie on no grid, and ids may repeat.
 * @param method The method to find coefficients for.
 * @param target The conditions that curves will be moved to; 1000 W/m² and 25 °C if left out. alphaAPerK and betaVPerK
 *     hold at its irradiance.
 * @param known Coefficients to keep as they are, such as a datasheet's.
 * @param material The semiconductor, for CIRCUIT, which has no coefficients to find; silicon if left out.
 */
public record CalibrationInput(
        Lot curves,
        @Default("SANDSTROM") TranslationMethod method,
        @Nullable Conditions target,
        @Nullable Coefficients known,
        @Nullable Material material) {
    public CalibrationInput {
        method.requireOneCurve();
    }
}
