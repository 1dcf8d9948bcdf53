package photocurve.web.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import photocurve.web.Settings;

/** Has Spring read JSON bodies with {@link Json}. Answers are left to Jackson. */
final class JsonBodies extends AbstractHttpMessageConverter<Record> {
    private final Settings limits;

    JsonBodies(Settings limits) {
        super(MediaType.APPLICATION_JSON);
        this.limits = limits;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord();
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) throws IOException {
        return Json.read(message.getBody(), type, limits);
    }

    @Override
    protected void writeInternal(Record value, HttpOutputMessage message) {
        throw new UnsupportedOperationException();
    }
}
