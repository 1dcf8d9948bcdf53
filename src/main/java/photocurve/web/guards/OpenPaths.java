package photocurve.web.guards;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import org.springframework.boot.actuate.autoconfigure.endpoint.web.WebEndpointProperties;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.util.AntPathMatcher;

/** What can be read without a key: health, the OpenAPI document and the pages. */
@Component
final class OpenPaths {
    private static final Set<String> READING = Set.of("GET", "HEAD");

    private final AntPathMatcher matcher = new AntPathMatcher();
    private final List<String> patterns;

    OpenPaths(WebEndpointProperties actuator) {
        patterns = List.of(
                actuator.getBasePath() + "/" + actuator.getPathMapping().getOrDefault("health", "health") + "/**",
                "/livez",
                "/readyz",
                "/v3/api-docs*/**",
                "/swagger-ui*/**",
                "/webjars/**",
                "/");
    }

    /** The path of a request as Tomcat has decoded it, less the context path and the servlet's. */
    static String of(HttpServletRequest request) {
        return requireNonNullElse(request.getPathInfo(), request.getServletPath());
    }

    boolean include(HttpServletRequest request) {
        String decoded =
                request.getContextPath() + request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
        // Spring routes by the path as it was sent. One that decoding changes could mean two things.
        if (!READING.contains(request.getMethod()) || !decoded.equals(request.getRequestURI())) {
            return false;
        }
        String path = of(request);
        return patterns.stream().anyMatch(pattern -> matcher.match(pattern, path))
                || new ClassPathResource("static" + path).isReadable();
    }
}
