package photocurve.domain.curve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Problem.Code;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.VocRange;

/** A curve made ready for analysis: its signs settled, its points in order, its faults known. Immutable. */
public final class Sweep {
    private static final int FEWEST_POINTS = 5;

    /** A short-circuit current under this share of the largest current is a meter's offset and not light. */
    private static final double OFFSET = 1e-3;

    /** A sweep has reached an axis within this share of Voc or Isc. */
    private static final double NEAR_AXIS = 0.02;

    /** Currents and voltages below these are no measurement. */
    private static final double LEAST_A = 1e-20;

    private static final double LEAST_V = 1e-6;

    private final Curve curve;
    private final Points points;
    private final Outline outline;
    private final @Nullable Correction correction;
    private final List<Warning> warnings;

    private Sweep(
            Curve curve, Points points, Outline outline, @Nullable Correction correction, List<Warning> warnings) {
        this.curve = curve;
        this.points = points;
        this.outline = outline;
        this.correction = correction;
        this.warnings = List.copyOf(warnings);
    }

    /** Prepares a curve measured under light, and corrects it for its lamp and stored charge; or refuses it with the reason. */
    public static Sweep light(Curve measured) {
        return light(measured, Steadying::of);
    }

    /** The same with no correction, for a curve that was computed from prepared ones. */
    @Internal
    public static Sweep steady(Curve computed) {
        return light(computed, (curve, outline) -> new Steadying(curve, null, false, List.of()));
    }

    /** One direction of a sweep as it was read. It is corrected for its lamp alone, and its shape is not judged. */
    @Internal
    public static Sweep leg(Curve measured) {
        return light(measured, Steadying::ofLeg);
    }

    private static Sweep light(Curve measured, BiFunction<Curve, Outline, Steadying> steadier) {
        requireReadings(measured);
        List<Warning> warnings = new ArrayList<>();
        Points sent = inOrder(measured).withoutBlanks();
        Curve unfolded = Magnitudes.unfoldLight(measured, sent, warnings);
        boolean asSent = warnings.isEmpty();
        Signs signs = Signs.ofLight(asSent ? sent : inOrder(unfolded).withoutBlanks());
        Curve curve = signs.applyTo(unfolded);
        Points points = asSent && signs.isPlain() ? sent : inOrder(curve).withoutBlanks();
        Outline outline = Outline.of(points);
        if (!generates(points, outline)) {
            throw Outline.looksLikeNoise(points)
                    ? new Refusal(Code.NO_GENERATED_CURRENT, "The currents are noise. Check the contacts and the lamp.")
                    : new Refusal(
                            Code.DARK_CURVE,
                            "The curve delivers no power, so it looks like a dark curve. Send those to extract/dark.");
        }
        requireCellVoltage(outline.vocV(), curve.cellsInSeries());
        if (points.where(k -> points.v()[k] >= 0 && points.i()[k] >= 0).distinctVoltages() < 3) {
            throw new Refusal(Code.TOO_FEW_POINTS, "Fewer than 3 points lie between short circuit and open circuit.");
        }
        Steadying steadying = steadier.apply(curve, outline);
        warnings.addAll(steadying.warnings());
        if (steadying.curve().equals(curve)) {
            return cleaned(steadying, points, outline, warnings);
        }
        Points steady = inOrder(steadying.curve()).withoutBlanks();
        return cleaned(steadying, steady, Outline.of(steady), warnings);
    }

    /** Leaves out the readings that the instrument and not the device gave, and names the faults of the rest. */
    private static Sweep cleaned(Steadying steadying, Points points, Outline drawn, List<Warning> warnings) {
        Curve curve = steadying.curve();
        if (points.size() < curve.size()) {
            warnings.add(Warning.note(
                    Warning.Code.POINTS_LEFT_OUT,
                    "Readings of exactly 0 A near 0 V are taken for blanks and left out: %s.",
                    curve.size() - points.size()));
        }
        Points regulated = LeadIn.dropFrom(Plateau.dropFrom(points, warnings), drawn, warnings);
        Outline outline = redrawn(drawn, points, regulated);
        if (!steadying.judged()) {
            warnings.addAll(Quality.faults(curve, regulated, outline));
        }
        boolean spiked = warnings.stream().anyMatch(warning -> warning.code() == Warning.Code.SPIKES);
        Points inner = spiked ? Spikes.dropAtEnds(regulated, outline) : regulated;
        Points kept = inner.size() < FEWEST_POINTS ? regulated : inner;
        return new Sweep(curve, kept, redrawn(outline, regulated, kept), steadying.correction(), warnings);
    }

    /** The readings left out at the ends may have shaped the outline. */
    private static Outline redrawn(Outline outline, Points all, Points kept) {
        if (kept.size() == all.size()) {
            return outline;
        }
        Outline redrawn = Outline.of(kept);
        return generates(kept, redrawn) ? redrawn : outline;
    }

    /** Prepares a curve measured in the dark, or refuses it with the reason. Forward current comes out negative. */
    public static Sweep dark(Curve measured) {
        requireReadings(measured);
        if (isLit(measured)) {
            throw new Refusal(Code.NOT_A_DARK_CURVE, "The curve delivers power, so it was not measured in the dark.");
        }
        List<Warning> warnings = new ArrayList<>();
        Curve signed = Signs.ofDark(measured).applyTo(measured);
        Curve curve = Magnitudes.unfoldDark(signed, inOrder(signed), warnings);
        Points points = Plateau.dropFrom(inOrder(curve), warnings);
        double highestV = points.v()[points.size() - 1];
        double forwardA = -Math.min(points.i()[points.size() - 1], points.steadyCurrent(points.size() - 2));
        if (highestV < LEAST_V || forwardA < LEAST_A || Outline.looksLikeNoise(points)) {
            throw new Refusal(Code.NO_KNEE, "The dark curve shows no forward current. Check the contacts.");
        }
        requireCellVoltage(highestV, curve.cellsInSeries());
        return new Sweep(curve, points, new Outline(forwardA, highestV, 0), null, warnings);
    }

    /** Whether a curve delivers power, whatever its signs. */
    public static boolean isLit(Curve measured) {
        if (measured.size() < 2) {
            return false;
        }
        Curve curve = Signs.ofLight(measured).applyTo(measured);
        Points points = Points.sorted(curve.voltageV(), curve.currentA()).withoutBlanks();
        return generates(points, Outline.of(points));
    }

    /** Repeated sweeps of one device as one. It takes its conditions from the first, and has no warnings. */
    public static Sweep pooled(List<Sweep> sweeps) {
        Points points = Points.merged(sweeps.stream().map(sweep -> sweep.points).toList());
        return new Sweep(
                sweeps.get(0).curve.withPoints(points.v(), points.i()), points, Outline.of(points), null, List.of());
    }

    /**
     * The points that a circuit can be expected to follow. By default those are V ≥ −Voc/2, above any breakdown, and
     * I ≥ −Isc, below the currents that heat a cell.
     */
    public Sweep within(VoltageRange range) {
        double lowestV = requireNonNullElse(range.minV(), -outline.vocV() / 2);
        double highestV = requireNonNullElse(range.maxV(), Double.POSITIVE_INFINITY);
        double lowestA = range.maxV() == null ? -outline.iscA() : Double.NEGATIVE_INFINITY;
        Sweep kept = where(k -> points.v()[k] >= lowestV && points.v()[k] <= highestV && points.i()[k] >= lowestA);
        if (kept.size() == size()) {
            return this;
        }
        return kept.warned(Warning.note(
                Warning.Code.POINTS_LEFT_OUT,
                "Only the %s of %s points from %s V to %s V are used. Set voltageRange to choose others.",
                kept.size(),
                size(),
                kept.voltageV(0),
                kept.voltageV(kept.size() - 1)));
    }

    /** The points whose index passes a test; refused if too few do. */
    public Sweep where(IntPredicate keep) {
        Points kept = points.where(keep);
        requirePoints(kept.distinctVoltages(), "in the range to be used");
        return new Sweep(curve, kept, outline, correction, warnings);
    }

    /** Without its stray readings. */
    public Sweep withoutSpikes() {
        Points steady = Spikes.dropFrom(points, outline);
        return steady.distinctVoltages() < FEWEST_POINTS
                ? this
                : new Sweep(curve, steady, outline, correction, warnings);
    }

    public Sweep warned(Warning warning) {
        return new Sweep(
                curve,
                points,
                outline,
                correction,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** What the correction for stored charge found, if one was made. */
    @Internal
    public Optional<Correction> correction() {
        return Optional.ofNullable(correction);
    }

    /** One standard deviation of Pmp, as a share, from what is unsure in that correction; 0 without one. */
    @Internal
    public double pmpDoubt() {
        return correction == null ? 0 : correction.pmpDoubt();
    }

    /**
     * Every point, with forward voltage and generated current positive, and corrected for the lamp. They are in the order
     * they were sent, or by ascending voltage where they are corrected for stored charge too.
     */
    public Curve curve() {
        return curve;
    }

    /** The curve without the readings that were left out; if there are any, by ascending voltage. */
    public Curve usedCurve() {
        return size() == curve.size() ? curve : curve.withPoints(points.v(), points.i());
    }

    public int size() {
        return points.size();
    }

    public int distinctVoltages() {
        return points.distinctVoltages();
    }

    public double voltageV(int k) {
        return points.v()[k];
    }

    public double currentA(int k) {
        return points.i()[k];
    }

    public double[] voltagesV() {
        return points.v().clone();
    }

    public double[] currentsA() {
        return points.i().clone();
    }

    /** Roughly Isc, to scale by; for a dark curve, the largest forward current. */
    public double scaleA() {
        return outline.iscA();
    }

    /** Roughly Voc, to scale by; for a sweep that stops before it, or a dark one, the highest voltage. */
    public double scaleV() {
        return outline.vocV();
    }

    /** The standard deviation of the current's noise on the flat part; 0 if too few points show it. */
    public double noiseA() {
        return outline.noiseA();
    }

    /** Whether the sweep comes near enough to 0 V for Isc to count as measured. */
    public boolean reachesShortCircuit() {
        return voltageV(0) <= NEAR_AXIS * scaleV();
    }

    /** Whether the sweep comes near enough to zero current for Voc to count as measured. */
    public boolean reachesOpenCircuit() {
        return Math.min(currentA(size() - 1), points.steadyCurrent(size() - 2)) <= NEAR_AXIS * scaleA();
    }

    /** What is wrong with the measurement, and what was left out. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Those that say the device lagged behind the sweep, so that the curve need not have a steady one's shape. */
    @Internal
    public List<Warning> lagWarnings() {
        return warnings.stream()
                .filter(warning ->
                        warning.code() == Warning.Code.FAST_SWEEP || warning.code() == Warning.Code.HYSTERESIS)
                .toList();
    }

    private static boolean generates(Points points, Outline outline) {
        double peakA = points.steadyCurrent(points.peak());
        // An offset can turn a dark curve round, which puts its forward current at the first end.
        double endsA = Math.max(Math.abs(points.steadyCurrent(1)), Math.abs(points.steadyCurrent(points.size() - 2)));
        double largestA = Math.max(endsA, outline.iscA());
        return outline.vocV() > LEAST_V
                && peakA > 0
                && outline.iscA() > Math.max(LEAST_A, Math.max(OFFSET * largestA, 4 * outline.noiseA()));
    }

    private static Points inOrder(Curve curve) {
        Points points = Points.sorted(curve.voltageV(), curve.currentA());
        requirePoints(points.distinctVoltages(), "at different voltages");
        return points;
    }

    private static void requireReadings(Curve curve) {
        requirePoints(curve.size(), "in all");
        if (Vectors.largestMagnitude(curve.currentA()) < LEAST_A) {
            throw new Refusal(Code.NO_GENERATED_CURRENT, "Every current is zero. Check the contacts and the lamp.");
        }
    }

    private static void requirePoints(int count, String which) {
        if (count < FEWEST_POINTS) {
            throw new Refusal(
                    Code.TOO_FEW_POINTS,
                    "The curve has %s %s %s; at least %s are needed.",
                    count,
                    count == 1 ? "point" : "points",
                    which,
                    FEWEST_POINTS);
        }
    }

    /** Refuses a voltage that no junction gives. */
    public static void requireCellVoltage(double voltageV, int cellsInSeries) {
        if (voltageV / cellsInSeries > VocRange.ANY.highestV()) {
            throw new Refusal(
                    Code.VOLTAGE_TOO_HIGH,
                    "%s V a cell is more than any junction gives. Check that the unit is volts, or set cellsInSeries.",
                    voltageV / cellsInSeries);
        }
    }
}
