package photocurve.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import photocurve.domain.Internal;

/** The files of examples/, which the jar carries for its OpenAPI document. */
@Internal
public final class Examples {
    private Examples() {}

    public static byte[] request(String route) {
        return file(route.replace('/', '-') + ".json");
    }

    public static byte[] file(String name) {
        try {
            return new ClassPathResource("examples/" + name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
