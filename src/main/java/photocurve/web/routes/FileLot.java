package photocurve.web.routes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Lot;
import photocurve.files.CurveReader;
import photocurve.files.ImportOptions;
import photocurve.files.Imported;
import photocurve.web.Settings;
import photocurve.web.json.Upload;

/** Gathers the curves of one request's files, within the limits of a request. */
final class FileLot {
    private final Settings limits;
    private final List<Lot.Entry<Curve>> entries = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private long points;

    FileLot(Settings limits) {
        this.limits = limits;
    }

    /** One file, whose failure is the request's. */
    Imported read(@Nullable String name, byte[] content, ImportOptions options, boolean preview) {
        CurveReader reader = new CurveReader(
                limits.maxPointsPerCurve(), limits.maxCurves(), limits.maxBody().toBytes());
        Imported imported = preview ? reader.preview(name, content, options) : reader.read(name, content, options);
        points += imported.curves().stream().mapToLong(Curve::size).sum();
        requireRoom();
        return imported;
    }

    /** Many files, of which each fails alone. */
    Lot of(List<Upload.NamedFile> files, ImportOptions options) {
        for (Upload.NamedFile file : files) {
            Parallel.stopIfInterrupted();
            try {
                Imported imported = read(file.name(), file.content(), options, false);
                List<Warning> own = List.copyOf(imported.warnings().stream()
                        .map(warning -> warning.about(Text.quote(file.name())))
                        .toList());
                imported.curves().forEach(curve -> add(requireNonNullElse(curve.id(), file.name()), curve, null, own));
                imported.rejected().forEach(rejection -> add(rejection.id(), null, rejection.problem(), own));
                warnings.addAll(own);
            } catch (Refusal unreadable) {
                add(file.name(), null, unreadable.problem(), List.of());
            }
            requireRoom();
        }
        return new Lot(entries, List.copyOf(warnings));
    }

    /** Files from different folders may share a name. */
    private void add(String name, @Nullable Curve curve, @Nullable Problem problem, List<Warning> ofFile) {
        String id = name;
        while (!ids.add(id)) {
            id += " #" + entries.size();
        }
        entries.add(new Lot.Entry<>(id, curve, problem, ofFile));
    }

    private void requireRoom() {
        if (points > limits.maxPointsPerRequest()) {
            throw limits.tooManyPoints();
        }
        if (entries.size() > limits.maxCurves()) {
            throw limits.tooManyEntries("The lot");
        }
    }
}
