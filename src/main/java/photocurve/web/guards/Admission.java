package photocurve.web.guards;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.WebUtils;
import photocurve.web.Routes;
import photocurve.web.Settings;
import photocurve.web.StationUpTo;
import photocurve.web.json.Route;

/** Lets requests in as there is room for them. Stations and lots have a lane each, so neither waits for the other.
 * An answer that is on its way waits in a third, so a client that reads slowly holds up no work. */
@Component
final class Admission implements HandlerInterceptor {
    private static final String TICKET = Lane.Ticket.class.getName();
    private static final long ONE_CURVE_BYTES = BoundedRequest.HEAD_BYTES - 1;
    private static final long FEW_CURVES_BYTES = 32 * 1024;

    private final Settings settings;
    private final Lane stations;
    private final Lane lots;
    private final Lane answers;

    Admission(Settings settings, MeterRegistry registry) {
        this.settings = settings;
        Runtime machine = Runtime.getRuntime();
        stations = new Lane(machine.maxMemory() / 128, 4 * machine.availableProcessors(), 128)
                .reporting("station", registry);
        // One lot keeps all cores busy. A second can be read meanwhile.
        lots = new Lane(machine.maxMemory() / 8, 2, 32).reporting("lot", registry);
        answers = new Lane(machine.maxMemory() / 8, 24, 0).reporting("answer", registry);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method && method.getBeanType().isAnnotationPresent(Routes.class)) {
            Route route = new Route(method.getMethod());
            Unread.refuse(request, route);
            long bytes = requireNonNull(WebUtils.getNativeRequest(request, BoundedRequest.class))
                    .weigh(route.takesForm());
            Lane lane = bytes > stationBytes(route) ? lots : stations;
            request.setAttribute(TICKET, lane.enter(bytes, settings.queueWait()));
        }
        return true;
    }

    /** Frees a request's place for other work. With no room for its answer it keeps the place, which bounds the heap. */
    void answering(HttpServletRequest request, long bytes) {
        if (request.getAttribute(TICKET) instanceof Lane.Ticket working) {
            answers.tryEnter(bytes).ifPresent(ticket -> {
                request.setAttribute(TICKET, ticket);
                working.close();
            });
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(TICKET) instanceof Lane.Ticket ticket) {
            ticket.close();
        }
    }

    private static long stationBytes(Route route) {
        StationUpTo stated = route.method().getAnnotation(StationUpTo.class);
        if (stated != null) {
            return Math.min(1024L * stated.kiB(), ONE_CURVE_BYTES);
        }
        return route.takesLot() ? FEW_CURVES_BYTES : ONE_CURVE_BYTES;
    }
}
