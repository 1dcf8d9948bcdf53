package photocurve.domain.extraction;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.domain.fitting.Model;

/**
 * Several measurements of one device, to be fitted together.
 *
 * @param light From 1 to 20 light curves, at any levels of light.
 * @param dark A dark curve, with either sign of current.
 * @param iscVoc Suns-Voc: Isc and Voc at many levels of light, at the brightest light curve's temperature.
 * @param model The circuit to fit.
 * @param fixed Parameters to hold at these values.
 * @param material What the device is made of, for measurements at different temperatures.
 */
public record JointInput(
        Lot light,
        @Nullable Curve dark,
        @Nullable IscVoc iscVoc,
        @Default("DOUBLE_DIODE_FIXED") Model model,
        @Default("{}") Parameters fixed,
        @Default("{}") Material material) {
    private static final int MOST_LEVELS = 20;

    public JointInput {
        Require.count("light", light.entries().size(), 1, MOST_LEVELS);
    }

    /** With nothing held, for a device of silicon. */
    public static JointInput of(Lot light, @Nullable Curve dark, @Nullable IscVoc iscVoc, Model model) {
        return new JointInput(light, dark, iscVoc, model, Parameters.NONE, Material.SILICON);
    }
}
