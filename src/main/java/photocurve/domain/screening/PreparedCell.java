package photocurve.domain.screening;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Warning;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.translation.Moved;
import photocurve.domain.translation.Translation;

/**
 * A cell's light sweep at the conditions that it is judged under, ready to be fitted.
 *
 * @param sweep After any translation.
 * @param keyPoints Read from the sweep, after any translation.
 * @param untranslated The key points under the conditions of measurement.
 * @param warnings About the measurement and its translation.
 */
@Internal
public record PreparedCell(Sweep sweep, KeyPoints keyPoints, KeyPoints untranslated, List<Warning> warnings) {

    public static PreparedCell of(Sweep measured, @Nullable Translation translation) {
        Characteristics read = Characteristics.of(measured);
        if (translation == null) {
            return new PreparedCell(measured, read.keyPoints(), read.keyPoints(), read.warnings());
        }
        Moved moved = translation.move(measured, read);
        return new PreparedCell(
                moved.sweep(),
                moved.keyPoints(),
                read.keyPoints(),
                Stream.concat(read.warnings().stream(), moved.warnings().stream())
                        .distinct()
                        .toList());
    }
}
