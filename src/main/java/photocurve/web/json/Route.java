package photocurve.web.json;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import photocurve.domain.Internal;
import photocurve.domain.curve.Lot;

/** What a controller's method takes and gives, as its signature says. */
@Internal
public record Route(Method method) {
    public String path() {
        return mapping().path()[0];
    }

    /** The record of the JSON body, or of the options that come with files. */
    public Class<?> input() {
        return method.getGenericParameterTypes()[0] instanceof ParameterizedType upload
                ? (Class<?>) upload.getActualTypeArguments()[0]
                : method.getParameterTypes()[0];
    }

    public boolean takesFiles() {
        return method.getParameterTypes()[0] == Upload.class;
    }

    /** Whether the files come as a multipart form, rather than one as the body. */
    public boolean takesForm() {
        return List.of(mapping().consumes()).contains(MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    public boolean takesLot() {
        return takesForm() || Field.of(input()).values().stream().anyMatch(field -> field.rawType() == Lot.class);
    }

    public boolean givesCsv() {
        return List.of(mapping().produces()).contains(CsvAnswers.TYPE);
    }

    private PostMapping mapping() {
        return requireNonNull(method.getAnnotation(PostMapping.class));
    }
}
