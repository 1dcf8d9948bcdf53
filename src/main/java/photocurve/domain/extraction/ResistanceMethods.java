package photocurve.domain.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.extraction.ResistanceLine.Point;
import photocurve.domain.extraction.SeriesResistance.ResistanceEstimate;
import photocurve.domain.extraction.SeriesResistance.ResistanceMethod;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/** The three comparisons with one light curve's maximum power point, and how far each can be trusted. */
record ResistanceMethods(LitCurve reference, @Nullable ReadingError readingError) {
    /** Levels of light closer than this share of Isc are one level, repeated. */
    private static final double LEAST_STEP = 0.02;

    /** An error of this share of Rs earns a warning: the first if it is random, the second if it is a bias. */
    private static final double POOR = 0.2;

    private static final double BIASED = 0.05;

    /** A sound device's Rs rises by up to these shares towards open circuit, as its current takes other paths. */
    private static final double RISE_UNDER_LIGHT = 0.08;

    private static final double RISE_OTHERWISE = 0.35;

    private static final double SIGNIFICANT = 3;

    /** About how the voltage of any junction answers temperature, at a given current. */
    private static final double CELL_V_PER_K = -2.2e-3;

    /** Refuses a light curve that cannot be set beside the reference. */
    LitCurve comparable(LitCurve level) {
        requireSameDevice(level.curve());
        pointOn(level, reference.junctionA());
        return level;
    }

    DoubleFunction<ResistanceLine> multiLight(List<LitCurve> levels) {
        double[] iscA = Vectors.of(levels, level -> level.keyPoints().iscA());
        if (StatUtils.min(iscA) > (1 - LEAST_STEP) * StatUtils.max(iscA)) {
            throw new Refusal(
                    Problem.Code.UNDETERMINED,
                    "The light curves have the same Isc within %s %%. Measure one at about half the light.",
                    100 * LEAST_STEP);
        }
        return junctionA -> new ResistanceLine(
                levels.stream().map(level -> pointOn(level, junctionA)).toList());
    }

    DoubleFunction<ResistanceLine> lightDark(Curve dark, List<Warning> warnings) {
        requireSameDevice(dark);
        DarkReadings readings = DarkReadings.of(dark, VoltageRange.DEFAULT);
        readings.sweep().warnings().stream()
                .filter(warning -> warning.code() != Warning.Code.POINTS_LEFT_OUT)
                .forEach(warning -> warnings.add(warning.about("Dark curve")));
        JunctionTrace trace = JunctionTrace.ofDark(readings.sweep());
        return junctionA -> new ResistanceLine(List.of(
                pointOn(reference, junctionA),
                new Point(
                        -junctionA,
                        read(trace, junctionA, "The dark curve"),
                        false,
                        readings.floorA(),
                        dark.temperatureC())));
    }

    DoubleFunction<ResistanceLine> sunsVoc(JunctionTrace pairs, List<Warning> warnings) {
        DoubleFunction<ResistanceLine> lines = junctionA -> new ResistanceLine(List.of(
                pointOn(reference, junctionA),
                new Point(
                        0,
                        read(pairs, junctionA, "iscVoc"),
                        false,
                        0,
                        reference.curve().temperatureC())));
        ResistanceLine line = lines.apply(reference.junctionA());
        // No current flows at open circuit, so both measurements must give one Voc, whatever Rs is.
        KeyPoints light = reference.keyPoints();
        double thermalV = Constants.thermalVoltageV(
                reference.curve().temperatureC(), reference.curve().cellsInSeries());
        pairs.at(light.iscA())
                .map(JunctionTrace.Reading::voltageV)
                .or(() -> pairs.leastVoltageV(light.iscA(), thermalV).filter(leastV -> leastV > light.vocV()))
                .map(vocV -> vocV - light.vocV())
                .filter(gapV -> Math.abs(gapV) > BIASED * Math.abs(line.rsOhm()) * light.impA())
                .ifPresent(gapV -> warnings.add(Warning.of(
                        Warning.Code.MIXED_CONDITIONS,
                        "SUNS_VOC: At the light curve's Isc, iscVoc misses its Voc by %s V, which would add %s Ω to Rs. Check that the temperatures are equal, and that iscA is in A and not in suns.",
                        gapV,
                        gapV / light.impA())));
        return lines;
    }

    /** From a method's line at any current through the junction. */
    ResistanceEstimate estimate(ResistanceMethod method, DoubleFunction<ResistanceLine> lines, List<Warning> warnings) {
        ResistanceLine line = lines.apply(reference.junctionA());
        double rsOhm = line.rsOhm();
        Double worstOhm = readingError == null ? null : line.worstCaseOhm(readingError);
        double errorOhm = Math.max(line.scatterOhm(), Objects.requireNonNullElse(worstOhm, 0.0));
        if (!Double.isFinite(rsOhm + errorOhm)) {
            throw Refusal.notFinite();
        }
        // Rs is a part of the curve's own slope, which at the maximum power point is Vmp/Imp.
        if (rsOhm < 0
                || rsOhm > reference.keyPoints().vmpV() / reference.keyPoints().impA()) {
            throw new Refusal(
                    Problem.Code.NO_SOLUTION,
                    "Rs comes out as %s Ω, which this device cannot have. Check that the data are of one device at one temperature, in V and A. Stacked junctions that differ in current can make it negative too.",
                    rsOhm);
        }
        if (errorOhm > POOR * rsOhm) {
            warnings.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "%s: Noise or the reading errors leave Rs at %s ± %s Ω.",
                    method,
                    rsOhm,
                    errorOhm));
        }
        double thermalOhm =
                line.thermalErrorOhm(CELL_V_PER_K * reference.curve().cellsInSeries());
        if (Math.abs(thermalOhm) > BIASED * rsOhm) {
            warnings.add(Warning.of(
                    Warning.Code.MIXED_CONDITIONS,
                    "%s: The curves' temperatures differ, which adds about %s Ω to Rs. Measure at one temperature, or use translate/coefficients.",
                    method,
                    thermalOhm));
        }
        if (hasJunctionsInSeries()
                && warnings.stream().noneMatch(warning -> warning.code() == Warning.Code.MIXED_CONDITIONS)) {
            nearerOpenCircuit(lines)
                    .flatMap(further -> unequalJunctions(method, line, further))
                    .ifPresent(warnings::add);
        }
        return new ResistanceEstimate(method, rsOhm, worstOhm);
    }

    private boolean hasJunctionsInSeries() {
        return reference.curve().cellsInSeries() > 1
                || Plausibility.exceedsOneJunction(reference.keyPoints().vocV());
    }

    /** The line at the most current through the junction that every measurement reaches. */
    private Optional<ResistanceLine> nearerOpenCircuit(DoubleFunction<ResistanceLine> lines) {
        for (double junctionA = 0.6 * reference.keyPoints().iscA();
                junctionA > 1.5 * reference.junctionA();
                junctionA /= 1.4) {
            try {
                return Optional.of(lines.apply(junctionA));
            } catch (Refusal unreached) {
                // A dimmer curve may end before it.
            }
        }
        return Optional.empty();
    }

    /**
     * Of junctions in series, all but the weakest take more than Isc − I, and the more so the brighter the light. Their
     * added voltage hides part of Rs, most at the maximum power point.
     */
    private Optional<Warning> unequalJunctions(ResistanceMethod method, ResistanceLine line, ResistanceLine further) {
        double noiseOhm = SIGNIFICANT * Math.hypot(line.scatterOhm(), further.scatterOhm());
        double usual = method == ResistanceMethod.MULTI_LIGHT ? RISE_UNDER_LIGHT : RISE_OTHERWISE;
        return further.rsOhm() * (1 - shuntShare()) - line.rsOhm() <= Math.max(usual * line.rsOhm(), noiseOhm)
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Warning.Code.MODEL_MISMATCH,
                        "%s: Rs reads %s Ω at the maximum power point but %s Ω nearer open circuit, so it may be too low. Junctions in series that differ in current do that, as in a mismatched tandem or a cracked module.",
                        method,
                        line.rsOhm(),
                        further.rsOhm()));
    }

    /** Isc falls short of the photocurrent by Rs/Rsh, so every method reads low by the curve's slope over Rsh. */
    private double shuntShare() {
        KeyPoints light = reference.keyPoints();
        Double shuntOhm = reference.shuntOhm();
        return shuntOhm == null ? 0 : light.vmpV() / light.impA() / shuntOhm;
    }

    /** What all the methods have against them. */
    List<Warning> doubts() {
        KeyPoints light = reference.keyPoints();
        List<Warning> doubts =
                new ArrayList<>(readingError == null ? List.of() : readingError.doubts(light.iscA(), light.vocV()));
        if (shuntShare() > BIASED) {
            doubts.add(Warning.of(
                    Warning.Code.BEYOND_METHOD_RANGE,
                    "A shunt this strong makes these methods read Rs about %s %% low. fit allows for it.",
                    100 * shuntShare()));
        }
        return doubts;
    }

    private static Point pointOn(LitCurve level, double junctionA) {
        return level.below(junctionA).orElseThrow(() -> uncovered("The sweep", junctionA, " below its Isc"));
    }

    private static JunctionTrace.Reading read(JunctionTrace trace, double junctionA, String name) {
        return trace.at(junctionA).orElseThrow(() -> uncovered(name, junctionA, ""));
    }

    private static Refusal uncovered(String name, double junctionA, String where) {
        return new Refusal(
                Problem.Code.TOO_FEW_POINTS,
                "%s needs readings near and on both sides of %s A%s, which is the light curve's Isc − Imp.",
                name,
                junctionA,
                where);
    }

    private void requireSameDevice(Curve other) {
        if (other.cellsInSeries() != reference.curve().cellsInSeries()) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "cellsInSeries is %s, where the light curve has %s.",
                    other.cellsInSeries(),
                    reference.curve().cellsInSeries());
        }
    }
}
