package photocurve.domain.modules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.SentCircuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * A module whose cells have unequal light.
 *
 * @param curve From short circuit to open circuit, or at the currents that were sent.
 * @param keyPoints With the greatest of the maxima.
 * @param powerLoss The share of the unshaded module's Pmp that is lost.
 * @param maxima Every local maximum of the power, the greatest first. A tracker can settle on any of them.
 * @param hottestCell The cell that takes up the most power at the greatest maximum, if any takes some up.
 * @param hottestCellAtShortCircuit The same at 0 V, which is the worst that a load can do.
 * @param warnings What was assumed, and what is implausible.
 */
public record Shading(
        Curve curve,
        KeyPoints keyPoints,
        double powerLoss,
        List<PowerPoint> maxima,
        @Nullable HotCell hottestCell,
        @Nullable HotCell hottestCellAtShortCircuit,
        List<Warning> warnings) {
    private static final int DEFAULT_POINTS = 201;

    /** Back-contact and thin-film cells break down from about here. */
    private static final double EARLIEST_BREAKDOWN_V = -3;

    /** A cell that is reversed by less is at 0 V, but for rounding. */
    private static final double REVERSED_V = -1e-6;

    /**
     * A point of a module's curve.
     *
     * @param voltageV The voltage, in V.
     * @param currentA The current, in A.
     * @param powerW Their product, in W.
     */
    public record PowerPoint(double voltageV, double currentA, double powerW) {}

    /**
     * A cell that the others drive into reverse.
     *
     * @param index Its place in suns, from 0; of equal cells, the first.
     * @param voltageV Its voltage, in V.
     * @param powerW The electrical power that it turns into heat, in W.
     */
    public record HotCell(int index, double voltageV, double powerW) {}

    public static Shading of(ShadingInput input) {
        Circuit circuit = input.circuit();
        KeyPoints unshaded = circuit.keyPoints();
        double brightest = Vectors.largestMagnitude(input.suns());
        if (brightest == 0) {
            throw new Refusal(Problem.Code.NO_GENERATED_CURRENT, "No cell has light: every value of suns is 0.");
        }
        List<Substring> substrings = Substring.of(input);
        DoubleUnaryOperator voltageV =
                a -> substrings.stream().mapToDouble(each -> each.voltageV(a)).sum();
        SteppedCurve stepped = new SteppedCurve(voltageV, brightest * circuit.iphA());
        List<PowerPoint> maxima = stepped.maxima();
        PowerPoint best = maxima.stream().findFirst().orElseThrow(Refusal::notFinite);
        HotCell worst = hottest(substrings, stepped.iscA());
        Curve curve = curve(input, stepped, voltageV);

        List<Warning> warnings = new ArrayList<>(SentCircuit.warnings(circuit, Exposure.UNKNOWN));
        warnings.addAll(Plausibility.ofCurrents(input.currentA(), circuit.iphA()));
        warnings.addAll(Plausibility.ofSuns("The largest of suns", brightest));
        if (input.breakdown() == null && worst != null && worst.voltageV < EARLIEST_BREAKDOWN_V) {
            warnings.add(Warning.of(
                    Warning.Code.ASSUMED,
                    "A shaded cell is driven to %s V, and is taken not to break down. If it does, as back-contact and"
                            + " thin-film cells do, send breakdown.",
                    worst.voltageV));
        }
        return new Shading(
                curve,
                KeyPoints.of(stepped.iscA(), stepped.vocV(), best.currentA, best.voltageV, Exposure.UNKNOWN),
                1 - best.powerW / unshaded.pmpW(),
                maxima,
                hottest(substrings, best.currentA),
                worst,
                List.copyOf(warnings));
    }

    private static @Nullable HotCell hottest(List<Substring> substrings, double currentA) {
        return substrings.stream()
                .map(substring -> substring.darkestCell(currentA))
                .filter(cell -> cell.voltageV < REVERSED_V)
                .max(Comparator.comparingDouble(HotCell::powerW))
                .orElse(null);
    }

    private static Curve curve(ShadingInput input, SteppedCurve stepped, DoubleUnaryOperator voltageV) {
        Curve empty = input.circuit().curve(new double[0]);
        double[] currentsA = input.currentA();
        if (currentsA != null) {
            return empty.withPoints(Vectors.map(currentsA, voltageV), currentsA);
        }
        double[] voltagesV =
                Vectors.evenlySpaced(0, stepped.vocV(), requireNonNullElse(input.points(), DEFAULT_POINTS));
        return empty.withPoints(voltagesV, Vectors.map(voltagesV, stepped::currentA));
    }
}
