package photocurve.web.json;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadSizeException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;
import org.springframework.util.StringUtils;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.web.Settings;

/**
 * The files of a request, and the options beside them.
 *
 * @param files With the names that they were sent under, less any folder.
 */
@Internal
public record Upload<T>(List<NamedFile> files, T options) {
    public static final String FILES = "files";
    private static final int LONGEST_OPTION = 64 * 1024;
    private static final int LONGEST_PART_HEADER = 2 * 1024;
    private static final Pattern FORM_START = Pattern.compile("(?i)--\\S+\\r\\nContent-");

    public record NamedFile(String name, byte[] content) {}

    /** The body as one file, with options from the query. */
    static <T> Upload<T> ofBody(HttpServletRequest request, Class<T> options, Settings limits) throws IOException {
        T given = query(request, options, limits).build();
        byte[] content = request.getInputStream().readAllBytes();
        String start = new String(content, 0, Math.min(content.length, 256), StandardCharsets.ISO_8859_1);
        if (FORM_START.matcher(start).lookingAt()) {
            throw new Refusal(
                    Problem.Code.UNSUPPORTED_MEDIA_TYPE,
                    "This route takes the file itself as its body, not a form: curl --data-binary @file.");
        }
        return new Upload<>(List.of(new NamedFile("", content)), given);
    }

    /** Asking the container for parameters would consume a body that curl calls a form. */
    private static <T> Draft<T> query(HttpServletRequest request, Class<T> options, Settings limits) {
        Draft<T> draft = new Draft<>(options, limits);
        for (String pair : StringUtils.tokenizeToStringArray(request.getQueryString(), "&")) {
            String[] sides = pair.split("=", 2);
            set(draft, decode(sides[0]), sides.length < 2 ? "" : decode(sides[1]), limits);
        }
        return draft;
    }

    /** The files of a multipart form, with options from its other fields and from the query. */
    static <T> Upload<T> ofForm(HttpServletRequest request, Class<T> options, Settings limits) {
        Draft<T> draft = query(request, options, limits);
        List<NamedFile> files = new ArrayList<>();
        try {
            for (FileItemInputIterator parts = parts(request); parts.hasNext(); ) {
                FileItemInput part = parts.next();
                String name = part.getFieldName();
                if (name.equals(FILES)) {
                    if (files.size() == limits.maxCurves()) {
                        throw limits.tooManyEntries(FILES);
                    }
                    files.add(new NamedFile(
                            fileName(part, files.size()), part.getInputStream().readAllBytes()));
                } else if (part.isFormField() || Field.of(options).containsKey(name)) {
                    set(draft, name, option(part), limits);
                } else {
                    throw Refusal.invalid(FILES, "must be the name of each file's part, not %s", Text.quote(name));
                }
            }
        } catch (FileUploadSizeException e) {
            throw partTooLarge("A part's headers, with its file name, have", LONGEST_PART_HEADER);
        } catch (IOException | InvalidPathException e) {
            throw new Refusal(Problem.Code.MALFORMED_REQUEST, "The body is not a whole multipart form.");
        }
        if (files.isEmpty()) {
            throw Refusal.invalid(FILES, "is required: send each file as a part of that name");
        }
        return new Upload<>(files, draft.build());
    }

    /** The servlet API's own parts would be read behind {@link BoundedRequest}, with no deadline, and go to disk. */
    private static FileItemInputIterator parts(HttpServletRequest request) throws IOException {
        JakartaServletFileUpload<?, ?> parser = new JakartaServletFileUpload<>();
        parser.setHeaderCharset(StandardCharsets.UTF_8);
        parser.setMaxPartHeaderSize(LONGEST_PART_HEADER);
        return parser.getItemIterator(request);
    }

    /** A backslash escapes a quotation mark, or else ends a Windows folder. */
    private static String fileName(FileItemInput part, int position) {
        String name =
                requireNonNullElse(part.getName(), "").replace("\\\"", "\"").replaceFirst("(?s).*[/\\\\]", "");
        return name.isBlank() ? String.valueOf(position) : name;
    }

    private static String option(FileItemInput part) throws IOException {
        byte[] text = part.getInputStream().readNBytes(LONGEST_OPTION + 1);
        if (text.length > LONGEST_OPTION) {
            throw partTooLarge(Text.quote(part.getFieldName()) + " has", LONGEST_OPTION);
        }
        return new String(text, StandardCharsets.UTF_8);
    }

    private static Refusal partTooLarge(String subject, int limit) {
        return new Refusal(Problem.Code.LIMIT_EXCEEDED, "%s more than %s bytes.", subject, limit);
    }

    /** A form sends a field that was left blank, too. */
    private static void set(Draft<?> draft, String name, String text, Settings limits) {
        draft.set(name, field -> text.isBlank() ? null : Json.read(text.strip(), field, limits));
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Problem.Code.MALFORMED_REQUEST,
                    "%s in the query is not properly percent-encoded.",
                    Text.quote(text));
        }
    }
}
