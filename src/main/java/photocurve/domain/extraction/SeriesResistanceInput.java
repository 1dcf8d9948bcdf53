package photocurve.domain.extraction;

import org.jspecify.annotations.Nullable;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;

/**
 * Measurements of one device at one temperature. One light curve needs a dark curve or Isc-Voc pairs beside it.
 *
 * @param light One or more light curves. Rs is found at the maximum power point of the one nearest 1000 W/m², or of the
 *     brightest if not all have an irradiance.
 * @param dark A dark curve, for LIGHT_DARK.
 * @param iscVoc Isc and Voc at many levels of light, for SUNS_VOC.
 * @param readingError The error of each reading, for the worst-case errors.
 */
public record SeriesResistanceInput(
        Lot light,
        @Nullable Curve dark,
        @Nullable IscVoc iscVoc,
        @Nullable ReadingError readingError) {}
