package photocurve.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;

/**
 * What a file holds.
 *
 * @param curves The curves, in volts and amperes with generated current positive, each with an id of its own.
 * @param rejected The curves of the file that could not be read, each with the reason.
 * @param warnings What was guessed, assumed or left out.
 * @param preview What the reader saw, if that was asked for.
 */
public record Imported(
        List<Curve> curves,
        List<Rejection> rejected,
        List<Warning> warnings,
        @Nullable Preview preview) {
    public Imported {
        curves = List.copyOf(curves);
        rejected = List.copyOf(rejected);
        warnings = List.copyOf(warnings);
    }

    /** Without a preview. */
    public Imported(List<Curve> curves, List<Rejection> rejected, List<Warning> warnings) {
        this(curves, rejected, warnings, null);
    }
}
