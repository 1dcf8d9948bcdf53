package photocurve.web.guards;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import photocurve.domain.Refusal;
import photocurve.web.Routes;
import photocurve.web.json.Shape;

/** Looks an answer over before its first byte is sent: the last guard against a NaN, and the end of its time in a lane. */
@RestControllerAdvice(annotations = Routes.class)
final class Departure implements ResponseBodyAdvice<Object> {
    private static final long OBJECT_BYTES = 24;

    private final Admission admission;

    Departure(Admission admission) {
        this.admission = admission;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        admission.answering(((ServletServerHttpRequest) request).getServletRequest(), weighFinite(body));
        return body;
    }

    /** About how many bytes of the heap a value holds. One with a NaN or an infinity in it is refused. */
    static long weighFinite(@Nullable Object value) {
        long bytes = value == null ? 0 : OBJECT_BYTES;
        if (value instanceof Double number) {
            requireFinite(number);
        } else if (value instanceof String text) {
            bytes += text.length();
        } else if (value instanceof double[] numbers) {
            for (double number : numbers) {
                requireFinite(number);
            }
            bytes += (long) Double.BYTES * numbers.length;
        } else if (value instanceof List<?> list) {
            for (Object entry : list) {
                bytes += weighFinite(entry);
            }
        } else if (value instanceof Record record) {
            for (Object part : Shape.of(record.getClass()).partsOf(record)) {
                bytes += weighFinite(part);
            }
        }
        return bytes;
    }

    private static void requireFinite(double number) {
        if (!Double.isFinite(number)) {
            throw Refusal.notFinite();
        }
    }
}
