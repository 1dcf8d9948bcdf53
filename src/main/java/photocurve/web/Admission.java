package photocurve.web;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Refusal;

/** Lets requests in as there is room for them. Stations and lots have a lane each, so neither waits for the other. */
@Component
@Order(3)
final class Admission extends OncePerRequestFilter {
    /** The largest body, by route, that is still a station's work: one sweep, or a few cells. */
    private static final long ONE_CURVE_BYTES = BoundedRequest.HEAD_BYTES - 1;

    private static final long FEW_CURVES_BYTES = 32 * 1024;
    private static final Set<String> MANY_CURVES = Set.of(
            "fit/batch",
            "fit/files",
            "screen",
            "screen/files",
            "screen/strings",
            "translate/coefficients",
            "degradation");

    /** These fit each curve many times over. */
    private static final Set<String> ALWAYS_HEAVY = Set.of("fit/stability", "screen/methods");

    private final Settings settings;
    private final Problems problems;
    private final Lane stations;
    private final Lane lots;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);

    Admission(Settings settings, Problems problems, MeterRegistry registry) {
        this.settings = settings;
        this.problems = problems;
        Runtime machine = Runtime.getRuntime();
        stations = new Lane(machine.maxMemory() / 128, 4 * machine.availableProcessors(), 128)
                .reporting("station", registry);
        // One lot keeps all cores busy. A second can be read meanwhile.
        lots = new Lane(machine.maxMemory() / 8, 2, 32).reporting("lot", registry);
        clock.setRemoveOnCancelPolicy(true);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith(Routes.PREFIX);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (Deadline deadline = new Deadline(settings.deadline(), clock)) {
            BoundedRequest bounded = new BoundedRequest(new PlainTypes(request), settings, deadline);
            long bytes = bounded.weigh();
            String route = request.getServletPath().substring(Routes.PREFIX.length());
            try (Lane.Ticket unused = laneOf(route, bytes).enter(bytes, settings.queueWait())) {
                chain.doFilter(bounded, deadline.endingWith(response));
            }
        } catch (Refusal | IOException failure) {
            problems.handle(failure, response);
        }
    }

    private Lane laneOf(String route, long bytes) {
        long largest = MANY_CURVES.contains(route) ? FEW_CURVES_BYTES : ONE_CURVE_BYTES;
        return bytes > largest || ALWAYS_HEAVY.contains(route) ? lots : stations;
    }

    @PreDestroy
    void stopClock() {
        clock.shutdownNow();
    }
}
