package photocurve.domain.modules;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import photocurve.domain.Constants;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Warning;
import photocurve.domain.circuit.SentCircuit;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Lot;
import photocurve.domain.plausibility.Plausibility;

/**
 * A device at many conditions.
 *
 * @param results In the order of the conditions.
 * @param warnings What is extrapolated, assumed or implausible, and how many conditions have no answer.
 */
public record Prediction(List<Predicted> results, List<Warning> warnings) {

    public static Prediction of(PredictionInput input) {
        Device device = input.device();
        List<Warning> warnings = new ArrayList<>(SentCircuit.warnings(device.circuit(), Exposure.UNKNOWN));
        warnings.addAll(device.doubts());
        List<Predicted> results = Parallel.map(input.conditions(), entry -> {
            Lot.Entry<Predicted> outcome = entry.then(at -> Predicted.of(device, at, input.points()));
            return requireNonNullElseGet(
                    outcome.value(), () -> new Predicted(null, null, null, null, outcome.problem()));
        });
        warnings.addAll(ofLight(input));
        warnings.addAll(ofRange(device, results));
        warnings.addAll(ofProblems(results));
        return new Prediction(results, List.copyOf(warnings));
    }

    private static List<Warning> ofLight(PredictionInput input) {
        List<Double> irradiancesWm2 = input.conditions().stream()
                .map(Lot.Entry::value)
                .filter(Objects::nonNull)
                .map(OperatingConditions::irradianceWm2)
                .toList();
        List<Warning> warnings = new ArrayList<>(Plausibility.ofIrradiance(
                "The highest irradianceWm2",
                irradiancesWm2.stream().max(Double::compare).orElse(null)));
        long negative = irradiancesWm2.stream().filter(each -> each < 0).count();
        if (negative > 0) {
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "A negative irradiance is taken as darkness, in %s of the conditions.",
                    negative));
        }
        if (input.device().measured() == null
                && irradiancesWm2.stream().anyMatch(each -> each > 0 && each != Constants.STC_IRRADIANCE_WM2)) {
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "The device has no measured range, so nothing here vouches for its response to light. In dim light"
                            + " its power may be several percent off."));
        }
        return warnings;
    }

    private static List<Warning> ofRange(Device device, List<Predicted> results) {
        List<Predicted> outside =
                results.stream().filter(each -> each.extrapolated() != null).toList();
        if (outside.isEmpty()) {
            return List.of();
        }
        return List.of(Warning.of(
                Warning.Code.EXTRAPOLATED,
                "%s of the %s conditions, with %s %% of the summed power, lie outside the %s in which %s.",
                outside.size(),
                results.size(),
                100 * summedW(outside) / summedW(results),
                device.range().inWords(),
                device.measured() == null ? "modules are made to work" : "the device was measured"));
    }

    private static double summedW(List<Predicted> results) {
        return results.stream().mapToDouble(Predicted::pmpW).sum();
    }

    private static List<Warning> ofProblems(List<Predicted> results) {
        List<Problem> problems = results.stream()
                .map(Predicted::problem)
                .filter(Objects::nonNull)
                .toList();
        return problems.isEmpty()
                ? List.of()
                : List.of(Warning.of(
                        Warning.Code.NOT_COMPUTED,
                        "%s of the %s conditions have no answer, such as: %s",
                        problems.size(),
                        results.size(),
                        problems.get(0).detail()));
    }
}
