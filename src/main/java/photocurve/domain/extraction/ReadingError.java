package photocurve.domain.extraction;

import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.plausibility.Plausibility;

/**
 * How far off any one reading may be.
 *
 * @param currentA For a current, in A.
 * @param voltageV For a voltage, in V.
 */
public record ReadingError(double currentA, double voltageV) {
    /** No meter is off by this share of Isc or Voc. */
    private static final double LARGEST = 0.1;

    public ReadingError {
        Require.nonNegative("currentA", currentA);
        Require.nonNegative("voltageV", voltageV);
    }

    List<Warning> doubts(double iscA, double vocV) {
        return Stream.of(
                        Plausibility.ofAtMost("readingError/currentA", currentA, "A", LARGEST * iscA, "a tenth of Isc"),
                        Plausibility.ofAtMost("readingError/voltageV", voltageV, "V", LARGEST * vocV, "a tenth of Voc"))
                .flatMap(List::stream)
                .toList();
    }
}
