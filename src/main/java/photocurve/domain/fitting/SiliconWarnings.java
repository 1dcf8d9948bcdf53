package photocurve.domain.fitting;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Warning;
import photocurve.domain.Warning.Code;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Sweep;
import photocurve.domain.curve.Wafers;
import photocurve.domain.junction.NominalWafer;

/** Says when a cell needs the model SILICON, and what that model had to assume. */
final class SiliconWarnings {
    /** In SILICON these share the recombination among them, and one curve seldom tells them apart. */
    static final List<Parameter> INTERCHANGEABLE = List.of(Parameter.I01, Parameter.I02, Parameter.LIFETIME);

    /** From this share of the current at Voc, Auger recombination costs a diode model several percent of Rs. */
    private static final double AUGER_MATTERS = 0.03;

    /** Even the thinnest wafer could not lose this multiple of the current, so the cell is no silicon. */
    private static final double AUGER_EXCLUDES = 3;

    /** Thin films reach silicon's Voc, but only with a local ideality above this. */
    private static final double SILICON_IDEALITY = 1.2;

    private SiliconWarnings() {}

    static List<Warning> of(Coordinates coordinates, Circuit circuit, Parameters standardErrors) {
        NominalWafer wafer = coordinates.wafer();
        if (wafer != null) {
            return assumptions(wafer, circuit.parameters(), standardErrors);
        }
        if (!needsSilicon(coordinates.sweep(), circuit)) {
            return List.of();
        }
        return List.of(Warning.of(
                Code.MODEL_MISMATCH,
                "In a silicon cell with this Voc, Auger recombination bends the curve as no diode does. The key points"
                        + " stand, but Rs and Rsh can be off by tens of percent. The model SILICON follows it."));
    }

    private static boolean needsSilicon(Sweep sweep, Circuit circuit) {
        if (circuit.iphA() == 0 || !sweep.reachesOpenCircuit()) {
            return false;
        }
        NominalWafer wafer = Wafers.of(sweep.curve(), sweep.scaleA(), sweep.scaleV());
        double share = wafer.augerShare();
        if (!(share > AUGER_MATTERS && share < AUGER_EXCLUDES)) {
            return false;
        }
        double junctionOhm = -1 / circuit.slopeAPerV(sweep.scaleV(), 0) - circuit.rsOhm();
        return wafer.known() || junctionOhm * circuit.iphA() < SILICON_IDEALITY * circuit.thermalVoltageV();
    }

    private static List<Warning> assumptions(NominalWafer wafer, Parameters values, Parameters standardErrors) {
        List<Warning> warnings = new ArrayList<>();
        if (!wafer.known()) {
            warnings.add(Warning.note(
                    Code.ASSUMED,
                    "No wafer was given, so one of about %s µm and %s dopants a cm³ is assumed. Send the product's own"
                            + " for a surer Rs.",
                    wafer.wafer().thicknessUm(),
                    wafer.wafer().dopingCm3()));
        }
        if (!wafer.areaKnown()) {
            warnings.add(Warning.note(
                    Code.ASSUMED, "No area was given, so the current stands for a cell of %s cm².", wafer.areaCm2()));
        }
        boolean blurred = INTERCHANGEABLE.stream()
                .anyMatch(p -> requireNonNullElse(standardErrors.get(p), 0.0)
                        > Diagnosis.UNDETERMINED * requireNonNullElse(values.get(p), 0.0));
        if (blurred) {
            warnings.add(Warning.note(
                    Code.POORLY_DETERMINED,
                    "The data fix the whole recombination, but hardly its split among i01A, i02A and lifetimeS."));
        }
        return warnings;
    }
}
