package photocurve.domain.curve;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;

/**
 * The part of a sweep to use, with forward voltage positive. An end that is left out keeps its default.
 *
 * @param minV The lowest voltage, in V.
 * @param maxV The highest voltage, in V.
 */
public record VoltageRange(@Nullable Double minV, @Nullable Double maxV) {
    public static final VoltageRange DEFAULT = new VoltageRange(null, null);

    public VoltageRange {
        Require.finite("minV", minV);
        Require.finite("maxV", maxV);
        if (minV != null && maxV != null && maxV <= minV) {
            throw Refusal.invalid("maxV", "must be greater than minV");
        }
    }
}
