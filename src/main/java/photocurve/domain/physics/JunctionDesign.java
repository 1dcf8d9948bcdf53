package photocurve.domain.physics;

import static java.util.Objects.requireNonNull;
import static photocurve.domain.Constants.ELEMENTARY_CHARGE_C;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.plausibility.Plausibility;

/**
 * The ideal cell that a junction makes: Shockley's diode with both sides thicker than
 * their diffusion lengths.
 *
 * @param builtInV The built-in voltage, in V.
 * @param depletionWidthUm The width of the depletion region at 0 V, in µm.
 * @param intrinsicPerCm3 The intrinsic carrier concentration used, in 1/cm³.
 * @param electronDiffusivityCm2PerS Of electrons on the p side, in cm²/s.
 * @param holeDiffusivityCm2PerS Of holes on the n side, in cm²/s.
 * @param j0ACm2 The saturation current density, in A/cm².
 * @param jphMaCm2 The photocurrent density, in mA/cm².
 * @param vocV The open-circuit voltage, in V.
 * @param normalizedVoc Voc over kT/q.
 * @param fillFactor The exact fill factor, as a fraction.
 * @param approximateFillFactor The fill factor by Green's formula, as a fraction.
 * @param efficiency The maximum power over the incident power, as a fraction.
 * @param circuit The circuit of 1 cm² of this cell.
 * @param warnings What was assumed, and where the ideal diode does not hold.
 */
public record JunctionDesign(
        double builtInV,
        double depletionWidthUm,
        double intrinsicPerCm3,
        double electronDiffusivityCm2PerS,
        double holeDiffusivityCm2PerS,
        double j0ACm2,
        double jphMaCm2,
        double vocV,
        double normalizedVoc,
        double fillFactor,
        double approximateFillFactor,
        double efficiency,
        Circuit circuit,
        List<Warning> warnings) {
    private static final double CM_PER_UM = 1e-4;
    private static final double VACUUM_PERMITTIVITY_F_PER_CM = 8.8541878e-14;

    /** The lecture's silicon, at 300 K. */
    private static final double SILICON_INTRINSIC_PER_CM3 = 1.5e10;

    private static final double SILICON_TEMPERATURE_C = 26.85;

    /** Under this share of silicon's intrinsic concentration the gap is wide, and in every such absorber direct. */
    private static final double WIDE_GAP = 0.01;

    /** Shockley's equation needs the minority carriers to stay under this share of the doping. */
    private static final double LOW_INJECTION = 0.1;

    public static JunctionDesign of(JunctionInput input) {
        List<Warning> warnings = new ArrayList<>();
        double thermalV = Constants.thermalVoltageV(input.temperatureC(), 1);
        double na = input.acceptorsPerCm3();
        double nd = input.donorsPerCm3();
        double ni = intrinsicPerCm3(input, warnings);
        double builtInV = thermalV * Math.log(na / ni * nd / ni);
        double permittivity = input.relativePermittivity() * VACUUM_PERMITTIVITY_F_PER_CM;
        double widthUm = Math.sqrt(2 * permittivity * builtInV / ELEMENTARY_CHARGE_C * (1 / na + 1 / nd)) / CM_PER_UM;
        double dn = thermalV * input.electronMobilityCm2PerVs();
        double dp = thermalV * input.holeMobilityCm2PerVs();
        double sides = dn / (input.electronDiffusionLengthUm() * na) + dp / (input.holeDiffusionLengthUm() * nd);
        double j0ACm2 = ELEMENTARY_CHARGE_C * ni * ni * sides / CM_PER_UM;
        double jphMaCm2 = jphMaCm2(input, widthUm);
        if (!(j0ACm2 >= Double.MIN_NORMAL && Math.max(j0ACm2, jphMaCm2) <= Require.LARGEST)) {
            throw Refusal.notFinite();
        }
        Circuit circuit = new Circuit(jphMaCm2 / 1e3, j0ACm2, 1, null, null, 0, null, input.temperatureC(), 1);
        KeyPoints points = circuit.keyPoints(new Exposure(input.irradianceWm2(), 1.0, null));
        warnings.addAll(points.doubts(circuit.curve(new double[0])));
        boolean directGap = ni < WIDE_GAP * siliconPerCm3(input.temperatureC());
        warnings.addAll(Plausibility.ofDiffusionLength(
                "electronDiffusionLengthUm", input.electronDiffusionLengthUm(), dn, na, directGap));
        warnings.addAll(Plausibility.ofDiffusionLength(
                "holeDiffusionLengthUm", input.holeDiffusionLengthUm(), dp, nd, directGap));
        double normalizedVoc = points.vocV() / thermalV;
        double doping = Math.min(na, nd);
        warnings.addAll(Plausibility.ofAtMost(
                "The intrinsic density", ni, "/cm³", LOW_INJECTION * doping, "a tenth of the lighter doping"));
        if (normalizedVoc > Math.log(LOW_INJECTION) + 2 * Math.log(doping / ni)) {
            warnings.add(Warning.of(
                    Warning.Code.BEYOND_METHOD_RANGE,
                    "At open circuit the minority carriers exceed a tenth of the doping of %s /cm³. The ideal diode"
                            + " assumes low injection, so Voc and the fill factor are not to be relied on.",
                    doping));
        }
        return new JunctionDesign(
                builtInV,
                widthUm,
                ni,
                dn,
                dp,
                j0ACm2,
                jphMaCm2,
                points.vocV(),
                normalizedVoc,
                points.fillFactor(),
                Green.fillFactor(normalizedVoc, warnings),
                requireNonNull(points.efficiency()),
                circuit,
                List.copyOf(warnings));
    }

    private static double intrinsicPerCm3(JunctionInput input, List<Warning> warnings) {
        Double ni = input.intrinsicPerCm3();
        if (ni == null) {
            ni = siliconPerCm3(input.temperatureC());
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "intrinsicPerCm3 is taken as %s, from silicon's textbook 1.5e10 at 300 K.",
                    ni));
        }
        if (Math.min(input.acceptorsPerCm3(), input.donorsPerCm3()) <= ni) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "There is no junction: each side's doping must exceed the intrinsic concentration of %s /cm³.",
                    ni);
        }
        return ni;
    }

    private static double siliconPerCm3(double temperatureC) {
        return SILICON_INTRINSIC_PER_CM3
                * Math.exp(Material.SILICON.logIntrinsicSquaredRatio(SILICON_TEMPERATURE_C, temperatureC) / 2);
    }

    /** As sent, or q·G·(Ln + W + Lp), or q·∫G·CP dx. */
    private static double jphMaCm2(JunctionInput input, double widthUm) {
        if (input.jphMaCm2() != null) {
            return input.jphMaCm2();
        }
        GenerationProfile profile = input.profile();
        double reachUm = input.electronDiffusionLengthUm() + widthUm + input.holeDiffusionLengthUm();
        double collected = profile != null ? profile.collected() : requireNonNull(input.generationPerCm3S()) * reachUm;
        if (collected == 0) {
            throw new Refusal(Problem.Code.NO_GENERATED_CURRENT, "The profile collects no carriers at any depth.");
        }
        return 1e3 * ELEMENTARY_CHARGE_C * collected * CM_PER_UM;
    }
}
