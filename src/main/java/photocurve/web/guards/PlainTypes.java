package photocurve.web.guards;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Hides from Spring the parts of a request's media types that have no say, lest it act on them or trip over them. */
final class PlainTypes extends HttpServletRequestWrapper {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=[^;,]*");

    PlainTypes(HttpServletRequest request) {
        super(request);
    }

    @Override
    public @Nullable String getHeader(String name) {
        return name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE) ? getContentType() : super.getHeader(name);
    }

    /** Answers are in UTF-8, whatever is asked for. */
    @Override
    public Enumeration<String> getHeaders(String name) {
        if (name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            return Collections.enumeration(Stream.ofNullable(getContentType()).toList());
        } else if (name.equalsIgnoreCase(HttpHeaders.ACCEPT)) {
            return Collections.enumeration(Collections.list(super.getHeaders(name)).stream()
                    .map(PlainTypes::withoutCharset)
                    .toList());
        }
        return super.getHeaders(name);
    }

    /** JSON is read as Unicode and a file is known by its bytes, so a type that cannot be parsed is as good as none. */
    @Override
    public @Nullable String getContentType() {
        String type = super.getContentType();
        if (type == null) {
            return null;
        }
        try {
            String plain = withoutCharset(type);
            return MediaType.parseMediaType(plain).isConcrete() ? plain : MediaType.APPLICATION_OCTET_STREAM_VALUE;
        } catch (InvalidMediaTypeException e) {
            return MediaType.APPLICATION_OCTET_STREAM_VALUE;
        }
    }

    private static String withoutCharset(String types) {
        return CHARSET.matcher(types).replaceAll("");
    }
}
