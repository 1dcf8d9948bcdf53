package photocurve.domain.extraction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** One light curve, as the methods for series resistance read it. */
record LitCurve(
        Curve curve,
        KeyPoints keyPoints,
        @Nullable Double shuntOhm,
        JunctionTrace trace,
        double noiseA,
        List<Warning> warnings) {
    private static final int PSEUDO_POINTS = 120;

    /** The junction's share of Isc at the maximum power point lies between these, from ideal cells to resistors. */
    private static final double LEAST_SHARE = 0.005;

    private static final double MOST_SHARE = 0.6;

    static LitCurve of(Curve curve) {
        Sweep sweep = Sweep.light(curve);
        Characteristics measured = Characteristics.of(sweep);
        KeyPoints keyPoints = measured.keyPoints();
        return new LitCurve(
                sweep.curve(),
                keyPoints,
                measured.shortCircuitResistanceOhm(),
                JunctionTrace.ofLight(sweep.withoutSpikes(), keyPoints.iscA()),
                sweep.noiseA(),
                measured.warnings());
    }

    /** The one nearest one sun, or the brightest if an irradiance is missing. */
    static LitCurve reference(List<LitCurve> levels) {
        boolean known = levels.stream().allMatch(level -> level.keyPoints.irradianceWm2() != null);
        return Collections.min(
                levels,
                Comparator.<LitCurve>comparingDouble(level -> known ? level.distanceFromOneSun() : 0)
                        .thenComparingDouble(level -> -level.keyPoints.iscA()));
    }

    private double distanceFromOneSun() {
        return Math.abs(Math.log(Objects.requireNonNull(keyPoints.irradianceWm2()) / Constants.STC_IRRADIANCE_WM2));
    }

    /** What the junction takes at the maximum power point. */
    double junctionA() {
        return keyPoints.iscA() - keyPoints.impA();
    }

    /** The point that lies this far below Isc, if the sweep has it. */
    Optional<ResistanceLine.Point> below(double junctionA) {
        return trace.at(junctionA)
                .map(reading -> new ResistanceLine.Point(
                        keyPoints.iscA() - junctionA, reading, true, noiseA, curve.temperatureC()));
    }

    /** The fill factor of the curve that Isc-Voc pairs give at this Isc, if they reach to both sides of its maximum. */
    Optional<Double> pseudoFillFactor(JunctionTrace pairs) {
        double iscA = keyPoints.iscA();
        double[] powersW = Arrays.stream(
                        Vectors.evenlySpaced(Math.log(LEAST_SHARE), Math.log(MOST_SHARE), PSEUDO_POINTS))
                .map(logShare -> iscA * Math.exp(logShare))
                .flatMap(j -> pairs.at(j).stream().mapToDouble(reading -> (iscA - j) * reading.voltageV()))
                .toArray();
        double mostW = Vectors.largestMagnitude(powersW);
        if (powersW.length == 0 || mostW == powersW[0] || mostW == powersW[powersW.length - 1]) {
            return Optional.empty();
        }
        double vocV = pairs.at(iscA).map(JunctionTrace.Reading::voltageV).orElse(keyPoints.vocV());
        return Optional.of(mostW / (iscA * vocV)).filter(fillFactor -> fillFactor < 1);
    }
}
