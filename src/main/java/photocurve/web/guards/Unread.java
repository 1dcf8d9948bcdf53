package photocurve.web.guards;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.web.json.Route;

/** Refuses what a route would otherwise pass over in silence: a compressed body, or options where it reads none. */
final class Unread {
    /** Some clients put a character set into Content-Encoding, which does no harm. */
    private static final Pattern COMPRESSED = Pattern.compile("(?i)\\b(gzip|deflate|compress|br|zstd)\\b");

    private Unread() {}

    static void refuse(HttpServletRequest request, Route route) {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && COMPRESSED.matcher(encoding).find()) {
            throw new Refusal(
                    Problem.Code.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Encoding %s is not supported. Send the body uncompressed.",
                    Text.quote(encoding));
        }
        String query = request.getQueryString();
        if (StringUtils.hasLength(query) && !route.takesFiles()) {
            throw new Refusal(
                    Problem.Code.MALFORMED_REQUEST,
                    "This route takes its options in the JSON body, not in the query %s.",
                    Text.quote(query));
        }
    }
}
