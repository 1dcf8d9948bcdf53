package photocurve.domain.extraction;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

/** The three comparisons with one light curve's maximum power point, and how far each can be trusted. */
record ResistanceMethods(LitCurve reference, @Nullable ReadingError readingError) {
    /** Levels of light closer than this share of Isc are one level, repeated. */
    private static final double LEAST_STEP = 0.02;

    /** An error of this share of Rs earns a warning: the first if it is random, the second if it is a bias. */
    private static final double POOR = 0.2;

    private static final double BIASED = 0.05;

    /** About how the voltage of any junction answers temperature, at a given current. */
    private static final double CELL_V_PER_K = -2.2e-3;

    /** Refuses a light curve that cannot be set beside the reference. */
    LitCurve comparable(LitCurve level) {
        requireSameDevice(level.curve());
        pointOn(level);
        return level;
    }

    ResistanceLine multiLight(List<LitCurve> levels) {
        double[] iscA = Vectors.of(levels, level -> level.keyPoints().iscA());
        if (StatUtils.min(iscA) > (1 - LEAST_STEP) * StatUtils.max(iscA)) {
            throw new Refusal(
                    Problem.Code.UNDETERMINED,
                    "The light curves have the same Isc within %s %%. Measure one at about half the light.",
                    100 * LEAST_STEP);
        }
        return new ResistanceLine(levels.stream().map(this::pointOn).toList());
    }

    ResistanceLine lightDark(Curve dark, List<Warning> warnings) {
        requireSameDevice(dark);
        DarkReadings readings = DarkReadings.of(dark, VoltageRange.DEFAULT);
        readings.sweep().warnings().stream()
                .filter(warning -> warning.code() != Warning.Code.POINTS_LEFT_OUT)
                .forEach(warning -> warnings.add(Warning.of(warning.code(), "Dark curve: %s", warning.message())));
        JunctionTrace.Reading reading = read(JunctionTrace.ofDark(readings.sweep()), "The dark curve");
        return new ResistanceLine(List.of(
                pointOn(reference),
                new Point(-reference.junctionA(), reading, false, readings.floorA(), dark.temperatureC())));
    }

    ResistanceLine sunsVoc(JunctionTrace pairs, List<Warning> warnings) {
        ResistanceLine line = new ResistanceLine(List.of(
                pointOn(reference),
                new Point(0, read(pairs, "iscVoc"), false, 0, reference.curve().temperatureC())));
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
        return line;
    }

    ResistanceEstimate estimate(ResistanceMethod method, ResistanceLine line, List<Warning> warnings) {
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
                    "Rs comes out as %s Ω, which this device cannot have. Check that the data are of one device at one temperature, in V and A.",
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
        return new ResistanceEstimate(method, rsOhm, worstOhm);
    }

    /** Isc falls short of the photocurrent by Rs/Rsh, so every method reads low by the curve's slope over Rsh. */
    Optional<Warning> shuntBias() {
        KeyPoints light = reference.keyPoints();
        return Optional.ofNullable(reference.shuntOhm())
                .map(shuntOhm -> light.vmpV() / light.impA() / shuntOhm)
                .filter(share -> share > BIASED)
                .map(share -> Warning.of(
                        Warning.Code.BEYOND_METHOD_RANGE,
                        "A shunt this strong makes these methods read Rs about %s %% low. fit allows for it.",
                        100 * share));
    }

    private Point pointOn(LitCurve level) {
        return level.below(reference.junctionA()).orElseThrow(() -> uncovered("The sweep", " below its Isc"));
    }

    private JunctionTrace.Reading read(JunctionTrace trace, String name) {
        return trace.at(reference.junctionA()).orElseThrow(() -> uncovered(name, ""));
    }

    private Refusal uncovered(String name, String where) {
        return new Refusal(
                Problem.Code.TOO_FEW_POINTS,
                "%s needs readings near and on both sides of %s A%s, which is the light curve's Isc − Imp.",
                name,
                reference.junctionA(),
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
