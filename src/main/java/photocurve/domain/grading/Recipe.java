package photocurve.domain.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameters;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.VoltageRange;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.fitting.Optimizer;
import photocurve.domain.screening.CellLimit;
import photocurve.domain.screening.Metric;
import photocurve.domain.screening.ScreenOptions;
import photocurve.domain.silicon.Wafer;
import photocurve.domain.translation.Translation;

/**
 * How to judge the cells of one product on one tester. Keep it, and send it with each cell. One that cannot be meant
 * is refused.
 *
 * @param id A name for the recipe and its version, of 200 characters at most. Each answer repeats it.
 * @param limits Up to 50 ranges that a cell must lie in, or fail.
 * @param grades Up to 200 grades, best first. A cell takes the first whose limits it meets, and fails if there is none.
 * @param guardBand By how many of its standard uncertainties, from 0 to 10, a value must clear a limit or the edge of a
 *     better grade.
 * @param validity What makes a measurement valid.
 * @param calibration The tester's, from grade/calibration.
 * @param translation How to bring each light sweep to the conditions that the limits hold at.
 * @param wafer The product's wafer, for curves that give none. With it, a fast sweep in one direction is corrected.
 * @param areaCm2 The product's area, in cm², for curves that give none.
 * @param reference The mean cell of a good lot, from screen. DEVIATION is measured from it.
 * @param metric How DEVIATION is measured.
 * @param model The circuit to fit. Left out, it is that of the reference, or SILICON if there is a wafer, or else
 *     SINGLE_DIODE.
 * @param objective What the fit minimises.
 * @param optimizer How the fit descends.
 * @param start A circuit to try as a start, beside the fitter's own.
 * @param fixed Parameters to hold at these values.
 * @param voltageRange The part of each light sweep to fit.
 * @param maxChiSquare The largest r.m.s. error of a cell's fit, as a fraction of its photocurrent. A cell above it does
 *     not pass.
 */
public record Recipe(
        String id,
        @Default("[]") List<CellLimit> limits,
        @Default("[]") List<Grade> grades,
        @Default("0") double guardBand,
        @Default("{}") Validity validity,
        @Nullable TesterCalibration calibration,
        @Nullable Translation translation,
        @Nullable Wafer wafer,
        @Nullable Double areaCm2,
        @Nullable Circuit reference,
        @Default("AREA") Metric metric,
        @Nullable Model model,
        @Default("CHI_SQUARE") Objective objective,
        @Default("LEVENBERG_MARQUARDT") Optimizer optimizer,
        @Nullable Circuit start,
        @Default("{}") Parameters fixed,
        @Default("{}") VoltageRange voltageRange,
        @Default("0.01") double maxChiSquare) {

    static final int MOST_LIMITS = 50;
    private static final int MOST_GRADES = 200;

    public Recipe {
        requireName("id", id);
        Require.count("limits", limits.size(), 0, MOST_LIMITS);
        Require.count("grades", grades.size(), 0, MOST_GRADES);
        Require.between("guardBand", guardBand, 0, 10);
        Require.positive("areaCm2", areaCm2);
        Require.positive("maxChiSquare", maxChiSquare);
        if (reference != null) {
            Require.positive("reference/iphA", reference.iphA());
        }
        limits = List.copyOf(limits);
        grades = List.copyOf(grades);
        Window.ofLamp(validity, translation);
        Window.ofTemperature(validity, translation);
        FitOptions fitting = new FitOptions(
                chosen(model, reference, wafer), objective, optimizer, start, fixed, voltageRange, false);
        new RecipeCheck(limits, grades, fitting, reference != null).run();
    }

    /** A recipe with every default, to be filled in. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A copy to change, such as by a new calibration. */
    public Builder toBuilder() {
        return new Builder(id)
                .limits(limits)
                .grades(grades)
                .guardBand(guardBand)
                .validity(validity)
                .calibration(calibration)
                .translation(translation)
                .wafer(wafer)
                .areaCm2(areaCm2)
                .reference(reference)
                .metric(metric)
                .model(model)
                .objective(objective)
                .optimizer(optimizer)
                .start(start)
                .fixed(fixed)
                .voltageRange(voltageRange)
                .maxChiSquare(maxChiSquare);
    }

    /** "sha256:" and 64 hexadecimal digits, which change with the recipe's content and with nothing else. */
    public String digest() {
        return Digest.of(this);
    }

    FitOptions fitting() {
        return new FitOptions(chosen(model, reference, wafer), objective, optimizer, start, fixed, voltageRange, false);
    }

    static void requireName(String field, String name) {
        if (name.isBlank() || name.length() > Curve.LONGEST_ID) {
            throw Refusal.invalid(field, "must have from 1 to %s characters, and not be blank", Curve.LONGEST_ID);
        }
    }

    private static Model chosen(@Nullable Model model, @Nullable Circuit reference, @Nullable Wafer wafer) {
        if (model != null) {
            return model;
        }
        if (reference != null) {
            return Model.of(reference);
        }
        return wafer == null ? FitOptions.DEFAULT.model() : Model.SILICON;
    }

    /** Sets a recipe's fields by name. */
    public static final class Builder {
        private String id;
        private List<CellLimit> limits = List.of();
        private List<Grade> grades = List.of();
        private double guardBand;
        private Validity validity = Validity.DEFAULT;
        private @Nullable TesterCalibration calibration;
        private @Nullable Translation translation;
        private @Nullable Wafer wafer;
        private @Nullable Double areaCm2;
        private @Nullable Circuit reference;
        private Metric metric = Metric.AREA;
        private @Nullable Model model;
        private Objective objective = Objective.CHI_SQUARE;
        private Optimizer optimizer = Optimizer.LEVENBERG_MARQUARDT;
        private @Nullable Circuit start;
        private Parameters fixed = Parameters.NONE;
        private VoltageRange voltageRange = VoltageRange.DEFAULT;
        private double maxChiSquare = ScreenOptions.DEFAULT.maxChiSquare();

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder limits(List<CellLimit> value) {
            limits = value;
            return this;
        }

        public Builder grades(List<Grade> value) {
            grades = value;
            return this;
        }

        public Builder guardBand(double value) {
            guardBand = value;
            return this;
        }

        public Builder validity(Validity value) {
            validity = value;
            return this;
        }

        public Builder calibration(@Nullable TesterCalibration value) {
            calibration = value;
            return this;
        }

        public Builder translation(@Nullable Translation value) {
            translation = value;
            return this;
        }

        public Builder wafer(@Nullable Wafer value) {
            wafer = value;
            return this;
        }

        public Builder areaCm2(@Nullable Double value) {
            areaCm2 = value;
            return this;
        }

        public Builder reference(@Nullable Circuit value) {
            reference = value;
            return this;
        }

        public Builder metric(Metric value) {
            metric = value;
            return this;
        }

        public Builder model(@Nullable Model value) {
            model = value;
            return this;
        }

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder optimizer(Optimizer value) {
            optimizer = value;
            return this;
        }

        public Builder start(@Nullable Circuit value) {
            start = value;
            return this;
        }

        public Builder fixed(Parameters value) {
            fixed = value;
            return this;
        }

        public Builder voltageRange(VoltageRange value) {
            voltageRange = value;
            return this;
        }

        public Builder maxChiSquare(double value) {
            maxChiSquare = value;
            return this;
        }

        public Recipe build() {
            return new Recipe(
                    id,
                    limits,
                    grades,
                    guardBand,
                    validity,
                    calibration,
                    translation,
                    wafer,
                    areaCm2,
                    reference,
                    metric,
                    model,
                    objective,
                    optimizer,
                    start,
                    fixed,
                    voltageRange,
                    maxChiSquare);
        }
    }
}
