package photocurve.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;

/** The files of examples/, which the jar carries for its OpenAPI document. */
final class Examples {
    private Examples() {}

    static byte[] request(String route) {
        return file(route.replace('/', '-') + ".json");
    }

    static byte[] file(String name) {
        try {
            return new ClassPathResource("examples/" + name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
