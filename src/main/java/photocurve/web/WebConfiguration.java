package photocurve.web;

import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds the project's own formats to Spring's. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    @Bean
    ServerHttpMessageConvertersCustomizer formats(Settings limits) {
        return converters ->
                converters.addCustomConverter(new JsonBodies(limits)).addCustomConverter(new CsvAnswers());
    }
}
