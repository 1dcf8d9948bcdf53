package photocurve.web.guards;

import jakarta.annotation.PreDestroy;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Refusal;
import photocurve.web.Settings;

/** Puts a request under the deadline and the limit on its body, whatever its path. */
@Component
@Order(3)
final class Bounds extends OncePerRequestFilter {
    private final Settings settings;
    private final Problems problems;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);

    Bounds(Settings settings, Problems problems) {
        this.problems = problems;
        this.settings = settings;
        clock.setRemoveOnCancelPolicy(true);
        clock.prestartCoreThread();
    }

    /** Nothing reads the body of a GET. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return HttpMethod.GET.matches(request.getMethod());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (Deadline deadline = new Deadline(settings.deadline(), clock)) {
            chain.doFilter(
                    new BoundedRequest(new PlainTypes(request), settings, deadline), deadline.endingWith(response));
        } catch (Refusal | IOException failure) {
            problems.handle(failure, response);
        }
    }

    @PreDestroy
    void stopClock() {
        clock.shutdownNow();
    }
}
