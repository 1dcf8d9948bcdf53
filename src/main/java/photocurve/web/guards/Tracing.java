package photocurve.web.guards;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.info.BuildProperties;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Internal;
import photocurve.web.Routes;

/** Gives every response its request id, the version and the security headers, and logs each call of the API. */
@Component
@Order(1)
@Internal
public final class Tracing extends OncePerRequestFilter {
    public static final String REQUEST_ID = "X-Request-Id";
    public static final String VERSION = "X-Photocurve-Version";
    private static final Logger LOG = LoggerFactory.getLogger(Tracing.class);

    /** A caller's id goes into headers and logs, so it is taken only if it is plain. */
    private static final Pattern PLAIN_ID = Pattern.compile("[\\w.:/=+@-]{1,128}");

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:;"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'";

    private final String version;

    Tracing(BuildProperties build) {
        version = requireNonNull(build.getVersion());
    }

    /** Puts the request id and the version on a response, and returns the id. */
    String identify(HttpServletRequest request, HttpServletResponse response) {
        String offered = request.getHeader(REQUEST_ID);
        String id = offered != null && PLAIN_ID.matcher(offered).matches()
                ? offered
                : UUID.randomUUID().toString();
        response.setHeader(REQUEST_ID, id);
        response.setHeader(VERSION, version);
        return id;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String id = identify(request, response);
        boolean swagger = OpenPaths.of(request).startsWith("/swagger-ui");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Content-Security-Policy", swagger ? POLICY + " 'unsafe-inline'" : POLICY);
        long startNs = System.nanoTime();
        try (MDC.MDCCloseable unused = MDC.putCloseable("requestId", id)) {
            chain.doFilter(request, response);
            if (OpenPaths.of(request).startsWith(Routes.PREFIX) && !OwnCalls.isOne(request)) {
                // The URI is still percent-encoded, so it cannot break the line.
                LOG.info(
                        "{} {} {} in {} ms",
                        request.getMethod(),
                        request.getRequestURI(),
                        response.getStatus(),
                        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs));
            }
        }
    }
}
