package photocurve.files.devices;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Material;
import photocurve.domain.circuit.MaterialName;
import photocurve.domain.modules.CollectionLoss;
import photocurve.domain.modules.Datasheet;
import photocurve.domain.modules.Device;
import photocurve.domain.modules.LightResponse;
import photocurve.domain.modules.PvsystModule;

/** Reads a PVsyst PAN file into a device. */
public final class PanReader {
    /** Of one junction, as pvlib has it. */
    private static final double BUILT_IN_V = 0.9;

    /** Stands in where a file has no muVocSpec, which PVsyst's circuit does not use. */
    private static final double USUAL_BETA_PER_K = -0.003;

    /** The band gaps are PVsyst's as commonly quoted: a file does not state them. */
    private record Technology(String prefix, MaterialName material, double bandGapEv) {}

    private static final Technology SILICON = new Technology("mtsi", MaterialName.SILICON, 1.12);
    private static final List<Technology> TECHNOLOGIES = List.of(
            SILICON,
            new Technology("mthit", MaterialName.SILICON, 1.11),
            new Technology("mtcdte", MaterialName.CDTE, 1.5),
            new Technology("mtcis", MaterialName.CIGS, 1.03),
            new Technology("mtasi", MaterialName.AMORPHOUS_SILICON, 1.7),
            new Technology("mtucsi", MaterialName.AMORPHOUS_SILICON, 1.7));

    private final PanFields fields;
    private final List<Warning> warnings = new ArrayList<>();

    private PanReader(PanFields fields) {
        this.fields = fields;
    }

    /** Reads a file that may unpack to {@code maxBytes} at most. */
    public static ImportedDevice read(byte[] content, long maxBytes) {
        try {
            return new PanReader(new PanFields(content, maxBytes)).imported();
        } catch (Refusal refusal) {
            throw refusal.problem().code() == Problem.Code.INVALID_FIELD
                    ? new Refusal(
                            Problem.Code.UNREADABLE_FILE,
                            "The PAN file fits no module: %s.",
                            refusal.problem().detail())
                    : refusal;
        }
    }

    private ImportedDevice imported() {
        if (requireNonNullElse(fields.optional("GRef"), Constants.STC_IRRADIANCE_WM2) != Constants.STC_IRRADIANCE_WM2
                || requireNonNullElse(fields.optional("TRef"), Constants.STC_TEMPERATURE_C)
                        != Constants.STC_TEMPERATURE_C) {
            throw new Refusal(Problem.Code.UNREADABLE_FILE, "GRef and TRef must be 1000 W/m² and 25 °C.");
        }
        PvsystModule module = module();
        Device device = module.device(warnings);
        if (requireNonNullElse(fields.optional("BifacialityFactor"), 0.0) > 0
                || !fields.text("IAMMode").isEmpty()) {
            warnings.add(Warning.note(
                    Warning.Code.NOT_COMPUTED,
                    "The file's reflection losses and rear side are not part of the device. Give predict the irradiance"
                            + " that reaches the cells."));
        }
        String name = (fields.text("Manufacturer") + " " + fields.text("Model")).strip();
        Double diodes = fields.optional("NDiode");
        return new ImportedDevice(
                name.isEmpty() ? null : name,
                device,
                device.circuit().keyPoints(),
                fields.optional("muVocSpec") == null ? null : module.sheet(),
                diodes == null ? null : diodes.intValue(),
                List.copyOf(warnings));
    }

    private PvsystModule module() {
        Datasheet sheet = datasheet();
        Technology technology = technology();
        double ideality = fields.positive("Gamma");
        Double idealityPerK = fields.optional("muGamma");
        double rshOhm = fields.positive("RShunt");
        double lossV = requireNonNullElse(fields.optional("D2MuTau"), 0.0);
        // A stack counts as one cell, and each of its junctions gives less than its built-in voltage.
        double stacked = lossV > 0 ? Math.ceil(sheet.vocV() / sheet.cellsInSeries() / BUILT_IN_V) : 1;
        return new PvsystModule(
                sheet,
                Material.of(technology.material),
                technology.bandGapEv * stacked,
                ideality,
                idealityPerK == null ? null : idealityPerK / ideality,
                fields.number("RSerie"),
                rshOhm,
                new LightResponse(
                        0,
                        usual("Rp_0", LightResponse.USUAL.darkShuntRatio() * rshOhm) / rshOhm,
                        usual("Rp_Exp", LightResponse.USUAL.shuntDecay()),
                        1,
                        0,
                        0),
                lossV > 0
                        ? new CollectionLoss(lossV, BUILT_IN_V * stacked * sheet.cellsInSeries())
                        : CollectionLoss.NONE);
    }

    /** The coefficients are in mA/K, mV/K and %/K. */
    private Datasheet datasheet() {
        Double betaMvPerK = fields.optional("muVocSpec");
        return new Datasheet(
                fields.positive("Isc"),
                fields.positive("Voc"),
                fields.positive("Imp"),
                fields.positive("Vmp"),
                (int) fields.positive("NCelS"),
                fields.number("muISC") / 1000,
                betaMvPerK == null ? USUAL_BETA_PER_K * fields.positive("Voc") : betaMvPerK / 1000,
                fields.number("muPmpReq") / 100,
                fields.optional("PNom"));
    }

    private Technology technology() {
        String stated = fields.text("Technol");
        for (Technology known : TECHNOLOGIES) {
            if (stated.toLowerCase(Locale.ROOT).startsWith(known.prefix)) {
                return known;
            }
        }
        warnings.add(Warning.of(
                Warning.Code.ASSUMED, "The technology %s is unknown, and is taken as silicon.", Text.quote(stated)));
        return SILICON;
    }

    private double usual(String key, double value) {
        if (fields.optional(key) != null) {
            return fields.positive(key);
        }
        warnings.add(Warning.note(Warning.Code.ASSUMED, "The file lacks %s, which is taken as %s.", key, value));
        return value;
    }
}
