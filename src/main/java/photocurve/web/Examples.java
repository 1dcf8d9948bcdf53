package photocurve.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import photocurve.domain.Internal;

/** The files of examples/, which the jar carries for its OpenAPI document. */
@Internal
public final class Examples {
    private Examples() {}

    public static boolean has(String route) {
        return resource(nameOf(route)).exists();
    }

    public static byte[] request(String route) {
        return file(nameOf(route));
    }

    public static byte[] file(String name) {
        try {
            return resource(name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String nameOf(String route) {
        return route.replace('/', '-') + ".json";
    }

    private static ClassPathResource resource(String name) {
        return new ClassPathResource("examples/" + name);
    }
}
