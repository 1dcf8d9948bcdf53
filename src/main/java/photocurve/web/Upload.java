package photocurve.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;

/**
 * The files of a request, and the options beside them.
 *
 * @param files With the names that they were sent under, less any folder.
 */
record Upload<T>(List<NamedFile> files, T options) {
    static final String FILES = "files";
    private static final int LONGEST_OPTION = 64 * 1024;
    private static final Pattern FORM_START = Pattern.compile("(?i)--\\S+\\r\\nContent-");

    /** Windows clients send a path with bare backslashes, which the container would drop as escapes. */
    private static final Pattern WINDOWS_PATH = Pattern.compile("filename=\"[^\"]*\\\\([^\"\\\\]+)\"");

    record NamedFile(String name, byte[] content) {}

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
    static <T> Upload<T> ofForm(HttpServletRequest request, Class<T> options, Settings limits) throws IOException {
        Draft<T> draft = query(request, options, limits);
        Collection<Part> parts = parts(request, limits);
        if (parts.stream().noneMatch(part -> part.getName().equals(FILES))) {
            throw Refusal.invalid(FILES, "is required: send each file as a part of that name");
        }
        List<NamedFile> files = new ArrayList<>();
        for (Part part : parts) {
            try (InputStream content = part.getInputStream()) {
                if (part.getName().equals(FILES)) {
                    String name = fileName(part);
                    files.add(new NamedFile(
                            name.isBlank() ? String.valueOf(files.size()) : name, content.readAllBytes()));
                } else if (part.getSize() > LONGEST_OPTION) {
                    throw new Refusal(
                            Problem.Code.LIMIT_EXCEEDED,
                            "%s has more than %s bytes, the limit for a part that is not named files.",
                            Text.quote(part.getName()),
                            LONGEST_OPTION);
                } else {
                    set(draft, part.getName(), new String(content.readAllBytes(), StandardCharsets.UTF_8), limits);
                }
            }
        }
        return new Upload<>(files, draft.build());
    }

    private static String fileName(Part part) {
        Matcher windows = WINDOWS_PATH.matcher(part.getHeader(HttpHeaders.CONTENT_DISPOSITION));
        String path = windows.find() ? windows.group(1) : requireNonNullElse(part.getSubmittedFileName(), "");
        return path.replaceFirst("(?s).*[/\\\\]", "");
    }

    /** A form sends a field that was left blank, too. */
    private static void set(Draft<?> draft, String name, String text, Settings limits) {
        draft.set(name, field -> text.isBlank() ? null : Json.read(text.strip(), field, limits));
    }

    static Collection<Part> parts(HttpServletRequest request, Settings limits) {
        try {
            return request.getParts();
        } catch (InvalidParameterException | ServletException | IOException e) {
            if (e instanceof InvalidParameterException refused
                    && refused.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()) {
                throw limits.formTooLarge();
            }
            throw new Refusal(Problem.Code.MALFORMED_REQUEST, "The body is not a whole multipart form.");
        }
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
