package photocurve.web.json;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import photocurve.web.Settings;

/** Has Spring hand an {@link Upload} to a route that declares one. */
final class Uploads implements HandlerMethodArgumentResolver {
    private final Settings limits;

    Uploads(Settings limits) {
        this.limits = limits;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Upload.class;
    }

    @Override
    public Upload<?> resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest call,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        HttpServletRequest request = requireNonNull(call.getNativeRequest(HttpServletRequest.class));
        Route route = new Route(requireNonNull(parameter.getMethod()));
        return route.takesForm()
                ? Upload.ofForm(request, route.input(), limits)
                : Upload.ofBody(request, route.input(), limits);
    }
}
