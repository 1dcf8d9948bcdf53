package photocurve.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;

/** Refuses what a route would otherwise pass over in silence: a compressed body, or options where it reads none. */
final class Unread implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && route.getBeanType().isAnnotationPresent(Routes.class)) {
            String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
            // Some clients put a character set here, which does no harm.
            if (encoding != null && encoding.matches("(?i).*\\b(gzip|deflate|compress|br|zstd)\\b.*")) {
                throw new Refusal(
                        Problem.Code.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Encoding %s is not supported. Send the body uncompressed.",
                        Text.quote(encoding));
            }
            String query = request.getQueryString();
            if (StringUtils.hasLength(query) && !route.hasMethodAnnotation(TakesFiles.class)) {
                throw new Refusal(
                        Problem.Code.MALFORMED_REQUEST,
                        "This route takes its options in the JSON body, not in the query %s.",
                        Text.quote(query));
            }
        }
        return true;
    }
}
