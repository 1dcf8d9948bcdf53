package photocurve.web.guards;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.WebUtils;
import photocurve.domain.curve.Lot;
import photocurve.web.Routes;
import photocurve.web.Settings;
import photocurve.web.StationUpTo;
import photocurve.web.json.Field;
import photocurve.web.json.Upload;

/** Lets requests in as there is room for them. Stations and lots have a lane each, so neither waits for the other. */
@Component
final class Admission implements HandlerInterceptor {
    private static final String TICKET = Lane.Ticket.class.getName();
    private static final long ONE_CURVE_BYTES = BoundedRequest.HEAD_BYTES - 1;
    private static final long FEW_CURVES_BYTES = 32 * 1024;

    private final Settings settings;
    private final Lane stations;
    private final Lane lots;

    Admission(Settings settings, MeterRegistry registry) {
        this.settings = settings;
        Runtime machine = Runtime.getRuntime();
        stations = new Lane(machine.maxMemory() / 128, 4 * machine.availableProcessors(), 128)
                .reporting("station", registry);
        // One lot keeps all cores busy. A second can be read meanwhile.
        lots = new Lane(machine.maxMemory() / 8, 2, 32).reporting("lot", registry);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && route.getBeanType().isAnnotationPresent(Routes.class)) {
            Unread.refuse(request, route);
            BoundedRequest bounded = requireNonNull(WebUtils.getNativeRequest(request, BoundedRequest.class));
            boolean form = Upload.takesForm(route);
            long bytes = bounded.weigh(form);
            Lane lane = bytes > stationBytes(route, form) ? lots : stations;
            request.setAttribute(TICKET, lane.enter(bytes, settings.queueWait()));
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(TICKET) instanceof Lane.Ticket ticket) {
            ticket.close();
        }
    }

    private static long stationBytes(HandlerMethod route, boolean form) {
        StationUpTo stated = route.getMethodAnnotation(StationUpTo.class);
        if (stated != null) {
            return Math.min(1024L * stated.kiB(), ONE_CURVE_BYTES);
        }
        boolean many =
                form || Arrays.stream(route.getMethod().getParameterTypes()).anyMatch(Admission::holdsLot);
        return many ? FEW_CURVES_BYTES : ONE_CURVE_BYTES;
    }

    private static boolean holdsLot(Class<?> input) {
        return input.isRecord() && Field.of(input).values().stream().anyMatch(field -> field.rawType() == Lot.class);
    }
}
