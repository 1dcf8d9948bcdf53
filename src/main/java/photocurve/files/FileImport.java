package photocurve.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Rejection;
import photocurve.files.grid.Budget;
import photocurve.files.grid.FileRefusals;
import photocurve.files.grid.Grid;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.TableFinder;
import photocurve.files.meaning.Curves;
import photocurve.files.meaning.Overrides;

/** Takes one upload through the stages, and gathers the curves of its files. A member of an archive fails alone. */
final class FileImport {
    private static final int POINT_BYTES = 32;
    private static final int MOST_WARNINGS = 500;

    private final Overrides overrides;
    private final int maxPointsPerCurve;
    private final int maxCurves;
    private final Grid grid;
    private final Budget memory;

    private final List<Curve> curves = new ArrayList<>();
    private final List<Rejection> rejected = new ArrayList<>();
    private final List<Preview.SeenTable> seen = new ArrayList<>();

    /** The members that each warning concerns. */
    private final Map<Warning, List<String>> warnings = new LinkedHashMap<>();

    private final Set<String> names = new HashSet<>();
    private @Nullable Problem failure;

    FileImport(ImportOptions options, int maxPointsPerCurve, int maxCurves, long maxBytes) {
        this.overrides = options.overrides();
        this.maxPointsPerCurve = maxPointsPerCurve;
        this.maxCurves = maxCurves;
        this.grid = new Grid(maxBytes);
        this.memory = Budget.ofMemory(maxBytes);
    }

    Imported read(String fileName, byte[] content, boolean preview) {
        grid.forEachFile(content, (member, file) -> add(fileName, member, file));
        Problem problem = Objects.requireNonNullElseGet(
                failure,
                () -> FileRefusals.unreadable("The archive holds no file.").problem());
        if (curves.isEmpty() && (!preview || seen.isEmpty() || problem.code() == Problem.Code.INVALID_FIELD)) {
            throw new Refusal(problem);
        }
        List<Warning> all = warnings.entrySet().stream()
                .limit(MOST_WARNINGS)
                .map(entry -> about(entry.getKey(), entry.getValue()))
                .toList();
        return new Imported(curves, rejected, all, preview ? new Preview(seen) : null);
    }

    private void add(String fileName, String member, Supplier<byte[]> file) {
        String name = Curves.name(fileName, member);
        name = names.add(name) ? name : name + "#" + (curves.size() + rejected.size());
        Budget loan = memory.loan();
        Reading reading = new Reading(loan, maxCurves);
        List<Table> tables = List.of();
        Curves read;
        try {
            TableFinder finder = new TableFinder(reading);
            grid.forEachSheet(file.get(), loan, finder::add);
            tables = finder.finish();
            read = Curves.in(tables, name, overrides, maxPointsPerCurve, reading);
            reading.warnings()
                    .forEach(warning -> warnings.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(member));
        } catch (Refusal refusal) {
            Problem problem = refusal.problem();
            if (problem.code() == Problem.Code.LIMIT_EXCEEDED) {
                throw refusal;
            }
            // What an option can mend tells more than that a README is no table.
            if (failure == null
                    || (failure.code() == Problem.Code.UNREADABLE_FILE && problem.code() != failure.code())) {
                failure = member.isEmpty()
                        ? problem
                        : Problem.of(problem.code(), Text.quote(member) + ": " + problem.detail());
            }
            read = new Curves(List.of(), List.of(new Rejection(name.isEmpty() ? "file" : name, problem)));
        }
        for (Table table : tables.subList(0, Math.min(tables.size(), Table.MOST_SHOWN - seen.size()))) {
            seen.add(Preview.SeenTable.of(member, table, read.found()));
        }
        read.found().forEach(found -> curves.add(found.curve()));
        rejected.addAll(read.rejected());
        reading.requireCurves(curves.size() + rejected.size());
        memory.spend(POINT_BYTES
                * read.found().stream().mapToLong(found -> found.curve().size()).sum());
    }

    private static Warning about(Warning warning, List<String> members) {
        String first = members.get(0);
        return first.isEmpty()
                ? warning
                : warning.about(
                        Text.quote(first) + (members.size() > 1 ? " and " + (members.size() - 1) + " more" : ""));
    }
}
