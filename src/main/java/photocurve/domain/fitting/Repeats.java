package photocurve.domain.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** Fits repeated sweeps of one device. Noise on the voltage matters near Voc, where plain least squares trusts it. */
public final class Repeats {
    private static final int REWEIGHTINGS = 3;

    /** Sweeps of one device under one lamp agree in Isc to this share, and in temperature to this many kelvin. */
    private static final double SAME_CURRENT = 0.05;

    private static final double SAME_TEMPERATURE_K = 2;

    /** All points are fitted at once, at about 300 bytes each. */
    private static final int MOST_POINTS = 500_000;

    private Repeats() {}

    /** The options' objective has no part: the noise sets the weights. */
    public static RepeatedFit fit(Lot sweeps, FitOptions options) {
        if (sweeps.points() > MOST_POINTS) {
            throw new Refusal(Problem.Code.LIMIT_EXCEEDED, "Repeated sweeps may have %s points in all.", MOST_POINTS);
        }
        List<Lot.Entry<Sweep>> prepared = sweeps.map(curve -> Sweep.light(curve).within(options.voltageRange()));
        List<Sweep> byCurrent = Lot.values(prepared, 2).stream()
                .sorted(Comparator.comparingDouble(Sweep::scaleA))
                .toList();
        Sweep typical = byCurrent.get(byCurrent.size() / 2);
        List<Lot.Entry<Sweep>> alike = prepared.stream()
                .map(entry -> entry.then(sweep -> like(typical, sweep)))
                .toList();
        List<Sweep> used = Lot.values(alike, 2);
        Sweep pooled = Sweep.pooled(used);

        Estimate estimate = Fitter.weighted(pooled, Vectors.of(pooled.size(), k -> 1), options);
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            estimate =
                    Fitter.weighted(pooled, Noise.Evidence.of(pooled, estimate).deviations(), options);
        }
        Fit fit = Fit.of(pooled, estimate, options.details());
        return new RepeatedFit(
                fit.circuit(),
                fit.keyPoints(),
                fit.errors(),
                fit.standardErrors(),
                fit.converged(),
                fit.pointsUsed(),
                Noise.of(Noise.Evidence.of(pooled, estimate)),
                fit.details(),
                Rejection.among(alike),
                Stream.concat(
                                Warning.summary(
                                        used.stream().map(Sweep::warnings).toList())
                                        .stream(),
                                fit.warnings().stream())
                        .toList());
    }

    private static Sweep like(Sweep typical, Sweep sweep) {
        if (sweep.curve().cellsInSeries() != typical.curve().cellsInSeries()
                || Math.abs(sweep.curve().temperatureC() - typical.curve().temperatureC()) > SAME_TEMPERATURE_K
                || Math.abs(sweep.scaleA() / typical.scaleA() - 1) > SAME_CURRENT) {
            throw new Refusal(
                    Problem.Code.NOT_COMPARABLE,
                    "This is no repeat of the others: it has %s A at %s °C with cellsInSeries %s, and they %s A at %s °C with %s.",
                    sweep.scaleA(),
                    sweep.curve().temperatureC(),
                    sweep.curve().cellsInSeries(),
                    typical.scaleA(),
                    typical.curve().temperatureC(),
                    typical.curve().cellsInSeries());
        }
        return sweep;
    }
}
