package photocurve.web.guards;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Internal;
import photocurve.domain.Problem;

/** Asks for a key on all but the {@link OpenPaths}, once the operator has set any. */
@Internal
@Component
@Order(2)
public final class ApiKeys extends OncePerRequestFilter {
    public static final String HEADER = "X-API-Key";
    private static final String BEARER = "Bearer ";

    private final List<byte[]> digests;
    private final OpenPaths open;
    private final Problems problems;

    ApiKeys(Environment environment, OpenPaths open, Problems problems) {
        this.open = open;
        this.problems = problems;
        digests = KeySetting.read(environment).stream().map(ApiKeys::digest).toList();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return digests.isEmpty() || OwnCalls.isOne(request) || open.include(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (isValid(request.getHeader(HEADER)) || isValid(bearerToken(request))) {
            chain.doFilter(request, response);
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "ApiKey header=\"" + HEADER + "\", Bearer");
            problems.send(
                    Problem.of(
                            Problem.Code.UNAUTHORIZED,
                            "Send a valid key in the header " + HEADER + ", or as Authorization: Bearer."),
                    response);
        }
    }

    private static @Nullable String bearerToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    /** Digests have one length and all are compared, so the time taken says nothing of any key. */
    private boolean isValid(@Nullable String key) {
        if (key == null) {
            return false;
        }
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
