package photocurve.web.json;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.web.Routes;

/** The last guard against a NaN or an infinity in an answer. It looks before the first byte is sent. */
@RestControllerAdvice(annotations = Routes.class)
@Internal
public final class FiniteAnswers implements ResponseBodyAdvice<Object> {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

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
        if (!isFinite(body)) {
            throw Refusal.notFinite();
        }
        return body;
    }

    public static boolean isFinite(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number);
        } else if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).allMatch(Double::isFinite);
        } else if (value instanceof List<?> list) {
            for (Object entry : list) {
                if (!isFinite(entry)) {
                    return false;
                }
            }
        } else if (value instanceof Record) {
            for (Method accessor : ACCESSORS.get(value.getClass())) {
                if (!isFinite(ReflectionUtils.invokeMethod(accessor, value))) {
                    return false;
                }
            }
        }
        return true;
    }
}
