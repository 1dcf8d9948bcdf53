package photocurve.web.json;

import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import photocurve.web.Settings;

/** Adds the project's own formats to Spring's. */
@Configuration(proxyBeanMethods = false)
class Formats {
    @Bean
    ServerHttpMessageConvertersCustomizer converters(Settings limits) {
        return converters ->
                converters.addCustomConverter(new JsonBodies(limits)).addCustomConverter(new CsvAnswers());
    }
}
