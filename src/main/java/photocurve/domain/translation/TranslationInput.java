package photocurve.domain.translation;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Curve;

/**
 * A curve, and the conditions to move it to.
 *
 * @param curve A light curve, with its irradiance or a calibrated current.
 * @param target The conditions to move to.
 * @param method How to move.
 * @param coefficients The device's coefficients, for every method but CIRCUIT.
 * @param material The semiconductor, for CIRCUIT; silicon if left out.
 */
public record TranslationInput(
        Curve curve,
        Conditions target,
        @Default("SANDSTROM") TranslationMethod method,
        @Nullable Coefficients coefficients,
        @Nullable Material material) {}
