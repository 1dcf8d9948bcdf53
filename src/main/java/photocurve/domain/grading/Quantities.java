package photocurve.domain.grading;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.screening.Cell;
import photocurve.domain.screening.CellQuantity;
import photocurve.domain.screening.Uncertain;

/** Finds a cell's value of any quantity, with its uncertainty. */
record Quantities(
        LightSweep front,
        Precision precision,
        Cell cell,
        @Nullable DarkSweep dark,
        @Nullable LightSweep rear,
        TesterCalibration calibration) {

    /** An error of a fitted curve at one voltage, in r.m.s. errors over √points: about the root of its parameters. */
    private static final double FIT_LEVERAGE = 2.5;

    /** Empty if the sweeps do not give it. */
    Optional<Uncertain> of(Measure measure) {
        CellQuantity quantity = measure.quantity();
        Parameter parameter = quantity.parameter();
        if (parameter != null) {
            return Optional.of(cell.parameter(parameter));
        }
        return switch (quantity) {
            case REVERSE_CURRENT ->
                Optional.ofNullable(dark).flatMap(sweep -> sweep.reverseCurrentA(requireNonNull(measure.voltageV())));
            case PSEUDO_FILL_FACTOR -> Optional.ofNullable(dark).flatMap(this::pseudoFillFactor);
            case ISC_BIFACIALITY -> bifaciality(KeyPoints::iscA, Precision::isc, true);
            case VOC_BIFACIALITY -> bifaciality(KeyPoints::vocV, Precision::voc, false);
            case PMP_BIFACIALITY -> bifaciality(KeyPoints::pmpW, Precision::pmp, true);
            case CURRENT_AT_VOLTAGE -> currentA(requireNonNull(measure.voltageV()));
            case DEVIATION ->
                Optional.of(Uncertain.of(
                        requireNonNull(cell.deviation()), Math.max(precision.isc(), precision.ofTester())));
            default ->
                Optional.ofNullable(quantity.of(cell, null))
                        .map(value -> Uncertain.of(value, value * precision.of(quantity)));
        };
    }

    /** A weak cell's fit ends early, and past its Voc it is known well enough to take current in. */
    private Optional<Uncertain> currentA(double voltageV) {
        Double fittedA = CellQuantity.CURRENT_AT_VOLTAGE.of(cell, voltageV);
        if (fittedA == null && voltageV < cell.keyPoints().vocV()) {
            return Optional.empty();
        }
        double valueA = fittedA == null ? cell.circuit().currentA(voltageV) : fittedA;
        double noiseA = FIT_LEVERAGE
                * cell.fit().errors().rmseA()
                / Math.sqrt(cell.fit().pointsUsed());
        return Optional.of(Uncertain.of(valueA, Math.max(noiseA, precision.ofTester() * Math.abs(valueA))));
    }

    /** The loss to series resistance hardly changes in a translation, so it is added to the translated fill factor. */
    private Optional<Uncertain> pseudoFillFactor(DarkSweep sweep) {
        KeyPoints measured = front.prepared().untranslated();
        return Stop.about("Dark sweep", () -> sweep.pseudoPowerW(measured)).stream()
                .map(powerW -> cell.keyPoints().fillFactor() + measured.fillFactor() * (powerW / measured.pmpW() - 1))
                .mapToObj(value -> Uncertain.of(value, value * precision.of(CellQuantity.FILL_FACTOR)))
                .findFirst();
    }

    /** Without a translation, the lamp's small change between the two flashes is taken out in proportion. */
    private Optional<Uncertain> bifaciality(
            ToDoubleFunction<KeyPoints> point, ToDoubleFunction<Precision> error, boolean followsLight) {
        if (rear == null) {
            return Optional.empty();
        }
        KeyPoints behind = rear.prepared().keyPoints();
        Double frontWm2 = cell.keyPoints().irradianceWm2();
        Double rearWm2 = behind.irradianceWm2();
        double light = followsLight && frontWm2 != null && rearWm2 != null ? rearWm2 / frontWm2 : 1;
        double ratio = point.applyAsDouble(behind) / point.applyAsDouble(cell.keyPoints()) / light;
        double share =
                Math.hypot(error.applyAsDouble(precision), error.applyAsDouble(new Precision(rear, calibration)));
        return Optional.of(Uncertain.of(ratio, ratio * share));
    }
}
