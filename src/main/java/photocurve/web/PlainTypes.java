package photocurve.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Hides from Spring the parts of a request's media types that have no say, lest it act on them or trip over them. */
final class PlainTypes extends HttpServletRequestWrapper {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=[^;,]*");

    PlainTypes(HttpServletRequest request) {
        super(request);
    }

    /** Answers are in UTF-8, whatever is asked for. */
    @Override
    public Enumeration<String> getHeaders(String name) {
        if (!name.equalsIgnoreCase(HttpHeaders.ACCEPT)) {
            return super.getHeaders(name);
        }
        return Collections.enumeration(Collections.list(super.getHeaders(name)).stream()
                .map(types -> CHARSET.matcher(types).replaceAll(""))
                .toList());
    }

    /** A file is known by its bytes. */
    @Override
    public @Nullable String getContentType() {
        return getServletPath().endsWith("/import") ? MediaType.APPLICATION_OCTET_STREAM_VALUE : super.getContentType();
    }
}
