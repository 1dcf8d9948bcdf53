package photocurve.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import photocurve.domain.fitting.Batch;
import photocurve.domain.screening.Screening;
import photocurve.files.ResultCsv;

/** Has Spring answer with a row per cell where a request accepts CSV. */
final class CsvAnswers extends AbstractHttpMessageConverter<Record> {
    static final String TYPE = "text/csv";

    CsvAnswers() {
        super(StandardCharsets.UTF_8, MediaType.valueOf(TYPE));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == Batch.class || type == Screening.class;
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("No route takes a result.");
    }

    @Override
    protected void writeInternal(Record result, HttpOutputMessage message) throws IOException {
        String csv = result instanceof Batch batch ? ResultCsv.of(batch) : ResultCsv.of((Screening) result);
        message.getBody().write(csv.getBytes(StandardCharsets.UTF_8));
    }
}
