package photocurve.web.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import photocurve.domain.Internal;
import photocurve.files.ResultCsv;

/** Has Spring answer with a row per cell where a request accepts CSV, for each result that {@link ResultCsv} takes. */
@Internal
public final class CsvAnswers extends AbstractHttpMessageConverter<Record> {
    public static final String TYPE = "text/csv";

    private static final Map<Class<?>, Method> WRITERS = Stream.of(ResultCsv.class.getMethods())
            .filter(method -> method.getName().equals("of") && method.getParameterCount() == 1)
            .collect(Collectors.toMap(method -> method.getParameterTypes()[0], method -> method));

    CsvAnswers() {
        super(StandardCharsets.UTF_8, MediaType.valueOf(TYPE));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return WRITERS.containsKey(type);
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("No route takes a result.");
    }

    @Override
    protected void writeInternal(Record result, HttpOutputMessage message) throws IOException {
        Method of = requireNonNull(WRITERS.get(result.getClass()));
        String csv = String.valueOf(ReflectionUtils.invokeMethod(of, null, result));
        MediaType accepted = message.getHeaders().getContentType();
        // Without a byte-order mark Excel takes the text for ANSI. With one, many programs misread the first heading.
        if (accepted != null && "true".equalsIgnoreCase(accepted.getParameter("bom"))) {
            message.getBody().write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        message.getBody().write(csv.getBytes(StandardCharsets.UTF_8));
    }
}
