package photocurve.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.physics.Spectrum;

/** Reads a reference spectrum from a file in the layout of the ASTM G173 table. */
public final class SpectrumFile {
    /** Wavelength, then the extraterrestrial, global and direct spectra. */
    private static final int COLUMNS = 4;

    private static final int GLOBAL = 2;
    private static final int LARGEST_BYTES = 16 << 20;
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private SpectrumFile() {}

    /** The global spectrum. Refused, with the file's name and the cause, unless every row of the table is sound. */
    public static Spectrum read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw unreadable("it is larger than %s bytes", LARGEST_BYTES);
            }
            return parse(new String(bytes, StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .toList());
        } catch (IOException e) {
            throw unreadable("The spectrum file %s cannot be opened or read.", path);
        } catch (Refusal refusal) {
            throw unreadable(
                    "The spectrum file %s cannot be used: %s.",
                    path, refusal.problem().detail());
        }
    }

    private static Spectrum parse(List<String> lines) {
        List<String[]> rows = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            String[] fields = SEPARATOR.split(line);
            if (fields.length == COLUMNS && Arrays.stream(fields).allMatch(NUMBER.asMatchPredicate())) {
                rows.add(fields);
            } else if (!line.isEmpty()
                    && fields.length > 0
                    && (!rows.isEmpty() || NUMBER.matcher(fields[0]).matches())) {
                // A header comes first, and does not start with a number.
                throw unreadable("line %s is not %s numbers, but %s", k + 1, COLUMNS, Text.quote(line));
            }
        }
        if (rows.isEmpty()) {
            throw unreadable("it has no rows of wavelength, extraterrestrial, global and direct irradiance");
        }
        return new Spectrum(
                Vectors.of(rows, row -> Double.parseDouble(row[0])),
                Vectors.of(rows, row -> Double.parseDouble(row[GLOBAL])));
    }

    private static Refusal unreadable(String pattern, Object... values) {
        return new Refusal(Problem.Code.UNREADABLE_FILE, pattern, values);
    }
}
