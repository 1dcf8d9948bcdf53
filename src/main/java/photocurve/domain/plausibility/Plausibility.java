package photocurve.domain.plausibility;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;

/**
 * The one place that knows what values real devices have. Each rule gives one IMPLAUSIBLE warning or none, and passes a
 * value that is not known. The limits lie past the records, so they catch a wrong unit or count and never a good cell.
 */
@Internal
public final class Plausibility {
    private static final double HIGHEST_EFFICIENCY = 0.5;

    /** All the photons of one sun make 69 mA/cm². */
    private static final double HIGHEST_JSC_MA_CM2 = 70;

    /** No cell reaches this at room temperature, though a cold one can. */
    private static final double HIGHEST_FILL_FACTOR = 0.92;

    private static final double ONE_JUNCTION_V = 1.35;
    private static final double LOWEST_IDEALITY = 0.6;
    private static final double LOWEST_DARK_IDEALITY = 0.75;
    private static final double HIGHEST_IDEALITY = 4;

    /** Daylight in suns or kW/m² is a number below the first, and in W/m² one above the second. */
    private static final double DIMMEST_WM2 = 2;

    private static final double MOST_SUNS = 20;

    /** Solder has melted, and any ordinary temperature in kelvin is a higher number. */
    private static final double HOTTEST_C = 230;

    /** A device whose temperature is not known is given the benefit of being this warm, or this cool. */
    private static final double WARM_C = 40;

    private static final double COOL_C = 20;

    /** Shares per kelvin. A coefficient under the smallest is a cell's that was sent for a module. */
    private static final double LARGEST_ALPHA = 0.0015;

    private static final double LARGEST_BETA = 0.005;
    private static final double LARGEST_GAMMA = 0.008;
    private static final double SMALLEST_COEFFICIENT = 0.0003;

    private static final double LARGEST_FILL_FACTOR_GAIN = 0.001;

    /** Power may rise by this share from one measurement to the next, by their errors alone. */
    private static final double POWER_SCATTER = 0.01;

    /** Rounding on a datasheet keeps a number within this share of what the others imply. */
    private static final double ROUNDING = 0.015;

    /** Auger's coefficient in p-type silicon, the lowest of any, over ten for the uncertainty of mobilities. */
    private static final double AUGER_CM6_PER_S = 1e-32;

    /** Radiative coefficients, less the photons that are absorbed again: silicon's, and that of a direct gap. */
    private static final double INDIRECT_CM3_PER_S = 1e-15;

    private static final double DIRECT_CM3_PER_S = 1e-11;

    private static final double SHORTEST_LIFETIME_S = 1e-12;
    private static final double LONGEST_LIFETIME_S = 0.5;

    private Plausibility() {}

    public static List<Warning> ofEfficiency(@Nullable Double efficiency) {
        return efficiency == null
                ? List.of()
                : when(
                        efficiency >= HIGHEST_EFFICIENCY,
                        "An efficiency of %s %% is beyond any solar cell. Check the units of current, area and irradiance.",
                        100 * efficiency);
    }

    public static List<Warning> ofCurrentDensity(@Nullable Double jscMaCm2, @Nullable Double irradianceWm2) {
        return jscMaCm2 == null
                ? List.of()
                : when(
                        jscMaCm2 > HIGHEST_JSC_MA_CM2 * VocRange.suns(irradianceWm2),
                        "A current density of %s mA/cm² is more than %s can make. Check the units of current and area%s.",
                        jscMaCm2,
                        irradianceWm2 == null ? "one sun" : "this light",
                        irradianceWm2 == null ? ", or send irradianceWm2" : "");
    }

    /** The limit in the cold lies just above the fill factor of the sharpest diode. */
    public static List<Warning> ofFillFactor(double fillFactor, double cellVocV, double temperatureC) {
        double v = cellVocV / (VocRange.AUGER_IDEALITY * Constants.thermalVoltageV(temperatureC, 1));
        return when(
                fillFactor > HIGHEST_FILL_FACTOR && fillFactor > 1 - Math.log(v) / v,
                "A fill factor of %s is beyond any solar cell at %s °C.",
                fillFactor,
                temperatureC);
    }

    /** Too few volts from a single cell are no error of counting but the cell's own fault, and so at most a note. */
    public static List<Warning> ofCellVoltage(
            double vocV, int cells, @Nullable Double temperatureC, @Nullable Double irradianceWm2, VocRange range) {
        double cellV = vocV / cells;

        double warmC = requireNonNullElse(temperatureC, WARM_C);
        if (range.isExceededBy(cellV, requireNonNullElse(temperatureC, COOL_C), irradianceWm2)) {
            return when(
                    true,
                    "Voc is %s V a cell, too much for %s. Check cellsInSeries%s.",
                    cellV,
                    range.material(),
                    range.equals(VocRange.ANY) ? ", and that the unit is volts" : " and the material");
        }
        if (cellV >= range.lowestV(warmC, irradianceWm2) || (cells == 1 && range.equals(VocRange.ANY))) {
            return List.of();
        }
        if (cells > 1 && cellV < VocRange.ANY.lowestV(warmC, irradianceWm2)) {
            return when(
                    true,
                    "Voc is only %s V a cell. Either cellsInSeries is too high (a module of 144 half cells has 72 in"
                            + " series), or part of the module gives no voltage%s.",
                    cellV,
                    irradianceWm2 == null ? ", or the light was dim" : "");
        }
        return List.of(Warning.doubtIf(
                cells > 1,
                Warning.Code.IMPLAUSIBLE,
                "Voc is %s V a cell, too little for a sound cell of %s.",
                cellV,
                range.material()));
    }

    /** Whether a cell with this Voc is more likely a stack of junctions. */
    public static boolean exceedsOneJunction(double cellVocV) {
        return cellVocV > ONE_JUNCTION_V;
    }

    /**
     * In the cold, tunnelling keeps a junction's slope n·kT/q from falling, so its ideality factor may be higher. Where a
     * step or an S-shape was {@code found}, that explains any knee.
     */
    public static List<Warning> ofIdeality(double ideality, double cellVocV, double temperatureC, List<Warning> found) {
        double colder = Math.max(1, Constants.kelvin(Constants.STC_TEMPERATURE_C) / Constants.kelvin(temperatureC));
        boolean explained = found.stream()
                .anyMatch(warning -> warning.code() == Warning.Code.STEP || warning.code() == Warning.Code.S_SHAPE);
        String cause = exceedsOneJunction(cellVocV)
                ? "more junctions than cellsInSeries says"
                : "cells that differ in current";
        return when(
                !explained && (ideality < LOWEST_IDEALITY || ideality > colder * HIGHEST_IDEALITY),
                "An ideality factor of %s is unlike any junction's. %s",
                ideality,
                ideality < 1
                        ? "The knee is sharper than a diode's, so one diode does not describe this device."
                        : "A shunt, or " + cause + ", can make a knee this round.");
    }

    /** In the dark no crack sharpens the knee, so a module's low ideality factor points to its cell count. */
    public static List<Warning> ofDarkIdeality(double ideality, int cells) {
        return when(
                cells > 1 && ideality < LOWEST_DARK_IDEALITY,
                "An ideality factor of %s is below any junction's. Check cellsInSeries: a module of 144 half cells has 72 in series.",
                ideality);
    }

    /** By the lifetime L²/D, which Auger and radiative recombination bound even in a perfect crystal. */
    public static List<Warning> ofDiffusionLength(
            String field, double lengthUm, double diffusivityCm2PerS, double dopingCm3, boolean directGap) {
        double radiative = directGap ? DIRECT_CM3_PER_S : INDIRECT_CM3_PER_S;
        double longestS = 1 / (1 / LONGEST_LIFETIME_S + dopingCm3 * (radiative + AUGER_CM6_PER_S * dopingCm3));
        double lifetimeS = 1e-8 * lengthUm * lengthUm / diffusivityCm2PerS;
        return when(
                lifetimeS > longestS || lifetimeS < SHORTEST_LIFETIME_S,
                "%s is %s µm, a lifetime of %s s. With this doping and mobility, %s allows from %s to %s µm.",
                field,
                lengthUm,
                lifetimeS,
                directGap ? "a direct band gap, as this intrinsicPerCm3 suggests," : "silicon",
                1e4 * Math.sqrt(diffusivityCm2PerS * SHORTEST_LIFETIME_S),
                1e4 * Math.sqrt(diffusivityCm2PerS * longestS));
    }

    /** The highest of a cell's, with room for a calibration's usual error. */
    public static List<Warning> ofQuantumEfficiency(double highest) {
        return when(
                highest > 1.01,
                "A quantum efficiency reaches %s, more than one electron a photon. Check the calibration, and that the values are fractions.",
                highest);
    }

    /** The whole of a spectrum, against the sun outside the atmosphere and a margin. */
    public static List<Warning> ofSpectrum(double irradianceWm2) {
        return when(
                irradianceWm2 > 2 * Constants.STC_IRRADIANCE_WM2,
                "The spectrum holds %s W/m². Unless the light is concentrated, check that it is per nm and not per µm.",
                irradianceWm2);
    }

    /** For an irradiance that no efficiency vouches for. */
    public static List<Warning> ofIrradiance(String field, @Nullable Double irradianceWm2) {
        return irradianceWm2 == null
                ? List.of()
                : when(
                        irradianceWm2 > 0 && irradianceWm2 <= DIMMEST_WM2,
                        "%s is %s W/m², as dim as a room. One sun is 1000 W/m².",
                        field,
                        irradianceWm2);
    }

    /** For a device that is not made for concentrated light. */
    public static List<Warning> ofSuns(String field, double suns) {
        return when(suns > MOST_SUNS, "%s is %s, which is concentrated light. 1000 W/m² is 1 sun.", field, suns);
    }

    /** The voltages at which a circuit's current is asked for. */
    public static List<Warning> ofVoltages(double @Nullable [] voltageV, int cells) {
        return voltageV == null
                ? List.of()
                : ofAtMost(
                        "The highest voltageV",
                        Math.max(0, StatUtils.max(voltageV)),
                        "V",
                        VocRange.ANY.highestV() * cells,
                        "this many cells can bear");
    }

    /** The currents at which a lit circuit's voltage is asked for. */
    public static List<Warning> ofCurrents(double @Nullable [] currentA, double iphA) {
        return currentA == null || iphA == 0
                ? List.of()
                : ofAtMost(
                        "The highest currentA",
                        Math.max(0, StatUtils.max(currentA)),
                        "A",
                        100 * iphA,
                        "a hundred times the photocurrent");
    }

    public static List<Warning> ofTemperature(String field, double temperatureC) {
        return when(
                temperatureC > HOTTEST_C,
                "%s is %s °C, hotter than cells are run. Check that it is not in kelvin.",
                field,
                temperatureC);
    }

    /** The temperature coefficient of Isc, as a share of Isc. */
    public static List<Warning> ofAlpha(String field, double sharePerK) {
        return unlikeAnyCell(Math.abs(sharePerK) > LARGEST_ALPHA, field, "Isc", sharePerK);
    }

    /** That of Voc, as a share of Voc. It is larger where heat or dim light has left a cell little voltage. */
    public static List<Warning> ofBeta(String field, double sharePerK, double cellVocV) {
        double siliconPerK = (VocRange.ANY.bandGapEv() / cellVocV - 1) / Constants.kelvin(Constants.STC_TEMPERATURE_C);
        return ofFalling(field, "Voc", sharePerK, Math.max(LARGEST_BETA, 1.5 * siliconPerK));
    }

    /** That of Pmp, as a share of Pmp. */
    public static List<Warning> ofGamma(String field, double sharePerK) {
        return ofFalling(field, "Pmp", sharePerK, LARGEST_GAMMA);
    }

    /** What γ leaves for the fill factor, which in crystalline silicon falls with heat. All are shares per kelvin. */
    public static List<Warning> ofSiliconCoefficients(double alpha, double beta, double gamma) {
        return when(
                gamma - alpha - beta > LARGEST_FILL_FACTOR_GAIN,
                "With Isc changing by %s, Voc by %s and Pmp by %s %% a kelvin, the fill factor would rise with heat, which"
                        + " silicon's does not. Check that betaVPerK is in V/K and not in percent.",
                100 * alpha,
                100 * beta,
                100 * gamma);
    }

    /** A named material whose every value is another's. */
    public static List<Warning> ofOverriddenName(String name, boolean allSilicons) {
        return when(
                allSilicons,
                "The material is named %s, but every value sent with it is silicon's and overrides the name's. A generated client fills them in unless they are set to null.",
                name);
    }

    /** The power at two fluences, the lower first. */
    public static List<Warning> ofDamage(double fromPerCm2, double fromW, double toPerCm2, double toW) {
        return when(
                toW > (1 + POWER_SCATTER) * fromW,
                "The power rises from %s to %s /cm². Check that the fluences are in the order of the measurements.",
                fromPerCm2,
                toPerCm2);
    }

    /** Whether a calibration mends more than a working tester gets wrong: shares of Isc, of Voc and, in the probes, of Pmp. */
    public static boolean exceedsTesterErrors(double gain, double offset, double probeLoss) {
        return Math.abs(gain) > 0.05 || Math.abs(offset) > 0.01 || Math.abs(probeLoss) > 0.02;
    }

    /** A number that was sent beside others from which it follows, in the way that {@code how} words. */
    public static List<Warning> ofAgreement(String field, @Nullable Double sent, String how, double implied) {
        return sent == null
                ? List.of()
                : when(
                        Math.abs(sent - implied) > ROUNDING * Math.abs(implied),
                        "%s is %s, but %s is %s. %s",
                        field,
                        sent,
                        how,
                        implied,
                        Math.abs(sent / implied - 100) < 100 * ROUNDING
                                ? "Send a fraction, not percent."
                                : "One of these numbers is wrong.");
    }

    /** A number in {@code unit} whose magnitude the device itself bounds, for the reason that {@code what} words. */
    public static List<Warning> ofAtMost(String field, double value, String unit, double most, String what) {
        return when(
                Math.abs(value) > most,
                "%s is %s%s, more than %s. Check its unit.",
                field,
                value,
                unit.isEmpty() ? "" : " " + unit,
                what);
    }

    /** The refusal, followed by what was found implausible on the way to it, which is its likely cause. */
    public static Refusal explained(Refusal refusal, List<Warning> found) {
        String causes = found.stream()
                .filter(warning -> warning.code() == Warning.Code.IMPLAUSIBLE)
                .map(Warning::message)
                .collect(Collectors.joining(" "));
        Problem problem = refusal.problem();
        return causes.isEmpty() || problem.code() != Problem.Code.NO_SOLUTION
                ? refusal
                : new Refusal(problem.code(), "%s %s", problem.detail(), causes);
    }

    private static List<Warning> ofFalling(String field, String quantity, double sharePerK, double largest) {
        if (sharePerK > 0) {
            return when(
                    true,
                    "%s is positive, so %s rises with temperature. It is taken with its sign, as on a datasheet.",
                    field,
                    quantity);
        }
        boolean usual = sharePerK == 0 || (-sharePerK >= SMALLEST_COEFFICIENT && -sharePerK <= largest);
        return unlikeAnyCell(!usual, field, quantity, sharePerK);
    }

    private static List<Warning> unlikeAnyCell(boolean unlike, String field, String quantity, double sharePerK) {
        return when(
                unlike,
                "%s changes %s by %s %% a kelvin, unlike any cell. Check that it is not in percent, and that it is the"
                        + " whole device's at this irradiance.",
                field,
                quantity,
                100 * sharePerK);
    }

    private static List<Warning> when(boolean implausible, String pattern, Object... values) {
        return implausible ? List.of(Warning.of(Warning.Code.IMPLAUSIBLE, pattern, values)) : List.of();
    }
}
