package photocurve.domain.extraction;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.Model;

/**
 * A curve measured in the dark, and how to analyse it.
 *
 * @param curve The dark curve, with either sign of current.
 * @param model The circuit to fit. The default has two diodes, with ideality factors of 1 and 2.
 * @param voltageRange The part of the sweep to fit. By default, reverse bias beyond half the highest forward voltage is
 *     left out.
 * @param light A light curve of the same device at the same temperature, to see how far superposition holds.
 */
public record DarkInput(
        Curve curve,
        @Default("DOUBLE_DIODE_FIXED") Model model,
        @Nullable VoltageRange voltageRange,
        @Nullable Curve light) {}
