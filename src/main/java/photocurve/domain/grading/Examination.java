package photocurve.domain.grading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Lot;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.screening.Cell;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Edge;
import photocurve.domain.screening.Uncertain;

/** Takes one cell from its raw sweeps to its verdict, and gathers what is found on the way. */
final class Examination {

    private final Recipe recipe;
    private final Rules rules;
    private final TesterCalibration calibration;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Map<Measure, Uncertain> values = new LinkedHashMap<>();
    private final List<Reason> reasons = new ArrayList<>();

    /** These keep a cell from passing, but a cell that is broken or far too weak still fails. */
    private final List<Reason> doubts = new ArrayList<>();

    private Rules.Ruling ruling = new Rules.Ruling(null, List.of(), List.of());
    private @Nullable KeyPoints keyPoints;
    private @Nullable Circuit circuit;

    private Examination(Recipe recipe, Rules rules) {
        this.recipe = recipe;
        this.rules = rules;
        calibration = requireNonNullElse(recipe.calibration(), TesterCalibration.NONE);
    }

    static GradedCell of(Lot.Entry<TestedCell> entry, Recipe recipe, Rules rules) {
        Examination examination = new Examination(recipe, rules);
        try {
            examination.examine(entry.id(), examination.readable(entry));
        } catch (Stop stop) {
            examination.reasons.add(stop.reason());
            examination.warnings.addAll(stop.warnings());
        } catch (Refusal refusal) {
            examination.reasons.add(
                    Reason.of(Reason.Code.UNREADABLE, "%s", refusal.problem().detail()));
        }
        return examination.result(entry.id());
    }

    private TestedCell readable(Lot.Entry<TestedCell> entry) {
        warnings.addAll(entry.warnings());
        if (entry.value() == null) {
            throw new Stop(Reason.Code.UNREADABLE, "%s", describe(requireNonNull(entry.problem())));
        }
        for (Warning warning : entry.warnings()) {
            if (warning.severity() == Warning.Severity.DOUBT) {
                throw new Stop(Reason.Code.DOUBTFUL, "%s", warning.message());
            }
        }
        return entry.value();
    }

    /** Names the sweep at fault, and not the cell's place in the request, which is no part of its result. */
    private static String describe(Problem problem) {
        String pointer =
                problem.errors().isEmpty() ? "" : problem.errors().get(0).pointer();
        return (pointer.contains("/dark/") ? "Dark sweep: " : pointer.contains("/rear/") ? "Rear sweep: " : "")
                + problem.detail();
    }

    private void examine(String id, TestedCell tested) {
        LightSweep front = LightSweep.of(tested.light(), recipe, calibration);
        keyPoints = front.prepared().keyPoints();
        warnings.addAll(front.prepared().warnings());
        reasons.addAll(front.defects());
        doubts.addAll(front.doubts());
        noteConditions(front);
        Precision precision = new Precision(front, calibration);
        checkPrecision(precision);
        DarkSweep dark = dark(tested.dark(), front);
        LightSweep rear = rear(tested.rear(), front);
        Quantities quantities = new Quantities(front, precision, fitted(id, front), dark, rear, calibration);
        for (Edge use : rules.firstUses()) {
            Measure measure = Measure.of(use);
            quantities
                    .of(measure)
                    .or(() -> leastReverseCurrent(measure, dark))
                    .ifPresentOrElse(value -> values.put(measure, value), () -> missing(use, tested));
        }
        ruling = rules.apply(values);
        if (reasons.isEmpty() && ruling.borderline().size() >= ruling.reasons().size()) {
            front.doubtOfCorrection().ifPresent(doubts::add);
            Optional.ofNullable(rear).flatMap(LightSweep::doubtOfCorrection).ifPresent(doubts::add);
        }
    }

    private void noteConditions(LightSweep front) {
        if (recipe.translation() == null) {
            front.offStandard()
                    .ifPresent(conditions -> warnings.add(Warning.note(
                            Warning.Code.MIXED_CONDITIONS,
                            "The recipe has no translation, so the cell is judged as it is at %s.",
                            conditions)));
        }
    }

    private void checkPrecision(Precision precision) {
        double allowed = recipe.validity().maxPmpUncertainty();
        if (precision.pmp() > allowed) {
            doubts.add(Reason.of(
                            Reason.Code.DOUBTFUL,
                            "Pmp is uncertain by %s %%, and the recipe allows %s %%.",
                            100 * precision.pmp(),
                            100 * allowed)
                    .at("/validity/maxPmpUncertainty", precision.pmp(), allowed));
        }
    }

    private @Nullable DarkSweep dark(@Nullable Curve sent, LightSweep front) {
        if (sent == null || !rules.uses(CellQuantity::needsDark)) {
            return null;
        }
        if (rules.uses(CellQuantity.PSEUDO_FILL_FACTOR::equals) && sent.temperatureAssumed() == null) {
            requireSameTemperature("dark", sent, front);
        }
        return Stop.about("Dark sweep", () -> DarkSweep.of(sent, front, calibration));
    }

    private @Nullable LightSweep rear(@Nullable Curve sent, LightSweep front) {
        if (sent == null || !rules.uses(CellQuantity::needsRear)) {
            return null;
        }
        if (recipe.translation() == null && sent.temperatureAssumed() == null) {
            requireSameTemperature("rear", sent, front);
        }
        String name = "Rear sweep";
        LightSweep rear = Stop.about(name, () -> LightSweep.of(sent, recipe, calibration));
        rear.defects().forEach(defect -> reasons.add(defect.about(name)));
        rear.doubts().forEach(doubt -> doubts.add(doubt.about(name)));
        rear.prepared().warnings().forEach(warning -> warnings.add(warning.about(name)));
        return rear;
    }

    private static void requireSameTemperature(String name, Curve other, LightSweep front) {
        if (Math.abs(other.temperatureC() - front.temperatureC()) > LightSweep.SAME_TEMPERATURE_K) {
            throw new Stop(
                    Reason.Code.DOUBTFUL,
                    "The %s sweep is at %s °C and the light one at %s °C, so the two cannot be compared.",
                    name,
                    other.temperatureC(),
                    front.temperatureC());
        }
    }

    private Cell fitted(String id, LightSweep front) {
        Cell cell = Cell.of(id, front.prepared(), List.of(), recipe.fitting());
        circuit = cell.circuit();
        warnings.addAll(cell.fit().warnings());
        double misfit = cell.fit().errors().chiSquare();
        if (misfit > recipe.maxChiSquare()) {
            boolean shape = isSmooth(front.prepared().sweep().within(recipe.voltageRange()), cell.circuit());
            (shape ? reasons : doubts)
                    .add(Reason.of(
                                    shape ? Reason.Code.POOR_FIT : Reason.Code.DOUBTFUL,
                                    "The fitted circuit misses the curve by %s %% of its photocurrent, and the recipe allows %s %%.",
                                    100 * misfit,
                                    100 * recipe.maxChiSquare())
                            .at("/maxChiSquare", misfit, recipe.maxChiSquare()));
        }
        if (rules.uses(quantity -> quantity.parameter() != null)) {
            if (!cell.fit().converged()) {
                doubts.add(Reason.of(
                        Reason.Code.DOUBTFUL, "The fit did not converge, and the recipe limits its parameters."));
            }
            if (cell.isMisfitted()) {
                warnings.add(
                        Warning.of(
                                Warning.Code.MODEL_MISMATCH,
                                "The recipe limits fitted parameters, which that misfit biases. Use a model that follows these cells."));
            }
        }
        Circuit reference = recipe.reference();
        return reference == null || !rules.uses(CellQuantity.DEVIATION::equals)
                ? cell
                : cell.withDeviation(recipe.metric().deviationFrom(reference).applyAsDouble(cell.circuit()));
    }

    /** A misfit that runs on from one reading to the next is the cell's shape, and one that does not is the tester's noise. */
    private static boolean isSmooth(Sweep sweep, Circuit circuit) {
        double[] fittedA = circuit.currentsA(sweep.voltagesV());
        double[] missesA = Vectors.of(fittedA.length, k -> fittedA[k] - sweep.currentA(k));
        return Vectors.rms(Vectors.of(missesA.length - 1, k -> missesA[k + 1] - missesA[k])) < Vectors.rms(missesA);
    }

    /** A cell that breaks down drives the source into its current limit, and so never reaches the voltage. */
    private Optional<Uncertain> leastReverseCurrent(Measure measure, @Nullable DarkSweep dark) {
        if (dark == null
                || measure.quantity() != CellQuantity.REVERSE_CURRENT
                || dark.reverse().lastV() > -requireNonNull(measure.voltageV())
                || !rules.failsFrom(measure, dark.reverse().lastA())) {
            return Optional.empty();
        }
        warnings.add(Warning.note(
                Warning.Code.COMPLIANCE_PLATEAU,
                "The dark sweep got no further than -%s V. The reverse current given is the one there, and a lower bound.",
                dark.reverse().lastV()));
        return Optional.of(Uncertain.of(dark.reverse().lastA(), 0));
    }

    /** A sweep that was sent may lack a value through a fault of the cell. */
    private void missing(Edge use, TestedCell tested) {
        CellQuantity quantity = use.quantity();
        String limit = use.pointer().substring(0, use.pointer().lastIndexOf('/'));
        (quantity.needsDark() && tested.dark() != null ? doubts : reasons)
                .add(new Reason(Reason.Code.MISSING, quantity.unknown(use.voltageV()), limit, quantity, null, null));
    }

    private GradedCell result(String id) {
        boolean badMeasurement =
                reasons.stream().anyMatch(reason -> reason.code().blamesMeasurement());
        boolean broken = reasons.stream().anyMatch(reason -> reason.code() != Reason.Code.POOR_FIT);
        if (badMeasurement || (!doubts.isEmpty() && !broken && !rules.failsBeyondDoubt(values))) {
            List<Reason> why = Stream.concat(doubts.stream(), reasons.stream())
                    .filter(reason -> reason.code().blamesMeasurement())
                    .toList();
            return new GradedCell(
                    id, Verdict.RETEST, null, null, null, List.of(), why, List.of(), List.copyOf(warnings));
        }
        List<Reason> why =
                Stream.concat(reasons.stream(), ruling.reasons().stream()).toList();
        return new GradedCell(
                id,
                why.isEmpty() ? Verdict.PASS : Verdict.FAIL,
                why.isEmpty() ? ruling.grade() : null,
                keyPoints,
                circuit,
                values.entrySet().stream()
                        .map(entry -> new GradedCell.CellValue(
                                entry.getKey().quantity(),
                                entry.getKey().voltageV(),
                                finite(entry.getValue().value()),
                                finite(entry.getValue().standardUncertainty())))
                        .toList(),
                why,
                ruling.borderline(),
                List.copyOf(warnings));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
