package photocurve.web.guards;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Internal;
import photocurve.domain.Problem;

/** Asks for a key on the API and the metrics, once the operator has set any. Health and the pages stay open. */
@Component
@Order(2)
@Internal
public final class ApiKeys extends OncePerRequestFilter {
    public static final String HEADER = "X-API-Key";
    private static final Logger LOG = LoggerFactory.getLogger(ApiKeys.class);

    private final List<byte[]> digests;
    private final Problems problems;

    /** The keys are kept out of {@link Settings}, which a failed start prints. */
    ApiKeys(@Value("${photocurve.api-keys:}") String keys, ServerProperties server, Problems problems) {
        this.problems = problems;
        digests = Stream.of(keys.split(","))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .map(ApiKeys::digest)
                .toList();
        InetAddress address = server.getAddress();
        if (digests.isEmpty() && (address == null || !address.isLoopbackAddress())) {
            LOG.warn(
                    "Listening beyond loopback with no API key: anyone who can reach the port can use the service. Set PHOTOCURVE_API_KEYS.");
        }
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        boolean guarded =
                path.startsWith("/api/") || (path.startsWith("/actuator") && !path.startsWith("/actuator/health"));
        return digests.isEmpty() || !guarded;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String key = request.getHeader(HEADER);
        if (key != null && isValid(key)) {
            chain.doFilter(request, response);
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "ApiKey header=\"" + HEADER + "\"");
            problems.send(
                    Problem.of(Problem.Code.UNAUTHORIZED, "Send a valid key in the header " + HEADER + "."), response);
        }
    }

    /** Digests have one length and all are compared, so the time taken says nothing of any key. */
    private boolean isValid(String key) {
        byte[] offered = digest(key);
        boolean valid = false;
        for (byte[] known : digests) {
            valid |= MessageDigest.isEqual(known, offered);
        }
        return valid;
    }

    private static byte[] digest(String key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
