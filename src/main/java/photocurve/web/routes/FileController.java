package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import photocurve.domain.Default;
import photocurve.domain.fitting.Batch;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.screening.Screening;
import photocurve.files.ImportOptions;
import photocurve.files.Imported;
import photocurve.web.Metrics;
import photocurve.web.Routes;
import photocurve.web.Settings;
import photocurve.web.json.CsvAnswers;
import photocurve.web.json.Inline;
import photocurve.web.json.Upload;

/** Files as instruments write them. */
@Routes
@Tag(name = "Files")
final class FileController {
    /**
     * The options of import.
     *
     * @param reading How the file is read.
     * @param preview True adds each table's first rows, and where each column, unit and condition came from. A file
     *     whose tables give no curve is then answered too, with its problem under rejected.
     */
    record ImportFileOptions(
            @Inline ImportOptions reading, @Default("false") boolean preview) {}

    record FitFilesOptions(
            @Inline ImportOptions reading, @Inline FitOptions fitting) {}

    record ScreenFilesOptions(
            @Inline ImportOptions reading, @Inline ScreenPlan plan) {}

    private final Settings limits;
    private final Metrics metrics;

    FileController(Settings limits, Metrics metrics) {
        this.limits = limits;
        this.metrics = metrics;
    }

    /** Reads the curves of a file. The file is the body, whatever its content type: text, a workbook, JSON or a ZIP archive. */
    @PostMapping(path = "import", consumes = MediaType.ALL_VALUE)
    Imported importFile(Upload<ImportFileOptions> upload) {
        return new FileLot(limits)
                .read(
                        null,
                        upload.files().get(0).content(),
                        upload.options().reading(),
                        upload.options().preview());
    }

    /** Fits every curve of some files. As fit/batch; a file that cannot be read gets a problem under its name. */
    @PostMapping(
            path = "fit/files",
            consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    Batch fitFiles(Upload<FitFilesOptions> upload) {
        FitOptions fitting = upload.options().fitting();
        return metrics.count(
                fitting.model(),
                Batch.fit(
                        new FileLot(limits).of(upload.files(), upload.options().reading()), fitting));
    }

    /** Screens the curves of some files as one lot. As screen; a file that cannot be read is rejected under its name. */
    @PostMapping(
            path = "screen/files",
            consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvAnswers.TYPE})
    Screening screenFiles(Upload<ScreenFilesOptions> upload) {
        return upload.options()
                .plan()
                .screen(new FileLot(limits).of(upload.files(), upload.options().reading()), metrics);
    }
}
