package photocurve.domain.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Rejection;
import photocurve.domain.curve.Sweep;

/**
 * Ways of fitting a lot, in search of the most consistent: the one that gives similar cells the most similar parameters.
 *
 * @param methods The highest figure of merit first.
 * @param rejected The cells that every method leaves out.
 * @param warnings About the lot as a whole.
 */
public record MethodComparison(List<MethodScore> methods, List<Rejection> rejected, List<Warning> warnings) {

    public static MethodComparison of(MethodsInput input) {
        input.curves().requireDistinctIds();
        List<Lot.Entry<PreparedCell>> prepared =
                input.curves().map(curve -> PreparedCell.of(Sweep.light(curve), input.translation()));
        List<MethodScore> scores = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>(input.curves().warnings());
        for (FitMethod method : input.methods().stream().distinct().toList()) {
            try {
                ScreenOptions options =
                        ScreenOptions.DEFAULT.withPooling(method.pooling()).withMaxChiSquare(input.maxChiSquare());
                FittedLot lot = FittedLot.of(prepared, cell -> cell, method.fitting(), options)
                        .pooled();
                scores.add(MethodScore.of(method, lot));
                warnings.addAll(LotWarnings.ofConditions(lot.cells(), null));
            } catch (Refusal refusal) {
                scores.add(MethodScore.failed(method, refusal.problem()));
            }
        }
        List<MethodScore> scored =
                scores.stream().filter(score -> score.problem() == null).toList();
        if (scored.isEmpty()) {
            throw new Refusal(Objects.requireNonNull(scores.get(0).problem()));
        }
        Set<String> common = rejectedIds(scored.get(0));
        scored.forEach(score -> common.retainAll(rejectedIds(score)));
        return new MethodComparison(
                scores.stream()
                        .map(score -> score.apartFrom(common))
                        .sorted(Comparator.comparingDouble(MethodScore::figureOfMerit)
                                .reversed())
                        .toList(),
                scored.get(0).rejected().stream()
                        .filter(cell -> common.contains(cell.id()))
                        .toList(),
                List.copyOf(warnings));
    }

    private static Set<String> rejectedIds(MethodScore score) {
        return score.rejected().stream().map(Rejection::id).collect(Collectors.toCollection(HashSet::new));
    }
}
