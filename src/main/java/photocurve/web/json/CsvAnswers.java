package photocurve.web.json;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import photocurve.domain.Internal;
import photocurve.files.ResultCsv;

/** Has Spring answer with a row per cell where a request accepts CSV, for each result that {@link ResultCsv} takes. */
@Internal
public final class CsvAnswers extends AbstractHttpMessageConverter<Record> {
    public static final String TYPE = "text/csv";

    CsvAnswers() {
        super(StandardCharsets.UTF_8, MediaType.valueOf(TYPE));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return ClassUtils.hasMethod(ResultCsv.class, "of", type);
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("No route takes a result.");
    }

    @Override
    protected void writeInternal(Record result, HttpOutputMessage message) throws IOException {
        Method of = ClassUtils.getMethod(ResultCsv.class, "of", result.getClass());
        String csv = String.valueOf(ReflectionUtils.invokeMethod(of, null, result));
        MediaType accepted = message.getHeaders().getContentType();
        // Without a byte-order mark Excel takes the text for ANSI. With one, many programs misread the first heading.
        if (accepted != null && "true".equalsIgnoreCase(accepted.getParameter("bom"))) {
            message.getBody().write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        message.getBody().write(csv.getBytes(StandardCharsets.UTF_8));
    }
}
