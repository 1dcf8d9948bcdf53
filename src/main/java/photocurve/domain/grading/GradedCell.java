package photocurve.domain.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.screening.CellQuantity;

/**
 * One cell's verdict. A RETEST has no numbers.
 *
 * @param id The cell's id, or its position from 0.
 * @param verdict What to do with it.
 * @param grade The name of the first grade that it meets, if it passes and the recipe has grades.
 * @param keyPoints Its measured key points, calibrated, corrected and translated.
 * @param circuit Its fitted circuit.
 * @param values Each quantity that the recipe uses, in the order of first use.
 * @param reasons Why it did not pass; empty if it did.
 * @param borderline The limits and grade edges that lie nearer to its value than one standard uncertainty, so that
 *     another measurement may well give another result.
 * @param warnings What was corrected, assumed or poorly determined.
 */
public record GradedCell(
        String id,
        Verdict verdict,
        @Nullable String grade,
        @Nullable KeyPoints keyPoints,
        @Nullable Circuit circuit,
        List<CellValue> values,
        List<Reason> reasons,
        List<Reason> borderline,
        List<Warning> warnings) {

    /**
     * A cell's value of one quantity.
     *
     * @param quantity Which one.
     * @param voltageV The voltage that a current is taken at, in V.
     * @param value In the quantity's unit. Left out, it is unbounded, as RSH is where the curve shows no shunt.
     * @param uncertainty One standard uncertainty, from the sweep's noise, its correction and the tester's
     *     repeatability. The reference cell's own is not in it.
     */
    public record CellValue(
            CellQuantity quantity,
            @Nullable Double voltageV,
            @Nullable Double value,
            @Nullable Double uncertainty) {}

    public GradedCell {
        values = List.copyOf(values);
        reasons = List.copyOf(reasons);
        borderline = List.copyOf(borderline);
        warnings = List.copyOf(warnings);
    }
}
