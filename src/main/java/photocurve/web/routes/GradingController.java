package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.curve.Lot;
import photocurve.domain.grading.Grading;
import photocurve.domain.grading.Recipe;
import photocurve.domain.grading.ReferenceInput;
import photocurve.domain.grading.ReferenceRun;
import photocurve.domain.grading.TestedCell;
import photocurve.files.ImportOptions;
import photocurve.web.Metrics;
import photocurve.web.Routes;
import photocurve.web.Settings;
import photocurve.web.StationUpTo;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Inline;
import photocurve.web.json.Upload;

/** A cell tester's work: its calibration, and a verdict on each cell. */
@Routes
@Tag(name = "Grading")
final class GradingController {
    /**
     * Cells, and the recipe to judge them by.
     *
     * @param recipe The limits, the grades, and how to prepare a measurement.
     * @param cells One cell or thousands. One with a bad value gets RETEST, and costs no other its verdict.
     */
    record GradeInput(Recipe recipe, List<Lot.Entry<TestedCell>> cells) {}

    /**
     * How to read and judge the cells of some files.
     *
     * @param recipe The limits, the grades, and how to prepare a measurement.
     */
    record GradeFilesOptions(Recipe recipe, @Inline ImportOptions reading) {}

    private final Settings limits;
    private final Metrics metrics;

    GradingController(Settings limits, Metrics metrics) {
        this.limits = limits;
        this.metrics = metrics;
    }

    /** Gives each cell its verdict. PASS with a grade, FAIL or RETEST, with reasons that point into the recipe. */
    @PostMapping(
            path = "grade",
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    @StationUpTo(kiB = 256)
    Grading grade(@RequestBody GradeInput input) {
        return counted(Grading.ofEntries(input.recipe(), input.cells()));
    }

    /**
     * Grades the cells of some files. As grade; c7.csv, c7_dark.csv and c7_rear.csv are one cell, and the legs of a two-way
     * sweep stay together.
     */
    @PostMapping(
            path = "grade/files",
            consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    @StationUpTo(kiB = 256)
    Grading gradeFiles(Upload<GradeFilesOptions> upload) {
        ImportOptions reading = upload.options().reading();
        Lot curves = new FileLot(limits)
                .of(upload.files(), reading.joinLegs() == null ? reading.withJoinLegs(true) : reading);
        return counted(Grading.of(upload.options().recipe(), curves));
    }

    /** Calibrates a tester. Finds its errors, repeatability and drift from sweeps of a certified reference cell. */
    @PostMapping(path = "grade/calibration")
    @StationUpTo(kiB = 256)
    ReferenceRun gradeCalibration(@RequestBody ReferenceInput input) {
        return ReferenceRun.of(input);
    }

    private Grading counted(Grading grading) {
        grading.results().forEach(cell -> metrics.verdict(cell.verdict()));
        return grading;
    }
}
